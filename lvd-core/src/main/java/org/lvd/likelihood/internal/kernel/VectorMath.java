package org.lvd.likelihood.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.lvd.internal.numerics.Vectors;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.store.Table;

/**
 * The vector width of this JVM, and the loops that all vector kernels share. Kernels are written
 * for any width that divides four values, and give the same bits at each.
 */
final class VectorMath {
  static final VectorSpecies<Double> SPECIES =
      VectorSpecies.of(double.class, VectorShape.forBitSize(Vectors.bits()));
  static final int WIDTH = SPECIES.length();
  private static final VectorSpecies<Long> BITS = SPECIES.withLanes(long.class);

  private VectorMath() {}

  /** The vector twin of {@link Expm1#apply}. */
  static void expm1(CategoryGroup group, double length, double[] out) {
    int halvings = Expm1.halvings(group, length);
    double[] decays = group.decays;
    if (halvings == 0) {
      series(decays, length, out, decays.length);
      return;
    }
    for (int at = 0; at < decays.length; at++) {
      double product = decays[at] * length;
      out[at] = product < -Expm1.SATURATED ? -Expm1.SATURATED : product;
    }
    series(out, WideSum.powerOfTwo(-halvings), out, decays.length);
    for (int doubling = 0; doubling < halvings; doubling++) {
      for (int at = 0; at < decays.length; at += WIDTH) {
        DoubleVector y = fromArray(SPECIES, out, at);
        y.fma(y, y.add(y)).intoArray(out, at);
      }
    }
  }

  /** Two interleaved chains halve the latency. */
  private static void series(double[] values, double factor, double[] out, int count) {
    for (int at = 0; at < count; at += WIDTH) {
      DoubleVector x = fromArray(SPECIES, values, at).mul(broadcast(SPECIES, factor));
      DoubleVector square = x.mul(x);
      DoubleVector odd = broadcast(SPECIES, 1 / 39916800.0);
      DoubleVector even =
          square.fma(broadcast(SPECIES, 1 / 479001600.0), broadcast(SPECIES, 1 / 3628800.0));
      odd = odd.fma(square, broadcast(SPECIES, 1 / 362880.0));
      even = even.fma(square, broadcast(SPECIES, 1 / 40320.0));
      odd = odd.fma(square, broadcast(SPECIES, 1 / 5040.0));
      even = even.fma(square, broadcast(SPECIES, 1 / 720.0));
      odd = odd.fma(square, broadcast(SPECIES, 1 / 120.0));
      even = even.fma(square, broadcast(SPECIES, 1 / 24.0));
      odd = odd.fma(square, broadcast(SPECIES, 1 / 6.0));
      even = even.fma(square, broadcast(SPECIES, 1 / 2.0));
      odd.fma(x, even).fma(square, x).intoArray(out, at);
    }
  }

  /** Gathers the signs of differences, which is quicker than testing masks. */
  static boolean anyBelowFloor(double[] values, int start, int count) {
    DoubleVector floor = broadcast(SPECIES, Table.FLOOR);
    LongVector signs = LongVector.zero(BITS);
    for (int at = start; at < start + count; at += WIDTH) {
      DoubleVector value = fromArray(SPECIES, values, at);
      LongVector positive = broadcast(SPECIES, 0.0).sub(value).reinterpretAsLongs();
      signs = signs.or(value.sub(floor).reinterpretAsLongs().and(positive));
    }
    return signs.reduceLanes(VectorOperators.OR) < 0;
  }

  /** The vector twin of {@link Kernel#addLogSlopes}. */
  static boolean addLogSlopes(double[][] parabolas, double[] weights, double x, double[] out) {
    double[] sums = new double[8];
    boolean positive = true;
    for (int lane = 0; lane < 4; lane += WIDTH) {
      positive &= sumLogSlopes(parabolas, weights, x, sums, lane);
    }
    out[0] += (sums[0] + sums[1]) + (sums[2] + sums[3]);
    out[1] += (sums[4] + sums[5]) + (sums[6] + sums[7]);
    return positive;
  }

  private static boolean sumLogSlopes(
      double[][] parabolas, double[] weights, double x, double[] sums, int lane) {
    double[] values = parabolas[0];
    double[] slopes = parabolas[1];
    double[] curvatures = parabolas[2];
    DoubleVector whole = broadcast(SPECIES, x);
    DoubleVector half = broadcast(SPECIES, x / 2);
    DoubleVector slope = broadcast(SPECIES, 0.0);
    DoubleVector curvature = slope;
    LongVector signs = LongVector.zero(BITS);
    for (int at = lane; at < weights.length; at += 4) {
      DoubleVector second = fromArray(SPECIES, curvatures, at);
      DoubleVector first = fromArray(SPECIES, slopes, at);
      DoubleVector value = second.fma(half, first).fma(whole, fromArray(SPECIES, values, at));
      DoubleVector inverse = broadcast(SPECIES, 1.0).div(value);
      DoubleVector share = second.fma(whole, first).mul(inverse);
      DoubleVector weight = fromArray(SPECIES, weights, at);
      slope = share.fma(weight, slope);
      curvature = second.mul(inverse).sub(share.mul(share)).fma(weight, curvature);
      signs = signs.or(value.reinterpretAsLongs());
    }
    slope.intoArray(sums, lane);
    curvature.intoArray(sums, 4 + lane);
    return signs.reduceLanes(VectorOperators.OR) >= 0;
  }

  /**
   * Writes four sums of products, each over every fourth of the tables' first values, a multiple of
   * 16.
   */
  static void dot(Table one, Table other, int count, double[] out) {
    double[] first = one.values;
    double[] second = other.values;
    for (int lane = 0; lane < 4; lane += WIDTH) {
      DoubleVector sum = broadcast(SPECIES, 0.0);
      DoubleVector next = sum;
      for (int a = one.origin + lane, b = other.origin + lane, end = a + count;
          a != end;
          a += 8, b += 8) {
        next = fromArray(SPECIES, first, a + 4).fma(fromArray(SPECIES, second, b + 4), next);
        sum = fromArray(SPECIES, first, a).fma(fromArray(SPECIES, second, b), sum);
      }
      sum.add(next).intoArray(out, lane);
    }
  }
}
