package org.lvd.plots.internal.data;

import org.lvd.plots.internal.tables.Row;

/** The paper's two arms on one tree and alignment: pruning over LvD in time and in mergers. */
public record Gain(double speedup, double mergerRatio, Timing pruning, Timing lvd) {
  static Gain of(Row row) {
    double ordering = row.optionalNonNegative("order_seconds");
    return new Gain(
        row.positive("speedup"),
        row.optionalPositive("pruning_mergers") / row.optionalPositive("lvd_mergers"),
        new Timing(ordering, row.optionalPositive("pruning_seconds")),
        new Timing(ordering, row.optionalPositive("lvd_seconds")));
  }
}
