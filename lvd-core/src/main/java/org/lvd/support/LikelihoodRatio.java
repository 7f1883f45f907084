package org.lvd.support;

import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.lvd.likelihood.Fit;
import org.lvd.model.FreeModel;
import org.lvd.model.Nesting;

/**
 * The likelihood-ratio test of a model against one that is nested in it.
 *
 * @param statistic twice the gain in log-likelihood, and never negative
 * @param p from the chi-square distribution. Where the narrow model lies on a bound of the wide
 *     one, that is an approximation, and as a rule a conservative one
 */
public record LikelihoodRatio(double statistic, int degreesOfFreedom, double p) {
  /**
   * Tests two fits of one tree to the same data, whose lengths were treated alike. There is no test
   * unless both converged, and the {@link Nesting} is certain.
   */
  public static Optional<LikelihoodRatio> of(
      FreeModel narrow, Fit ofNarrow, FreeModel wide, Fit ofWide) {
    int degrees = ofWide.parameterCount() - ofNarrow.parameterCount();
    if (degrees < 1
        || ofNarrow.outcome() != Fit.Outcome.CONVERGED
        || ofWide.outcome() != Fit.Outcome.CONVERGED
        || !Nesting.holds(narrow, ofNarrow.model(), wide)) {
      return Optional.empty();
    }
    double gain = Math.max(0, ofWide.score().logLikelihood() - ofNarrow.score().logLikelihood());
    return Optional.of(
        new LikelihoodRatio(2 * gain, degrees, Gamma.regularizedGammaQ(degrees / 2.0, gain)));
  }
}
