package org.lvd.plots.internal.data;

import java.util.List;
import org.lvd.plots.internal.tables.Row;

/**
 * A row of machines.csv: the processor that timed one row of another table.
 *
 * @param method empty for the paper's two arms
 */
public record TimedOn(String experiment, RunId id, String method, String cpu) {
  static TimedOn of(Row row) {
    String experiment = row.text("experiment");
    RunId id = experiment.equals("empirical") ? RunId.real(row) : RunId.simulated(row);
    return new TimedOn(experiment, id.withoutSeed(), row.text("method"), row.text("cpu"));
  }

  /** The rows of the paper's two arms in one experiment. */
  public static List<TimedOn> arms(List<TimedOn> rows, String experiment) {
    return Rows.where(rows, row -> row.experiment.equals(experiment) && row.method.isEmpty());
  }
}
