package org.lvd.bench.compare;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lvd.InputException;
import org.lvd.bench.compare.PairedRatio.Interval;
import org.lvd.bench.experiment.Empirical;
import org.lvd.bench.experiment.PlannedRuns;
import org.lvd.bench.experiment.Shard;
import org.lvd.bench.experiment.Sweep;
import org.lvd.bench.results.Description;
import org.lvd.bench.results.SavedFolder;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;

/** The times of one result folder over those of another, on the runs that both have. */
public final class FolderComparison {
  /** One row for each cell or collection, and measure. */
  public static final Layout LAYOUT = Schema.COMPARE;

  static final List<String> EXPERIMENTS = List.of(Sweep.NAME, Empirical.NAME);

  private final SavedFolder a;
  private final SavedFolder b;
  private final Map<List<String>, Map<String, PairedRatio>> cells = new LinkedHashMap<>();
  private final Map<List<String>, PairedRatio> totals = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> undone = new ArrayList<>();

  /**
   * Pairs the runs of the two folders, which it never changes.
   *
   * @throws InputException if they have no run on the same data
   */
  public FolderComparison(SavedFolder a, SavedFolder b) {
    this.a = a;
    this.b = b;
    EXPERIMENTS.forEach(this::pair);
    if (cells.isEmpty()) {
      throw new InputException(
          "%s and %s have no run on the same data: %s; give two folders of the same sweep or empirical command"
              .formatted(
                  a.path(),
                  b.path(),
                  warnings.isEmpty() ? "neither has timings" : String.join("; ", warnings)));
    }
  }

  private void pair(String experiment) {
    Map<String, Timing> inA = Timings.read(a, experiment);
    Map<String, Timing> inB = Timings.read(b, experiment);
    Map<String, List<String>> leftOut = new LinkedHashMap<>();
    for (Map.Entry<String, Timing> run : inA.entrySet()) {
      Timing first = run.getValue();
      Timing second = inB.get(run.getKey());
      if (second != null && first.isOnTheDataOf(second)) {
        add(experiment, first, second);
        noteLoneMeasures(first, second, a, leftOut);
        noteLoneMeasures(second, first, b, leftOut);
      } else {
        note(
            second == null
                ? "only in " + a.path()
                : "with another size or log-likelihood in each folder",
            first,
            leftOut);
      }
    }
    inB.forEach(
        (key, second) -> {
          if (!inA.containsKey(key)) {
            note("only in " + b.path(), second, leftOut);
          }
        });
    Set<String> unpaired = new LinkedHashSet<>(unpaired(inA, inB, b, experiment));
    unpaired.addAll(unpaired(inB, inA, a, experiment));
    if (!unpaired.isEmpty()) {
      undone.add(
          "%s %s run(s) that both folders ask for have no partner, such as %s; finish both on the same data, and compare again"
              .formatted(unpaired.size(), experiment, unpaired.iterator().next()));
    }
    if (!leftOut.isEmpty()) {
      conflict(experiment)
          .ifPresent(
              why ->
                  warnings.add(
                      "%s holds a different %s experiment: %s"
                          .formatted(b.path(), experiment, why)));
    }
    leftOut.forEach(
        (why, runs) ->
            warnings.add(
                "left out %s %s run(s) %s, such as %s"
                    .formatted(runs.size(), experiment, why, runs.get(0))));
  }

  /** Returns the runs that another folder asks for too, but has not timed alike. */
  private static List<String> unpaired(
      Map<String, Timing> own, Map<String, Timing> others, SavedFolder other, String experiment) {
    List<String> runs = new ArrayList<>();
    for (PlannedRuns plan : other.asked(experiment).flatMap(PlannedRuns::of).stream().toList()) {
      own.forEach(
          (key, run) -> {
            Timing partner = others.get(key);
            boolean isLone =
                (partner == null || !run.isOnTheDataOf(partner))
                    ? plan.asksFor(run.name(), "")
                    : run.measures().keySet().stream()
                        .filter(measure -> !partner.measures().containsKey(measure))
                        .anyMatch(
                            lone -> plan.asksFor(run.name(), lone.replaceFirst("_seconds$", "")));
            if (isLone) {
              runs.add(run.name());
            }
          });
    }
    return runs;
  }

  private static void noteLoneMeasures(
      Timing own, Timing other, SavedFolder folder, Map<String, List<String>> leftOut) {
    own.measures().keySet().stream()
        .filter(measure -> !other.measures().containsKey(measure))
        .forEach(
            measure -> note("of %s, only in %s".formatted(measure, folder.path()), own, leftOut));
  }

  private static void note(String why, Timing run, Map<String, List<String>> leftOut) {
    leftOut.computeIfAbsent(why, first -> new ArrayList<>()).add(run.name());
  }

  private Optional<String> conflict(String experiment) {
    return whole(b, experiment)
        .flatMap(second -> whole(a, experiment).flatMap(second::conflictWith));
  }

  private static Optional<Description> whole(SavedFolder folder, String experiment) {
    return folder.asked(experiment).map(held -> held.without(Shard.SETTING));
  }

  private void add(String experiment, Timing first, Timing second) {
    Map<String, PairedRatio> cell =
        cells.computeIfAbsent(first.group(), group -> new LinkedHashMap<>());
    for (Map.Entry<String, Double> measure : first.measures().entrySet()) {
      Double other = second.measures().get(measure.getKey());
      if (other != null) {
        cell.computeIfAbsent(measure.getKey(), name -> new PairedRatio())
            .add(measure.getValue(), other);
        totals
            .computeIfAbsent(List.of(experiment, measure.getKey()), key -> new PairedRatio())
            .add(measure.getValue(), other);
      }
    }
  }

  /** Returns what was left out, and why. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns what keeps the comparison from covering all that both folders ask for. */
  public List<String> undone() {
    return List.copyOf(undone);
  }

  /** Returns the rows of {@link #LAYOUT}. */
  public List<List<Object>> rows() {
    List<List<Object>> rows = new ArrayList<>();
    cells.forEach(
        (group, measures) ->
            measures.forEach((measure, ratio) -> rows.add(row(group, measure, ratio))));
    return rows;
  }

  private static List<Object> row(List<String> group, String measure, PairedRatio ratio) {
    List<Object> row = new ArrayList<>(group);
    row.addAll(List.of(measure, ratio.count()));
    row.addAll(
        List.of(measured(ratio.meanOfA()), measured(ratio.meanOfB()), measured(ratio.ratio())));
    Optional<Interval> interval = ratio.interval();
    row.add(interval.<Object>map(ends -> measured(ends.low())).orElse(""));
    row.add(interval.<Object>map(ends -> measured(ends.high())).orElse(""));
    return row;
  }

  /** Returns lines that say which folder is which, and each measure's ratio over all pairs. */
  public List<String> summary() {
    return Summary.of(a, b, totals);
  }
}
