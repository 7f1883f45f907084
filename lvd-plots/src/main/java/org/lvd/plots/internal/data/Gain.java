package org.lvd.plots.internal.data;

/** Pruning over LvD on one tree and alignment: in time, and in mergers computed. */
public record Gain(double speedup, double mergerRatio) {
  static Gain of(Row row) {
    return new Gain(
        row.positive("speedup"),
        row.optionalPositive("pruning_mergers") / row.optionalPositive("lvd_mergers"));
  }
}
