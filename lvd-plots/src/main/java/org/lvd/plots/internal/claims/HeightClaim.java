package org.lvd.plots.internal.claims;

import java.util.List;
import org.lvd.plots.internal.data.HeightRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Bootstrap;
import org.lvd.plots.internal.text.Words;

/** The paper's height ratios at 7,000 taxa. */
final class HeightClaim {
  private static final int TAXA = 7000;

  private HeightClaim() {}

  static Claim of(List<HeightRun> runs) {
    List<HeightRun> atSize = Rows.where(runs, run -> run.taxa() == TAXA);
    List<Check> checks =
        List.of(
            check(atSize, "yule", Band.printed("2", "3")),
            check(atSize, "beta-critical", Band.about(7)),
            check(atSize, "uniform", Band.about(30)),
            check(atSize, "caterpillar", Band.about(1000)));
    List<HeightRun> sampled = Rows.where(runs, run -> !run.isEmpirical());
    boolean otherSizesOnly =
        !sampled.isEmpty() && sampled.stream().noneMatch(run -> run.taxa() == TAXA);
    return new Claim(
        "heights",
        "Height ratio at 7,000 taxa",
        "The mean of pruning's height over LvD's, for trees of 7,000 taxa. The paper has 100 trees of each shape.",
        checks,
        otherSizesOnly
            ? List.of(
                "This run does not cover the claim's range: its trees have "
                    + Words.settings(sampled, HeightRun::taxa)
                    + " taxa, and none has 7,000.")
            : List.of());
  }

  private static Check check(List<HeightRun> runs, String shape, Band band) {
    double[] ratios =
        Rows.values(Rows.where(runs, run -> run.shape().equals(shape)), HeightRun::ratio);
    return ratios.length == 0
        ? Check.notRun(Words.name(shape), band)
        : new Check(
            Words.name(shape),
            band,
            new Bootstrap().meanOfCells(List.of(ratios)),
            Double.NaN,
            Words.count(ratios.length, "tree"));
  }
}
