package org.lvd.plots.internal.data;

import java.util.Optional;
import org.lvd.plots.internal.tables.Row;

/**
 * A row of micro.csv that times one decomposition on one tree.
 *
 * @param errorSeconds half the width of JMH's 99.9% confidence interval, or NaN
 * @param mergers computed in one operation, or NaN
 */
public record MicroTime(
    String benchmark,
    String shape,
    int taxa,
    String variant,
    double seconds,
    double errorSeconds,
    double mergers) {
  public static final String TIP_UPDATE = "tip_update";
  public static final String SITE_FROM_SCRATCH = "site_from_scratch";

  private static final double NANOSECOND = 1e-9;

  /** Empty for the benchmarks that neither a figure nor a claim uses. */
  static Optional<MicroTime> of(Row row) {
    String benchmark = row.text("benchmark");
    if (!benchmark.equals(TIP_UPDATE) && !benchmark.equals(SITE_FROM_SCRATCH)) {
      return Optional.empty();
    }
    return Optional.of(
        new MicroTime(
            benchmark,
            row.text("shape"),
            row.count("taxa"),
            row.text("variant"),
            row.positive("nanoseconds") * NANOSECOND,
            row.optionalPositive("error_nanoseconds") * NANOSECOND,
            row.optionalPositive("mergers")));
  }
}
