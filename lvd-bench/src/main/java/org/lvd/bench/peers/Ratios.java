package org.lvd.bench.peers;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The closing table: each engine's times over the first engine's, in geometric mean. */
final class Ratios {
  private static final String LINE = "%-18s %5s %8s %8s %8s %11s %11s%n";

  /** The rows of each engine, by data set. */
  private final Map<Entry, Map<String, Map<String, String>>> rows = new LinkedHashMap<>();

  Ratios(List<Map<String, String>> table) {
    for (Map<String, String> row : table) {
      Entry entry =
          new Entry(
              EngineName.valueOf(field(row, "engine").toUpperCase(Locale.ROOT)),
              Integer.parseInt(field(row, "threads")));
      rows.computeIfAbsent(entry, first -> new LinkedHashMap<>()).put(field(row, "dataset"), row);
    }
  }

  void print(PrintWriter out) {
    if (rows.isEmpty()) {
      return;
    }
    Entry base = rows.keySet().iterator().next();
    out.printf("Time over that of %s, in geometric mean; above 1 is slower.%n", base);
    out.printf(LINE, "engine", "sets", "setup", "full", "edit", "least full", "least edit");
    for (Entry entry : rows.keySet()) {
      SummaryStatistics full = ratios(entry, base, "full_seconds");
      SummaryStatistics edit = ratios(entry, base, "edit_seconds");
      out.printf(
          Locale.ROOT,
          LINE,
          entry,
          full.getN(),
          shown(ratios(entry, base, "setup_seconds").getGeometricMean()),
          shown(full.getGeometricMean()),
          shown(edit.getGeometricMean()),
          shown(full.getMin()),
          shown(edit.getMin()));
    }
  }

  private SummaryStatistics ratios(Entry entry, Entry base, String column) {
    SummaryStatistics ratios = new SummaryStatistics();
    rows.getOrDefault(entry, Map.of())
        .forEach(
            (dataset, row) -> {
              Map<String, String> other = rows.getOrDefault(base, Map.of()).get(dataset);
              if (other != null) {
                ratios.addValue(
                    Double.parseDouble(field(row, column))
                        / Double.parseDouble(field(other, column)));
              }
            });
    return ratios;
  }

  private static String field(Map<String, String> row, String column) {
    return Objects.requireNonNull(row.get(column));
  }

  private static String shown(double ratio) {
    return String.format(Locale.ROOT, "%.2f", ratio);
  }
}
