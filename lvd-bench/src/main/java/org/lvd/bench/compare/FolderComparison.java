package org.lvd.bench.compare;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.lvd.InputException;
import org.lvd.bench.experiment.Empirical;
import org.lvd.bench.experiment.PlannedRuns;
import org.lvd.bench.experiment.Shard;
import org.lvd.bench.experiment.Sweep;
import org.lvd.bench.results.Description;
import org.lvd.bench.results.SavedFolder;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Processors;

/** The times of one result folder over those of another, on the runs that both have. */
public final class FolderComparison {
  private static final List<String> EXPERIMENTS = List.of(Sweep.NAME, Empirical.NAME);
  private static final String LINE = "%-10s %-24s %6s %7s  %s";

  /** One measure of one run, in both folders. */
  private record Pair(String experiment, List<String> group, String measure, double a, double b) {}

  private final SavedFolder a;
  private final SavedFolder b;
  private final List<Pair> pairs = new ArrayList<>();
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
    if (pairs.isEmpty()) {
      throw new InputException(
          "%s and %s have no run on the same data: %s; give two folders of the same sweep or empirical command"
              .formatted(
                  a.path(),
                  b.path(),
                  warnings.isEmpty() ? "neither has timings" : String.join("; ", warnings)));
    }
  }

  private void pair(String experiment) {
    List<SavedFolder> folders = List.of(a, b);
    List<Map<String, Timing>> runs =
        List.of(Timing.read(a, experiment), Timing.read(b, experiment));
    Map<String, Set<String>> leftOut = new LinkedHashMap<>();
    Set<String> awaited = new LinkedHashSet<>();
    for (int side = 0; side < 2; side++) {
      String here = "only in " + folders.get(side).path();
      Optional<PlannedRuns> otherPlan =
          folders.get(1 - side).asked(experiment).flatMap(PlannedRuns::of);
      for (Timing run : runs.get(side).values()) {
        BiConsumer<String, String> leaveOut =
            (why, method) -> {
              leftOut.computeIfAbsent(why, first -> new LinkedHashSet<>()).add(run.name());
              otherPlan
                  .filter(plan -> plan.asksFor(run.name(), method))
                  .ifPresent(plan -> awaited.add(run.name()));
            };
        Timing partner = runs.get(1 - side).get(run.name());
        if (partner == null || !run.isOnTheDataOf(partner)) {
          leaveOut.accept(
              partner == null ? here : "with another seed, size or log-likelihood in each folder",
              "");
          continue;
        }
        for (Map.Entry<String, Double> measure : run.measures().entrySet()) {
          Double other = partner.measures().get(measure.getKey());
          if (other == null) {
            leaveOut.accept(
                "of " + measure.getKey() + ", " + here,
                measure.getKey().replaceFirst("_seconds$", ""));
          } else if (side == 0) {
            pairs.add(
                new Pair(experiment, run.group(), measure.getKey(), measure.getValue(), other));
          }
        }
      }
    }
    if (!awaited.isEmpty()) {
      undone.add(
          "%s %s run(s) that both folders ask for have no partner, such as %s; finish both on the same data, and compare again"
              .formatted(awaited.size(), experiment, awaited.iterator().next()));
    }
    whole(b, experiment)
        .flatMap(second -> whole(a, experiment).flatMap(second::conflictWith))
        .filter(why -> !leftOut.isEmpty())
        .ifPresent(
            why ->
                warnings.add(
                    "%s holds a different %s experiment: %s".formatted(b.path(), experiment, why)));
    leftOut.forEach(
        (why, names) ->
            warnings.add(
                "left out %s %s run(s) %s, such as %s"
                    .formatted(names.size(), experiment, why, names.iterator().next())));
  }

  private static Optional<Description> whole(SavedFolder folder, String experiment) {
    return folder.asked(experiment).map(held -> held.without(Shard.SETTING));
  }

  /** Returns what was left out, and why. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns what keeps the comparison from covering all that both folders ask for. */
  public List<String> undone() {
    return List.copyOf(undone);
  }

  /** Returns the rows of {@code compare.csv}: one for each cell or collection, and measure. */
  public List<List<Object>> rows() {
    List<List<Object>> rows = new ArrayList<>();
    for (List<Pair> alike : groups(pair -> List.of(pair.experiment, pair.group, pair.measure))) {
      Interval ratio = mean(alike, pair -> pair.b / pair.a);
      List<Object> row = new ArrayList<>(List.of(alike.get(0).experiment));
      row.addAll(alike.get(0).group);
      row.addAll(List.of(alike.get(0).measure, alike.size()));
      DoubleStream.of(
              mean(alike, Pair::a).value(),
              mean(alike, Pair::b).value(),
              ratio.value(),
              ratio.low(),
              ratio.high())
          .forEach(value -> row.add(Double.isNaN(value) ? "" : measured(value)));
      rows.add(row);
    }
    return rows;
  }

  /** Returns lines that say which folder is which, and each measure's ratio over all pairs. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    describe("A", a, lines);
    describe("B", b, lines);
    lines.add(LINE.formatted("experiment", "measure", "pairs", "B/A", "95% interval"));
    for (List<Pair> alike : groups(pair -> List.of(pair.experiment, pair.measure))) {
      Interval ratio = mean(alike, pair -> pair.b / pair.a);
      lines.add(
          LINE.formatted(
              alike.get(0).experiment,
              alike.get(0).measure,
              alike.size(),
              shown(ratio.value()),
              ratio.hasEnds()
                  ? shown(ratio.low()) + " to " + shown(ratio.high())
                  : "none from one pair"));
    }
    return lines;
  }

  private static void describe(String letter, SavedFolder folder, List<String> lines) {
    lines.add(letter + ": " + folder.path());
    EXPERIMENTS.stream()
        .filter(experiment -> folder.asked(experiment).isPresent())
        .flatMap(experiment -> folder.machines(experiment).stream())
        .map(
            machine ->
                "   commit %s on %s, %s kernel, %s"
                    .formatted(
                        machine.value("commit"),
                        Processors.name(machine.value("cpu")),
                        machine.value("kernel"),
                        machine.value("jvm")))
        .distinct()
        .forEach(lines::add);
  }

  private Collection<List<Pair>> groups(Function<Pair, List<?>> key) {
    return pairs.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Interval mean(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    return Confidence.geometricMean(List.<double[]>of(pairs.stream().mapToDouble(value).toArray()));
  }

  private static String shown(double ratio) {
    return String.format(Locale.ROOT, "%.3f", ratio);
  }
}
