package org.lvd.plots.internal.data;

import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;

/**
 * A row of methods.csv: one further method on a run of the sweep, or on a real pair.
 *
 * @param source the run's shape, or the pair's collection
 */
public record MethodRun(RunId id, boolean isReal, String source, String method, Timing timing) {
  static MethodRun of(Row row) {
    boolean real = row.text("shape").equals(Schema.REAL_SHAPE);
    return new MethodRun(
        real ? RunId.real(row) : RunId.simulated(row),
        real,
        row.text(real ? "collection" : "shape"),
        row.text("method"),
        new Timing(row.optionalNonNegative("setup_seconds"), row.positive("seconds")));
  }
}
