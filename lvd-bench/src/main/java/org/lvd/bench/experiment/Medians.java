package org.lvd.bench.experiment;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lvd.plots.internal.tables.Schema;

/** A first look at one column of a table, for the terminal. */
public record Medians(List<Map<String, String>> rows, String column) {
  /** Returns the median over all rows, or NaN if there are none. */
  public double overall() {
    return new Median()
        .evaluate(
            rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.getOrDefault(column, "NaN")))
                .toArray());
  }

  /** Prints the speed-ups of an experiment's further methods, where they name their baseline. */
  public static void printMethods(PrintWriter out, Naming naming, List<Map<String, String>> rows) {
    boolean real = naming == Naming.DATASET;
    List<Map<String, String>> own =
        rows.stream()
            .filter(row -> Schema.REAL_SHAPE.equals(row.get("shape")) == real)
            .filter(row -> !row.getOrDefault("speedup_with_setup", "").isEmpty())
            .filter(row -> !row.getOrDefault("speedup", "").isEmpty())
            .toList();
    if (!own.isEmpty()) {
      List<String> groups = List.of(real ? "collection" : "shape", "method", "baseline");
      new Medians(own, "speedup").print(out, groups, "speedup_with_setup");
    }
  }

  /** Prints one line for each combination of the groups, with the medians of any more columns. */
  public void print(PrintWriter out, List<String> groups, String... more) {
    List<String> columns = Stream.concat(Stream.of(column), Stream.of(more)).toList();
    out.println(line(groups, "rows", columns.stream().map(name -> "median " + name), columns));
    rows.stream()
        .collect(
            groupingBy(
                row -> groups.stream().map(group -> row.getOrDefault(group, "")).toList(),
                LinkedHashMap::new,
                toList()))
        .forEach(
            (group, members) -> {
              Stream<String> medians =
                  columns.stream()
                      .map(name -> new Medians(members, name).overall())
                      .map(median -> String.format(Locale.ROOT, "%.2f", median));
              out.println(line(group, members.size(), medians, columns));
            });
  }

  private static String line(
      List<String> group, Object count, Stream<String> medians, List<String> columns) {
    StringBuilder line =
        new StringBuilder(group.stream().map("%-15s "::formatted).collect(joining()));
    line.append("%6s".formatted(count));
    List<String> texts = medians.toList();
    for (int at = 0; at < texts.size(); at++) {
      int width = Math.max(15, "median ".length() + columns.get(at).length());
      line.append(" ".repeat(Math.max(1, 1 + width - texts.get(at).length())))
          .append(texts.get(at));
    }
    return line.toString();
  }
}
