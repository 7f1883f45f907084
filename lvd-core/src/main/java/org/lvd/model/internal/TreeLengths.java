package org.lvd.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.tree.Phylogeny;

/**
 * The tree length of each part, which IQ-TREE writes in place of a branch scaler. It measures that
 * on the subtree of the taxa that have data in the part.
 *
 * @param speeds the scalers to four decimals, if the run's report is at hand
 */
public record TreeLengths(List<Double> ofParts, List<Double> speeds) {
  public static final TreeLengths NONE = new TreeLengths(List.of(), List.of());

  /** The most by which rounding parts a speed from the scaler that the run's own tree gives. */
  private static final double SAME_SPEED = 1e-4;

  /** IQ-TREE's scalers have mean 1. Lengths of six digits on its own tree miss that by less. */
  private static final double OWN_TREE = 1e-4;

  private static final double ALREADY_SCALERS = 1e-6;

  public boolean isEmpty() {
    return ofParts.isEmpty();
  }

  /** Returns the scalers where every taxon has every part. */
  public double[] scalers(double[] shares) {
    return withMeanOne(array(ofParts), shares);
  }

  /**
   * Returns the scalers, unless taxa lack a part and neither the tree nor the speeds tell them.
   *
   * @param shares each part's share of the sites
   * @param data the sites of each part, with a row for each tip in the tree's order
   */
  public Optional<double[]> scalers(
      double[] shares, List<Alignment> data, @Nullable Phylogeny tree) {
    if (ofParts.stream().distinct().count() == 1
        || Math.abs(mean(array(ofParts), shares) - 1) <= ALREADY_SCALERS
        || data.stream().allMatch(TreeLengths::hasEveryTaxon)) {
      return Optional.of(scalers(shares));
    }
    Optional<double[]> measured = Optional.ofNullable(tree).map(given -> measured(given, data));
    Optional<double[]> found =
        speeds.size() == ofParts.size()
            ? measured.filter(this::roundToSpeeds).or(() -> Optional.of(array(speeds)))
            : measured.filter(scalers -> Math.abs(mean(scalers, shares) - 1) <= OWN_TREE);
    return found.map(scalers -> withMeanOne(scalers, shares));
  }

  private double[] measured(Phylogeny tree, List<Alignment> data) {
    return indices()
        .mapToDouble(
            part -> ofParts.get(part) / subtreeLength(tree, tip -> hasData(data.get(part), tip)))
        .toArray();
  }

  private boolean roundToSpeeds(double[] scalers) {
    return indices()
        .allMatch(
            part ->
                Math.abs(scalers[part] - speeds.get(part))
                    <= SAME_SPEED * Math.max(1, speeds.get(part)));
  }

  private double[] withMeanOne(double[] values, double[] shares) {
    double mean = mean(Values.checked(values, ofParts.size(), "scalers"), shares);
    boolean equal = Arrays.stream(values).distinct().count() == 1;
    return Arrays.stream(values).map(value -> equal ? 1 : value / mean).toArray();
  }

  private double mean(double[] values, double[] shares) {
    return indices().mapToDouble(part -> shares[part] * values[part]).sum();
  }

  private static boolean hasEveryTaxon(Alignment part) {
    return IntStream.range(0, part.rowCount()).allMatch(row -> hasData(part, row));
  }

  private static boolean hasData(Alignment alignment, int row) {
    int unknown = alignment.alphabet().unknown();
    return IntStream.range(0, alignment.siteCount())
        .anyMatch(site -> alignment.code(row, site) != unknown);
  }

  private static double subtreeLength(Phylogeny tree, IntPredicate keepsTip) {
    int[] keptBelow = new int[tree.nodeCount()];
    Arrays.setAll(keptBelow, node -> tree.isTip(node) && keepsTip.test(node) ? 1 : 0);
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      keptBelow[tree.parent(edge)] += keptBelow[edge];
    }
    return IntStream.range(0, tree.edgeCount())
        .filter(edge -> keptBelow[edge] > 0 && keptBelow[edge] < keptBelow[tree.root()])
        .mapToDouble(tree::branchLength)
        .sum();
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }

  private IntStream indices() {
    return IntStream.range(0, ofParts.size());
  }
}
