package org.lvd.bench.experiment;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.plots.internal.tables.Fields;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;

/**
 * How runs are named: alike from their plan and from their rows, so that the two can be matched.
 */
public enum Naming {
  /** A simulated tree, as in {@code shape=yule taxa=100 replicate=1}. */
  TREE("shape,taxa,replicate"),
  /** A replicate of a cell of the grid. */
  CELL("shape,taxa,sites,height,replicate"),
  /** A decomposition on such a replicate, at one number of states. */
  STATES("shape,taxa,sites,height,replicate,states,decomposition"),
  /** A real data set, as in {@code treebase/10054_0.phy}. */
  DATASET("collection,dataset"),
  /** A program's search of a real data set, as in {@code treebase/10054_0.phy/iqtree/1}. */
  SEARCH("collection,dataset,program,seed"),
  /** A program's fit of a model to a real data set. */
  FIT("collection,dataset,program,model");

  /** The shape of a real tree. */
  public static final String REAL_SHAPE = Schema.REAL_SHAPE;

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
  public String nameOfRow(Row row) {
    return nameOfTexts(Stream.of(columns()).map(row::text).toList());
  }

  /** Returns the name of a row's run, followed by its further method if it has one. */
  public String nameOfTiming(Row row) {
    return nameOfTiming(nameOfRow(row), row.text("method"));
  }

  static String nameOfTiming(String run, String method) {
    return method.isEmpty() ? run : run + " method=" + method;
  }

  /** Returns how a row's run is known in the tables that simulated and real data share. */
  static Map<String, String> keysOf(Row row) {
    Map<String, String> keys = new HashMap<>();
    Stream.of("taxa", "sites", "height", "replicate", "seed", "collection", "dataset")
        .forEach(column -> keys.put(column, row.text(column)));
    keys.put("shape", row.columns().contains("shape") ? row.text("shape") : REAL_SHAPE);
    return keys;
  }

  private String[] columns() {
    return header.split(",", -1);
  }

  private String nameOfTexts(List<String> key) {
    String[] columns = columns();
    return this == DATASET || this == SEARCH || this == FIT
        ? String.join("/", key)
        : IntStream.range(0, key.size())
            .mapToObj(at -> columns[at] + "=" + key.get(at))
            .collect(joining(" "));
  }
}
