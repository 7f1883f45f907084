package org.lvd.plots.internal.data;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.tables.Row;

/**
 * A row of the gate's history: one measure of one check.
 *
 * @param machine the CPU and the Java version
 * @param name the case and the measure, as in yule/lvd_height
 * @param value NaN if it is missing or zero
 * @param ratio this code over the revision or baseline, or NaN; above 1 is worse
 */
public record GateMeasure(
    Instant time,
    String commit,
    String against,
    String machine,
    String name,
    boolean isCount,
    double value,
    Interval ratio,
    String verdict) {
  private static final List<String> KINDS = List.of("count", "ratio");

  /** Up to release 1.1.0, "open" stood for "undecided". */
  private static final List<String> VERDICTS =
      List.of("held", "worse", "undecided", "not held", "open");

  static GateMeasure of(Row row) {
    return new GateMeasure(
        timeOf(row),
        row.text("commit"),
        row.text("against"),
        row.text("cpu") + " " + row.text("java"),
        row.text("name"),
        oneOf(row, "kind", KINDS).equals("count"),
        row.optionalPositive("value"),
        new Interval(
            row.optionalPositive("ratio"),
            row.optionalNonNegative("low"),
            row.optionalPositive("high")),
        oneOf(row, "verdict", VERDICTS));
  }

  /** The data that were measured, or nothing if the name does not say. */
  public String subject() {
    return name.substring(0, Math.max(0, name.indexOf('/')));
  }

  /** What was measured on them. */
  public String measure() {
    return name.substring(name.indexOf('/') + 1);
  }

  /** Whether it failed the gate. */
  public boolean isWorse() {
    return verdict.equals("worse");
  }

  private static Instant timeOf(Row row) {
    try {
      return OffsetDateTime.parse(row.text("time")).toInstant();
    } catch (DateTimeParseException e) {
      throw row.refusal("time", "a time such as 2026-01-31T12:00:00Z");
    }
  }

  private static String oneOf(Row row, String column, List<String> allowed) {
    if (!allowed.contains(row.text(column))) {
      throw row.refusal(column, "one of " + String.join(", ", allowed));
    }
    return row.text(column);
  }
}
