package org.lvd.bench.experiment;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lvd.bench.results.Fields;
import org.lvd.bench.results.Table;

/**
 * How runs are named: alike from their plan and from their rows, so that the two can be matched.
 */
public enum Naming {
  /** A simulated tree, as in {@code shape=yule taxa=100 replicate=1}. */
  TREE("shape,taxa,replicate"),
  /** A replicate of a cell of the grid. */
  CELL("shape,taxa,sites,height,replicate"),
  /** A real data set, as in {@code treebase/10054_0.phy}. */
  DATASET("collection,dataset");

  private final String header;

  Naming(String header) {
    this.header = header;
  }

  /** Returns the columns that hold a run's key, separated by commas. */
  String header() {
    return header;
  }

  /** Returns the name of the run with this key. */
  public String name(List<?> key) {
    return nameOfTexts(key.stream().map(Fields::asRead).toList());
  }

  /** Returns the name of the run that wrote a row. */
  public String nameOfRow(Map<String, String> row) {
    return nameOfTexts(columns().stream().map(column -> row.getOrDefault(column, "")).toList());
  }

  /** Returns the names of the runs that have a row in one of the tables. */
  Set<String> namesIn(Collection<Table> tables) {
    return tables.stream()
        .flatMap(table -> table.rows().stream())
        .map(this::nameOfRow)
        .collect(toSet());
  }

  private String nameOfTexts(List<String> key) {
    List<String> columns = columns();
    return this == DATASET
        ? String.join("/", key)
        : IntStream.range(0, key.size())
            .mapToObj(at -> columns.get(at) + "=" + key.get(at))
            .collect(joining(" "));
  }

  private List<String> columns() {
    return List.of(header.split(",", -1));
  }
}
