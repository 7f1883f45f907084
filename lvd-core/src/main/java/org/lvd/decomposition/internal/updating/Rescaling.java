package org.lvd.decomposition.internal.updating;

import org.lvd.internal.numerics.WideSum;

/**
 * One power of two per component. It keeps every partial either zero or at least {@link #FLOOR}, so
 * that no product of two underflows, and notices when the states of a component are too far apart
 * for that.
 */
final class Rescaling {
  static final double FLOOR = 0x1p-500;

  /** A rescaled maximum lies below 2^-6, so that sums over 64 states cannot grow. */
  private static final int CEILING_EXPONENT = -7;

  private final double[] partials;

  /** Indexed by a component's offset over 4. */
  private final long[] exponents;

  private boolean intact = true;

  Rescaling(double[] partials) {
    this.partials = partials;
    exponents = new long[partials.length / 4 + 1];
  }

  /** Returns whether the values, which are transition probabilities, respect the floor. */
  static boolean admits(double[] values, int length) {
    for (int at = 0; at < length; at++) {
      if (values[at] != 0 && values[at] < FLOOR) {
        return false;
      }
    }
    return true;
  }

  void restart() {
    intact = true;
  }

  /** Records that a component is the product of two others. */
  void inherit(int result, int first, int second) {
    exponents[result >>> 2] = exponents[first >>> 2] + exponents[second >>> 2];
  }

  /** Does all that a new product needs: its exponent, and the floor. */
  void follow(int result, int first, int second, int size) {
    inherit(result, first, second);
    for (int at = result; at < result + size; at++) {
      if (partials[at] < FLOOR) {
        lift(result, size);
        return;
      }
    }
  }

  /** Restores the floor for a component that may have fallen below it. */
  void lift(int offset, int size) {
    double largest = 0;
    double smallest = 1;
    for (int at = offset; at < offset + size; at++) {
      double value = partials[at];
      largest = value > largest ? value : largest;
      smallest = value != 0 && value < smallest ? value : smallest;
    }
    if (smallest >= FLOOR) {
      return;
    }
    int shift = CEILING_EXPONENT - Math.getExponent(largest);
    double factor = WideSum.powerOfTwo(shift);
    for (int at = offset; at < offset + size; at++) {
      partials[at] *= factor;
    }
    exponents[offset >>> 2] -= shift;
    intact &= smallest * factor >= FLOOR;
  }

  /** Sets the sum to the rescaled value at the root, and returns whether it can be trusted. */
  boolean unscale(int root, double value, WideSum sum) {
    sum.clear().add(value, (double) exponents[root >>> 2]);
    return intact;
  }
}
