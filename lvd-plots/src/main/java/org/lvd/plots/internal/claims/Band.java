package org.lvd.plots.internal.claims;

import org.lvd.plots.internal.text.Words;

/**
 * A number or a range of the paper, and the values that agree with it, ends included.
 *
 * @param least the paper's own lower end, or its single number
 * @param most its upper end, or the same number
 * @param printed what the paper says
 * @param reading the values that agree, where that is not plain from what it says
 * @param isShare whether its values are shown as percentages
 */
public record Band(
    double least,
    double most,
    double low,
    double high,
    String printed,
    String reading,
    boolean isShare) {
  /** How far from a single number of the paper, all of which are rounded, a result may lie. */
  static final int PERCENT_TOLERANCE = 10;

  /** A range, with the digits that the paper gives. */
  static Band range(String low, String high) {
    double least = Double.parseDouble(low);
    double most = Double.parseDouble(high);
    return new Band(least, most, least, most, low + " to " + high, "", false);
  }

  /** A single number of the paper. */
  static Band about(double value) {
    return around(value, value * PERCENT_TOLERANCE / 100, Words.exact(value));
  }

  static Band around(double value, double tolerance, String printed) {
    double low = Words.sixDigits(value - tolerance);
    double high = Words.sixDigits(value + tolerance);
    return new Band(
        value, value, low, high, printed, Words.exact(low) + " to " + Words.exact(high), false);
  }

  static Band atMost(double high, String printed, String reading) {
    return new Band(high, high, Double.NEGATIVE_INFINITY, high, printed, reading, false);
  }

  Band withWords(String words) {
    return new Band(least, most, low, high, words, printed, isShare);
  }

  Band ofShares() {
    return new Band(least, most, low, high, printed, reading, true);
  }

  /** What the paper says, with our reading of it in brackets. */
  public String paper() {
    return reading.isEmpty() ? printed : printed + " (" + reading + ")";
  }

  /** One of its values, as a reader sees it. */
  public String format(double value) {
    return isShare ? Words.percent(value) : Words.measured(value);
  }
}
