package org.lvd.plots.internal.data;

import org.lvd.plots.internal.tables.Row;

/**
 * A row of fits.csv: one program's fit of one model to one data set.
 *
 * @param job the data set and the model
 * @param seconds of CPU time; a lower bound if it did not finish
 * @param megabytes its peak resident memory, or NaN if that was not measured
 * @param lnl NaN if it did not finish
 */
public record FitRun(String job, String program, double seconds, double megabytes, double lnl) {
  /** The tick of the CPU clock, under which a run reads as zero. */
  private static final double TICK = 0.01;

  /** Reads and checks a row. */
  public static FitRun of(Row row) {
    boolean finished = row.text("unfinished_after_seconds").isEmpty();
    String time = finished ? "cpu_seconds" : "unfinished_after_seconds";
    return new FitRun(
        "%s/%s under %s".formatted(row.text("collection"), row.text("dataset"), row.text("model")),
        row.text("program"),
        row.number(time) == 0 ? TICK : row.positive(time),
        row.optionalPositive("peak_mb"),
        finished ? row.number("lnl") : Double.NaN);
  }

  /** Whether it ended by itself, and not at the time limit. */
  public boolean finished() {
    return !Double.isNaN(lnl);
  }
}
