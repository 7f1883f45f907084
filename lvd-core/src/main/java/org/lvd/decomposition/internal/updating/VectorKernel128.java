package org.lvd.decomposition.internal.updating;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * The five mergers for four states on 128-bit vectors. A clade, or one column of a segment, is two
 * vectors, the low states and the high. It is one method for the reason that {@link VectorKernel}
 * is.
 */
final class VectorKernel128 extends NarrowKernel {
  private static final VectorSpecies<Double> TWO = DoubleVector.SPECIES_128;

  VectorKernel128(int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    super(4, operations, partials, rescaling);
  }

  @Override
  void recompute(int[] list, int count) {
    int[] program = operations;
    double[] v = partials;
    Rescaling scales = rescaling;
    for (int index = 0; index < count; index++) {
      int at = Program.STRIDE * list[index];
      int b = program[at + 3];
      int type = program[at];
      int result = program[at + 1];
      int a = program[at + 2];
      if (type == Program.TYPE_IV) {
        DoubleVector b3 = broadcast(TWO, v[b + 3]);
        DoubleVector b0 = broadcast(TWO, v[b]);
        DoubleVector b1 = broadcast(TWO, v[b + 1]);
        DoubleVector b2 = broadcast(TWO, v[b + 2]);
        DoubleVector high = fromArray(TWO, v, a + 14).mul(b3);
        DoubleVector low = fromArray(TWO, v, a).mul(b0);
        high =
            fromArray(TWO, v, a + 2)
                .fma(b0, fromArray(TWO, v, a + 6).fma(b1, fromArray(TWO, v, a + 10).fma(b2, high)));
        low =
            fromArray(TWO, v, a + 12)
                .fma(b3, fromArray(TWO, v, a + 8).fma(b2, fromArray(TWO, v, a + 4).fma(b1, low)));
        high.intoArray(v, result + 2);
        low.intoArray(v, result);
      } else if (type == Program.TYPE_I) {
        DoubleVector high = fromArray(TWO, v, a + 2).mul(fromArray(TWO, v, b + 2));
        DoubleVector low = fromArray(TWO, v, a).mul(fromArray(TWO, v, b));
        high.intoArray(v, result + 2);
        low.intoArray(v, result);
      } else if (type == Program.TYPE_II) {
        DoubleVector high = fromArray(TWO, v, a + 2);
        DoubleVector low = fromArray(TWO, v, a);
        for (int column = 0; column < 16; column += 4) {
          fromArray(TWO, v, b + column + 2).mul(high).intoArray(v, result + column + 2);
          fromArray(TWO, v, b + column).mul(low).intoArray(v, result + column);
        }
      } else if (type == Program.TYPE_III) {
        for (int bud = 0; bud < 4; bud++) {
          DoubleVector factor = broadcast(TWO, v[b + bud]);
          fromArray(TWO, v, a + 4 * bud + 2).mul(factor).intoArray(v, result + 4 * bud + 2);
          fromArray(TWO, v, a + 4 * bud).mul(factor).intoArray(v, result + 4 * bud);
        }
      } else {
        DoubleVector a14 = fromArray(TWO, v, a + 14);
        DoubleVector a0 = fromArray(TWO, v, a);
        DoubleVector a2 = fromArray(TWO, v, a + 2);
        DoubleVector a4 = fromArray(TWO, v, a + 4);
        DoubleVector a6 = fromArray(TWO, v, a + 6);
        DoubleVector a8 = fromArray(TWO, v, a + 8);
        DoubleVector a10 = fromArray(TWO, v, a + 10);
        DoubleVector a12 = fromArray(TWO, v, a + 12);
        for (int column = 0; column < 16; column += 4) {
          DoubleVector b3 = broadcast(TWO, v[b + column + 3]);
          DoubleVector b0 = broadcast(TWO, v[b + column]);
          DoubleVector b1 = broadcast(TWO, v[b + column + 1]);
          DoubleVector b2 = broadcast(TWO, v[b + column + 2]);
          a2.fma(b0, a6.fma(b1, a10.fma(b2, a14.mul(b3)))).intoArray(v, result + column + 2);
          a0.fma(b0, a4.fma(b1, a8.fma(b2, a12.mul(b3)))).intoArray(v, result + column);
        }
      }
      if (scales != null) {
        scales.follow(result, a, b, type == Program.TYPE_IV || type == Program.TYPE_I ? 4 : 16);
      }
    }
  }
}
