package org.lvd.plots.internal.report;

import static org.lvd.plots.internal.report.Html.element;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.data.EditRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Bootstrap;
import org.lvd.plots.internal.stats.Estimate;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** The engine's edits on both decompositions, and what its work and span bound for many cores. */
final class EditSection {
  private static final List<Integer> CORES = List.of(4, 32, 256);

  private EditSection() {}

  static Html of(List<EditRun> runs) {
    List<List<?>> edits = new ArrayList<>();
    List<List<?>> bounds = new ArrayList<>();
    Rows.byShape(runs, EditRun::shape)
        .forEach(
            (shape, ofShape) -> {
              NavigableMap<Integer, List<EditRun>> sizes = Rows.by(ofShape, EditRun::taxa);
              sizes.values().forEach(ofSize -> editRow(ofSize).ifPresent(edits::add));
              Rows.by(sizes.lastEntry().getValue(), EditRun::decomposition)
                  .descendingMap()
                  .values()
                  .forEach(trees -> bounds.add(boundRow(trees)));
            });
    List<String> headings =
        new ArrayList<>(List.of("Tree", "Decomposition", "Work", "Span", "Work / span"));
    CORES.forEach(cores -> headings.add(cores + " cores"));
    return Html.section(
        "edits",
        "Edits and cores",
        element(
            "p",
            "The mean time to change one random branch and return the new log-likelihood. The speed-up is pruning's time over LvD's, and beside it stands the same ratio of the components recomputed."),
        Html.table(
            List.of("Tree", "Pruning", "LvD", "Speed-up (95% interval)", "By components"), edits),
        element("h3", "Many cores: computed, not measured"),
        element(
            "p",
            "Work W is the multiply-adds of a full evaluation, and span S those on its longest chain of components, on the largest trees. By Brent's theorem, p cores take at most W/p + S, and they cannot take less than W/p or S. So the speed-up over one core on the same decomposition lies between W/(W/p + S) and the smaller of p and W/S. This ignores memory and scheduling, and the further gain from splitting a component's patterns among cores."),
        Html.table(headings, bounds));
  }

  private static Optional<List<?>> editRow(List<EditRun> runs) {
    List<EditRun> pruning = Rows.where(runs, run -> run.decomposition().equals("pruning"));
    List<EditRun> lvd = Rows.where(runs, run -> run.decomposition().equals("lvd"));
    if (pruning.isEmpty() || lvd.isEmpty()) {
      return Optional.empty();
    }
    Bootstrap bootstrap = new Bootstrap();
    Estimate slow = bootstrap.meanOfCells(List.of(Rows.values(pruning, EditRun::editSeconds)));
    Estimate fast = bootstrap.meanOfCells(List.of(Rows.values(lvd, EditRun::editSeconds)));
    return Optional.of(
        List.of(
            tree(runs),
            Words.time(slow.value(), Words::measured),
            Words.time(fast.value(), Words::measured),
            Html.estimate(slow.over(fast)),
            Words.measured(
                mean(pruning, EditRun::componentsPerEdit)
                    / mean(lvd, EditRun::componentsPerEdit))));
  }

  private static List<?> boundRow(List<EditRun> trees) {
    double work = mean(trees, EditRun::work);
    double span = mean(trees, EditRun::span);
    List<String> row =
        new ArrayList<>(
            List.of(
                tree(trees),
                Words.name(trees.get(0).decomposition()),
                Words.measured(work),
                Words.measured(span),
                Words.measured(work / span)));
    for (int cores : CORES) {
      double least = work / (work / cores + span);
      row.add(
          Double.isNaN(least)
              ? Words.measured(least)
              : Words.measured(least) + "–" + Words.measured(Math.min(cores, work / span)));
    }
    return row;
  }

  private static String tree(List<EditRun> runs) {
    return Words.name(runs.get(0).shape()) + ", " + Words.exact(runs.get(0).taxa()) + " taxa";
  }

  private static double mean(List<EditRun> runs, ToDoubleFunction<EditRun> measure) {
    return Sample.mean(Rows.values(runs, measure));
  }
}
