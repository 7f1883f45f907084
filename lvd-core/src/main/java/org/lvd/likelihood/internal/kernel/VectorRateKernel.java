package org.lvd.likelihood.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.kernel.VectorMath.SPECIES;
import static org.lvd.likelihood.internal.kernel.VectorMath.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.internal.store.Table;

/**
 * Four states, with vectors across four rate categories. Each loop runs once per vector of lanes.
 * The last value of an operand is touched first, which saves bounds checks.
 */
final class VectorRateKernel extends RateKernel {
  @Override
  public void transition(CategoryGroup group, double length, Table table, KernelScratch scratch) {
    VectorMath.expm1(group, length, scratch.decays);
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      sumProjectors(scratch.spectrum(group), scratch.decays, table, lane);
    }
  }

  private static void sumProjectors(Table spectrum, double[] decays, Table table, int lane) {
    double[] projectors = spectrum.values;
    double[] values = table.values;
    int first = spectrum.origin + lane;
    int out = table.origin + lane;
    DoubleVector d0 = fromArray(SPECIES, decays, lane);
    DoubleVector d1 = fromArray(SPECIES, decays, lane + 4);
    DoubleVector d2 = fromArray(SPECIES, decays, lane + 8);
    for (int at = 0; at < 64; at += 4) {
      DoubleVector sum = fromArray(SPECIES, projectors, first + at);
      sum = fromArray(SPECIES, projectors, first + at + 64).fma(d0, sum);
      sum = fromArray(SPECIES, projectors, first + at + 128).fma(d1, sum);
      fromArray(SPECIES, projectors, first + at + 192).fma(d2, sum).intoArray(values, out + at);
    }
  }

  @Override
  void completeTip(Table table, int[] ambiguities, Alphabet alphabet) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      completeLanes(table.values, table.origin + lane, ambiguities, alphabet);
    }
  }

  private static void completeLanes(
      double[] values, int origin, int[] ambiguities, Alphabet alphabet) {
    DoubleVector one = broadcast(SPECIES, 1.0);
    one.intoArray(values, origin + 76);
    one.intoArray(values, origin + 64);
    one.intoArray(values, origin + 68);
    one.intoArray(values, origin + 72);
    for (int code = 0; code < ambiguities.length; code++) {
      DoubleVector r0 = broadcast(SPECIES, 0.0);
      DoubleVector r1 = r0;
      DoubleVector r2 = r0;
      DoubleVector r3 = r0;
      for (long set = alphabet.stateMask(ambiguities[code]); set != 0; set &= set - 1) {
        int column = origin + 16 * Long.numberOfTrailingZeros(set);
        r3 = r3.add(fromArray(SPECIES, values, column + 12));
        r0 = r0.add(fromArray(SPECIES, values, column));
        r1 = r1.add(fromArray(SPECIES, values, column + 4));
        r2 = r2.add(fromArray(SPECIES, values, column + 8));
      }
      int out = origin + 80 + 16 * code;
      r3.intoArray(values, out + 12);
      r0.intoArray(values, out);
      r1.intoArray(values, out + 4);
      r2.intoArray(values, out + 8);
    }
  }

  @Override
  public void merge(Junction junction, int from, int to, KernelScratch scratch) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      if (junction.columns() > 1) {
        segments(junction, from, to, lane);
      } else if (junction.oneUpper()) {
        cladesOnEdge(junction, from, to, lane);
      } else {
        clades(junction, from, to, lane);
      }
    }
  }

  /** The common case: one matrix for all entries, half of which fits into registers. */
  private static void cladesOnEdge(Junction junction, int from, int to, int lane) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int a = junction.upper().origin + lane;
    int sideOrigin = junction.side().origin + lane;
    int lowerOrigin = junction.lower().origin + lane;
    int out = junction.result().origin + lane + 16 * from;
    DoubleVector p01 = fromArray(SPECIES, upper, a + 16);
    DoubleVector p11 = fromArray(SPECIES, upper, a + 20);
    DoubleVector p21 = fromArray(SPECIES, upper, a + 24);
    DoubleVector p31 = fromArray(SPECIES, upper, a + 28);
    DoubleVector p02 = fromArray(SPECIES, upper, a + 32);
    DoubleVector p12 = fromArray(SPECIES, upper, a + 36);
    DoubleVector p22 = fromArray(SPECIES, upper, a + 40);
    DoubleVector p32 = fromArray(SPECIES, upper, a + 44);
    for (int at = 3 * from; at < 3 * to; at += 3, out += 16) {
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + 16 * factors[at + 2];
      DoubleVector x = fromArray(SPECIES, side, b).mul(fromArray(SPECIES, lower, c));
      DoubleVector r0 = x.mul(fromArray(SPECIES, upper, a));
      DoubleVector r1 = x.mul(fromArray(SPECIES, upper, a + 4));
      DoubleVector r2 = x.mul(fromArray(SPECIES, upper, a + 8));
      DoubleVector r3 = x.mul(fromArray(SPECIES, upper, a + 12));
      x = fromArray(SPECIES, side, b + 4).mul(fromArray(SPECIES, lower, c + 4));
      r0 = p01.fma(x, r0);
      r1 = p11.fma(x, r1);
      r2 = p21.fma(x, r2);
      r3 = p31.fma(x, r3);
      x = fromArray(SPECIES, side, b + 8).mul(fromArray(SPECIES, lower, c + 8));
      r0 = p02.fma(x, r0);
      r1 = p12.fma(x, r1);
      r2 = p22.fma(x, r2);
      r3 = p32.fma(x, r3);
      x = fromArray(SPECIES, side, b + 12).mul(fromArray(SPECIES, lower, c + 12));
      r0 = fromArray(SPECIES, upper, a + 48).fma(x, r0);
      r1 = fromArray(SPECIES, upper, a + 52).fma(x, r1);
      r2 = fromArray(SPECIES, upper, a + 56).fma(x, r2);
      r3 = fromArray(SPECIES, upper, a + 60).fma(x, r3);
      r0.intoArray(result, out);
      r1.intoArray(result, out + 4);
      r2.intoArray(result, out + 8);
      r3.intoArray(result, out + 12);
    }
  }

  private static void clades(Junction junction, int from, int to, int lane) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int upperOrigin = junction.upper().origin + lane;
    int sideOrigin = junction.side().origin + lane;
    int lowerOrigin = junction.lower().origin + lane;
    int out = junction.result().origin + lane + 16 * from;
    for (int at = 3 * from; at < 3 * to; at += 3, out += 16) {
      int a = upperOrigin + 64 * factors[at];
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + 16 * factors[at + 2];
      DoubleVector x = fromArray(SPECIES, side, b).mul(fromArray(SPECIES, lower, c));
      DoubleVector r0 = x.mul(fromArray(SPECIES, upper, a));
      DoubleVector r1 = x.mul(fromArray(SPECIES, upper, a + 4));
      DoubleVector r2 = x.mul(fromArray(SPECIES, upper, a + 8));
      DoubleVector r3 = x.mul(fromArray(SPECIES, upper, a + 12));
      x = fromArray(SPECIES, side, b + 4).mul(fromArray(SPECIES, lower, c + 4));
      r0 = fromArray(SPECIES, upper, a + 16).fma(x, r0);
      r1 = fromArray(SPECIES, upper, a + 20).fma(x, r1);
      r2 = fromArray(SPECIES, upper, a + 24).fma(x, r2);
      r3 = fromArray(SPECIES, upper, a + 28).fma(x, r3);
      x = fromArray(SPECIES, side, b + 8).mul(fromArray(SPECIES, lower, c + 8));
      r0 = fromArray(SPECIES, upper, a + 32).fma(x, r0);
      r1 = fromArray(SPECIES, upper, a + 36).fma(x, r1);
      r2 = fromArray(SPECIES, upper, a + 40).fma(x, r2);
      r3 = fromArray(SPECIES, upper, a + 44).fma(x, r3);
      x = fromArray(SPECIES, side, b + 12).mul(fromArray(SPECIES, lower, c + 12));
      r0 = fromArray(SPECIES, upper, a + 48).fma(x, r0);
      r1 = fromArray(SPECIES, upper, a + 52).fma(x, r1);
      r2 = fromArray(SPECIES, upper, a + 56).fma(x, r2);
      r3 = fromArray(SPECIES, upper, a + 60).fma(x, r3);
      r0.intoArray(result, out);
      r1.intoArray(result, out + 4);
      r2.intoArray(result, out + 8);
      r3.intoArray(result, out + 12);
    }
  }

  private static void segments(Junction junction, int from, int to, int lane) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int upperOrigin = junction.upper().origin + lane;
    int sideOrigin = junction.side().origin + lane;
    int lowerOrigin = junction.lower().origin + lane;
    int out = junction.result().origin + lane + 64 * from;
    for (int at = 3 * from; at < 3 * to; at += 3, out += 64) {
      int a = upperOrigin + 64 * factors[at];
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + 64 * factors[at + 2];
      DoubleVector b0 = fromArray(SPECIES, side, b);
      DoubleVector b1 = fromArray(SPECIES, side, b + 4);
      DoubleVector b2 = fromArray(SPECIES, side, b + 8);
      DoubleVector b3 = fromArray(SPECIES, side, b + 12);
      for (int column = 0; column < 64; column += 16) {
        DoubleVector x = b0.mul(fromArray(SPECIES, lower, c + column));
        DoubleVector r0 = x.mul(fromArray(SPECIES, upper, a));
        DoubleVector r1 = x.mul(fromArray(SPECIES, upper, a + 4));
        DoubleVector r2 = x.mul(fromArray(SPECIES, upper, a + 8));
        DoubleVector r3 = x.mul(fromArray(SPECIES, upper, a + 12));
        x = b1.mul(fromArray(SPECIES, lower, c + column + 4));
        r0 = fromArray(SPECIES, upper, a + 16).fma(x, r0);
        r1 = fromArray(SPECIES, upper, a + 20).fma(x, r1);
        r2 = fromArray(SPECIES, upper, a + 24).fma(x, r2);
        r3 = fromArray(SPECIES, upper, a + 28).fma(x, r3);
        x = b2.mul(fromArray(SPECIES, lower, c + column + 8));
        r0 = fromArray(SPECIES, upper, a + 32).fma(x, r0);
        r1 = fromArray(SPECIES, upper, a + 36).fma(x, r1);
        r2 = fromArray(SPECIES, upper, a + 40).fma(x, r2);
        r3 = fromArray(SPECIES, upper, a + 44).fma(x, r3);
        x = b3.mul(fromArray(SPECIES, lower, c + column + 12));
        r0 = fromArray(SPECIES, upper, a + 48).fma(x, r0);
        r1 = fromArray(SPECIES, upper, a + 52).fma(x, r1);
        r2 = fromArray(SPECIES, upper, a + 56).fma(x, r2);
        r3 = fromArray(SPECIES, upper, a + 60).fma(x, r3);
        r0.intoArray(result, out + column);
        r1.intoArray(result, out + column + 4);
        r2.intoArray(result, out + column + 8);
        r3.intoArray(result, out + column + 12);
      }
    }
  }

  @Override
  public void reverse(Junction junction, Junction slopes, KernelScratch scratch) {
    VectorRateReverse.reverse(junction, slopes);
  }

  @Override
  public void sumStates(Junction centre, double[] weights, int from, int to, double[] sums) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      sumLanes(centre, weights, from, to, sums, lane);
    }
  }

  private static void sumLanes(
      Junction centre, double[] weights, int from, int to, double[] sums, int lane) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    int upperOrigin = centre.upper().origin + lane;
    int sideOrigin = centre.side().origin + lane;
    int lowerOrigin = centre.lower().origin + lane;
    DoubleVector w0 = fromArray(SPECIES, weights, lane);
    DoubleVector w1 = fromArray(SPECIES, weights, lane + 4);
    DoubleVector w2 = fromArray(SPECIES, weights, lane + 8);
    DoubleVector w3 = fromArray(SPECIES, weights, lane + 12);
    for (int at = 3 * from, out = lane; at < 3 * to; at += 3, out += 4) {
      int a = upperOrigin + 16 * factors[at];
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + 16 * factors[at + 2];
      DoubleVector x0 =
          fromArray(SPECIES, first, a)
              .mul(fromArray(SPECIES, second, b))
              .mul(fromArray(SPECIES, third, c));
      DoubleVector x1 =
          fromArray(SPECIES, first, a + 4)
              .mul(fromArray(SPECIES, second, b + 4))
              .mul(fromArray(SPECIES, third, c + 4));
      DoubleVector x2 =
          fromArray(SPECIES, first, a + 8)
              .mul(fromArray(SPECIES, second, b + 8))
              .mul(fromArray(SPECIES, third, c + 8));
      DoubleVector x3 =
          fromArray(SPECIES, first, a + 12)
              .mul(fromArray(SPECIES, second, b + 12))
              .mul(fromArray(SPECIES, third, c + 12));
      x1.fma(w1, x0.mul(w0)).add(x3.fma(w3, x2.mul(w2))).intoArray(sums, out);
    }
  }

  @Override
  public void dotWithProduct(Junction product, Table slopes, KernelScratch scratch, double[] out) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      VectorRateReverse.dotWithProduct(product.upper(), product.lower(), slopes, out, lane);
    }
  }

  @Override
  public void dotByLane(Table one, Table other, int count, double[] out) {
    VectorMath.dot(one, other, count, out);
  }

  @Override
  void transpose(Table segment, int entries, double[] factors, Table out) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      for (int column = 0; column < STATES; column++) {
        transposeColumn(segment, entries, factors, out, column, lane);
      }
    }
  }

  private static void transposeColumn(
      Table segment, int entries, double[] factors, Table out, int column, int lane) {
    double[] values = segment.values;
    double[] result = out.values;
    int first = 16 * column + lane;
    DoubleVector f3 = fromArray(SPECIES, factors, first + 12);
    DoubleVector f0 = fromArray(SPECIES, factors, first);
    DoubleVector f1 = fromArray(SPECIES, factors, first + 4);
    DoubleVector f2 = fromArray(SPECIES, factors, first + 8);
    for (int start = 0; start < 64 * entries; start += 64) {
      int from = segment.origin + start + 4 * column + lane;
      int to = out.origin + start + first;
      fromArray(SPECIES, values, from + 48).mul(f3).intoArray(result, to + 12);
      fromArray(SPECIES, values, from).mul(f0).intoArray(result, to);
      fromArray(SPECIES, values, from + 16).mul(f1).intoArray(result, to + 4);
      fromArray(SPECIES, values, from + 32).mul(f2).intoArray(result, to + 8);
    }
  }

  @Override
  public boolean addLogSlopes(double[][] parabolas, double[] weights, double x, double[] out) {
    return VectorMath.addLogSlopes(parabolas, weights, x, out);
  }

  @Override
  public boolean hasVectorsOfLanes() {
    return true;
  }

  /** Most tables are short, and there this is several times quicker than the JIT's own loop. */
  @Override
  public void clear(Table table, int count) {
    double[] values = table.values;
    DoubleVector zero = broadcast(SPECIES, 0.0);
    for (int at = table.origin, end = at + count; at != end; at += 4 * WIDTH) {
      zero.intoArray(values, at + 3 * WIDTH);
      zero.intoArray(values, at);
      zero.intoArray(values, at + WIDTH);
      zero.intoArray(values, at + 2 * WIDTH);
    }
    table.setRange(Table.Range.PLAIN);
  }

  @Override
  boolean anyBelowFloor(double[] values, int start, int count) {
    return VectorMath.anyBelowFloor(values, start, count);
  }
}
