package org.lvd.plots.internal.claims;

import java.util.Comparator;
import java.util.Optional;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Words;

/**
 * One number of a claim, and the rule that judges it.
 *
 * @param id its name within the claim, for claims.csv
 */
public record Check(String id, String subject, Band band, Evidence evidence) {

  /** By the rule that the report and docs/figures.md state. */
  public Verdict verdict() {
    if (evidence.count() == 0) {
      return Verdict.NOT_RUN;
    }
    if (doubt().isPresent()) {
      return Verdict.INCONCLUSIVE;
    }
    return isInside() ? Verdict.REPRODUCED : Verdict.DIFFERS;
  }

  /** Why it is inconclusive, if it is. */
  public Optional<Doubt> doubt() {
    if (evidence.count() == 0 || !evidence.doubts().isEmpty()) {
      return evidence.doubts().stream().min(Comparator.naturalOrder());
    }
    if (!ours().hasEnds()) {
      return Optional.of(Doubt.TOO_FEW_RUNS);
    }
    boolean outside = ours().high() < band.low() || ours().low() > band.high();
    return isInside() || outside ? Optional.empty() : Optional.of(Doubt.ACROSS_EDGE);
  }

  /** Our value with the digits of claims.csv, so that its reader comes to the same verdict. */
  public Interval ours() {
    return evidence.ours().map(Words::sixDigits);
  }

  private boolean isInside() {
    return ours().low() >= band.low() && ours().high() <= band.high();
  }
}
