package org.lvd.plots.internal.report;

import static org.lvd.plots.internal.report.Html.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lvd.plots.internal.data.EditRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Bootstrap;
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
            "The mean time to change one random branch and return the new log-likelihood. The speed-up is pruning's time over LvD's, in geometric mean over the trees, and beside it stands the ratio of the components recomputed."),
        Html.table(
            List.of("Tree", "Pruning", "LvD", "Speed-up (95% interval)", "By components"), edits),
        element("h3", "Many cores: computed, not measured"),
        element(
            "p",
            "Work W is the multiply-adds of a full evaluation, and span S those on its longest chain of components, on the largest trees. By Brent's theorem, p cores take at most W/p + S, and they cannot take less than W/p or S. So the speed-up over one core on the same decomposition lies between W/(W/p + S), or 1 if that is more, and the smaller of p and W/S. This ignores memory and scheduling, and the further gain from splitting a component's patterns among cores."),
        Html.table(headings, bounds));
  }

  private static Optional<List<?>> editRow(List<EditRun> runs) {
    List<EditRun> pruning = new ArrayList<>();
    List<EditRun> lvd = new ArrayList<>();
    for (List<EditRun> ofTree : Rows.by(runs, EditRun::replicate).values()) {
      Map<String, List<EditRun>> both = Rows.by(ofTree, EditRun::decomposition);
      if (both.containsKey("pruning") && both.containsKey("lvd")) {
        pruning.add(both.get("pruning").get(0));
        lvd.add(both.get("lvd").get(0));
      }
    }
    if (lvd.isEmpty()) {
      return Optional.empty();
    }
    double[] speedups =
        IntStream.range(0, lvd.size())
            .mapToDouble(i -> pruning.get(i).editSeconds() / lvd.get(i).editSeconds())
            .toArray();
    return Optional.of(
        List.of(
            tree(runs),
            Words.time(mean(pruning, EditRun::editSeconds), Words::measured),
            Words.time(mean(lvd, EditRun::editSeconds), Words::measured),
            Html.estimate(new Bootstrap().of(speedups, Sample::geometricMean)),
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
      // More cores are never slower than one, which Brent's bound alone does not show.
      double least = Math.max(1, work / (work / cores + span));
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
