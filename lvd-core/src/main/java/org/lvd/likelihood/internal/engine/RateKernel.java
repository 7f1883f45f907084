package org.lvd.likelihood.internal.engine;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.engine.Table.FLOOR;
import static org.lvd.likelihood.internal.engine.Table.ORIGIN;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Four states, with vectors across four rate categories, so that no lane ever needs another.
 *
 * <p>No vector crosses a method boundary: one that did would be boxed whenever the JIT declined to
 * inline the call.
 */
final class RateKernel extends Kernel {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_256;

  RateKernel() {
    super(4, 4);
  }

  @Override
  void transition(Layer layer, double length, double[] values, double[] scratch) {
    Expm1.apply(layer.decays, length, scratch, 12);
    double[] projectors = layer.projectors;
    DoubleVector decay0 = fromArray(FOUR, scratch, 0);
    DoubleVector decay1 = fromArray(FOUR, scratch, 4);
    DoubleVector decay2 = fromArray(FOUR, scratch, 8);
    for (int at = ORIGIN; at < ORIGIN + 64; at += 4) {
      DoubleVector sum =
          fromArray(FOUR, projectors, at + 64).fma(decay0, fromArray(FOUR, projectors, at));
      sum = fromArray(FOUR, projectors, at + 128).fma(decay1, sum);
      fromArray(FOUR, projectors, at + 192).fma(decay2, sum).intoArray(values, at);
    }
  }

  @Override
  int merge(Junction junction, int from, int to, int[] low, double[] scratch) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int shift = junction.columns() == 1 ? 0 : 2;
    int columnMask = junction.columns() - 1;
    DoubleVector floor = broadcast(FOUR, FLOOR);
    int count = 0;
    for (int step = from << shift; step < to << shift; step++) {
      int entry = step >>> shift;
      int a = ORIGIN + 64 * factors[3 * entry];
      int b = ORIGIN + 16 * factors[3 * entry + 1];
      int c = ORIGIN + 16 * ((factors[3 * entry + 2] << shift) + (step & columnMask));
      DoubleVector x = fromArray(FOUR, side, b).mul(fromArray(FOUR, lower, c));
      DoubleVector r0 = x.mul(fromArray(FOUR, upper, a));
      DoubleVector r1 = x.mul(fromArray(FOUR, upper, a + 4));
      DoubleVector r2 = x.mul(fromArray(FOUR, upper, a + 8));
      DoubleVector r3 = x.mul(fromArray(FOUR, upper, a + 12));
      x = fromArray(FOUR, side, b + 4).mul(fromArray(FOUR, lower, c + 4));
      r0 = fromArray(FOUR, upper, a + 16).fma(x, r0);
      r1 = fromArray(FOUR, upper, a + 20).fma(x, r1);
      r2 = fromArray(FOUR, upper, a + 24).fma(x, r2);
      r3 = fromArray(FOUR, upper, a + 28).fma(x, r3);
      x = fromArray(FOUR, side, b + 8).mul(fromArray(FOUR, lower, c + 8));
      r0 = fromArray(FOUR, upper, a + 32).fma(x, r0);
      r1 = fromArray(FOUR, upper, a + 36).fma(x, r1);
      r2 = fromArray(FOUR, upper, a + 40).fma(x, r2);
      r3 = fromArray(FOUR, upper, a + 44).fma(x, r3);
      x = fromArray(FOUR, side, b + 12).mul(fromArray(FOUR, lower, c + 12));
      r0 = fromArray(FOUR, upper, a + 48).fma(x, r0);
      r1 = fromArray(FOUR, upper, a + 52).fma(x, r1);
      r2 = fromArray(FOUR, upper, a + 56).fma(x, r2);
      r3 = fromArray(FOUR, upper, a + 60).fma(x, r3);
      int out = ORIGIN + 16 * step;
      r0.intoArray(result, out);
      r1.intoArray(result, out + 4);
      r2.intoArray(result, out + 8);
      r3.intoArray(result, out + 12);
      if (r0.lt(floor).or(r1.lt(floor)).or(r2.lt(floor).or(r3.lt(floor))).anyTrue()
          && (count == 0 || low[count - 1] != entry)) {
        low[count++] = entry;
      }
    }
    return count;
  }

  @Override
  void inherit(Junction junction, int from, int to) {
    addExponents(junction, from, to, junction.result().exponents, from);
  }

  private static void addExponents(Junction junction, int from, int to, long[] result, int first) {
    int[] factors = junction.factors();
    long[] upper = junction.upper().laneExponents();
    long[] side = junction.side().laneExponents();
    long[] lower = junction.lower().laneExponents();
    int upperMask = junction.upper().entryMask();
    int sideMask = junction.side().entryMask();
    int lowerMask = junction.lower().entryMask();
    for (int entry = from; entry < to; entry++) {
      LongVector.fromArray(LONGS, upper, ORIGIN + 4 * (factors[3 * entry] & upperMask))
          .add(LongVector.fromArray(LONGS, side, ORIGIN + 4 * (factors[3 * entry + 1] & sideMask)))
          .add(
              LongVector.fromArray(LONGS, lower, ORIGIN + 4 * (factors[3 * entry + 2] & lowerMask)))
          .intoArray(result, ORIGIN + 4 * (first + entry - from));
    }
  }

  @Override
  boolean lift(Junction junction, int[] low, int count) {
    double[] values = junction.result().values;
    long[] exponents = junction.result().exponents;
    int size = 16 * junction.columns();
    DoubleVector floor = broadcast(FOUR, FLOOR);
    DoubleVector zero = broadcast(FOUR, 0.0);
    LongVector bias = LongVector.broadcast(LONGS, Double.MAX_EXPONENT);
    LongVector ceiling = LongVector.broadcast(LONGS, Double.MAX_EXPONENT + Table.CEILING_EXPONENT);
    for (int index = 0; index < count; index++) {
      int start = ORIGIN + low[index] * size;
      DoubleVector sum = fromArray(FOUR, values, start);
      for (int at = start + 4; at < start + size; at += 4) {
        sum = sum.add(fromArray(FOUR, values, at));
      }
      LongVector shift = ceiling.sub(sum.reinterpretAsLongs().lanewise(VectorOperators.LSHR, 52));
      DoubleVector factor =
          shift.add(bias).lanewise(VectorOperators.LSHL, 52).reinterpretAsDoubles();
      for (int at = start; at < start + size; at += 4) {
        DoubleVector lifted = fromArray(FOUR, values, at).mul(factor);
        lifted.intoArray(values, at);
        if (lifted.lt(floor).and(zero.lt(lifted)).anyTrue()) {
          return false;
        }
      }
      int lane = ORIGIN + 4 * low[index];
      LongVector.fromArray(LONGS, exponents, lane).sub(shift).intoArray(exponents, lane);
    }
    return true;
  }

  @Override
  void close(Junction centre, Layer layer, int from, int to, Likelihoods out, Worker worker) {
    double[] sums = worker.laneSums.values;
    sumStates(centre, layer.rootWeights, from, to, sums);
    if (!centre.hasScaledFactor()) {
      for (int entry = from, at = ORIGIN; entry < to; entry++, at += 4) {
        out.values[entry] = (sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]);
        out.exponents[entry] = 0;
      }
      return;
    }
    long[] exponents = worker.laneSums.exponents;
    addExponents(centre, from, to, exponents, 0);
    for (int entry = from, at = ORIGIN; entry < to; entry++, at += 4) {
      long top =
          larger(
              larger(exponents[at], exponents[at + 1]),
              larger(exponents[at + 2], exponents[at + 3]));
      out.values[entry] =
          (sums[at] * share(exponents[at] - top) + sums[at + 1] * share(exponents[at + 1] - top))
              + (sums[at + 2] * share(exponents[at + 2] - top)
                  + sums[at + 3] * share(exponents[at + 3] - top));
      out.exponents[entry] = top;
    }
  }

  // Without branches, which the data would make unpredictable.
  private static long larger(long one, long other) {
    return one - (one - other & one - other >> 63);
  }

  /** Returns 2 to a power that is at most zero, or 0 where that is below the normal range. */
  private static double share(long power) {
    return Double.longBitsToDouble(larger(power + Double.MAX_EXPONENT, 0) << 52);
  }

  private static void sumStates(
      Junction centre, double[] weights, int from, int to, double[] sums) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    DoubleVector w0 = fromArray(FOUR, weights, ORIGIN);
    DoubleVector w1 = fromArray(FOUR, weights, ORIGIN + 4);
    DoubleVector w2 = fromArray(FOUR, weights, ORIGIN + 8);
    DoubleVector w3 = fromArray(FOUR, weights, ORIGIN + 12);
    for (int entry = from; entry < to; entry++) {
      int a = ORIGIN + 16 * factors[3 * entry];
      int b = ORIGIN + 16 * factors[3 * entry + 1];
      int c = ORIGIN + 16 * factors[3 * entry + 2];
      DoubleVector sum =
          fromArray(FOUR, first, a)
              .mul(fromArray(FOUR, second, b))
              .mul(fromArray(FOUR, third, c))
              .mul(w0);
      sum =
          fromArray(FOUR, first, a + 4)
              .mul(fromArray(FOUR, second, b + 4))
              .mul(fromArray(FOUR, third, c + 4))
              .fma(w1, sum);
      sum =
          fromArray(FOUR, first, a + 8)
              .mul(fromArray(FOUR, second, b + 8))
              .mul(fromArray(FOUR, third, c + 8))
              .fma(w2, sum);
      sum =
          fromArray(FOUR, first, a + 12)
              .mul(fromArray(FOUR, second, b + 12))
              .mul(fromArray(FOUR, third, c + 12))
              .fma(w3, sum);
      sum.intoArray(sums, ORIGIN + 4 * (entry - from));
    }
  }
}
