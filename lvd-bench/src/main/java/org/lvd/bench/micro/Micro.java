package org.lvd.bench.micro;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.Table;
import org.lvd.bench.workload.Operation;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import org.openjdk.jmh.results.Result;

/** Runs the JMH benchmarks, and writes {@code micro.csv}. */
public final class Micro {
  private static final Layout LAYOUT = Schema.MICRO;

  private final boolean brief;
  private final List<Case> cases;

  /**
   * Selects the benchmarks in whose name the filter finds a match.
   *
   * @throws InputException if there is none
   */
  public Micro(boolean brief, Pattern filter) {
    this.brief = brief;
    cases = Case.all(brief).stream().filter(one -> filter.matcher(one.name()).find()).toList();
    if (cases.isEmpty()) {
      throw new InputException(
          "--filter '" + filter + "' matches no benchmark; --list shows their names");
    }
  }

  /** Runs every benchmark of a full or a brief run. */
  public static void run(ResultFolder folder, boolean brief, PrintWriter err) {
    new Micro(brief, Pattern.compile("")).run(folder, err);
  }

  /** Runs the selected benchmarks that have no row yet. */
  public Table run(ResultFolder folder, PrintWriter err) {
    Table table = folder.table(LAYOUT, Map.of("brief", brief, "benchmarks", names()));
    List<Case> missing =
        cases.stream()
            .filter(one -> !table.has(one.benchmark(), one.shape(), one.taxa(), one.variant()))
            .toList();
    try (Progress progress = Progress.of(err, "micro", missing.size())) {
      for (Case one : missing) {
        measure(one, table);
        progress.step();
      }
    }
    return table;
  }

  /** Returns the names of the selected benchmarks. */
  public List<String> names() {
    return cases.stream().map(Case::name).toList();
  }

  /** Prints the times of a table that {@link #run} returned. */
  public static void print(Table table, PrintWriter out) {
    String line = "%-18s %-14s %7s %-8s %14s %14s%n";
    List<String> columns = LAYOUT.columns().subList(0, 6);
    out.printf(line, columns.stream().map(name -> name.replace("_nanoseconds", "")).toArray());
    table.rows().forEach(row -> out.printf(line, columns.stream().map(row::get).toArray()));
  }

  private void measure(Case one, Table table) {
    Result<?> result = Jmh.measure(one, brief);
    Operation operation = one.operation();
    OptionalDouble mergers = operation.mergers();
    table.add(
        one.benchmark(),
        one.shape(),
        one.taxa(),
        one.variant(),
        measured(result.getScore() / operation.repeats()),
        measured(result.getScoreError() / operation.repeats()),
        mergers.isPresent() ? measured(mergers.getAsDouble()) : "");
  }
}
