package org.lvd.plots.internal.data;

/**
 * A row of edits.csv: branch edits by the engine on one decomposition of one tree.
 *
 * @param replicate the same in the rows of one tree and alignment
 * @param work multiply-adds of a full evaluation, or NaN
 * @param span those on its critical path, or NaN
 */
public record EditRun(
    String shape,
    int taxa,
    String replicate,
    String decomposition,
    double editSeconds,
    double componentsPerEdit,
    double work,
    double span) {
  static EditRun of(Row row) {
    return new EditRun(
        row.text("shape"),
        row.count("taxa"),
        row.optionalText("sites") + " " + row.optionalText("replicate"),
        row.text("decomposition"),
        row.positive("edit_seconds"),
        row.optionalPositive("components_per_edit"),
        row.optionalPositive("work"),
        row.optionalPositive("span"));
  }
}
