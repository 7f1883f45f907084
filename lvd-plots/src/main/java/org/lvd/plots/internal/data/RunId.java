package org.lvd.plots.internal.data;

import java.util.List;
import org.lvd.plots.internal.tables.Row;

/**
 * One tree and alignment, the same in every table that times it.
 *
 * @param cell its cell of the grid, or its collection
 * @param run what sets it apart there
 */
public record RunId(List<String> cell, List<String> run) {
  static RunId simulated(Row row) {
    return new RunId(
        row.texts(List.of("shape", "taxa", "sites", "height")),
        row.texts(List.of("replicate", "seed")));
  }

  static RunId real(Row row) {
    return new RunId(row.texts(List.of("collection")), row.texts(List.of("dataset")));
  }

  /** As machines.csv names it. */
  RunId withoutSeed() {
    return new RunId(cell, run.subList(0, 1));
  }
}
