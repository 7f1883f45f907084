package org.lvd.plots.internal.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The form of one CSV file. A later release may add columns at the end, which are empty in the rows
 * written before.
 *
 * @param name the file's name without {@code .csv}
 * @param columns the header
 * @param key the columns that together name a run; no two rows agree in all of them
 */
public record Layout(String name, List<String> columns, List<String> key) {
  /** Checks that the key is made of columns. */
  public Layout {
    columns = List.copyOf(columns);
    key = List.copyOf(key);
    if (!columns.containsAll(key)) {
      throw new IllegalArgumentException("the key " + key + " is not among " + columns);
    }
  }

  /** Makes a layout from two comma-separated lists. */
  public static Layout of(String name, String columns, String key) {
    return new Layout(name, List.of(columns.split(",", -1)), List.of(key.split(",", -1)));
  }

  /** Returns the name of the file. */
  public String fileName() {
    return name + ".csv";
  }

  /**
   * Returns the layout that holds the rows of both this one and a file with the given header: the
   * one with more columns. There is none unless one's columns start with the other's.
   */
  public Optional<Layout> covering(List<String> header) {
    int shared = Math.min(columns.size(), header.size());
    if (!header.containsAll(key) || !columns.subList(0, shared).equals(header.subList(0, shared))) {
      return Optional.empty();
    }
    return Optional.of(shared == header.size() ? this : new Layout(name, header, key));
  }

  /** Returns a row with these columns, given the values of some. The others are empty. */
  public List<Object> row(Map<String, ?> values) {
    return columns.stream()
        .<Object>map(column -> values.containsKey(column) ? values.get(column) : "")
        .toList();
  }

  /** Returns a row with an empty field for each column that it lacks at the end. */
  public List<String> padded(List<String> row) {
    return Stream.concat(row.stream(), Stream.generate(() -> "")).limit(columns.size()).toList();
  }

  /** Returns the fields of a row that name its run. */
  public List<String> keyOf(List<String> row) {
    return key.stream().map(column -> row.get(columns.indexOf(column))).toList();
  }
}
