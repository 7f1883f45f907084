package org.lvd.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lvd.sim.BranchLengths.CLOCK;
import static org.lvd.sim.BranchLengths.PAPER;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lvd.decomposition.Decomposition;
import org.lvd.tree.Phylogeny;

class RandomTreesTest {
  private static final int DRAWS = 20_000;

  /** Labelled topologies, so that the order of the labels is tested along with the shape. */
  @ParameterizedTest
  @EnumSource(Shape.class)
  void topologiesOfSixTaxaHaveTheirExactProbabilities(Shape shape) {
    Map<String, Long> counts = new TreeMap<>();
    Map<String, Double> probabilities = new TreeMap<>();
    for (int seed = 0; seed < 2 * DRAWS; seed++) {
      Phylogeny tree = RandomTrees.sample(shape, 6, 1, PAPER, seed);
      String topology = topology(tree);
      counts.merge(topology, 1L, Long::sum);
      probabilities.computeIfAbsent(topology, unused -> probability(shape, tree));
    }
    assertThat(counts).hasSize(shape == Shape.CATERPILLAR ? 360 : 945);
    Fit.assertCounts(
        counts.values().stream().mapToLong(Long::longValue).toArray(),
        probabilities.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static String topology(Phylogeny tree) {
    String[] clades = tree.taxa().toArray(new String[tree.nodeCount()]);
    for (int node = tree.tipCount(); node < clades.length; node++) {
      String[] pair = {clades[tree.child(node, 0)], clades[tree.child(node, 1)]};
      Arrays.sort(pair);
      clades[node] = Arrays.toString(pair);
    }
    return clades[tree.root()];
  }

  /** The product over nodes of the chance of the split's sizes, and of its labels given those. */
  private static double probability(Shape shape, Phylogeny tree) {
    int[] sizes = new int[tree.nodeCount()];
    Arrays.fill(sizes, 1);
    double probability = 1;
    for (int node = tree.tipCount(); node < sizes.length; node++) {
      int left = sizes[tree.child(node, 0)];
      int m = left + sizes[tree.child(node, 1)];
      sizes[node] = m;
      double total = IntStream.range(1, m).mapToDouble(i -> splitWeight(shape, i, m)).sum();
      probability *= 2 * splitWeight(shape, left, m) / total / choose(m, left);
    }
    return probability;
  }

  private static double splitWeight(Shape shape, int i, int m) {
    return switch (shape) {
      case YULE -> 1;
      case BETA_CRITICAL -> 1.0 / (i * (m - i));
      case UNIFORM -> choose(m, i) * topologyCount(i) * topologyCount(m - i);
      case CATERPILLAR -> i == 1 || i == m - 1 ? 1 : 0;
    };
  }

  private static double choose(int m, int i) {
    return CombinatoricsUtils.binomialCoefficientDouble(m, i);
  }

  private static double topologyCount(int taxa) {
    return IntStream.range(1, taxa).map(k -> 2 * k - 1).reduce(1, (a, b) -> a * b);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyTipOfAClockTreeLiesAtTheHeight(Shape shape) {
    for (int taxa : new int[] {2, 3, 50, 100_000}) {
      Phylogeny tree = RandomTrees.sample(shape, taxa, 0.25, CLOCK, taxa);
      assertThat(tree.isBinary()).isTrue();
      assertThat(tree.tipCount()).isEqualTo(taxa);
      assertThat(tipDepths(tree).map(depth -> Math.abs(depth - 0.25)).max().orElseThrow())
          .isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"YULE, 40", "BETA_CRITICAL, 40", "UNIFORM, 1", "CATERPILLAR, 1"})
  void thePapersConventionPutsAllTipsOrOneAtTheHeight(Shape shape, long tipsAtHeight) {
    for (int seed = 0; seed < 20; seed++) {
      Phylogeny tree = RandomTrees.sample(shape, 40, 0.25, PAPER, seed);
      assertThat(tipDepths(tree).filter(depth -> Math.abs(depth - 0.25) < 1e-12).count())
          .isEqualTo(tipsAtHeight);
      assertThat(topology(tree)).isEqualTo(topology(RandomTrees.sample(shape, 40, 7, CLOCK, seed)));
    }
  }

  @Test
  void theTipAtTheHeightIsNextToTheRootOfACaterpillar() {
    Phylogeny tree = RandomTrees.sample(Shape.CATERPILLAR, 40, 0.25, PAPER, 1);
    assertThat(tree.parent(39)).isEqualTo(tree.root());
    assertThat(tree.branchLength(39)).isCloseTo(0.25, within(1e-15));
  }

  @Test
  void theTipAtTheHeightIsAnyOfAUniformTree() {
    long[] shallower = new long[5];
    for (int seed = 0; seed < DRAWS; seed++) {
      Phylogeny tree = RandomTrees.sample(Shape.UNIFORM, 5, 1, PAPER, seed);
      shallower[(int) tipDepths(tree).filter(depth -> depth < 1 - 1e-12).count()]++;
    }
    Fit.assertCounts(shallower, new double[] {0.2, 0.2, 0.2, 0.2, 0.2});
  }

  /** Of two independent exponentials with one mean, either one's share of the sum is uniform. */
  @ParameterizedTest
  @EnumSource(names = {"UNIFORM", "CATERPILLAR"})
  void thePapersEdgesAreIndependentExponentials(Shape shape) {
    long[] quarters = new long[4];
    for (int seed = 0; seed < DRAWS; seed++) {
      double[] lengths = RandomTrees.sample(shape, 5, 1, PAPER, seed).branchLengths();
      quarters[(int) (4 * lengths[1] / (lengths[1] + lengths[6]))]++;
    }
    Fit.assertCounts(quarters, new double[] {0.25, 0.25, 0.25, 0.25});
  }

  /** Scaling cancels in a ratio of waits, and the logarithm of a ratio has a known mean. */
  @Test
  void aYuleTreeWaitsOneOverKWithKLineages() {
    for (int lineages : new int[] {3, 6}) {
      Fit.assertMean(
          sample(Shape.YULE, 6, tree -> Math.log(waitWith(2, tree) / waitWith(lineages, tree))),
          Math.log(lineages / 2.0));
    }
  }

  private static double waitWith(int lineages, Phylogeny tree) {
    double[] depths = depths(tree);
    double[] times = Arrays.copyOfRange(depths, tree.tipCount() - 1, depths.length);
    Arrays.sort(times);
    return times[lineages - 1] - times[lineages - 2];
  }

  @Test
  void aBetaCriticalEdgeAboveMTipsHasMeanOneOverTheHarmonicNumber() {
    // On a ladder of four tips, node 4 has two tips and its parent three.
    double[] ratios =
        sample(
            Shape.BETA_CRITICAL,
            4,
            tree ->
                tree.parent(4) == 5
                    ? Math.log(tree.branchLength(4) / tree.branchLength(5))
                    : Double.NaN);
    Fit.assertMean(
        Arrays.stream(ratios).filter(Double::isFinite).toArray(), Math.log((11.0 / 6) / 1.5));
  }

  /** The expected values are those of the paper's program. */
  @ParameterizedTest
  @CsvSource({"YULE, 2.86", "BETA_CRITICAL, 6.54", "UNIFORM, 30.2", "CATERPILLAR, 1000"})
  void heightRatiosAtSevenThousandTaxaAreThePapers(Shape shape, double expected) {
    double mean =
        IntStream.range(0, 100)
            .mapToObj(seed -> RandomTrees.sample(shape, 7000, 1, PAPER, seed))
            .mapToDouble(
                tree ->
                    (double) Decomposition.pruning(tree).height()
                        / Decomposition.balanced(tree).height())
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(expected, withinPercentage(12));
  }

  private static double[] sample(Shape shape, int taxa, ToDoubleFunction<Phylogeny> statistic) {
    return IntStream.range(0, DRAWS)
        .mapToObj(seed -> RandomTrees.sample(shape, taxa, 1, PAPER, seed))
        .mapToDouble(statistic)
        .toArray();
  }

  private static DoubleStream tipDepths(Phylogeny tree) {
    return Arrays.stream(depths(tree), 0, tree.tipCount());
  }

  private static double[] depths(Phylogeny tree) {
    double[] depths = new double[tree.nodeCount()];
    for (int node = tree.root() - 1; node >= 0; node--) {
      depths[node] = depths[tree.parent(node)] + tree.branchLength(node);
    }
    return depths;
  }
}
