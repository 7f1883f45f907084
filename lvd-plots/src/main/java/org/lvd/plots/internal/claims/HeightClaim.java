package org.lvd.plots.internal.claims;

import java.util.List;
import org.lvd.plots.internal.data.HeightRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.text.Words;

/** The paper's height ratios at 7,000 taxa. */
public final class HeightClaim {
  private HeightClaim() {}

  /** Judges each shape. */
  public static Claim of(List<HeightRun> runs) {
    List<HeightRun> sampled = Rows.where(runs, run -> !run.isEmpirical());
    List<HeightRun> atSize = Rows.where(sampled, run -> run.taxa() == Paper.HEIGHT_TAXA);
    return new Claim(
        "heights",
        "Height ratio at 7,000 taxa",
        "The mean of pruning's height over LvD's, for trees of 7,000 taxa. The paper has 100 trees of each shape.",
        "height-ratio",
        Rows.SHAPES.stream().map(shape -> check(atSize, shape)).toList(),
        !sampled.isEmpty() && atSize.isEmpty()
            ? List.of(
                "This run does not cover the claim's range: its trees have "
                    + Words.settings(sampled, HeightRun::taxa)
                    + " taxa, and none has 7,000.")
            : List.of());
  }

  private static Check check(List<HeightRun> runs, String shape) {
    double[] ratios =
        Rows.values(Rows.where(runs, run -> run.shape().equals(shape)), HeightRun::ratio);
    return new Check(
        shape,
        Words.name(shape),
        Paper.heightRatio(shape).orElseThrow(),
        ratios.length == 0
            ? Evidence.NONE
            : Evidence.ofRuns(Confidence.mean(List.of(ratios)), Double.NaN, ratios.length, "tree"));
  }
}
