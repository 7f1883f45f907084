package org.lvd.likelihood.internal.engine;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.lvd.likelihood.internal.numerics.WideSum;

/**
 * {@code exp(x) - 1} for x at most zero, four at a time, to a few units in the last place. The
 * vector module's own would change its last bit when the JIT compiles it.
 *
 * <p>It halves x until Taylor's series is short, which on most branches is at once, and then
 * doubles back with {@code y (y + 2)}, which loses no relative precision.
 */
final class Expm1 {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  /** Below minus this the result is -1. */
  private static final double SATURATED = 63;

  private Expm1() {}

  /** Sets the first values of {@code out} from the layer's decays times the length. */
  static void apply(Layer layer, double length, double[] out, int count) {
    double largest = layer.fastestDecay * length;
    int halvings = Math.max(0, Math.getExponent(largest < SATURATED ? largest : SATURATED) + 3);
    double share = WideSum.powerOfTwo(-halvings);
    for (int at = 0; at < count; at += 4) {
      DoubleVector x = fromArray(FOUR, layer.decays, at).mul(broadcast(FOUR, length * share));
      DoubleVector limit = broadcast(FOUR, -SATURATED * share);
      x = x.blend(limit, x.lt(limit));
      // The series on |x| < 1/4, as two interleaved chains to halve the latency.
      DoubleVector square = x.mul(x);
      DoubleVector odd = broadcast(FOUR, 1 / 39916800.0);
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
      odd.fma(x, even).fma(square, x).intoArray(out, at);
    }
    for (int doubling = 0; doubling < halvings; doubling++) {
      for (int at = 0; at < count; at += 4) {
        DoubleVector y = fromArray(FOUR, out, at);
        y.fma(y, y.add(y)).intoArray(out, at);
      }
    }
  }
}
