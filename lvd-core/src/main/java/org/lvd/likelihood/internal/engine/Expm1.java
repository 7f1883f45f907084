package org.lvd.likelihood.internal.engine;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@code exp(x) - 1} for x at most zero, four at a time, to about one unit in the last place. The
 * vector module's own would change its last bit when the JIT compiles it.
 */
final class Expm1 {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  private static final double LOG2_E = 1.4426950408889634;
  private static final double LN_2_HIGH = 0.6931471805599453;
  private static final double LN_2_LOW = 2.3190468138462996e-17;

  /** Adding this rounds to a whole number k and leaves k + 1023 in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52 + Double.MAX_EXPONENT;

  /** Below this the result is -1. */
  private static final double SATURATED = -64;

  private Expm1() {}

  /** Sets each {@code out[i]} to {@code expm1(rates[i] * length)}, for i below count. */
  static void apply(double[] rates, double length, double[] out, int count) {
    for (int at = 0; at < count; at += 4) {
      DoubleVector x = fromArray(FOUR, rates, at).mul(broadcast(FOUR, length));
      DoubleVector limit = broadcast(FOUR, SATURATED);
      x = x.blend(limit, x.lt(limit));
      DoubleVector rounded = x.fma(broadcast(FOUR, LOG2_E), broadcast(FOUR, ROUNDER));
      DoubleVector k = rounded.sub(broadcast(FOUR, ROUNDER));
      DoubleVector r = k.fma(broadcast(FOUR, -LN_2_LOW), k.fma(broadcast(FOUR, -LN_2_HIGH), x));
      // Taylor's series on |r| < 0.35, as two interleaved chains to halve the latency.
      DoubleVector square = r.mul(r);
      DoubleVector odd =
          square.fma(broadcast(FOUR, 1 / 6227020800.0), broadcast(FOUR, 1 / 39916800.0));
      DoubleVector even =
          square.fma(broadcast(FOUR, 1 / 479001600.0), broadcast(FOUR, 1 / 3628800.0));
      odd = odd.fma(square, broadcast(FOUR, 1 / 362880.0));
      even = even.fma(square, broadcast(FOUR, 1 / 40320.0));
      odd = odd.fma(square, broadcast(FOUR, 1 / 5040.0));
      even = even.fma(square, broadcast(FOUR, 1 / 720.0));
      odd = odd.fma(square, broadcast(FOUR, 1 / 120.0));
      even = even.fma(square, broadcast(FOUR, 1 / 24.0));
      odd = odd.fma(square, broadcast(FOUR, 1 / 6.0));
      even = even.fma(square, broadcast(FOUR, 1 / 2.0));
      DoubleVector reduced = odd.fma(r, even).fma(square, r);
      DoubleVector power =
          rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
      power.fma(reduced, power.sub(broadcast(FOUR, 1.0))).intoArray(out, at);
    }
  }
}
