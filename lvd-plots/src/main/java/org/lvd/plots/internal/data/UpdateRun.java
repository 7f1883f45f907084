package org.lvd.plots.internal.data;

import org.lvd.plots.internal.tables.Row;

/** A row of updates.csv: the nodes recomputed after some random tips change. */
public record UpdateRun(
    String shape, int taxa, int changedTips, double pruningUpdates, double ratio) {
  static UpdateRun of(Row row) {
    return new UpdateRun(
        row.text("shape"),
        row.count("taxa"),
        row.count("changed_tips"),
        row.positive("pruning_updates"),
        row.positive("ratio"));
  }
}
