package org.lvd.plots.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.lvd.plots.internal.claims.PaperCollection;
import org.lvd.plots.internal.data.MethodGroup;
import org.lvd.plots.internal.data.MethodRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** The rows of the tables on {@code lvd-planned}, beside the paper's LvD on the same runs. */
final class PlannedTables {
  /** A speed-up below this is a loss: pruning against itself stays within 3% of 1. */
  private static final double LOSS = 0.97;

  /** What a model of the costs promises on TreeBASE. */
  private static final double MEDIAN_AIM = 1.12;

  private static final double LOSSES_AIM = 0.02;

  /** A cell of the grid, with geometric means of the two speed-ups over pruning. */
  record Cell(String name, int runs, double paper, double planned) {
    double overBetter() {
      return planned / Math.max(1, paper);
    }

    boolean holds() {
      return overBetter() >= LOSS;
    }
  }

  private PlannedTables() {}

  static boolean isReal(MethodGroup group) {
    return group.planned().stream().anyMatch(row -> row.run().isReal());
  }

  static List<Cell> grid(List<MethodGroup> groups) {
    List<Cell> cells = new ArrayList<>();
    for (MethodGroup group : Rows.where(groups, one -> !isReal(one))) {
      ToDoubleFunction<MethodRun> paper = group.paper();
      group.planned().stream()
          .sorted(
              Comparator.comparing(
                  MethodRun::run,
                  Comparator.comparingInt(Run::taxa)
                      .thenComparingInt(Run::sites)
                      .thenComparingDouble(Run::height)))
          .collect(
              Collectors.groupingBy(
                  row ->
                      "%s, %s taxa, %s sites, height %s"
                          .formatted(
                              group.name(),
                              Words.exact(row.run().taxa()),
                              Words.exact(row.run().sites()),
                              Words.exact(row.run().height())),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .forEach(
              (name, rows) ->
                  cells.add(
                      new Cell(
                          name,
                          rows.size(),
                          StatUtils.geometricMean(Rows.values(rows, paper)),
                          StatUtils.geometricMean(Rows.values(rows, MethodRun::speedup)))));
    }
    return cells;
  }

  static List<List<?>> aims(List<MethodGroup> groups) {
    List<List<?>> rows = new ArrayList<>();
    for (MethodGroup group : Rows.where(groups, PlannedTables::isReal)) {
      double[] paper = Rows.values(group.planned(), group.paper());
      double[] planned = Rows.values(group.planned(), MethodRun::speedup);
      List<Run> runs = group.planned().stream().map(MethodRun::run).toList();
      boolean hasOwnAim = !PaperCollection.TREEBASE.pairs(runs).isEmpty();
      double aim = hasOwnAim ? MEDIAN_AIM : LOSS;
      String pairs = Words.count(planned.length, "pair");
      rows.add(
          List.of(
              group.name() + ": median speed-up",
              pairs,
              Span.estimate(Confidence.median(paper), Words::measured),
              Span.estimate(Confidence.median(planned), Words::measured),
              hasOwnAim ? "at least " + MEDIAN_AIM : "1, less 3% at most",
              met(Sample.median(planned) >= aim)));
      rows.add(
          List.of(
              group.name() + ": pairs under " + LOSS,
              pairs,
              Span.estimate(losses(paper), Words::percent),
              Span.estimate(losses(planned), Words::percent),
              "under 2%",
              met(losses(planned).value() < LOSSES_AIM)));
    }
    List<Cell> cells = grid(groups);
    if (!cells.isEmpty()) {
      String count = Words.count(cells.size(), "cell");
      int holding = Rows.where(cells, Cell::holds).size();
      rows.add(
          List.of(
              "Grid: speed-up of a cell",
              count,
              Words.span(Rows.values(cells, Cell::paper), Words::measured),
              Words.span(Rows.values(cells, Cell::planned), Words::measured),
              Words.ABSENT,
              Words.ABSENT));
      rows.add(
          List.of(
              "Grid: cells no more than 3% below the better of pruning and the paper's LvD",
              count,
              Words.exact(Rows.where(cells, cell -> cell.paper >= LOSS).size()),
              List.of(
                  Words.exact(holding),
                  Span.note(
                      "the lowest at " + Words.measured(Rows.values(cells, Cell::overBetter)[0]))),
              "all",
              met(holding == cells.size())));
    }
    return rows;
  }

  static List<List<?>> cells(List<MethodGroup> groups) {
    return grid(groups).stream()
        .<List<?>>map(
            cell ->
                List.of(
                    cell.name,
                    Words.exact(cell.runs),
                    Words.measured(cell.paper),
                    Words.measured(cell.planned),
                    Words.measured(cell.overBetter()),
                    met(cell.holds())))
        .toList();
  }

  /** Medians of the heights, the modelled costs and the time of planning. */
  static List<List<?>> plans(List<MethodGroup> groups) {
    List<List<?>> table = new ArrayList<>();
    for (MethodGroup group : Rows.where(groups, one -> !one.planned().isEmpty())) {
      Function<ToDoubleFunction<MethodRun>, Double> median =
          measure -> PaperTables.median(group.planned(), measure);
      table.add(
          List.of(
              group.name(),
              Words.exact(median.apply(row -> row.run().row().positive("pruning_height"))),
              Words.exact(median.apply(row -> row.run().row().positive("lvd_height"))),
              Words.exact(median.apply(row -> row.row().positive("method_height"))),
              Words.measured(
                  median.apply(
                      row ->
                          row.row().positive("method_cost") / row.row().positive("pruning_cost"))),
              Words.time(
                  median.apply(row -> row.row().optionalNonNegative("plan_seconds")),
                  Words::measured),
              Words.measured(
                  median.apply(
                      row ->
                          row.row().optionalNonNegative("plan_seconds")
                              / row.row().positive("seconds")))));
    }
    return table;
  }

  private static Interval losses(double[] speedups) {
    return Confidence.share(
        (int) Arrays.stream(speedups).filter(speedup -> speedup < LOSS).count(), speedups.length);
  }

  private static String met(boolean isMet) {
    return isMet ? "yes" : "no";
  }
}
