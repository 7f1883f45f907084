package org.lvd.bench.peers;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Measures;

/** The closing table: each engine's times over the first engine's, in geometric mean. */
final class Ratios {
  private final List<Measure> measures;

  /** The rows of each engine, by data set. */
  private final Map<Entry, Map<String, Map<String, String>>> rows = new LinkedHashMap<>();

  Ratios(List<Map<String, String>> table, Measures measures) {
    this.measures = measures.timed();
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
    out.printf(
        "Time over that of %s: the geometric mean, and in brackets the least. Above 1 is slower.%n",
        base);
    line(out, "", Entry::toString);
    line(out, "sets", entry -> sharedSets(entry, base));
    line(out, "setup", entry -> shown(ratios(entry, base, "setup_seconds")));
    for (Measure measure : measures) {
      line(out, measure, entry -> shown(ratios(entry, base, measure.column())));
    }
    measures.forEach(measure -> noteGaps(measure, out));
  }

  private void line(PrintWriter out, Object heading, Function<Entry, Object> cell) {
    out.printf("%-14s", heading);
    rows.keySet().forEach(entry -> out.printf(" %16s", cell.apply(entry)));
    out.println();
  }

  private long sharedSets(Entry entry, Entry base) {
    return rows.getOrDefault(entry, Map.of()).keySet().stream()
        .filter(rows.getOrDefault(base, Map.of())::containsKey)
        .count();
  }

  /** Counts the empty times that an engine could have had. */
  private void noteGaps(Measure measure, PrintWriter out) {
    long gaps =
        rows.entrySet().stream()
            .filter(ofEngine -> ofEngine.getKey().engine().has(measure))
            .flatMap(ofEngine -> ofEngine.getValue().values().stream())
            .filter(row -> field(row, measure.column()).isEmpty())
            .count();
    if (gaps > 0) {
      out.printf(
          "%s row(s) have no %s: %s an earlier release wrote them, and a new --out times all alike%n",
          gaps,
          measure.column(),
          switch (measure) {
            case NNI, SPR, REGRAFTS -> "their trees have under four taxa, or";
            default -> "it seems that";
          });
    }
  }

  private SummaryStatistics ratios(Entry entry, Entry base, String column) {
    SummaryStatistics ratios = new SummaryStatistics();
    rows.getOrDefault(entry, Map.of())
        .forEach(
            (dataset, row) -> {
              Map<String, String> other = rows.getOrDefault(base, Map.of()).get(dataset);
              if (other != null
                  && !field(row, column).isEmpty()
                  && !field(other, column).isEmpty()) {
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

  private static String shown(SummaryStatistics ratios) {
    return ratios.getN() == 0
        ? "-"
        : String.format(Locale.ROOT, "%.2f (%.2f)", ratios.getGeometricMean(), ratios.getMin());
  }
}
