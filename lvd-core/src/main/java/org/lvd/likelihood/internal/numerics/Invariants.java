package org.lvd.likelihood.internal.numerics;

import org.lvd.alignment.internal.Patterns;
import org.lvd.model.SiteModel;

/** The share of a pattern's likelihood that comes from invariant sites. It is never rescaled. */
public final class Invariants {
  private Invariants() {}

  /** Returns the probability that a site is invariant and shows the pattern. */
  public static double term(Patterns patterns, int pattern, SiteModel model) {
    if (model.invariantProportion() == 0) {
      return 0;
    }
    double sum = 0;
    for (int states = patterns.sharedStates(pattern); states != 0; states &= states - 1) {
      sum += model.substitution().frequency(Integer.numberOfTrailingZeros(states));
    }
    return model.invariantProportion() * sum;
  }
}
