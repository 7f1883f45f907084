package org.lvd.plots.internal.data;

import org.lvd.plots.internal.tables.Row;

/**
 * A row of methods.csv: a further method against its baseline, on one run.
 *
 * @param withSetup the ratio of the times to a first answer, or NaN
 */
public record MethodRun(
    Run run, Row row, String method, String baseline, double speedup, double withSetup) {
  public static final String PRUNING = "pruning";
  public static final String LVD = "lvd";
  public static final String PLANNED = "lvd-planned";
  public static final String ENGINE = "engine";
  public static final String ENGINE_ON_CLADES = "engine-pruning";

  /** Rows that name no baseline were timed alone, and their set-up on another clock. */
  static MethodRun of(Row row, Run run) {
    return row.text("baseline").isEmpty()
        ? new MethodRun(
            run,
            row,
            row.text("method"),
            PRUNING,
            run.row().positive("pruning_seconds") / row.positive("seconds"),
            Double.NaN)
        : new MethodRun(
            run,
            row,
            row.text("method"),
            row.text("baseline"),
            row.positive("speedup"),
            row.optionalPositive("speedup_with_setup"));
  }

  /** The paper's LvD on the same run. */
  MethodRun ofThePaper() {
    return new MethodRun(run, run.row(), LVD, PRUNING, run.speedup(), Double.NaN);
  }

  /** This method against another that had the same baseline. */
  MethodRun over(MethodRun other) {
    return new MethodRun(
        run, row, method, other.method, speedup / other.speedup, withSetup / other.withSetup);
  }
}
