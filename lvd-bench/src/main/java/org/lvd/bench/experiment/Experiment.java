package org.lvd.bench.experiment;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.lvd.bench.results.Description;
import org.lvd.bench.results.Settings;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Row;

/**
 * A planned experiment.
 *
 * @param tables its results, followed by tables of other {@link Role roles}; with one for skipped
 *     runs it goes on after unusable input
 * @param settings all that decides its runs and their data
 * @param runs in the order in which they are done
 * @param cures tells the reasons for skipping a run which these settings have removed
 */
public record Experiment(
    String name,
    List<Layout> tables,
    Map<String, Object> settings,
    Naming naming,
    List<Run> runs,
    Predicate<String> cures) {

  /** Plans an experiment that tries no skipped run again. */
  public Experiment(
      String name,
      List<Layout> tables,
      Map<String, Object> settings,
      Naming naming,
      List<Run> runs) {
    this(name, tables, settings, naming, runs, reason -> false);
  }

  /** Returns what a result folder records of it. */
  public Description description() {
    return new Description(name, tables, Settings.of(settings));
  }

  /** Returns the part that one shard does. */
  public Experiment in(Shard shard) {
    if (shard.count() == 1) {
      return this;
    }
    Map<String, Object> withShard = new HashMap<>(settings);
    withShard.put(Shard.SETTING, shard.toString());
    return new Experiment(
        name,
        tables,
        withShard,
        naming,
        Shard.split(runs, shard.count()).get(shard.index() - 1),
        cures);
  }

  /** Returns the time of all runs and the memory of the largest. */
  public Estimate estimate() {
    return total(runs);
  }

  /** Returns the time of the given runs and the memory of the largest. */
  public static Estimate total(List<Run> runs) {
    return runs.stream().map(Run::estimate).reduce(Estimate.NOTHING, Estimate::then);
  }

  /** Returns the names of the runs, in order. */
  public List<String> runNames() {
    return runs.stream().map(this::nameOf).toList();
  }

  String nameOf(Run run) {
    return naming.name(run.key());
  }

  /** Returns those rows of skipped runs whose reasons stand. */
  List<Row> stillSkipped(List<Row> rows) {
    return rows.stream().filter(row -> !cures.test(row.text("reason"))).toList();
  }

  /** Prints one line for each run, with its estimate. */
  public void list(PrintWriter out) {
    for (Run run : runs) {
      out.println(
          String.format(
              Locale.ROOT,
              "%s %s (%.3f s, %d MB)",
              name,
              nameOf(run),
              run.estimate().seconds(),
              run.estimate().megabytes()));
    }
  }

  /** Returns something like "sweep: 144 runs, about 5 min and 900 MB of memory". */
  public String forecast() {
    return "%s: %s runs, %s".formatted(name, runs.size(), estimate().inWords());
  }
}
