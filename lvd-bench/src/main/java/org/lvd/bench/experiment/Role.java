package org.lvd.bench.experiment;

import org.lvd.plots.internal.tables.Layout;

/** What a table is to its experiment. */
public enum Role {
  /** One or more rows for each run. */
  RESULTS,
  /** The runs whose input is unusable. */
  SKIPPED,
  /** One row for each run and further method. */
  METHODS,
  /** One row for each timed row of the others. */
  MACHINES;

  /** Tells it from the table's name. */
  public static Role of(Layout table) {
    if (table.name().equals(Methods.LAYOUT.name())) {
      return METHODS;
    }
    if (table.name().equals(MachineRows.LAYOUT.name())) {
      return MACHINES;
    }
    return table.name().startsWith("skipped") ? SKIPPED : RESULTS;
  }
}
