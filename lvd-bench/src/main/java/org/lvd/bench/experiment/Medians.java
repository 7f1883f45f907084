package org.lvd.bench.experiment;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Median;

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

  /** Prints one line for each combination of the given columns. */
  public void print(PrintWriter out, List<String> groups) {
    Map<List<String>, List<Map<String, String>>> grouped =
        rows.stream()
            .collect(
                groupingBy(
                    row -> groups.stream().map(group -> row.getOrDefault(group, "")).toList(),
                    LinkedHashMap::new,
                    toList()));
    out.println(line(groups, "rows", "median " + column));
    grouped.forEach(
        (group, members) -> {
          double median = new Medians(members, column).overall();
          out.println(line(group, members.size(), String.format(Locale.ROOT, "%.2f", median)));
        });
  }

  private static String line(List<String> group, Object count, String median) {
    return group.stream().map("%-15s "::formatted).collect(joining())
        + "%6s %15s".formatted(count, median);
  }
}
