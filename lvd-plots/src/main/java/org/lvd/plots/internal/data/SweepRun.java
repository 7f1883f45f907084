package org.lvd.plots.internal.data;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.tables.Row;

/** A row of sweep.csv: one replicate of one cell of the grid. */
public record SweepRun(
    RunId id,
    String shape,
    int taxa,
    int sites,
    double height,
    Gain gain,
    String branchLengths,
    ModelName model) {
  static SweepRun of(Row row) {
    return new SweepRun(
        RunId.simulated(row),
        row.text("shape"),
        row.count("taxa"),
        row.count("sites"),
        row.positive("height"),
        Gain.of(row),
        row.text("branch_lengths"),
        new ModelName(row.text("model")));
  }

  /** Groups by cell of the grid. */
  public static Collection<List<SweepRun>> cells(List<SweepRun> runs) {
    return Rows.by(runs, run -> run.id.cell().toString()).values();
  }

  /** The values of a measure, cell by cell. */
  public static List<double[]> byCell(List<SweepRun> runs, ToDoubleFunction<SweepRun> measure) {
    return cells(runs).stream().map(cell -> Rows.values(cell, measure)).toList();
  }

  /** The mean of a measure, in which cells weigh equally. */
  public static Interval mean(List<SweepRun> runs, ToDoubleFunction<SweepRun> measure) {
    return Confidence.mean(byCell(runs, measure));
  }
}
