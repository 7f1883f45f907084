package org.lvd.bench.compare;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.experiment.Methods;
import org.lvd.bench.experiment.Naming;
import org.lvd.bench.experiment.PlannedRuns;
import org.lvd.bench.results.SavedFolder;
import org.lvd.plots.internal.tables.Row;

/** Reads the timings of one experiment of a folder. */
final class Timings {
  private static final List<String> MEASURES = List.of("speedup", "pruning_seconds", "lvd_seconds");

  private final String experiment;
  private final PlannedRuns plan;

  private Timings(String experiment, PlannedRuns plan) {
    this.experiment = experiment;
    this.plan = plan;
  }

  /** Returns them by the run's name and seed. Of two rows of one run, the first counts. */
  static Map<String, Timing> read(SavedFolder folder, String experiment) {
    Optional<PlannedRuns> plan = folder.asked(experiment).flatMap(PlannedRuns::of);
    return plan.isEmpty() ? Map.of() : new Timings(experiment, plan.get()).read(folder);
  }

  private Map<String, Timing> read(SavedFolder folder) {
    Map<String, Timing> timings = new LinkedHashMap<>();
    Path arms = folder.path().resolve(experiment + ".csv");
    for (Row row : folder.rows(experiment)) {
      check(row, arms, "speedup", "pruning_seconds", "lvd_seconds", "pruning_lnl");
      timings.putIfAbsent(key(row), timing(row, arms));
    }
    Path methods = folder.path().resolve(Methods.LAYOUT.fileName());
    for (Row row : folder.rows(Methods.LAYOUT.name())) {
      Timing run = plan.owns(row) ? timings.get(key(row)) : null;
      if (run != null) {
        check(row, methods, "seconds");
        run.measures()
            .putIfAbsent(row.text("method") + "_seconds", positive(row, "seconds", methods));
      }
    }
    return timings;
  }

  private void check(Row row, Path file, String... columns) {
    if (!row.columns().containsAll(List.of(columns))) {
      throw new InputException(
          "%s lacks one of the columns %s; restore it".formatted(file, String.join(",", columns)));
    }
    plan.check(row, file);
  }

  private String key(Row row) {
    return plan.naming().nameOfRow(row) + " " + row.text("seed");
  }

  private Timing timing(Row row, Path file) {
    List<String> group =
        plan.naming() == Naming.DATASET
            ? List.of(experiment, Naming.REAL_SHAPE, "", "", "", row.text("collection"))
            : Stream.concat(
                    Stream.of(experiment),
                    Stream.of("shape", "taxa", "sites", "height", "collection").map(row::text))
                .toList();
    Map<String, Double> measures = new LinkedHashMap<>();
    MEASURES.forEach(measure -> measures.put(measure, positive(row, measure, file)));
    return new Timing(
        plan.naming().nameOfRow(row),
        group,
        List.of(row.text("taxa"), row.text("sites")),
        Double.parseDouble(row.text("pruning_lnl")),
        measures);
  }

  private double positive(Row row, String column, Path file) {
    double value = Double.parseDouble(row.text(column));
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(
          "%s, row of %s: %s is '%s', which is no measurement; delete the row, or restore the file"
              .formatted(file, plan.naming().nameOfRow(row), column, row.text(column)));
    }
    return value;
  }
}
