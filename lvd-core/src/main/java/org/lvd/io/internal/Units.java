package org.lvd.io.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.lvd.tree.Phylogeny;

/** What the lengths of a tree with rates measure, and the evidence for it. */
enum Units {
  TIME,
  SUBSTITUTIONS,
  UNKNOWN;

  /** Two readings closer than this factor are within the error of a count by parsimony. */
  private static final double LEAST_FACTOR = 3;

  /** Tips are level if their depths differ by less than this share, which allows for rounding. */
  private static final double LEVEL = 1e-3;

  /**
   * Returns what the tree proves. Tips of one date are level in time, and under varying rates not
   * in substitutions.
   */
  static Units byShape(Phylogeny tree, BranchRates.Column clock) {
    if (!clock.isRate()) {
      return TIME;
    }
    double[] times = tree.branchLengths();
    Arrays.setAll(times, edge -> times[edge] == 0 ? 0 : times[edge] / clock.value(edge));
    boolean levelAsWritten = isLevel(tree, tree.branchLengths());
    if (levelAsWritten == isLevel(tree, times)) {
      return UNKNOWN;
    }
    return levelAsWritten ? TIME : SUBSTITUTIONS;
  }

  /**
   * Returns the reading that comes nearer to a suggested total length. Without one, lengths are
   * times if as substitutions they would leave no trace of ancestry.
   */
  static Units bySize(Phylogeny tree, BranchRates.Column clock, double suggested) {
    double written = Arrays.stream(tree.branchLengths()).sum();
    double scaled = Arrays.stream(clock.substitutions(tree)).sum();
    if (!(distance(written, scaled) >= Math.log(LEAST_FACTOR))) {
      return UNKNOWN;
    } else if (!Double.isFinite(suggested)) {
      return written > tree.edgeCount() && scaled < written ? TIME : UNKNOWN;
    }
    return distance(scaled, suggested) < distance(written, suggested) ? TIME : SUBSTITUTIONS;
  }

  /** Returns whether neither tips nor rates show a clock: uneven tips, and one rate near 1. */
  static boolean showsNoClock(Phylogeny tree, BranchRates.Column clock) {
    return distance(clock.value(0), 1) < Math.log(LEAST_FACTOR)
        && IntStream.range(0, tree.edgeCount())
            .allMatch(edge -> clock.value(edge) == clock.value(0))
        && !isLevel(tree, tree.branchLengths());
  }

  private static double distance(double one, double other) {
    return Math.abs(Math.log(one / other));
  }

  /** Returns whether all tips, three or more, are equally far from the root. */
  static boolean isLevel(Phylogeny tree, double[] lengths) {
    double[] depths = new double[tree.nodeCount()];
    for (int edge = tree.edgeCount() - 1; edge >= 0; edge--) {
      depths[edge] = depths[tree.parent(edge)] + lengths[edge];
    }
    DoubleSummaryStatistics tips = Arrays.stream(depths, 0, tree.tipCount()).summaryStatistics();
    return tree.tipCount() > 2 && tips.getMax() - tips.getMin() < LEVEL * tips.getMax();
  }
}
