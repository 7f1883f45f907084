package org.lvd.bench.gate;

/**
 * One figure that the gate holds. Less is always better.
 *
 * @param name the case and the measure, such as {@code yule/lvd_height}
 * @param noise of a time ratio, the standard deviation of its logarithm between JVMs
 */
record Reading(String name, Kind kind, double value, double noise) {
  /** A count is exact and the same everywhere. A ratio of times is neither. */
  enum Kind {
    COUNT,
    RATIO
  }

  /** Below this, differences between compilations of the same code would fail the gate. */
  private static final double LEAST_TOLERANCE = 1.25;

  /** Well under 2, so that no noise can excuse a kernel twice as slow. */
  private static final double MOST_TOLERANCE = 1.5;

  private static final double DEVIATIONS = 4;

  /** Some counts are means, whose last digits depend on the order of a sum. */
  private static final double ROUNDING = 1e-9;

  static Reading count(String name, double value) {
    return new Reading(name, Kind.COUNT, value, 0);
  }

  /** Returns the most that a new reading may be, given this one as the baseline. */
  double limitFor(Reading now) {
    if (kind == Kind.COUNT) {
      return value * (1 + ROUNDING);
    }
    double tolerance = Math.exp(DEVIATIONS * Math.hypot(noise, now.noise));
    return value * Math.min(MOST_TOLERANCE, Math.max(LEAST_TOLERANCE, tolerance));
  }
}
