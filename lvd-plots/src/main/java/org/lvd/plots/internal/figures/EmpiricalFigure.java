package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lvd.plots.internal.claims.Paper;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** Pruning's time over LvD's on real data, for each collection. */
final class EmpiricalFigure {
  private static final int MOST_IN_CAPTION = 6;

  private EmpiricalFigure() {}

  static Figure of(List<Run> runs) {
    Map<String, List<Run>> collections = Run.groups(runs);
    List<CollectionViolins.Group> groups = new ArrayList<>();
    List<String> ours = new ArrayList<>();
    collections.forEach(
        (name, pairs) -> {
          double[] speedups = Rows.values(pairs, Run::speedup);
          groups.add(
              new CollectionViolins.Group(
                  name,
                  speedups,
                  Optional.of(Paper.TYPICAL).filter(band -> pairs.get(0).isOfThePapersKind())));
          ours.add(
              "on %s the median is %s, and LvD is slower on %s of %s"
                  .formatted(
                      name,
                      Words.measured(Sample.median(speedups)),
                      Words.exact(Run.slower(pairs)),
                      Words.exact(pairs.size())));
        });
    int drawn = collections.values().stream().mapToInt(List::size).sum();
    CollectionViolins violins = new CollectionViolins(groups);
    String caption =
        "Pruning's time over that of the paper's LvD, for %s of tree and alignment. The paper has typically %s for nucleotides, and calls the cases below 1 negligible.%s Pairs of at most %s taxa are left out (%s here), unless a collection has no others."
            .formatted(
                Words.count(drawn, "pair"),
                Paper.TYPICAL.printed(),
                Captions.beside("Here", ours.size() <= MOST_IN_CAPTION ? ours : List.of()),
                Run.SMALL_TAXA,
                drawn == runs.size() ? "none" : Words.exact(runs.size() - drawn));
    boolean simulated =
        collections.keySet().stream().anyMatch(name -> name.contains("(simulated)"));
    List<String> matrices =
        runs.stream()
            .flatMap(run -> run.model().proteinMatrix().stream())
            .distinct()
            .sorted()
            .toList();
    return new Figure(
        Subject.SPEEDUP_EMPIRICAL,
        caption
            + (simulated ? " A collection marked (simulated) has simulated alignments." : "")
            + (matrices.isEmpty()
                ? ""
                : " Protein pairs ran under %s, and are no test of the paper's claim."
                    .formatted(Words.list(matrices)))
            + violins.reading(),
        violins.sheet(SpeedupFigures.SPEEDUP));
  }
}
