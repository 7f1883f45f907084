package org.lvd.plots.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The further methods on the runs of one shape or collection. */
public record MethodGroup(String name, List<MethodRun> rows) {
  private static final List<String> ORDER =
      List.of(
          MethodRun.PRUNING,
          MethodRun.LVD,
          MethodRun.PLANNED,
          MethodRun.ENGINE_ON_CLADES,
          MethodRun.ENGINE);

  /**
   * The shapes, then the collections. Runs that the paper's figures leave out are left out here.
   */
  public static List<MethodGroup> of(Results results) {
    Map<List<String>, List<MethodRun>> byRun =
        results.methods().stream().collect(Collectors.groupingBy(row -> Run.id(row.row())));
    List<MethodGroup> groups = new ArrayList<>();
    results
        .groups()
        .forEach(
            (name, runs) ->
                groups.add(
                    new MethodGroup(
                        name,
                        runs.stream()
                            .flatMap(
                                run ->
                                    completed(byRun.getOrDefault(Run.id(run.row()), List.of()))
                                        .stream())
                            .toList())));
    return Rows.where(groups, group -> !group.rows.isEmpty());
  }

  /** Adds what follows from a run's rows: the paper's LvD, and the engine over itself on clades. */
  private static List<MethodRun> completed(List<MethodRun> ofRun) {
    List<MethodRun> all = new ArrayList<>(ofRun);
    if (!ofRun.isEmpty() && where(ofRun, MethodRun.LVD, MethodRun.PRUNING).isEmpty()) {
      all.add(ofRun.get(0).ofThePaper());
    }
    for (MethodRun engine :
        Rows.where(
            ofRun,
            row ->
                row.method().equals(MethodRun.ENGINE)
                    && !row.baseline().equals(MethodRun.ENGINE_ON_CLADES))) {
      where(ofRun, MethodRun.ENGINE_ON_CLADES, engine.baseline())
          .forEach(clades -> all.add(engine.over(clades)));
    }
    return all;
  }

  /**
   * The distinct methods or baselines of some groups: the built-in ones, then the others by name.
   */
  public static List<String> names(List<MethodGroup> groups, Function<MethodRun, String> name) {
    return List.copyOf(
        Rows.by(groups.stream().flatMap(group -> group.rows.stream()).toList(), name, ORDER)
            .keySet());
  }

  /** The rows of one method against one baseline. */
  public List<MethodRun> rows(String method, String baseline) {
    return where(rows, method, baseline);
  }

  /** The geometric mean of their speed-ups, in which cells weigh equally. */
  public Optional<PairedRatio> mean(
      String method, String baseline, ToDoubleFunction<MethodRun> speedup) {
    return PairedRatio.of(
        Rows.by(rows(method, baseline), row -> row.run().cell()).values(), speedup);
  }

  /** The rows of {@code lvd-planned} against the paper's pruning. */
  public List<MethodRun> planned() {
    // An extension could have that name before it was ours, and its rows have no costs.
    return Rows.where(
        rows(MethodRun.PLANNED, MethodRun.PRUNING),
        row -> row.row().optionalPositive("method_cost") > 0);
  }

  /** Gives the paper's LvD on a row's run: as timed with {@code --methods lvd}, if it was. */
  public ToDoubleFunction<MethodRun> paper() {
    Map<Run, Double> speedups =
        rows(MethodRun.LVD, MethodRun.PRUNING).stream()
            .collect(Collectors.toMap(MethodRun::run, MethodRun::speedup));
    return row -> speedups.getOrDefault(row.run(), Double.NaN);
  }

  private static List<MethodRun> where(List<MethodRun> rows, String method, String baseline) {
    return Rows.where(rows, row -> row.method().equals(method) && row.baseline().equals(baseline));
  }
}
