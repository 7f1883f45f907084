package org.lvd.decomposition.internal.updating;

import org.lvd.internal.numerics.WideSum;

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
