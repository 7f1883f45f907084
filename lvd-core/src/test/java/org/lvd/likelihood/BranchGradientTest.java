package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.likelihood.Fixtures.GTR;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** The gradient against differences of a pruning that shares no code with the engine. */
class BranchGradientTest {
  private static final String MODELS = "org.lvd.likelihood.Fixtures#MODELS";
  private static final double STEP = 2e-6;
  private final Random random = new Random(1);

  /**
   * A site's likelihood, unlike its log, is smooth on the scale of the rates at every length, zero
   * included. So its differences from above serve everywhere.
   */
  private static void assertSlope(
      Phylogeny tree, Alignment alignment, Model model, int edge, double slope) {
    double[][] logs = new double[3][];
    for (int steps = 0; steps < 3; steps++) {
      double[] lengths = tree.branchLengths();
      lengths[edge] += steps * STEP;
      logs[steps] = LogSpacePruning.siteLogs(tree.withBranchLengths(lengths), alignment, model);
    }
    double expected = 0;
    double error = 0;
    for (int site = 0; site < logs[0].length; site++) {
      double once = Math.expm1(logs[1][site] - logs[0][site]);
      double term = (2 * once - Math.expm1(logs[2][site] - logs[0][site]) / 2) / STEP;
      expected += Double.isFinite(once) ? term : once;
      error += 1e-6 * Math.abs(term) + 3e-14 * (1 - logs[0][site]) / STEP;
    }
    if (Double.isInfinite(expected)) {
      assertThat(slope).as("edge " + edge).isGreaterThan(1e300);
    } else {
      assertThat(slope).as("edge " + edge).isCloseTo(expected, within(error));
    }
  }

  private void assertGradient(Phylogeny tree, Alignment alignment, Model model, int edges) {
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    double[] gradient = likelihood.branchGradient();
    assertThat(likelihood.logLikelihood()).isFinite();
    assertThat(gradient).hasSize(tree.edgeCount());
    assertThat(Arrays.stream(gradient).filter(Double::isNaN)).isEmpty();
    random
        .ints(0, tree.edgeCount())
        .distinct()
        .limit(Math.min(edges, tree.edgeCount()))
        .forEach(edge -> assertSlope(tree, alignment, model, edge, gradient[edge]));
  }

  @Test
  void twoTaxaHaveTheClosedFormOfJukesAndCantor() {
    Alignment alignment = Alignment.of(Alphabet.DNA, List.of("a", "b"), List.of("AAC", "AAG"));
    double decay = Math.exp(-4 * 0.3 / 3);
    double expected = 4 * decay / 3 * (1 / (1 - decay) - 6 / (1 + 3 * decay));
    assertThat(
            TreeLikelihood.of(Trees.parse("(a:0.1,b:0.2);"), alignment, Model.parse("JC"))
                .branchGradient())
        .containsExactly(new double[] {expected, expected}, within(1e-13));
  }

  @ParameterizedTest
  @FieldSource(MODELS)
  void polytomiesUnaryNodesAndLaddersAgree(String text) {
    Model model = Model.parse(text);
    for (Phylogeny shape :
        List.of(
            SampleTrees.caterpillar(3),
            SampleTrees.irregular(14, random),
            SampleTrees.caterpillar(60))) {
      Phylogeny tree = SampleTrees.withLengths(shape, () -> 0.3 * random.nextDouble());
      assertGradient(tree, Fixtures.alignment(tree, model, 6, 0.1, random), model, 20);
    }
  }

  @ParameterizedTest
  @FieldSource(MODELS)
  void zeroAndExtremeLengthsAgree(String text) {
    Model model = Model.parse(text);
    double[] lengths = {1e-200, 1e-60, 1e-12, 1e-6, 0.1, 30, 0};
    for (int trial = 0; trial < 4; trial++) {
      Phylogeny shape = SampleTrees.random(4 + 5 * trial, random);
      int first = trial;
      double[] drawn = new double[shape.edgeCount()];
      // No two tips are at distance zero, which would make the data impossible.
      Arrays.setAll(
          drawn,
          edge ->
              lengths[
                  first
                      + random.nextInt(
                          lengths.length - first - (edge > 0 && shape.isTip(edge) ? 1 : 0))]);
      drawn[0] = 0;
      Phylogeny tree = shape.withBranchLengths(drawn);
      assertGradient(tree, Fixtures.alignment(tree, model, 4, 0.2, random), model, 12);
    }
  }

  /** The ladder and the balanced tree are rescaled, and the star needs an exponent per value. */
  @ParameterizedTest
  @ValueSource(strings = {GTR, GTR + "+G4{0.5}", GTR + "+G5{1}+I{0.1}", "LG"})
  void sitesFarBelowTheSmallestDoubleAgree(String text) {
    Model model = Model.parse(text);
    int taxa = text.equals("LG") ? 200 : 800;
    for (Phylogeny shape :
        List.of(
            SampleTrees.caterpillar(taxa), SampleTrees.balanced(taxa), SampleTrees.star(taxa))) {
      Phylogeny tree = SampleTrees.withLengths(shape, () -> 0.01 * random.nextDouble());
      Alignment alignment = Fixtures.alignment(tree, model, 2, 0.7, random);
      assertThat(Scorer.of(alignment, model).score(tree).logLikelihood()).isLessThan(-2 * 700);
      assertGradient(tree, alignment, model, 4);
    }
  }

  /**
   * One half of the star rules out by 1e-600 what the other half demands, so the slope is moderate.
   */
  @Test
  void aZeroLengthBetweenOpposedPolytomiesAgrees() {
    double[] lengths = new double[401];
    Arrays.fill(lengths, 1, lengths.length, 3e-3);
    Phylogeny tree = SampleTrees.star(lengths.length).withBranchLengths(lengths);
    List<String> rows =
        IntStream.range(0, lengths.length).mapToObj(tip -> tip <= 200 ? "A" : "C").toList();
    Alignment alignment = Alignment.of(Alphabet.DNA, tree.taxa(), rows);
    Model model = Model.parse("JC");
    double slope = TreeLikelihood.of(tree, alignment, model).branchGradient()[0];
    assertThat(slope).isCloseTo(-1 + 1 / 3.0, within(1e-9));
  }

  @Test
  void partitionsAndACategoryOfRateZeroAgree() {
    Model model =
        Model.parse(GTR + "+G4{0.5}+BU{2}, a = 1-8\\2\nJC+R2{0/2}{0.5/0.5}, b = 2-8\\2, 9-12\n");
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.random(20, random), random::nextDouble);
    assertGradient(tree, Fixtures.alignment(tree, model, 12, 0.05, random), model, 38);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 300_000, 600_000, 1_000_000, 2_000_000})
  void aMemoryLimitChangesOnlyTheRounding(long bytes) {
    Model model = Model.parse(GTR + "+G4{0.5}");
    Phylogeny tree = SampleTrees.random(40, random);
    Alignment alignment = Fixtures.alignment(tree, model, 300, 0.2, random);
    TreeLikelihood free = TreeLikelihood.of(tree, alignment, model);
    TreeLikelihood limited =
        TreeLikelihood.of(tree, alignment, model, Options.defaults().withMemoryLimit(bytes));
    for (int edge = 0; edge < 5; edge++) {
      free.setBranchLength(edge, 0.3);
      limited.setBranchLength(edge, 0.3);
      limited.logLikelihood();
      assertThat(limited.branchGradient()).containsExactly(free.branchGradient(), within(1e-9));
      assertThat(limited.engine().bytes()).isLessThanOrEqualTo(bytes);
    }
  }

  @Test
  void anOpenProposalWithMovesHasTheGradientOfItsTree() {
    Model model = Model.parse(GTR + "+G4{0.5}");
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.balanced(16), random::nextDouble);
    Alignment alignment = Fixtures.alignment(tree, model, 10, 0.2, random);
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    double[] before = likelihood.branchGradient();
    likelihood.moveSubtree(2, 13);
    likelihood.swapSubtrees(0, 9);
    Phylogeny moved = likelihood.tree();
    double[] gradient = likelihood.branchGradient();
    for (int tip = 0; tip < 16; tip++) {
      assertSlope(moved, alignment, model, moved.taxa().indexOf(tree.taxon(tip)), gradient[tip]);
    }
    likelihood.reject();
    assertThat(likelihood.branchGradient()).isEqualTo(before);
  }

  @Test
  void impossibleDataHaveNoSlope() {
    Alignment alignment =
        Alignment.of(Alphabet.DNA, List.of("a", "b", "c"), List.of("A", "C", "A"));
    double[] gradient =
        TreeLikelihood.of(Trees.parse("((a:0,b:0):1,c:1);"), alignment, Model.parse("JC"))
            .branchGradient();
    assertThat(Arrays.stream(gradient).filter(Double::isNaN)).hasSize(4);
  }
}
