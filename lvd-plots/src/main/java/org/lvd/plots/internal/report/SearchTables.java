package org.lvd.plots.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.SearchRun;
import org.lvd.plots.internal.data.StageTree;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.text.Words;

/** The rows of the tables on tree searches, and on the balance of the trees on the way. */
final class SearchTables {
  private SearchTables() {}

  static List<List<?>> programs(Results results) {
    List<List<?>> rows = new ArrayList<>();
    for (String program : SearchRun.PROGRAMS) {
      List<SearchRun> runs = Rows.where(results.searches(), run -> run.program().equals(program));
      int failed =
          Rows.where(results.failedSearches(), row -> row.text("program").equals(program)).size();
      rows.add(
          List.of(
              Words.name(program),
              runs.size() + failed == 0
                  ? "not run"
                  : Words.list(List.copyOf(Rows.by(runs, SearchRun::version).keySet())),
              Words.exact(Rows.by(runs, SearchRun::pair).size()),
              Words.exact(runs.size()),
              Words.exact(failed)));
    }
    return rows;
  }

  static Map<String, ?> sets(List<SearchRun> runs) {
    List<String> programs = List.copyOf(SearchRun.byProgram(runs).keySet());
    List<List<?>> rows = new ArrayList<>();
    for (List<SearchRun> set : Rows.by(runs, SearchRun::pair).values()) {
      List<String> row =
          new ArrayList<>(List.of(set.get(0).pair(), Words.exact(set.get(0).taxa())));
      for (String program : programs) {
        List<SearchRun> own = Rows.where(set, run -> run.program().equals(program));
        row.add(
            own.isEmpty()
                ? Words.ABSENT
                : String.format(
                    Locale.ROOT,
                    "%+.1f in %s",
                    SearchRun.gainOf(own),
                    Words.time(SearchRun.secondsOf(own), Words::measured)));
      }
      rows.add(row);
    }
    return Map.of("names", programs.stream().map(Words::name).toList(), "rows", rows);
  }

  static List<String> failures(List<Row> failed) {
    return failed.stream()
        .map(
            row ->
                "%s on %s, seed %s: %s"
                    .formatted(
                        Words.name(row.text("program")),
                        row.text("dataset"),
                        row.text("seed"),
                        row.text("reason")))
        .toList();
  }

  static List<List<?>> stages(List<StageTree> all) {
    List<List<?>> rows = new ArrayList<>();
    for (Map.Entry<String, List<StageTree>> stage : StageTree.byStage(all).entrySet()) {
      List<StageTree> trees = stage.getValue();
      List<Object> row = new ArrayList<>();
      row.add(stage.getKey());
      row.add(Words.exact(Rows.by(trees, StageTree::pair).size()));
      row.add(Words.exact(trees.size()));
      for (ToDoubleFunction<StageTree> ratio :
          List.<ToDoubleFunction<StageTree>>of(StageTree::heights, StageTree::mergers)) {
        row.add(mean(StageTree.means(trees, ratio)));
        row.add(trees.get(0).isLast() ? Words.ABSENT : mean(StageTree.overLast(trees, all, ratio)));
      }
      rows.add(row);
    }
    return rows;
  }

  private static Object mean(double[] ratios) {
    return Span.estimate(Confidence.geometricMean(ratios), Words::measured);
  }
}
