package org.lvd.bench.results;

import java.util.List;

/**
 * The form of one CSV file.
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

  /** Returns the fields of a row that name its run. */
  List<String> keyOf(List<String> row) {
    return key.stream().map(column -> row.get(columns.indexOf(column))).toList();
  }
}
