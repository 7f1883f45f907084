package org.lvd.decomposition.internal.updating;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import org.lvd.internal.numerics.Vectors;

/** The five mergers for any multiple of four states, in vectors of this JVM's width. */
final class ManyKernel extends NarrowKernel {
  private static final VectorSpecies<Double> LANES =
      Vectors.bits() == 256 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_128;

  private static final int STEP = LANES.length();

  ManyKernel(int states, int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    super(states, operations, partials, rescaling);
  }

  @Override
  void recompute(int[] list, int count) {
    for (int index = 0; index < count; index++) {
      int at = Program.STRIDE * list[index];
      int type = operations[at];
      int result = operations[at + 1];
      int first = operations[at + 2];
      int second = operations[at + 3];
      int size = type == Program.TYPE_I || type == Program.TYPE_IV ? states : states * states;
      switch (type) {
        case Program.TYPE_I, Program.TYPE_II -> multiply(result, first, second, size);
        case Program.TYPE_III -> scale(result, first, second);
        case Program.TYPE_IV -> sumOut(result, first, second);
        default -> {
          for (int column = 0; column < size; column += 2 * states) {
            sumOutTwice(result + column, first, second + column);
          }
        }
      }
      if (rescaling != null) {
        rescaling.inherit(result, first, second);
        if (isLow(result, size)) {
          rescaling.lift(result, size);
        }
      }
    }
  }

  private void multiply(int result, int clade, int columns, int size) {
    double[] v = partials;
    for (int column = 0; column < size; column += states) {
      for (int root = 0; root < states; root += STEP) {
        fromArray(LANES, v, clade + root)
            .mul(fromArray(LANES, v, columns + column + root))
            .intoArray(v, result + column + root);
      }
    }
  }

  private void scale(int result, int segment, int clade) {
    double[] v = partials;
    for (int bud = 0; bud < states; bud++) {
      DoubleVector factor = broadcast(LANES, v[clade + bud]);
      for (int at = bud * states; at < (bud + 1) * states; at += STEP) {
        fromArray(LANES, v, segment + at).mul(factor).intoArray(v, result + at);
      }
    }
  }

  /** Adds four of the segment's columns at a time, so that it is read once and in order. */
  private void sumOut(int result, int segment, int column) {
    double[] v = partials;
    int n = states;
    Arrays.fill(v, result, result + n, 0);
    for (int bud = 0; bud < n; bud += 4) {
      DoubleVector f0 = broadcast(LANES, v[column + bud]);
      DoubleVector f1 = broadcast(LANES, v[column + bud + 1]);
      DoubleVector f2 = broadcast(LANES, v[column + bud + 2]);
      DoubleVector f3 = broadcast(LANES, v[column + bud + 3]);
      int from = segment + bud * n;
      for (int root = 0; root < n; root += STEP) {
        DoubleVector sum = fromArray(LANES, v, result + root);
        sum = fromArray(LANES, v, from + root).fma(f0, sum);
        sum = fromArray(LANES, v, from + n + root).fma(f1, sum);
        sum = fromArray(LANES, v, from + 2 * n + root).fma(f2, sum);
        fromArray(LANES, v, from + 3 * n + root).fma(f3, sum).intoArray(v, result + root);
      }
    }
  }

  /** Does the same for two neighbouring columns, which share their loads. */
  private void sumOutTwice(int result, int segment, int column) {
    double[] v = partials;
    int n = states;
    Arrays.fill(v, result, result + 2 * n, 0);
    for (int bud = 0; bud < n; bud += 4) {
      DoubleVector f0 = broadcast(LANES, v[column + bud]);
      DoubleVector f1 = broadcast(LANES, v[column + bud + 1]);
      DoubleVector f2 = broadcast(LANES, v[column + bud + 2]);
      DoubleVector f3 = broadcast(LANES, v[column + bud + 3]);
      DoubleVector g0 = broadcast(LANES, v[column + n + bud]);
      DoubleVector g1 = broadcast(LANES, v[column + n + bud + 1]);
      DoubleVector g2 = broadcast(LANES, v[column + n + bud + 2]);
      DoubleVector g3 = broadcast(LANES, v[column + n + bud + 3]);
      int from = segment + bud * n;
      for (int root = 0; root < n; root += STEP) {
        DoubleVector a0 = fromArray(LANES, v, from + root);
        DoubleVector a1 = fromArray(LANES, v, from + n + root);
        DoubleVector a2 = fromArray(LANES, v, from + 2 * n + root);
        DoubleVector a3 = fromArray(LANES, v, from + 3 * n + root);
        DoubleVector one = fromArray(LANES, v, result + root);
        DoubleVector other = fromArray(LANES, v, result + n + root);
        a3.fma(f3, a2.fma(f2, a1.fma(f1, a0.fma(f0, one)))).intoArray(v, result + root);
        a3.fma(g3, a2.fma(g2, a1.fma(g1, a0.fma(g0, other)))).intoArray(v, result + n + root);
      }
    }
  }

  /** Zeros, such as the padding, need no lifting. */
  private boolean isLow(int offset, int size) {
    for (int at = offset; at < offset + size; at += STEP) {
      DoubleVector values = fromArray(LANES, partials, at);
      if (values.lt(Rescaling.FLOOR).and(values.compare(VectorOperators.GT, 0.0)).anyTrue()) {
        return true;
      }
    }
    return false;
  }
}
