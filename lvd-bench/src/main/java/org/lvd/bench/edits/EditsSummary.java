package org.lvd.bench.edits;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lvd.bench.results.Table;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Measures;

/** Prints {@code edits.csv} with the replicates averaged. */
public final class EditsSummary {
  private EditsSummary() {}

  /** Prints a line for each shape, size and decomposition. */
  public static void print(Table table, Measures measures, PrintWriter out) {
    out.printf("%-14s %7s %-13s %10s", "shape", "taxa", "decomposition", "components");
    measures.timed().forEach(measure -> out.printf(" %" + width(measure) + "s", measure + " (us)"));
    out.println(" work/span");
    table.rows().stream()
        .collect(groupingBy(EditsSummary::cell, LinkedHashMap::new, toList()))
        .forEach(
            (cell, rows) -> {
              out.printf("%-14s %7s %-13s", cell.toArray());
              out.print(shown(mean(rows, "components_per_edit"), 10));
              for (Measure measure : measures.timed()) {
                out.print(shown(1e6 * mean(rows, measure.column()), width(measure)));
              }
              out.println(shown(mean(rows, "work") / mean(rows, "span"), 9));
            });
    out.println(
        "work/span is computed, not measured: the most that cores can gain across components.");
  }

  private static int width(Measure measure) {
    return Math.max(10, (measure + " (us)").length());
  }

  private static String shown(double value, int width) {
    String text = Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.1f", value);
    return " ".repeat(Math.max(1, 1 + width - text.length())) + text;
  }

  private static List<String> cell(Map<String, String> row) {
    return List.of("shape", "taxa", "decomposition").stream()
        .map(column -> row.getOrDefault(column, ""))
        .toList();
  }

  private static double mean(List<Map<String, String>> rows, String column) {
    return rows.stream()
        .map(row -> row.getOrDefault(column, ""))
        .filter(field -> !field.isEmpty())
        .mapToDouble(Double::parseDouble)
        .average()
        .orElse(Double.NaN);
  }
}
