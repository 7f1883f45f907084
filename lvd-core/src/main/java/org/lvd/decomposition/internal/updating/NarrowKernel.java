package org.lvd.decomposition.internal.updating;

import org.jspecify.annotations.Nullable;
import org.lvd.internal.numerics.WideSum;

/** A kernel with one exponent per component, or with none. */
abstract class NarrowKernel extends Kernel {
  /**
   * Unscaled partials are probabilities, and so are their coefficients in the site's likelihood.
   * Each underflow therefore moves it by under 2^-1074, and a result above this is exact.
   */
  private static final double TRUSTED = 0x1p-960;

  final @Nullable Rescaling rescaling;

  NarrowKernel(int states, int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    super(states, operations, partials);
    this.rescaling = rescaling;
  }

  @Override
  final boolean likelihood(int root, double[] frequencies, WideSum sum) {
    double value = 0;
    for (int state = 0; state < states; state++) {
      value += frequencies[state] * partials[root + state];
    }
    if (rescaling != null) {
      return rescaling.unscale(root, value, sum);
    }
    sum.clear().add(value, 0);
    return value > TRUSTED;
  }
}
