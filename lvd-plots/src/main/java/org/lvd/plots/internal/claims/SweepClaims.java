package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.text.Words;

/** The paper's mean speed-ups on its grid, for one shape. Runs off that grid do not count. */
final class SweepClaims {
  private static final int SIZES = Paper.TAXA.size() * Paper.SITES.size();
  private static final int CELLS = SIZES * Paper.HEIGHTS.size();
  private static final Band FALLING = Band.atMost(1, "falling", "at most 1");
  private static final String MEASURE =
      " Each value is the mean of pruning's time over LvD's at one height. The paper has 900 runs for each, on 100 to 10,000 taxa and 1,000 to 100,000 sites.";

  private final String shape;
  private final List<Run> all;
  private final List<Run> onGrid;

  private SweepClaims(String shape, List<Run> runs) {
    this.shape = shape;
    all = Rows.where(runs, run -> run.shape().equals(shape));
    onGrid =
        Rows.where(
            all,
            run ->
                !run.model().isProtein()
                    && Paper.TAXA.contains(run.taxa())
                    && Paper.SITES.contains(run.sites())
                    && Paper.HEIGHTS.contains(run.height()));
  }

  static List<Claim> of(List<Run> runs) {
    return Rows.SHAPES.stream().map(shape -> new SweepClaims(shape, runs).claim()).toList();
  }

  private Claim claim() {
    Band range = Paper.speedup(shape).orElseThrow();
    List<Check> checks = new ArrayList<>(Paper.HEIGHTS.stream().map(this::check).toList());
    String statement = "The paper's speed-ups run from " + range.printed() + " with the height.";
    if (shape.equals("caterpillar")) {
      statement =
          "The paper's speed-up falls from about %s to %s as the height grows. The trend is the largest ratio of one height's value to that of the height before."
              .formatted(Words.exact(range.most()), Words.exact(range.least()));
      checks.add(new Check("trend", "Trend", FALLING, trend(checks)));
    }
    String name = shape.equals("yule") ? Words.name(shape) : shape;
    return new Claim(
        shape,
        "Speed-up on " + name + " trees",
        statement + MEASURE,
        "speedup-by-height",
        checks,
        gaps());
  }

  private Check check(double height) {
    List<Run> runs = Rows.where(onGrid, run -> run.height() == height);
    return new Check(
        "height-" + Words.exact(height),
        "Height " + Words.exact(height),
        Paper.speedup(shape, height).orElseThrow(),
        runs.isEmpty() ? Evidence.NONE : evidence(runs));
  }

  private static Evidence evidence(List<Run> runs) {
    Collection<List<Run>> cells = Run.cells(runs);
    return Evidence.ofRuns(
            Run.mean(runs, Run::speedup),
            Run.mean(runs, Run::mergerRatio).value(),
            runs.size(),
            "run")
        .doubting(Doubt.OTHER_MODEL, runs.stream().anyMatch(run -> !run.model().isJukesCantor()))
        .doubting(Doubt.MISSING_CELLS, cells.size() < SIZES)
        .doubting(
            Doubt.TOO_FEW_REPLICATES,
            cells.stream().anyMatch(cell -> cell.size() < Evidence.FEWEST_REPLICATES));
  }

  private static Evidence trend(List<Check> heights) {
    List<Evidence> run =
        heights.stream().map(Check::evidence).filter(one -> one.count() > 0).toList();
    if (run.size() < 2) {
      return Evidence.NONE;
    }
    return Evidence.ofRuns(
            Confidence.largest(
                IntStream.range(1, run.size())
                    .mapToObj(i -> Confidence.ratio(run.get(i).ours(), run.get(i - 1).ours()))
                    .toList()),
            IntStream.range(1, run.size())
                .mapToDouble(i -> run.get(i).fromMergers() / run.get(i - 1).fromMergers())
                .max()
                .orElseThrow(),
            run.stream().mapToInt(Evidence::count).sum(),
            "run")
        .doubting(run.stream().flatMap(one -> one.doubts().stream()).toList())
        .doubting(Doubt.MISSING_CELLS, run.size() < heights.size());
  }

  private List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    Collection<List<Run>> cells = Run.cells(onGrid);
    int fewest = cells.stream().mapToInt(List::size).min().orElse(Evidence.FEWEST_REPLICATES);
    if (!all.isEmpty() && cells.size() < CELLS) {
      gaps.add(
          "This run does not cover the claim's range: it has %s of the paper's %s cells, with %s taxa and %s sites."
              .formatted(
                  cells.size(),
                  CELLS,
                  Words.settings(all, Run::taxa),
                  Words.settings(all, Run::sites)));
    }
    if (fewest < Evidence.FEWEST_REPLICATES) {
      gaps.add("Some or all cells have only " + Words.count(fewest, "replicate") + ".");
    } else if (cells.stream().anyMatch(cell -> cell.size() > fewest)) {
      gaps.add(
          "The cells have %s to %s replicates, and weigh equally."
              .formatted(fewest, cells.stream().mapToInt(List::size).max().orElseThrow()));
    }
    if (onGrid.size() < all.size()) {
      gaps.add("Runs off the paper's grid, or on protein, are drawn but not judged.");
    }
    if (onGrid.stream().anyMatch(run -> run.row().text("branch_lengths").equals("clock"))) {
      gaps.add(
          "These trees have clock-like branch lengths, as the paper's text says. Its authors' program makes uniform and caterpillar trees that are not clock-like.");
    }
    return gaps;
  }
}
