package org.lvd.likelihood.internal.kernel;

import org.lvd.internal.numerics.WideSum;

/**
 * {@code exp(x) - 1} for x at most zero, to a few units in the last place. It keeps off-diagonal
 * probabilities accurate on branches far shorter than 1e-8. The standard library's is several times
 * slower, and the vector module's changes its last bit when the JIT compiles it.
 *
 * <p>It halves x until Taylor's series is short, which on most branches is at once, and then
 * doubles back with {@code y (y + 2)}, which loses no relative precision.
 */
final class Expm1 {
  /** Below minus this the result is -1. */
  static final double SATURATED = 63;

  private Expm1() {}

  /** Returns how many halvings bring a group's decays times a length above -1/4. */
  static int halvings(CategoryGroup group, double length) {
    double largest = group.fastestDecay * length;
    return largest < 0.25 ? 0 : Math.getExponent(Math.min(largest, SATURATED)) + 3;
  }

  /** Sets the first values of {@code out} from the group's decays times the length. */
  static void apply(CategoryGroup group, double length, double[] out) {
    int halvings = halvings(group, length);
    double share = WideSum.powerOfTwo(-halvings);
    for (int at = 0; at < group.decays.length; at++) {
      double product = group.decays[at] * length;
      double x = (product < -SATURATED ? -SATURATED : product) * share;
      double square = x * x;
      double odd = (1 / 39916800.0 * square + 1 / 362880.0) * square + 1 / 5040.0;
      double even = (1 / 479001600.0 * square + 1 / 3628800.0) * square + 1 / 40320.0;
      odd = (odd * square + 1 / 120.0) * square + 1 / 6.0;
      even = ((even * square + 1 / 720.0) * square + 1 / 24.0) * square + 1 / 2.0;
      out[at] = (odd * x + even) * square + x;
    }
    for (int doubling = 0; doubling < halvings; doubling++) {
      for (int at = 0; at < group.decays.length; at++) {
        out[at] *= out[at] + 2;
      }
    }
  }
}
