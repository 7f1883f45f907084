package org.lvd.likelihood.internal.forward;

import org.lvd.internal.numerics.WideSum;

/** One likelihood per entry of the root: {@code values[e] * 2^exponents[e]}. */
public final class ScaledLikelihoods {
  public final double[] values;
  public final long[] exponents;

  /** Starts at zero. */
  public ScaledLikelihoods(int entries) {
    values = new double[entries];
    exponents = new long[entries];
  }

  void set(int entry, WideSum sum) {
    values[entry] = sum.mantissa();
    exponents[entry] = (long) sum.exponent();
  }

  void add(int entry, double value, long exponent, WideSum scratch) {
    if (exponent == exponents[entry]) {
      values[entry] += value;
    } else {
      set(
          entry,
          scratch
              .clear()
              .add(values[entry], (double) exponents[entry])
              .add(value, (double) exponent));
    }
  }

  double log(int entry) {
    // Normalised first, so that the last bit does not depend on where a table was rescaled.
    int shift = Math.getExponent(values[entry]);
    return Math.log(values[entry] * WideSum.powerOfTwo(-shift))
        + (double) (exponents[entry] + shift) * WideSum.LN_2;
  }
}
