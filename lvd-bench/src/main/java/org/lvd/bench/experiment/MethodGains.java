package org.lvd.bench.experiment;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lvd.bench.results.Table;
import org.lvd.plots.internal.tables.Row;

/** A first look at further methods, for the terminal: their speed-ups over the paper's pruning. */
public record MethodGains(Naming naming, Table results, Table methods) {
  /** Prints the median of each method, for each shape or collection. */
  public void print(PrintWriter out) {
    String group = naming == Naming.DATASET ? "collection" : "shape";
    Recorded recorded = new Recorded(naming, List.of(results));
    List<Map<String, String>> gains = new ArrayList<>();
    for (Row row : methods.savedRows()) {
      recorded
          .result(naming.nameOfRow(row))
          .map(arms -> seconds(arms, "pruning_seconds") / seconds(row, "seconds"))
          .ifPresent(
              gain ->
                  gains.add(
                      Map.of(
                          group,
                          row.text(group),
                          "method",
                          row.text("method"),
                          "speedup",
                          gain.toString())));
    }
    if (!gains.isEmpty()) {
      out.println("Against the paper's pruning, without set-up:");
      new Medians(gains, "speedup").print(out, List.of(group, "method"));
    }
  }

  private static double seconds(Row row, String column) {
    return Double.parseDouble(row.text(column));
  }
}
