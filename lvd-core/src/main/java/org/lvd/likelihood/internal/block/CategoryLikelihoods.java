package org.lvd.likelihood.internal.block;

import java.util.Arrays;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.forward.LogLikelihoodSum;
import org.lvd.likelihood.internal.forward.ScaledLikelihoods;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.kernel.WideArithmetic;

/**
 * Each pattern's likelihood by rate category: its value at the last full evaluation, and the
 * product of the ratios that edits have brought since. A share that underflowed beside another
 * stays negligible, because those products are bounded.
 */
final class CategoryLikelihoods {
  private final int lanes;

  /** By category, counting every lane of every group, and entry. */
  private final double[][] shares;

  private final double[][] ratios;
  private final double[] invariants;

  /** The power of two that goes with an entry's shares. */
  private final long[] exponents;

  CategoryLikelihoods(int entries, PreparedModel model) {
    lanes = model.kernel().lanes;
    shares = new double[model.laneCount()][entries];
    ratios = new double[shares.length][entries];
    invariants = new double[entries];
    exponents = new long[entries];
  }

  /** Starts afresh from each group's centre, and the total that they gave. */
  void reset(Junction[] centres, PreparedModel model, LogLikelihoodSum total) {
    WideArithmetic kernel = new WideArithmetic(model.kernel());
    WideSum sum = new WideSum();
    for (int entry = 0; entry < exponents.length; entry++) {
      exponents[entry] = total.magnitude(entry);
      invariants[entry] = share(sum.clear().add(total.invariant(entry, model.sites()), 0), entry);
      for (int category = 0; category < shares.length; category++) {
        int group = category / lanes;
        kernel.addLane(
            centres[group],
            model.groups().get(group).rootWeights,
            entry,
            category % lanes,
            sum.clear());
        shares[category][entry] = share(sum, entry);
      }
    }
    Arrays.stream(ratios).forEach(category -> Arrays.fill(category, 1));
  }

  private double share(WideSum sum, int entry) {
    double gap = sum.exponent() - (double) exponents[entry];
    return Math.scalb(sum.mantissa(), (int) gap);
  }

  /** Takes the ratios that an edit brought to a group's centre, and tells if all stay safe. */
  boolean follow(RatioPropagation propagation, int group) {
    boolean safe = true;
    for (int lane = 0; lane < lanes; lane++) {
      safe &= propagation.scale(ratios[group * lanes + lane], lane);
    }
    return safe;
  }

  void addUp(ScaledLikelihoods out) {
    double[] values = out.values;
    System.arraycopy(invariants, 0, values, 0, values.length);
    System.arraycopy(exponents, 0, out.exponents, 0, values.length);
    for (int category = 0; category < shares.length; category++) {
      double[] share = shares[category];
      double[] ratio = ratios[category];
      for (int entry = 0; entry < values.length; entry++) {
        values[entry] += share[entry] * ratio[entry];
      }
    }
  }
}
