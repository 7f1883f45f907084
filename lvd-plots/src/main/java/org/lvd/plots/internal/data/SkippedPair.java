package org.lvd.plots.internal.data;

import org.lvd.plots.internal.tables.Row;

/** A row of skipped.csv: a pair that could not be used. */
public record SkippedPair(String collection, String dataset, String reason) {
  static SkippedPair of(Row row) {
    return new SkippedPair(row.text("collection"), row.text("dataset"), row.text("reason"));
  }
}
