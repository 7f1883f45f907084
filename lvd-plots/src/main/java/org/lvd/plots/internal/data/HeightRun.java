package org.lvd.plots.internal.data;

import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;

/** A row of heights.csv: one tree, and its pruning height over its LvD height. */
public record HeightRun(String shape, int taxa, double ratio, String collection) {
  static HeightRun of(Row row) {
    return new HeightRun(
        row.text("shape"), row.count("taxa"), row.positive("ratio"), row.text("collection"));
  }

  /** Whether the tree was read from a file rather than sampled. */
  public boolean isEmpirical() {
    return shape.equals(Schema.REAL_SHAPE);
  }
}
