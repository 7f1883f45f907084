package org.lvd.plots.internal.claims;

import java.util.Optional;
import org.lvd.plots.internal.stats.Estimate;

/**
 * One number of a claim.
 *
 * @param ours empty if it was not run
 * @param fromMergers the same statistic of merger counts instead of times, or NaN
 * @param basis the data behind it
 */
public record Check(
    String subject, Band band, Optional<Estimate> ours, double fromMergers, String basis) {
  Check(String subject, Band band, Estimate ours, double fromMergers, String basis) {
    this(subject, band, Optional.of(ours), fromMergers, basis);
  }

  static Check notRun(String subject, Band band) {
    return new Check(subject, band, Optional.empty(), Double.NaN, "");
  }

  /** By the estimate alone: a wide interval must not make agreement easier. */
  public Verdict verdict() {
    return ours.map(
            estimate -> band.contains(estimate.value()) ? Verdict.REPRODUCED : Verdict.DIFFERS)
        .orElse(Verdict.NOT_RUN);
  }

  /** Whether the interval crosses an end of the band, so that more runs could turn the verdict. */
  public boolean isBorderline() {
    return ours.filter(Estimate::hasInterval)
        .filter(estimate -> band.isCrossedBy(estimate.low(), estimate.high()))
        .isPresent();
  }
}
