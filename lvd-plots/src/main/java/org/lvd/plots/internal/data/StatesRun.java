package org.lvd.plots.internal.data;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.text.Words;

/** A row of states.csv: one decomposition against pruning, at one number of states. */
public record StatesRun(
    String shape, int taxa, int sites, double height, int states, String method, double speedup) {
  /** The decompositions that are timed. */
  public static final List<String> METHODS = List.of(MethodRun.LVD, MethodRun.PLANNED);

  /** Reads and checks a row. */
  public static StatesRun of(Row row) {
    return new StatesRun(
        row.text("shape"),
        row.count("taxa"),
        row.count("sites"),
        row.positive("height"),
        row.count("states"),
        row.text("decomposition"),
        row.positive("speedup"));
  }

  /** Groups them by cell of the grid. A cell's name has its size only if the sizes differ. */
  public static Map<String, List<StatesRun>> byCell(List<StatesRun> runs) {
    boolean oneSize = runs.stream().map(StatesRun::size).distinct().count() == 1;
    List<StatesRun> sorted =
        runs.stream()
            .sorted(
                Comparator.comparingInt(StatesRun::taxa)
                    .thenComparingInt(StatesRun::sites)
                    .thenComparingDouble(run -> -run.height))
            .toList();
    return Rows.byShape(sorted, StatesRun::shape).values().stream()
        .flatMap(List::stream)
        .collect(
            Collectors.groupingBy(
                run ->
                    "%s, %s%s"
                        .formatted(
                            Words.name(run.shape),
                            Words.exact(run.height),
                            oneSize ? "" : ", " + run.size()),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private String size() {
    return Words.compact(taxa) + " × " + Words.compact(sites);
  }

  /** Returns one method's geometric mean speed-up in a cell, at each number of states. */
  public static Map<Integer, Interval> speedups(List<StatesRun> cell, String method) {
    Map<Integer, Interval> means = new LinkedHashMap<>();
    Rows.by(Rows.where(cell, run -> run.method.equals(method)), StatesRun::states)
        .forEach(
            (states, own) ->
                means.put(states, Confidence.geometricMean(Rows.values(own, StatesRun::speedup))));
    return means;
  }
}
