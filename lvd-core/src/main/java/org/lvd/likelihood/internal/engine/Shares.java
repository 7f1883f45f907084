package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import org.lvd.likelihood.internal.numerics.WideSum;

/**
 * Each pattern's likelihood by rate category: its value at the last full evaluation, and the
 * product of the ratios that ripples have brought since. A share that underflowed beside another
 * stays negligible, because those products are bounded.
 */
final class Shares {
  private final int lanes;

  /** By category, counting every lane of every layer, and entry. */
  private final double[][] shares;

  private final double[][] ratios;
  private final double[] invariants;

  /** The power of two that goes with an entry's shares. */
  private final long[] exponents;

  Shares(int entries, Setting setting) {
    lanes = setting.kernel().lanes;
    shares = new double[lanes * setting.layers().length][entries];
    ratios = new double[shares.length][entries];
    invariants = new double[entries];
    exponents = new long[entries];
  }

  /** Starts afresh from each layer's centre, and the total that they gave. */
  void reset(Junction[] centres, Setting setting, Total total) {
    WideKernel kernel = new WideKernel(setting.kernel());
    WideSum sum = new WideSum();
    for (int entry = 0; entry < exponents.length; entry++) {
      exponents[entry] = total.magnitude(entry);
      invariants[entry] = share(sum.clear().add(total.invariant(entry, setting.model()), 0), entry);
      for (int category = 0; category < shares.length; category++) {
        int layer = category / lanes;
        kernel.addLane(
            centres[layer], setting.layers()[layer], entry, category % lanes, sum.clear());
        shares[category][entry] = share(sum, entry);
      }
    }
    Arrays.stream(ratios).forEach(category -> Arrays.fill(category, 1));
  }

  private double share(WideSum sum, int entry) {
    double gap = sum.exponent() - (double) exponents[entry];
    return Math.scalb(sum.mantissa(), (int) gap);
  }

  /** Takes the ratios that a ripple brought to a layer's centre, and tells if all stay safe. */
  boolean follow(Ripple ripple, int layer) {
    boolean safe = true;
    for (int lane = 0; lane < lanes; lane++) {
      safe &= ripple.scale(ratios[layer * lanes + lane], lane);
    }
    return safe;
  }

  void addUp(Likelihoods out) {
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
