package org.lvd.likelihood.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.kernel.RateKernel.LANES;
import static org.lvd.likelihood.internal.kernel.VectorMath.SPECIES;
import static org.lvd.likelihood.internal.kernel.VectorMath.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.lvd.likelihood.internal.store.Table;

/** The loops of {@link Kernel#reverse} for {@link VectorRateKernel}, on the same tables. */
final class VectorRateReverse {
  /** The columns that all loops take in turn, while their values are in the first-level cache. */
  private static final int RUN = 40;

  private VectorRateReverse() {}

  static void reverse(Junction junction, Junction slopes) {
    int run = junction.columns() == 1 ? RUN : RUN / 4;
    for (int from = 0; from < junction.entries(); from += run) {
      reverse(junction, slopes, from, Math.min(from + run, junction.entries()));
    }
  }

  private static void reverse(Junction junction, Junction slopes, int from, int end) {
    for (int lane = 0; lane < LANES; lane += WIDTH) {
      for (int column = 0; column < 16 * junction.columns(); column += 16) {
        if (junction.oneUpper()) {
          reverseBelowEdge(junction, slopes, from, end, column, lane);
          reverseOneUpper(junction, slopes, from, end, column, lane, 0);
          reverseOneUpper(junction, slopes, from, end, column, lane, 2);
        } else {
          reverseBelow(junction, slopes, from, end, column, lane);
          reverseUpper(junction, slopes, from, end, column, lane);
        }
      }
    }
  }

  static void dotWithProduct(Table left, Table right, Table slopes, double[] out, int lane) {
    double[] matrix = left.values;
    double[] columns = right.values;
    double[] above = slopes.values;
    int a = left.origin + lane;
    DoubleVector sum = DoubleVector.broadcast(SPECIES, 0.0);
    for (int c = right.origin + lane, g = slopes.origin + lane, end = c + 64;
        c != end;
        c += 16, g += 16) {
      DoubleVector x = fromArray(SPECIES, columns, c + 12);
      DoubleVector r3 = x.mul(fromArray(SPECIES, matrix, a + 60));
      DoubleVector r0 = x.mul(fromArray(SPECIES, matrix, a + 48));
      DoubleVector r1 = x.mul(fromArray(SPECIES, matrix, a + 52));
      DoubleVector r2 = x.mul(fromArray(SPECIES, matrix, a + 56));
      x = fromArray(SPECIES, columns, c);
      r0 = fromArray(SPECIES, matrix, a).fma(x, r0);
      r1 = fromArray(SPECIES, matrix, a + 4).fma(x, r1);
      r2 = fromArray(SPECIES, matrix, a + 8).fma(x, r2);
      r3 = fromArray(SPECIES, matrix, a + 12).fma(x, r3);
      x = fromArray(SPECIES, columns, c + 4);
      r0 = fromArray(SPECIES, matrix, a + 16).fma(x, r0);
      r1 = fromArray(SPECIES, matrix, a + 20).fma(x, r1);
      r2 = fromArray(SPECIES, matrix, a + 24).fma(x, r2);
      r3 = fromArray(SPECIES, matrix, a + 28).fma(x, r3);
      x = fromArray(SPECIES, columns, c + 8);
      r0 = fromArray(SPECIES, matrix, a + 32).fma(x, r0);
      r1 = fromArray(SPECIES, matrix, a + 36).fma(x, r1);
      r2 = fromArray(SPECIES, matrix, a + 40).fma(x, r2);
      r3 = fromArray(SPECIES, matrix, a + 44).fma(x, r3);

      r3 = r0.fma(fromArray(SPECIES, above, g), r3.mul(fromArray(SPECIES, above, g + 12)));
      r1 = r1.fma(fromArray(SPECIES, above, g + 4), r2.mul(fromArray(SPECIES, above, g + 8)));
      sum = sum.add(r1.add(r3));
    }
    sum.intoArray(out, lane);
  }

  /** Adds to the slopes by side and lower. */
  private static void reverseBelow(
      Junction junction, Junction slopes, int from, int end, int column, int lane) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] above = slopes.result().values;
    double[] bySide = slopes.side().values;
    double[] byLower = slopes.lower().values;
    int size = 16 * junction.columns();
    int upperOrigin = junction.upper().origin + lane;
    int sideOrigin = junction.side().origin + lane;
    int lowerOrigin = junction.lower().origin + lane + column;
    int toSide = slopes.side().origin - junction.side().origin;
    int toLower = slopes.lower().origin - junction.lower().origin;
    int g = slopes.result().origin + lane + column + size * from;
    for (int at = 3 * from; at < 3 * end; at += 3, g += size) {
      int a = upperOrigin + 64 * factors[at];
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + size * factors[at + 2];
      int s = b + toSide;
      int l = c + toLower;
      DoubleVector x = fromArray(SPECIES, above, g);
      DoubleVector y0 = x.mul(fromArray(SPECIES, upper, a));
      DoubleVector y1 = x.mul(fromArray(SPECIES, upper, a + 16));
      DoubleVector y2 = x.mul(fromArray(SPECIES, upper, a + 32));
      DoubleVector y3 = x.mul(fromArray(SPECIES, upper, a + 48));
      x = fromArray(SPECIES, above, g + 4);
      y0 = fromArray(SPECIES, upper, a + 4).fma(x, y0);
      y1 = fromArray(SPECIES, upper, a + 20).fma(x, y1);
      y2 = fromArray(SPECIES, upper, a + 36).fma(x, y2);
      y3 = fromArray(SPECIES, upper, a + 52).fma(x, y3);
      x = fromArray(SPECIES, above, g + 8);
      y0 = fromArray(SPECIES, upper, a + 8).fma(x, y0);
      y1 = fromArray(SPECIES, upper, a + 24).fma(x, y1);
      y2 = fromArray(SPECIES, upper, a + 40).fma(x, y2);
      y3 = fromArray(SPECIES, upper, a + 56).fma(x, y3);
      x = fromArray(SPECIES, above, g + 12);
      y0 = fromArray(SPECIES, upper, a + 12).fma(x, y0);
      y1 = fromArray(SPECIES, upper, a + 28).fma(x, y1);
      y2 = fromArray(SPECIES, upper, a + 44).fma(x, y2);
      y3 = fromArray(SPECIES, upper, a + 60).fma(x, y3);
      y0.fma(fromArray(SPECIES, lower, c), fromArray(SPECIES, bySide, s)).intoArray(bySide, s);
      y1.fma(fromArray(SPECIES, lower, c + 4), fromArray(SPECIES, bySide, s + 4))
          .intoArray(bySide, s + 4);
      y2.fma(fromArray(SPECIES, lower, c + 8), fromArray(SPECIES, bySide, s + 8))
          .intoArray(bySide, s + 8);
      y3.fma(fromArray(SPECIES, lower, c + 12), fromArray(SPECIES, bySide, s + 12))
          .intoArray(bySide, s + 12);
      y0.fma(fromArray(SPECIES, side, b), fromArray(SPECIES, byLower, l)).intoArray(byLower, l);
      y1.fma(fromArray(SPECIES, side, b + 4), fromArray(SPECIES, byLower, l + 4))
          .intoArray(byLower, l + 4);
      y2.fma(fromArray(SPECIES, side, b + 8), fromArray(SPECIES, byLower, l + 8))
          .intoArray(byLower, l + 8);
      y3.fma(fromArray(SPECIES, side, b + 12), fromArray(SPECIES, byLower, l + 12))
          .intoArray(byLower, l + 12);
    }
  }

  /** The same under one matrix, half of which fits into registers. */
  private static void reverseBelowEdge(
      Junction junction, Junction slopes, int from, int end, int column, int lane) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] above = slopes.result().values;
    double[] bySide = slopes.side().values;
    double[] byLower = slopes.lower().values;
    int size = 16 * junction.columns();
    int a = junction.upper().origin + lane;
    int sideOrigin = junction.side().origin + lane;
    int lowerOrigin = junction.lower().origin + lane + column;
    int toSide = slopes.side().origin - junction.side().origin;
    int toLower = slopes.lower().origin - junction.lower().origin;
    int g = slopes.result().origin + lane + column + size * from;
    DoubleVector p01 = fromArray(SPECIES, upper, a + 16);
    DoubleVector p11 = fromArray(SPECIES, upper, a + 20);
    DoubleVector p21 = fromArray(SPECIES, upper, a + 24);
    DoubleVector p31 = fromArray(SPECIES, upper, a + 28);
    DoubleVector p02 = fromArray(SPECIES, upper, a + 32);
    DoubleVector p12 = fromArray(SPECIES, upper, a + 36);
    DoubleVector p22 = fromArray(SPECIES, upper, a + 40);
    DoubleVector p32 = fromArray(SPECIES, upper, a + 44);
    for (int at = 3 * from; at < 3 * end; at += 3, g += size) {
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + size * factors[at + 2];
      int s = b + toSide;
      int l = c + toLower;
      DoubleVector x = fromArray(SPECIES, above, g);
      DoubleVector y0 = x.mul(fromArray(SPECIES, upper, a));
      DoubleVector y1 = x.mul(p01);
      DoubleVector y2 = x.mul(p02);
      DoubleVector y3 = x.mul(fromArray(SPECIES, upper, a + 48));
      x = fromArray(SPECIES, above, g + 4);
      y0 = fromArray(SPECIES, upper, a + 4).fma(x, y0);
      y1 = p11.fma(x, y1);
      y2 = p12.fma(x, y2);
      y3 = fromArray(SPECIES, upper, a + 52).fma(x, y3);
      x = fromArray(SPECIES, above, g + 8);
      y0 = fromArray(SPECIES, upper, a + 8).fma(x, y0);
      y1 = p21.fma(x, y1);
      y2 = p22.fma(x, y2);
      y3 = fromArray(SPECIES, upper, a + 56).fma(x, y3);
      x = fromArray(SPECIES, above, g + 12);
      y0 = fromArray(SPECIES, upper, a + 12).fma(x, y0);
      y1 = p31.fma(x, y1);
      y2 = p32.fma(x, y2);
      y3 = fromArray(SPECIES, upper, a + 60).fma(x, y3);
      y0.fma(fromArray(SPECIES, lower, c), fromArray(SPECIES, bySide, s)).intoArray(bySide, s);
      y1.fma(fromArray(SPECIES, lower, c + 4), fromArray(SPECIES, bySide, s + 4))
          .intoArray(bySide, s + 4);
      y2.fma(fromArray(SPECIES, lower, c + 8), fromArray(SPECIES, bySide, s + 8))
          .intoArray(bySide, s + 8);
      y3.fma(fromArray(SPECIES, lower, c + 12), fromArray(SPECIES, bySide, s + 12))
          .intoArray(bySide, s + 12);
      y0.fma(fromArray(SPECIES, side, b), fromArray(SPECIES, byLower, l)).intoArray(byLower, l);
      y1.fma(fromArray(SPECIES, side, b + 4), fromArray(SPECIES, byLower, l + 4))
          .intoArray(byLower, l + 4);
      y2.fma(fromArray(SPECIES, side, b + 8), fromArray(SPECIES, byLower, l + 8))
          .intoArray(byLower, l + 8);
      y3.fma(fromArray(SPECIES, side, b + 12), fromArray(SPECIES, byLower, l + 12))
          .intoArray(byLower, l + 12);
    }
  }

  /** Adds to the slopes by two columns of a single upper matrix, which fit into registers. */
  private static void reverseOneUpper(
      Junction junction, Junction slopes, int from, int end, int column, int lane, int joint) {
    int[] factors = junction.factors();
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] above = slopes.result().values;
    double[] byUpper = slopes.upper().values;
    int size = 16 * junction.columns();
    int sideOrigin = junction.side().origin + lane + 4 * joint;
    int lowerOrigin = junction.lower().origin + lane + 4 * joint + column;
    int out = slopes.upper().origin + lane + 16 * joint;
    DoubleVector v3 = fromArray(SPECIES, byUpper, out + 28);
    DoubleVector u0 = fromArray(SPECIES, byUpper, out);
    DoubleVector u1 = fromArray(SPECIES, byUpper, out + 4);
    DoubleVector u2 = fromArray(SPECIES, byUpper, out + 8);
    DoubleVector u3 = fromArray(SPECIES, byUpper, out + 12);
    DoubleVector v0 = fromArray(SPECIES, byUpper, out + 16);
    DoubleVector v1 = fromArray(SPECIES, byUpper, out + 20);
    DoubleVector v2 = fromArray(SPECIES, byUpper, out + 24);
    int g = slopes.result().origin + lane + column + size * from;
    for (int at = 3 * from; at < 3 * end; at += 3, g += size) {
      int b = sideOrigin + 16 * factors[at + 1];
      int c = lowerOrigin + size * factors[at + 2];
      DoubleVector y = fromArray(SPECIES, side, b + 4).mul(fromArray(SPECIES, lower, c + 4));
      DoubleVector x = fromArray(SPECIES, side, b).mul(fromArray(SPECIES, lower, c));
      DoubleVector slope = fromArray(SPECIES, above, g + 12);
      u3 = slope.fma(x, u3);
      v3 = slope.fma(y, v3);
      slope = fromArray(SPECIES, above, g);
      u0 = slope.fma(x, u0);
      v0 = slope.fma(y, v0);
      slope = fromArray(SPECIES, above, g + 4);
      u1 = slope.fma(x, u1);
      v1 = slope.fma(y, v1);
      slope = fromArray(SPECIES, above, g + 8);
      u2 = slope.fma(x, u2);
      v2 = slope.fma(y, v2);
    }
    v3.intoArray(byUpper, out + 28);
    u0.intoArray(byUpper, out);
    u1.intoArray(byUpper, out + 4);
    u2.intoArray(byUpper, out + 8);
    u3.intoArray(byUpper, out + 12);
    v0.intoArray(byUpper, out + 16);
    v1.intoArray(byUpper, out + 20);
    v2.intoArray(byUpper, out + 24);
  }

  private static void reverseUpper(
      Junction junction, Junction slopes, int from, int end, int column, int lane) {
    int[] factors = junction.factors();
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] above = slopes.result().values;
    double[] byUpper = slopes.upper().values;
    int size = 16 * junction.columns();
    int g = slopes.result().origin + lane + column + size * from;
    for (int at = 3 * from; at < 3 * end; at += 3, g += size) {
      int out = slopes.upper().origin + lane + 64 * factors[at];
      int b = junction.side().origin + lane + 16 * factors[at + 1];
      int c = junction.lower().origin + lane + column + size * factors[at + 2];
      DoubleVector g0 = fromArray(SPECIES, above, g);
      DoubleVector g1 = fromArray(SPECIES, above, g + 4);
      DoubleVector g2 = fromArray(SPECIES, above, g + 8);
      DoubleVector g3 = fromArray(SPECIES, above, g + 12);
      for (int joint = 0; joint < 16; joint += 4) {
        DoubleVector x =
            fromArray(SPECIES, side, b + joint).mul(fromArray(SPECIES, lower, c + joint));
        int to = out + 4 * joint;
        g0.fma(x, fromArray(SPECIES, byUpper, to)).intoArray(byUpper, to);
        g1.fma(x, fromArray(SPECIES, byUpper, to + 4)).intoArray(byUpper, to + 4);
        g2.fma(x, fromArray(SPECIES, byUpper, to + 8)).intoArray(byUpper, to + 8);
        g3.fma(x, fromArray(SPECIES, byUpper, to + 12)).intoArray(byUpper, to + 12);
      }
    }
  }
}
