package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.SweepRun;
import org.lvd.plots.internal.stats.Bootstrap;
import org.lvd.plots.internal.stats.Estimate;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** The paper's mean speed-ups on its grid, for one shape. Runs off that grid do not count. */
final class SweepClaims {
  private static final List<Integer> TAXA = List.of(100, 1_000, 10_000);
  private static final List<Integer> SITES = List.of(1_000, 10_000, 100_000);
  private static final List<Double> HEIGHTS = List.of(0.0001, 0.001, 0.01, 0.1);
  private static final int CELLS = TAXA.size() * SITES.size() * HEIGHTS.size();
  private static final String MEASURE =
      " Each value is the mean of pruning's time over LvD's at one height. The paper has 900 runs for each, on 100 to 10,000 taxa and 1,000 to 100,000 sites.";

  private final String shape;
  private final List<SweepRun> all;
  private final List<SweepRun> onGrid;
  private final Bootstrap bootstrap = new Bootstrap();

  private SweepClaims(String shape, List<SweepRun> runs) {
    this.shape = shape;
    all = Rows.where(runs, run -> run.shape().equals(shape));
    onGrid =
        Rows.where(
            all,
            run ->
                TAXA.contains(run.taxa())
                    && SITES.contains(run.sites())
                    && HEIGHTS.contains(run.height()));
  }

  static List<Claim> of(List<SweepRun> runs) {
    return List.of(
        new SweepClaims("yule", runs).within(Band.printed("1.02", "1.10")),
        new SweepClaims("beta-critical", runs).within(Band.printed("1.25", "1.50")),
        new SweepClaims("uniform", runs).within(Band.printed("1.14", "1.92")),
        new SweepClaims("caterpillar", runs).falling(7.5, 1.3));
  }

  private Claim within(Band band) {
    return claim(
        "The paper's speed-ups lie within " + band.paper() + ", depending on the height.",
        HEIGHTS.stream().map(height -> check(height, band)).toList());
  }

  private Claim falling(double first, double last) {
    Band between = Band.printed(Words.exact(last), Words.exact(first));
    List<Band> bands = List.of(Band.about(first), between, between, Band.about(last));
    List<Check> heights =
        IntStream.range(0, HEIGHTS.size())
            .mapToObj(i -> check(HEIGHTS.get(i), bands.get(i)))
            .toList();
    return claim(
        "The paper's speed-up falls from about "
            + Words.exact(first)
            + " to "
            + Words.exact(last)
            + " as the height grows.",
        Stream.concat(heights.stream(), Stream.of(trend(heights))).toList());
  }

  private Check check(double height, Band band) {
    String subject = "Height " + Words.exact(height);
    List<SweepRun> runs = Rows.where(onGrid, run -> run.height() == height);
    if (runs.isEmpty()) {
      return Check.notRun(subject, band);
    }
    Collection<List<SweepRun>> cells = cells(runs);
    Estimate speedup =
        bootstrap.meanOfCells(
            cells.stream().map(cell -> Rows.values(cell, run -> run.gain().speedup())).toList());
    double mergers =
        cells.stream()
            .mapToDouble(cell -> Sample.mean(Rows.values(cell, run -> run.gain().mergerRatio())))
            .average()
            .orElseThrow();
    return new Check(subject, band, speedup, mergers, Words.count(runs.size(), "run"));
  }

  private static Check trend(List<Check> heights) {
    String subject = "Largest ratio to the height before";
    Band band = Band.atMost(1, "falling (≤ 1)");
    List<Check> run = Rows.where(heights, check -> check.ours().isPresent());
    if (run.size() < 2) {
      return Check.notRun(subject, band);
    }
    return new Check(
        subject,
        band,
        Estimate.combine(
            run.stream().map(check -> check.ours().orElseThrow()).toList(),
            SweepClaims::largestStep),
        largestStep(run.stream().mapToDouble(Check::fromMergers).toArray()),
        Words.count(run.size(), "height"));
  }

  private static double largestStep(double[] means) {
    return IntStream.range(1, means.length)
        .mapToDouble(i -> means[i] / means[i - 1])
        .max()
        .orElseThrow();
  }

  private static Collection<List<SweepRun>> cells(List<SweepRun> runs) {
    return Rows.by(runs, run -> run.taxa() + " " + run.sites() + " " + run.height()).values();
  }

  private Claim claim(String statement, List<Check> checks) {
    String name = shape.equals("yule") ? Words.name(shape) : shape;
    return new Claim(shape, "Speed-up on " + name + " trees", statement + MEASURE, checks, gaps());
  }

  private List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    int cells = cells(onGrid).size();
    if (!all.isEmpty() && cells < CELLS) {
      gaps.add(
          "This run does not cover the claim's range: it has %s of the paper's %s cells, with %s taxa and %s sites.%s"
              .formatted(
                  cells,
                  CELLS,
                  Words.settings(all, SweepRun::taxa),
                  Words.settings(all, SweepRun::sites),
                  onGrid.size() < all.size()
                      ? " Runs off the paper's grid are drawn but not judged."
                      : ""));
    }
    if (onGrid.stream().anyMatch(run -> run.branchLengths().equals("clock"))) {
      gaps.add(
          "These trees have clock-like branch lengths, as the paper's text says. Its authors' program makes uniform and caterpillar trees that are not clock-like.");
    }
    if (onGrid.stream().anyMatch(run -> !Set.of("", "JC", "JC69").contains(run.model()))) {
      gaps.add("These runs use another model than the paper's JC69.");
    }
    return gaps;
  }
}
