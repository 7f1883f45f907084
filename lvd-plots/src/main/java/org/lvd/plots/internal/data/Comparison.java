package org.lvd.plots.internal.data;

import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.tables.Row;

/**
 * A row of compare.csv: one measure of one cell or collection, in folder B over folder A.
 *
 * @param taxa zero for a collection, as are the sites
 * @param height NaN for a collection
 * @param runs those that both folders have
 */
public record Comparison(
    String experiment,
    String shape,
    int taxa,
    int sites,
    double height,
    String collection,
    String measure,
    int runs,
    Interval ratio) {
  static Comparison of(Row row) {
    return new Comparison(
        row.text("experiment"),
        row.text("shape"),
        (int) row.optionalPositive("taxa"),
        (int) row.optionalPositive("sites"),
        row.optionalPositive("height"),
        row.text("collection"),
        row.text("measure"),
        row.count("n"),
        new Interval(
            row.positive("ratio"), row.optionalNonNegative("low"), row.optionalPositive("high")));
  }
}
