package org.lvd.io.internal;

import java.util.List;
import org.lvd.tree.Phylogeny;

/**
 * What the comments of a tree say about its clock.
 *
 * @param clocks those that have a value on every branch of positive length
 * @param incomplete the keys of those that have not
 * @param rateOfAges the ratio of the root's height to its age in a consensus of MrBayes, or NaN
 */
record BranchRates(List<Column> clocks, List<String> incomplete, double rateOfAges) {
  static final BranchRates NONE = new BranchRates(List.of(), List.of(), Double.NaN);

  /** One annotation's value on each edge: a rate, or else the length in substitutions itself. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Column(String key, boolean isRate, double[] values) {
    double value(int edge) {
      return values[edge];
    }

    /** Returns the lengths in substitutions, if those of the tree are times. */
    double[] substitutions(Phylogeny tree) {
      double[] lengths = tree.branchLengths();
      for (int edge = 0; edge < lengths.length; edge++) {
        lengths[edge] = isRate ? lengths[edge] * values[edge] : values[edge];
      }
      return lengths;
    }
  }
}
