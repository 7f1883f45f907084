package org.lvd.likelihood.internal.engine;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.engine.Table.FLOOR;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.lvd.likelihood.internal.numerics.WideSum;

/**
 * Four states, with vectors across four rate categories, so that no lane ever needs another.
 *
 * <p>No vector crosses a method boundary: one that did would be boxed whenever the JIT declined to
 * inline the call.
 */
final class RateKernel extends Kernel {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  /** What a lane counts for when it is this many steps behind the first; the last is zero. */
  private static final double[] SHARES =
      IntStream.rangeClosed(0, 16)
          .mapToDouble(steps -> steps < 16 ? WideSum.powerOfTwo(-Steps.BITS * steps) : 0)
          .toArray();

  RateKernel() {
    super(4, 4);
  }

  @Override
  void transition(Layer layer, double length, Table table, double[] scratch) {
    Expm1.apply(layer, length, scratch, 12);
    double[] projectors = layer.projectors.values;
    double[] values = table.values;
    int first = layer.projectors.origin;
    int out = table.origin;
    DoubleVector decay0 = fromArray(FOUR, scratch, 0);
    DoubleVector decay1 = fromArray(FOUR, scratch, 4);
    DoubleVector decay2 = fromArray(FOUR, scratch, 8);
    for (int at = 0; at < 64; at += 4) {
      DoubleVector sum = fromArray(FOUR, projectors, first + at);
      sum = fromArray(FOUR, projectors, first + at + 64).fma(decay0, sum);
      sum = fromArray(FOUR, projectors, first + at + 128).fma(decay1, sum);
      fromArray(FOUR, projectors, first + at + 192).fma(decay2, sum).intoArray(values, out + at);
    }
  }

  @Override
  void completeTip(Table table, int[] stateSets) {
    double[] values = table.values;
    int origin = table.origin;
    DoubleVector one = broadcast(FOUR, 1.0);
    one.intoArray(values, origin + 76);
    one.intoArray(values, origin + 64);
    one.intoArray(values, origin + 68);
    one.intoArray(values, origin + 72);
    for (int code = 0; code < stateSets.length; code++) {
      DoubleVector a = broadcast(FOUR, (double) (stateSets[code] & 1));
      DoubleVector c = broadcast(FOUR, (double) (stateSets[code] >>> 1 & 1));
      DoubleVector g = broadcast(FOUR, (double) (stateSets[code] >>> 2 & 1));
      DoubleVector t = broadcast(FOUR, (double) (stateSets[code] >>> 3 & 1));
      for (int at = origin; at < origin + 16; at += 4) {
        DoubleVector sum =
            fromArray(FOUR, values, at + 16).fma(c, fromArray(FOUR, values, at).mul(a));
        sum = fromArray(FOUR, values, at + 32).fma(g, sum);
        fromArray(FOUR, values, at + 48).fma(t, sum).intoArray(values, at + 80 + 16 * code);
      }
    }
  }

  @Override
  int merge(Junction junction, int from, int to, int[] low, double[] scratch) {
    if (junction.columns() > 1) {
      return segments(junction, from, to, low);
    }
    return junction.upperIsEdge()
        ? cladesOnEdge(junction, from, to, low)
        : clades(junction, from, to, low);
  }

  /** The common case: one matrix for all entries, half of which fits into registers. */
  private static int cladesOnEdge(Junction junction, int from, int to, int[] low) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int upperOrigin = junction.upper().origin;
    int sideOrigin = junction.side().origin;
    int lowerOrigin = junction.lower().origin;
    int resultOrigin = junction.result().origin;
    boolean rescales = junction.rescales();
    DoubleVector floor = broadcast(FOUR, FLOOR);
    int count = 0;
    DoubleVector p01 = fromArray(FOUR, upper, upperOrigin + 16);
    DoubleVector p11 = fromArray(FOUR, upper, upperOrigin + 20);
    DoubleVector p21 = fromArray(FOUR, upper, upperOrigin + 24);
    DoubleVector p31 = fromArray(FOUR, upper, upperOrigin + 28);
    DoubleVector p02 = fromArray(FOUR, upper, upperOrigin + 32);
    DoubleVector p12 = fromArray(FOUR, upper, upperOrigin + 36);
    DoubleVector p22 = fromArray(FOUR, upper, upperOrigin + 40);
    DoubleVector p32 = fromArray(FOUR, upper, upperOrigin + 44);
    for (int entry = from; entry < to; entry++) {
      int b = sideOrigin + 16 * factors[3 * entry + 1];
      int c = lowerOrigin + 16 * factors[3 * entry + 2];
      int out = resultOrigin + 16 * entry;
      DoubleVector x = fromArray(FOUR, side, b).mul(fromArray(FOUR, lower, c));
      DoubleVector r0 = x.mul(fromArray(FOUR, upper, upperOrigin));
      DoubleVector r1 = x.mul(fromArray(FOUR, upper, upperOrigin + 4));
      DoubleVector r2 = x.mul(fromArray(FOUR, upper, upperOrigin + 8));
      DoubleVector r3 = x.mul(fromArray(FOUR, upper, upperOrigin + 12));
      x = fromArray(FOUR, side, b + 4).mul(fromArray(FOUR, lower, c + 4));
      r0 = p01.fma(x, r0);
      r1 = p11.fma(x, r1);
      r2 = p21.fma(x, r2);
      r3 = p31.fma(x, r3);
      x = fromArray(FOUR, side, b + 8).mul(fromArray(FOUR, lower, c + 8));
      r0 = p02.fma(x, r0);
      r1 = p12.fma(x, r1);
      r2 = p22.fma(x, r2);
      r3 = p32.fma(x, r3);
      x = fromArray(FOUR, side, b + 12).mul(fromArray(FOUR, lower, c + 12));
      r0 = fromArray(FOUR, upper, upperOrigin + 48).fma(x, r0);
      r1 = fromArray(FOUR, upper, upperOrigin + 52).fma(x, r1);
      r2 = fromArray(FOUR, upper, upperOrigin + 56).fma(x, r2);
      r3 = fromArray(FOUR, upper, upperOrigin + 60).fma(x, r3);
      r0.intoArray(result, out);
      r1.intoArray(result, out + 4);
      r2.intoArray(result, out + 8);
      r3.intoArray(result, out + 12);
      if (rescales && r0.lt(floor).or(r1.lt(floor)).or(r2.lt(floor).or(r3.lt(floor))).anyTrue()) {
        low[count++] = entry;
      }
    }
    return count;
  }

  private static int clades(Junction junction, int from, int to, int[] low) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int upperOrigin = junction.upper().origin;
    int sideOrigin = junction.side().origin;
    int lowerOrigin = junction.lower().origin;
    int resultOrigin = junction.result().origin;
    boolean rescales = junction.rescales();
    DoubleVector floor = broadcast(FOUR, FLOOR);
    int count = 0;
    for (int entry = from; entry < to; entry++) {
      int a = upperOrigin + 64 * factors[3 * entry];
      int b = sideOrigin + 16 * factors[3 * entry + 1];
      int c = lowerOrigin + 16 * factors[3 * entry + 2];
      int out = resultOrigin + 16 * entry;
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
      r0.intoArray(result, out);
      r1.intoArray(result, out + 4);
      r2.intoArray(result, out + 8);
      r3.intoArray(result, out + 12);
      if (rescales && r0.lt(floor).or(r1.lt(floor)).or(r2.lt(floor).or(r3.lt(floor))).anyTrue()) {
        low[count++] = entry;
      }
    }
    return count;
  }

  private static int segments(Junction junction, int from, int to, int[] low) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int upperOrigin = junction.upper().origin;
    int sideOrigin = junction.side().origin;
    int lowerOrigin = junction.lower().origin;
    int resultOrigin = junction.result().origin;
    boolean rescales = junction.rescales();
    DoubleVector floor = broadcast(FOUR, FLOOR);
    int count = 0;
    for (int entry = from; entry < to; entry++) {
      int a = upperOrigin + 64 * factors[3 * entry];
      int b = sideOrigin + 16 * factors[3 * entry + 1];
      int c = lowerOrigin + 64 * factors[3 * entry + 2];
      int out = resultOrigin + 64 * entry;
      DoubleVector b0 = fromArray(FOUR, side, b);
      DoubleVector b1 = fromArray(FOUR, side, b + 4);
      DoubleVector b2 = fromArray(FOUR, side, b + 8);
      DoubleVector b3 = fromArray(FOUR, side, b + 12);
      boolean isLow = false;
      for (int column = 0; column < 64; column += 16) {
        DoubleVector x = b0.mul(fromArray(FOUR, lower, c + column));
        DoubleVector r0 = x.mul(fromArray(FOUR, upper, a));
        DoubleVector r1 = x.mul(fromArray(FOUR, upper, a + 4));
        DoubleVector r2 = x.mul(fromArray(FOUR, upper, a + 8));
        DoubleVector r3 = x.mul(fromArray(FOUR, upper, a + 12));
        x = b1.mul(fromArray(FOUR, lower, c + column + 4));
        r0 = fromArray(FOUR, upper, a + 16).fma(x, r0);
        r1 = fromArray(FOUR, upper, a + 20).fma(x, r1);
        r2 = fromArray(FOUR, upper, a + 24).fma(x, r2);
        r3 = fromArray(FOUR, upper, a + 28).fma(x, r3);
        x = b2.mul(fromArray(FOUR, lower, c + column + 8));
        r0 = fromArray(FOUR, upper, a + 32).fma(x, r0);
        r1 = fromArray(FOUR, upper, a + 36).fma(x, r1);
        r2 = fromArray(FOUR, upper, a + 40).fma(x, r2);
        r3 = fromArray(FOUR, upper, a + 44).fma(x, r3);
        x = b3.mul(fromArray(FOUR, lower, c + column + 12));
        r0 = fromArray(FOUR, upper, a + 48).fma(x, r0);
        r1 = fromArray(FOUR, upper, a + 52).fma(x, r1);
        r2 = fromArray(FOUR, upper, a + 56).fma(x, r2);
        r3 = fromArray(FOUR, upper, a + 60).fma(x, r3);
        r0.intoArray(result, out + column);
        r1.intoArray(result, out + column + 4);
        r2.intoArray(result, out + column + 8);
        r3.intoArray(result, out + column + 12);
        isLow |=
            rescales && r0.lt(floor).or(r1.lt(floor)).or(r2.lt(floor).or(r3.lt(floor))).anyTrue();
      }
      if (isLow) {
        low[count++] = entry;
      }
    }
    return count;
  }

  @Override
  boolean hasLow(double[] values, int start, int size) {
    for (int at = start; at < start + size; at += 4) {
      DoubleVector value = fromArray(FOUR, values, at);
      if (value.lt(broadcast(FOUR, FLOOR)).and(broadcast(FOUR, 0.0).lt(value)).anyTrue()) {
        return true;
      }
    }
    return false;
  }

  @Override
  void sumLanes(double[] values, int start, int size, double[] sums) {
    DoubleVector sum = fromArray(FOUR, values, start);
    for (int at = start + 4; at < start + size; at += 4) {
      sum = sum.add(fromArray(FOUR, values, at));
    }
    sum.intoArray(sums, 0);
  }

  @Override
  void scaleLanes(double[] values, int start, int size, double[] factors) {
    DoubleVector factor = fromArray(FOUR, factors, 0);
    for (int at = start; at < start + size; at += 4) {
      fromArray(FOUR, values, at).mul(factor).intoArray(values, at);
    }
  }

  @Override
  void close(Junction centre, Layer layer, int from, int to, Likelihoods out, Worker worker) {
    double[] sums = worker.laneSums;
    sumStates(centre, layer.rootWeights, from, to, sums);
    if (!centre.hasScaledFactor()) {
      for (int entry = from, at = 0; entry < to; entry++, at += 4) {
        out.values[entry] = (sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]);
        out.exponents[entry] = 0;
      }
      return;
    }
    addSteps(centre, from, to, out.exponents);
    for (int entry = from, at = 0; entry < to; entry++, at += 4) {
      long word = out.exponents[entry];
      int steps0 = (int) Steps.of(word, 0, 4);
      int steps1 = (int) Steps.of(word, 1, 4);
      int steps2 = (int) Steps.of(word, 2, 4);
      int steps3 = (int) Steps.of(word, 3, 4);
      int least = Math.min(Math.min(steps0, steps1), Math.min(steps2, steps3));
      out.values[entry] =
          (sums[at] * share(steps0 - least) + sums[at + 1] * share(steps1 - least))
              + (sums[at + 2] * share(steps2 - least) + sums[at + 3] * share(steps3 - least));
      out.exponents[entry] = (long) least * -Steps.BITS;
    }
  }

  private static double share(int steps) {
    return SHARES[Math.min(steps, SHARES.length - 1)];
  }

  /** Writes each entry's likelihood by lane. */
  private static void sumStates(
      Junction centre, double[] weights, int from, int to, double[] sums) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    int upperOrigin = centre.upper().origin;
    int sideOrigin = centre.side().origin;
    int lowerOrigin = centre.lower().origin;
    DoubleVector w0 = fromArray(FOUR, weights, 0);
    DoubleVector w1 = fromArray(FOUR, weights, 4);
    DoubleVector w2 = fromArray(FOUR, weights, 8);
    DoubleVector w3 = fromArray(FOUR, weights, 12);
    for (int entry = from; entry < to; entry++) {
      int a = upperOrigin + 16 * factors[3 * entry];
      int b = sideOrigin + 16 * factors[3 * entry + 1];
      int c = lowerOrigin + 16 * factors[3 * entry + 2];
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
      sum.intoArray(sums, 4 * (entry - from));
    }
  }
}
