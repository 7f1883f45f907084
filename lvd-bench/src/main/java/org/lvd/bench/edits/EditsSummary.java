package org.lvd.bench.edits;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lvd.bench.results.Table;

/** Prints {@code edits.csv} with the replicates averaged. */
public final class EditsSummary {
  private EditsSummary() {}

  /** Prints a line for each shape, size and decomposition. */
  public static void print(Table table, PrintWriter out) {
    out.printf(
        "%-14s %7s %-13s %10s %10s %10s %9s%n",
        "shape", "taxa", "decomposition", "components", "edit (us)", "full (ms)", "work/span");
    table.rows().stream()
        .collect(groupingBy(EditsSummary::cell, LinkedHashMap::new, toList()))
        .forEach(
            (cell, rows) ->
                out.printf(
                    Locale.ROOT,
                    "%-14s %7s %-13s %10.1f %10.1f %10.3f %9.1f%n",
                    cell.get(0),
                    cell.get(1),
                    cell.get(2),
                    mean(rows, "components_per_edit"),
                    1e6 * mean(rows, "edit_seconds"),
                    1e3 * mean(rows, "full_seconds"),
                    mean(rows, "work") / mean(rows, "span")));
    out.println(
        "work/span is computed, not measured: the most that cores can gain across components.");
  }

  private static List<String> cell(Map<String, String> row) {
    return List.of("shape", "taxa", "decomposition").stream()
        .map(column -> row.getOrDefault(column, ""))
        .toList();
  }

  private static double mean(List<Map<String, String>> rows, String column) {
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row.getOrDefault(column, "NaN")))
        .average()
        .orElseThrow();
  }
}
