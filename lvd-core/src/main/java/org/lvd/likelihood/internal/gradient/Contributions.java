package org.lvd.likelihood.internal.gradient;

import java.util.stream.IntStream;
import org.lvd.likelihood.internal.forward.LogLikelihoodSum;
import org.lvd.likelihood.internal.forward.ScaledLikelihoods;
import org.lvd.likelihood.internal.kernel.PreparedModel;

/**
 * How much each group adds to each entry of the centre. Under a large mixture most categories
 * explain only a few patterns, and the slopes need no others.
 */
final class Contributions {
  /**
   * A category counts down to this share of a pattern's likelihood, or less if its weight or its
   * rate is small, since the slopes by those are divided by them.
   */
  private static final double NEGLIGIBLE = 1e-7;

  /** By group and entry, the power of two. */
  private final float[][] magnitudes;

  Contributions(int groups, int entries) {
    magnitudes = new float[groups][entries];
  }

  void record(ScaledLikelihoods terms, int group) {
    for (int entry = 0; entry < terms.values.length; entry++) {
      magnitudes[group][entry] =
          (float) (terms.exponents[entry] + Math.getExponent(terms.values[entry]));
    }
  }

  /** Returns the entries that count in a group. */
  int[] counting(PreparedModel model, int group, LogLikelihoodSum sum) {
    int lanes = model.kernel().lanes;
    double least =
        IntStream.range(group * lanes, Math.min((group + 1) * lanes, model.sites().categoryCount()))
            .mapToDouble(at -> model.sites().weight(at) * Math.min(1, model.sites().rate(at)))
            .min()
            .orElseThrow();
    double margin = Math.log(NEGLIGIBLE * least) / Math.log(2);
    return IntStream.range(0, magnitudes[group].length)
        .filter(entry -> magnitudes[group][entry] >= (double) sum.magnitude(entry) + margin)
        .toArray();
  }
}
