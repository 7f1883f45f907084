package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.GTR;
import static org.lvd.likelihood.Fixtures.assertClose;
import static org.lvd.likelihood.Fixtures.assertSites;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** Every algorithm, and the engine on both decompositions, against independent values. */
class ScorerTest {
  private static final String MODELS = "org.lvd.likelihood.Fixtures#MODELS";
  private static final double[] EXTREME_LENGTHS = {0, 1e-200, 1e-60, 1e-12, 1e-6, 0.1, 30, 1e9};

  private static void assertAllAgree(Phylogeny tree, Alignment alignment, Model model) {
    double[] expected = LogSpacePruning.siteLogs(tree, alignment, model);
    for (Algorithm algorithm : Algorithm.values()) {
      Score score = Scorer.of(alignment, model, algorithm, 1).score(tree);
      assertSites(score.logLikelihood(), score.siteLogLikelihoods(), expected, algorithm.name());
    }
    for (boolean clades : new boolean[] {false, true}) {
      TreeLikelihood engine =
          TreeLikelihood.of(tree, alignment, model, Options.defaults().withCladesOnly(clades));
      assertSites(
          engine.logLikelihood(), engine.siteLogLikelihoods(), expected, "clades " + clades);
    }
  }

  @Test
  void twoTaxaHaveTheClosedFormOfJukesAndCantor() {
    Alignment alignment = Alignment.of(Alphabet.DNA, List.of("a", "b"), List.of("AAC", "AAG"));
    double decay = Math.exp(-4 * 0.3 / 3);
    double expected = 2 * Math.log((1 + 3 * decay) / 16) + Math.log((1 - decay) / 16);

    for (Algorithm algorithm : Algorithm.values()) {
      Scorer scorer = Scorer.of(alignment, Model.parse("JC"), algorithm, 1);
      assertClose(
          scorer.score(Trees.parse("(a:0.1,b:0.2);")).logLikelihood(), expected, algorithm.name());
    }
  }

  @Test
  void everySmallShapeAgreesWithLogSpacePruning() {
    Random random = new Random(1);
    Model model = Model.parse(GTR + "+G4{0.5}");
    for (int taxa = 2; taxa <= 7; taxa++) {
      for (Phylogeny shape : SampleTrees.allShapes(taxa)) {
        Phylogeny tree = SampleTrees.withLengths(shape, random::nextDouble);
        assertAllAgree(tree, Fixtures.alignment(tree, model, 6, 0.3, random), model);
      }
    }
  }

  @ParameterizedTest
  @FieldSource(MODELS)
  void treesWithPolytomiesAndUnaryNodesAgree(String text) {
    Random random = new Random(text.hashCode());
    Model model = Model.parse(text);
    for (int trial = 0; trial < 12; trial++) {
      Phylogeny tree =
          SampleTrees.withLengths(SampleTrees.irregular(2 + 5 * trial, random), random::nextDouble);
      assertAllAgree(tree, Fixtures.alignment(tree, model, 9, 0.1, random), model);
    }
  }

  @ParameterizedTest
  @FieldSource(MODELS)
  void extremeLengthsAgree(String text) {
    Random random = new Random(text.hashCode());
    Model model = Model.parse(text);
    for (int trial = 0; trial < 10; trial++) {
      int first = random.nextInt(EXTREME_LENGTHS.length - 1);
      Phylogeny tree =
          SampleTrees.withLengths(
              SampleTrees.random(3 + 8 * trial, random),
              () -> EXTREME_LENGTHS[first + random.nextInt(EXTREME_LENGTHS.length - first)]);
      assertAllAgree(tree, Fixtures.alignment(tree, model, 7, 0.2, random), model);
    }
  }

  @ParameterizedTest
  @FieldSource(MODELS)
  void sitesFarBelowTheSmallestDoubleAgree(String text) {
    Random random = new Random(text.hashCode());
    Model model = Model.parse(text);
    int taxa = model.alphabets().contains(Alphabet.DNA) ? 1200 : 300;
    for (Phylogeny shape :
        List.of(
            SampleTrees.caterpillar(taxa), SampleTrees.balanced(taxa), SampleTrees.star(taxa))) {
      Phylogeny tree = SampleTrees.withLengths(shape, () -> 0.01 * random.nextDouble());
      Alignment alignment = Fixtures.alignment(tree, model, 4, 0.7, random);
      assertThat(Scorer.of(alignment, model).score(tree).logLikelihood()).isLessThan(-4 * 750);
      assertAllAgree(tree, alignment, model);
    }
  }

  /** The slow category leads by far more than 1e308 on one half, and the fast one on the other. */
  @Test
  void categoriesThatDriftApartAndSwapPlacesAgree() {
    Random random = new Random(2);
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.caterpillar(4000), () -> 0.5);
    List<String> rows =
        IntStream.range(0, tree.tipCount())
            .mapToObj(tip -> tip < 3600 ? "A" : "" + "ACGT".charAt(random.nextInt(4)))
            .toList();

    assertAllAgree(tree, Alignment.of(Alphabet.DNA, tree.taxa(), rows), Model.parse("JC+G4{0.1}"));
  }

  /** Each step stands for 2^-64, and a lane's count has 14 bits. */
  @Test
  void aSiteBeyondTheCountOfRescalingStepsAgrees() {
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.balanced(16_384), () -> 1e-40);
    List<String> rows =
        IntStream.range(0, tree.tipCount()).mapToObj(tip -> "" + "ACGT".charAt(tip % 4)).toList();
    Alignment alignment = Alignment.of(Alphabet.DNA, tree.taxa(), rows);
    Model model = Model.parse("JC+G4{1}");

    double expected = LogSpacePruning.siteLogs(tree, alignment, model)[0];

    assertThat(expected).isLessThan(-(1 << 14) * 64 * Math.log(2));
    assertClose(Scorer.of(alignment, model).score(tree).logLikelihood(), expected, "auto");
  }

  @Test
  void partitionsAgree() {
    Random random = new Random(3);
    Model model =
        Model.parse(GTR + "+G4{0.5}+BU{2}, first = 1-40\\2\nJC+I{0.3}, second = 2-40\\2, 41-50\n");
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.random(30, random), random::nextDouble);

    assertAllAgree(tree, Fixtures.alignment(tree, model, 50, 0.05, random), model);
  }

  @Test
  void anyRootingGivesTheSameLikelihood() {
    Random random = new Random(4);
    Model model = Model.parse(GTR + "+G4{0.5}+I{0.1}");
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.random(25, random), random::nextDouble);
    Alignment alignment = Fixtures.alignment(tree, model, 30, 0.1, random);
    double[] expected = LogSpacePruning.siteLogs(tree, alignment, model);

    for (Algorithm algorithm : Algorithm.values()) {
      Scorer scorer = Scorer.of(alignment, model, algorithm, 1);
      for (int edge = 0; edge < tree.edgeCount(); edge++) {
        Score score = scorer.score(SampleTrees.rootedOn(tree, edge, random.nextDouble()));
        assertSites(score.logLikelihood(), score.siteLogLikelihoods(), expected, "edge " + edge);
      }
    }
  }

  @Test
  void anImpossibleSiteIsNamedAndGivesNoNan() {
    Alignment alignment =
        Alignment.of(Alphabet.DNA, List.of("a", "b", "c"), List.of("AAA", "ACA", "AAG"));
    for (Algorithm algorithm : Algorithm.values()) {
      Score score =
          Scorer.of(alignment, Model.parse("JC+G4{1}"), algorithm, 1)
              .score(Trees.parse("((a:0,b:0):1,c:1);"));

      assertThat(score.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
      assertThat(score.impossibleSites()).containsExactly(1);
    }
  }

  @Test
  void aScorerTakesTreesOfOtherTaxaInTurn() {
    Alignment alignment =
        Alignment.of(Alphabet.DNA, List.of("a", "b", "c"), List.of("AAT", "ACT", "AAG"));
    Model model = Model.parse(GTR);
    Scorer scorer = Scorer.of(alignment, model);
    for (String newick : List.of("(a:1,b:2);", "(c:1,b:2);", "(b:1,c:2,a:3);", "(a:1,b:2);")) {
      Phylogeny tree = Trees.parse(newick);
      Score score = scorer.score(tree);

      double[] expected = LogSpacePruning.siteLogs(tree, alignment, model);
      assertSites(score.logLikelihood(), score.siteLogLikelihoods(), expected, newick);
      assertThat(score.unusedSequences()).hasSize(3 - tree.tipCount());
    }
  }
}
