package org.lvd.likelihood.internal.fit;

import java.util.Arrays;

/**
 * One value to fit, between two bounds. Its position for the optimiser is the square root of the
 * value plus the offset, which keeps the slope from vanishing where the value does.
 */
record Unknown(double lower, double upper, double offset) {
  /** In one step a value grows by at most this factor, and by this many events. */
  private static final double MOST_GROWTH = 3;

  /** In one step a value that explains a whole event keeps at least this share. */
  private static final double LEAST_KEPT = 0.1;

  /** A value that explains fewer events may go straight to its bound. */
  private static final double FEW_EVENTS = 0.05;

  /** A value at its lower bound expects no more events than this, however many the sites. */
  private static final double EVENTS_AT_LEAST = 1e-3;

  /** Returns the range of a rate that starts near 1, given the weight of the sites. */
  static Unknown rate(double sites) {
    return new Unknown(Math.min(1e-4, EVENTS_AT_LEAST / sites), 1e4, offset(sites));
  }

  /** Returns the range of one of some shares that start with a sum of 1. */
  static Unknown share(double sites) {
    return new Unknown(Math.min(1e-5, EVENTS_AT_LEAST / sites), 1e2, offset(sites));
  }

  static double offset(double sites) {
    return Math.min(1e-3, 1 / sites);
  }

  double clamp(double value) {
    return value > upper ? upper : value > lower ? value : lower;
  }

  /** Returns the factor nearest the given one that brings the values within the bounds. */
  double factorToHold(double[] values, double factor) {
    double least = lower / Arrays.stream(values).min().orElse(1);
    return Math.min(Math.max(factor, least), upper / Arrays.stream(values).max().orElse(1));
  }

  double position(double value) {
    return Math.sqrt(clamp(value) + offset);
  }

  /** Returns the value at a position, and a bound to the last bit. */
  double value(double position) {
    if (position <= position(lower)) {
      return lower;
    }
    return position >= position(upper) ? upper : clamp(position * position - offset);
  }

  /** Returns the lowest position that one step may reach. */
  double lowestStep(double value, double exposure) {
    return position(value * exposure < FEW_EVENTS ? lower : LEAST_KEPT * value);
  }

  /** Returns the highest position that one step may reach. */
  double highestStep(double value, double exposure) {
    return position(MOST_GROWTH * (value + Math.min(1 / exposure, 0.1) + offset));
  }
}
