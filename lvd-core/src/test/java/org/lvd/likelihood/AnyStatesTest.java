package org.lvd.likelihood;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.assertSites;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
  void everyAlgorithmEqualsTheSumOverAncestralStates(int states) {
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
      assertUpdating(tree, alignment, model, expected);
    }
  }

  private static void assertUpdating(
      Phylogeny tree, Alignment alignment, Model model, double[] expected) {
    for (Algorithm algorithm : List.of(Algorithm.LVD, Algorithm.PRUNING, Algorithm.PLANNED)) {
      Score score = Scorer.of(alignment, model, algorithm, 1).score(tree);
      assertSites(score.logLikelihood(), score.siteLogLikelihoods(), expected, algorithm.name());
    }
  }

  /** The sites underflow. Across the star's edges of length zero the states also drift apart. */
  @ParameterizedTest
  @CsvSource({"2, 1500", "3, 1000", "5, 700", "20, 300", "61, 200"})
  void theUpdatingRescales(int states, int taxa) {
    Model model = Fixtures.mixture(Fixtures.alphabet(states), 2, 2, random);
    String star =
        IntStream.range(0, taxa / 4)
            .mapToObj(tip -> "t" + tip + ":1e-30")
            .collect(joining(",", "(", ");"));
    for (Phylogeny tree : List.of(SampleTrees.caterpillar(taxa), Trees.parse(star))) {
      Alignment alignment = Fixtures.alignment(tree, model, 3, 0.9, random);
      double[] expected = LogSpacePruning.siteLogs(tree, alignment, model);

      assertThat(DoubleStream.of(expected)).allMatch(log -> log < Math.log(Double.MIN_VALUE));
      assertUpdating(tree, alignment, model, expected);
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
