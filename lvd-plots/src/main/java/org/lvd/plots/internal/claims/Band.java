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

  /** A range, with the digits that the paper gives. */
  static Band printed(String low, String high) {
    return new Band(Double.parseDouble(low), Double.parseDouble(high), low + "–" + high);
  }

  /** A single number of the paper. */
  static Band about(double value) {
    return around(value, value * PERCENT_TOLERANCE / 100, Words.exact(value));
  }

  static Band around(double value, double tolerance, String paper) {
    double low = Words.rounded(value - tolerance);
    double high = Words.rounded(value + tolerance);
    return new Band(low, high, paper + " (" + Words.exact(low) + "–" + Words.exact(high) + ")");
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
