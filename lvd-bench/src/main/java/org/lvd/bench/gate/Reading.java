package org.lvd.bench.gate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lvd.plots.internal.tables.Fields;

/**
 * One figure of a baseline. Less is always better.
 *
 * @param name the case and the measure, such as {@code yule/lvd_height}
 * @param noise of a time ratio, the standard deviation of its logarithm between JVMs
 */
record Reading(String name, Kind kind, double value, double noise) {
  /** A count is exact and the same everywhere. A ratio of times is neither. */
  enum Kind {
    COUNT,
    RATIO;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Turns a median absolute deviation into the standard deviation of a normal distribution. */
  private static final double NORMAL_SCALE = 1.4826;

  static Reading count(String name, double value) {
    return new Reading(name, Kind.COUNT, value, 0);
  }

  /** Gives a ratio its median and its spread, neither of which one odd JVM can move far. */
  static Reading ratio(String name, List<Double> values) {
    double[] logs = values.stream().mapToDouble(Math::log).toArray();
    double centre = new Median().evaluate(logs);
    double spread =
        new Median().evaluate(Arrays.stream(logs).map(v -> Math.abs(v - centre)).toArray());
    return new Reading(
        name,
        Kind.RATIO,
        Fields.measured(Math.exp(centre)),
        Fields.measured(NORMAL_SCALE * spread));
  }
}
