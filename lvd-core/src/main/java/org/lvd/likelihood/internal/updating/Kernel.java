package org.lvd.likelihood.internal.updating;

import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.numerics.Vectors;
import org.lvd.likelihood.internal.numerics.WideSum;

/** Carries out a program's mergers on one set of partials. It knows offsets, not trees. */
abstract class Kernel {
  final int states;
  final int[] operations;
  final double[] partials;

  Kernel(int states, int[] operations, double[] partials) {
    this.states = states;
    this.operations = operations;
    this.partials = partials;
  }

  /** Returns the fastest kernel, which keeps one exponent per component if given the means. */
  static Kernel fastest(
      int states, int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    return Vectors.usable()
        ? vector(states, operations, partials, rescaling)
        : new ScalarKernel(states, operations, partials, rescaling);
  }

  static Kernel vector(
      int states, int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    return states == 4
        ? new VectorKernel(operations, partials, rescaling)
        : new TwentyKernel(operations, partials, rescaling);
  }

  /** Recomputes the first operations of a list, in order. */
  abstract void recompute(int[] list, int count);

  /** Is told that the clade at this offset was overwritten in {@link #partials}. */
  void reload(int offset) {}

  /**
   * Sets the sum to the site's likelihood, given the root's clade and state frequencies.
   *
   * @return false if underflow may have changed it
   */
  abstract boolean likelihood(int root, double[] frequencies, WideSum sum);
}
