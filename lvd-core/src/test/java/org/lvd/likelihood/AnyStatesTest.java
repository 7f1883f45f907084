package org.lvd.likelihood;

import static org.lvd.likelihood.Fixtures.assertSites;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** Alphabets other than DNA and protein, and a rate matrix for each category. */
class AnyStatesTest {
  private final Random random = new Random(5);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 20, 24, 61, 64})
  void bothKindsOfKernelEqualTheSumOverAncestralStates(int states) {
    String newick =
        states > 20
            ? "((a:0.1,b:0.3):0.2,c:0.05,d:0.4);"
            : "((a:0.1,b:0.3):0.2,(c:0.05,e:0.7):0.01,d:0.4);";
    Phylogeny tree = Trees.parse(newick);
    for (int[] counts : new int[][] {{1, 1}, {3, 1}, {states > 20 ? 2 : 5, states > 20 ? 2 : 5}}) {
      Model model = Fixtures.mixture(Fixtures.alphabet(states), counts[0], counts[1], random);
      Alignment alignment = Fixtures.alignment(tree, model, 25, 0.2, random);
      double[] expected = BruteForce.siteLogs(tree, alignment, model.siteModels(25).get(0));
      TreeLikelihood vectors = TreeLikelihood.of(tree, alignment, model);
      assertSites(vectors.logLikelihood(), vectors.siteLogLikelihoods(), expected, "vectors");
      Score scalars = Scorer.of(alignment, model).score(tree);
      assertSites(scalars.logLikelihood(), scalars.siteLogLikelihoods(), expected, "scalars");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 20, 61})
  void historiesEqualEvaluationFromScratch(int states) {
    Alphabet alphabet = Fixtures.alphabet(states);
    List<Model> models =
        List.of(Fixtures.mixture(alphabet, 1, 1, random), Fixtures.mixture(alphabet, 2, 2, random));
    Phylogeny tree = states < 20 ? SampleTrees.caterpillar(80) : SampleTrees.random(8, random);
    RandomHistory.assertFollows(tree, models, 6, Options.defaults(), true, states < 61 ? 100 : 30);
  }

  /** So many tips need segments whatever they cost, and rescaling. */
  @ParameterizedTest
  @ValueSource(ints = {3, 5, 21})
  void aLongLadderEqualsPruningOnLogarithms(int states) {
    Model model = Fixtures.mixture(Fixtures.alphabet(states), 2, 2, random);
    Phylogeny tree = SampleTrees.caterpillar(1500);
    Alignment alignment = Fixtures.alignment(tree, model, 3, 0.9, random);
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    assertSites(
        likelihood.logLikelihood(),
        likelihood.siteLogLikelihoods(),
        LogSpacePruning.siteLogs(tree, alignment, model),
        "ladder");
    new LocalChecks(likelihood, alignment, model).slope(100);
  }
}
