package org.lvd.bench.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lvd.bench.experiment.PlannedRuns;
import org.lvd.bench.results.SavedFolder;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;

/**
 * What one folder has measured on one run.
 *
 * @param measures by their names in {@code compare.csv}, in that file's order
 */
record Timing(String name, Row row, Map<String, Double> measures) {
  private static final List<String> MEASURES = List.of("speedup", "pruning_seconds", "lvd_seconds");
  private static final List<String> DATA = List.of("seed", "taxa", "sites");

  /** Far above what another kernel does to a log-likelihood. */
  private static final double SAME_DATA = 1e-7;

  /** Returns an experiment's runs by name. Of two rows of one run, the first counts. */
  static Map<String, Timing> read(SavedFolder folder, String experiment) {
    Map<String, Timing> timings = new LinkedHashMap<>();
    for (PlannedRuns plan : folder.asked(experiment).flatMap(PlannedRuns::of).stream().toList()) {
      for (Row row : folder.rows(experiment)) {
        plan.check(row, folder.path().resolve(experiment + ".csv"));
        Timing run = new Timing(plan.naming().nameOfRow(row), row, new LinkedHashMap<>());
        MEASURES.forEach(measure -> run.measures.put(measure, row.positive(measure)));
        timings.putIfAbsent(run.name, run);
      }
      for (Row row : folder.rows(Schema.METHODS.name())) {
        Timing run = plan.owns(row) ? timings.get(plan.naming().nameOfRow(row)) : null;
        if (run != null) {
          run.measures.putIfAbsent(row.text("method") + "_seconds", row.positive("seconds"));
        }
      }
    }
    return timings;
  }

  /** Returns the shape, taxa, sites, height and collection of its row in the result. */
  List<String> group() {
    return row.columns().contains("shape")
        ? row.texts(List.of("shape", "taxa", "sites", "height", "collection"))
        : List.of(Schema.REAL_SHAPE, "", "", "", row.text("collection"));
  }

  boolean isOnTheDataOf(Timing other) {
    double own = row.number("pruning_lnl");
    double its = other.row.number("pruning_lnl");
    return row.texts(DATA).equals(other.row.texts(DATA))
        && (own == its || Math.abs(own / its - 1) <= SAME_DATA);
  }
}
