package org.lvd.likelihood.internal.gradient;

import org.lvd.alignment.internal.Patterns;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.Kernel;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.kernel.WideReverse;
import org.lvd.likelihood.internal.store.ScaleSteps;

/** Starts the reverse pass: the slopes by the three clades at the centre, and by their weights. */
final class CentreSlopes {
  private CentreSlopes() {}

  /**
   * Adds to the slopes by one group's clades, given the number of each of their entries among all.
   */
  static void start(
      Evaluator evaluator,
      PreparedModel model,
      int group,
      int[] entries,
      Junction centre,
      Junction slopes,
      PartSlopes out) {
    Kernel kernel = model.kernel();
    double[] weights = model.groups().get(group).rootWeights;
    double[] byWeight = new double[weights.length];
    double[] factors = new double[kernel.lanes];
    long[] steps = new long[centre.entries()];
    boolean wide = centre.hasWideFactor() || slopes.hasWideFactor();
    if (!wide) {
      centre.addSteps(0, steps.length, steps);
    }
    WideReverse slow = new WideReverse(kernel);
    WideSum factor = new WideSum();
    for (int entry = 0; entry < steps.length; entry++) {
      double inverse = evaluator.sum().slope(entries[entry]);
      long power = evaluator.sum().slopeExponent(entries[entry]);
      if (wide) {
        factor.clear().add(inverse, (double) power);
        slow.reverseCentre(centre, slopes, weights, entry, factor, byWeight);
        continue;
      }
      for (int lane = 0; lane < kernel.lanes; lane++) {
        long lifted = ScaleSteps.BITS * ScaleSteps.of(steps[entry], lane, kernel.lanes);
        factors[lane] = power == lifted ? inverse : WideSum.scale(inverse, power - lifted);
      }
      kernel.reverseCentre(centre, slopes, weights, entry, factors, byWeight);
    }
    int states = out.byInvariantWeight.length;
    for (int at = 0; at < states * kernel.lanes; at++) {
      int place = (group * kernel.lanes + at % kernel.lanes) * states + at / kernel.lanes;
      if (place < out.byRootWeight.length) {
        out.byRootWeight[place] = byWeight[at];
      }
    }
  }

  /** Finds the slopes by the invariant sites' weights. */
  static void addInvariants(Evaluator evaluator, PartSlopes out) {
    Patterns patterns = evaluator.subPatterns().patterns();

    for (int entry = 0; entry < patterns.count(); entry++) {
      int pattern = evaluator.sum().pattern(entry);

      for (long states = patterns.sharedStates(pattern); states != 0; states &= states - 1) {
        out.byInvariantWeight[Long.numberOfTrailingZeros(states)] +=
            WideSum.scale(evaluator.sum().slope(entry), evaluator.sum().slopeExponent(entry));
      }
    }
  }
}
