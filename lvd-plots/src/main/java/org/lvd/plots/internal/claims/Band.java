package org.lvd.plots.internal.claims;

import org.lvd.plots.internal.text.Words;

/**
 * The values that agree with the paper, ends included.
 *
 * @param paper what the paper prints, and the band if that is not plain from it
 */
public record Band(double low, double high, String paper) {
  /** How far from a single number of the paper, all of which are rounded, a result may lie. */
  public static final int PERCENT_TOLERANCE = 10;

  static Band between(double low, double high) {
    return new Band(low, high, Words.measured(low) + "–" + Words.measured(high));
  }

  static Band about(double value) {
    double low = Words.rounded(value * (100 - PERCENT_TOLERANCE) / 100);
    double high = Words.rounded(value * (100 + PERCENT_TOLERANCE) / 100);
    return new Band(low, high, Words.exact(value) + " (" + between(low, high).paper() + ")");
  }

  static Band atMost(double high, String paper) {
    return new Band(Double.NEGATIVE_INFINITY, Words.rounded(high), paper);
  }

  /** Judges a value as it is printed, so that a reader can check the verdict. */
  boolean contains(double value) {
    return Words.rounded(value) >= low && Words.rounded(value) <= high;
  }

  /** Whether some of an interval lies inside and some outside. */
  boolean isCrossedBy(double from, double to) {
    return Words.rounded(to) >= low
        && Words.rounded(from) <= high
        && !(contains(from) && contains(to));
  }
}
