package org.lvd.decomposition.internal.updating;

import java.util.stream.IntStream;
import org.lvd.internal.numerics.Correction;

/** Finds a partition's correction by a walk through its constant patterns. */
final class CorrectionWalk {
  private final Correction correction;
  private final TourWalk constant;
  private double log;

  CorrectionWalk(Correction correction, TourWalk constant) {
    this.correction = correction;
    this.constant = constant;
  }

  /** Returns what it adds to the log-likelihood. */
  double walk() {
    log = constant.walk(constant.length());
    if (correction.pools()) {
      log =
          correction.poolLog(
              IntStream.range(0, constant.length()).mapToDouble(constant::siteLog).toArray());
    }
    return log;
  }

  /** Returns each site's share of that, as of the last walk. */
  double perSite() {
    return log / correction.sites();
  }
}
