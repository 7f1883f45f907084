package org.lvd.internal.numerics;

import org.lvd.alignment.internal.Patterns;
import org.lvd.model.SiteModel;

/** The share of a pattern's likelihood that comes from invariant sites. It is never rescaled. */
public final class Invariants {
  private Invariants() {}

  /** Returns the probability that a site is invariant and shows the pattern. */
  public static double term(Patterns patterns, int pattern, SiteModel model) {
    return model.invariantProportion() == 0 ? 0 : term(patterns.sharedStates(pattern), model);
  }

  /** Returns the probability that a site is invariant and has one of the states of a mask. */
  public static double term(long mask, SiteModel model) {
    double sum = 0;
    for (long states = mask; states != 0; states &= states - 1) {
      sum += model.frequency(Long.numberOfTrailingZeros(states));
    }
    return model.invariantProportion() * sum;
  }
}
