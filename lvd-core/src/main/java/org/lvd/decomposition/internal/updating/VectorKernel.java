package org.lvd.decomposition.internal.updating;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * The five mergers for four states. A clade, or one column of a segment, is one vector.
 *
 * <p>They stand in one method because the JIT gives up inlining before it has all five, and a call
 * costs as much as a merger. Loads come before stores and the last comes first, which leaves two
 * bounds checks per operand.
 */
final class VectorKernel extends NarrowKernel {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  VectorKernel(int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    super(4, operations, partials, rescaling);
  }

  @Override
  void recompute(int[] list, int count) {
    int[] program = operations;
    double[] v = partials;
    Rescaling scales = rescaling;
    DoubleVector floor = broadcast(FOUR, Rescaling.FLOOR);
    for (int index = 0; index < count; index++) {
      int at = Program.STRIDE * list[index];
      int b = program[at + 3];
      int type = program[at];
      int result = program[at + 1];
      int a = program[at + 2];
      if (type == Program.TYPE_IV) {
        DoubleVector high = fromArray(FOUR, v, a + 12).mul(broadcast(FOUR, v[b + 3]));
        DoubleVector low = fromArray(FOUR, v, a).mul(broadcast(FOUR, v[b]));
        low = fromArray(FOUR, v, a + 4).fma(broadcast(FOUR, v[b + 1]), low);
        high = fromArray(FOUR, v, a + 8).fma(broadcast(FOUR, v[b + 2]), high);
        low.add(high).intoArray(v, result);
      } else if (type == Program.TYPE_I) {
        fromArray(FOUR, v, a).mul(fromArray(FOUR, v, b)).intoArray(v, result);
      } else if (type == Program.TYPE_II) {
        DoubleVector clade = fromArray(FOUR, v, a);
        DoubleVector c3 = fromArray(FOUR, v, b + 12).mul(clade);
        DoubleVector c0 = fromArray(FOUR, v, b).mul(clade);
        DoubleVector c1 = fromArray(FOUR, v, b + 4).mul(clade);
        DoubleVector c2 = fromArray(FOUR, v, b + 8).mul(clade);
        c3.intoArray(v, result + 12);
        c0.intoArray(v, result);
        c1.intoArray(v, result + 4);
        c2.intoArray(v, result + 8);
      } else if (type == Program.TYPE_III) {
        DoubleVector c3 = fromArray(FOUR, v, a + 12).mul(broadcast(FOUR, v[b + 3]));
        DoubleVector c0 = fromArray(FOUR, v, a).mul(broadcast(FOUR, v[b]));
        DoubleVector c1 = fromArray(FOUR, v, a + 4).mul(broadcast(FOUR, v[b + 1]));
        DoubleVector c2 = fromArray(FOUR, v, a + 8).mul(broadcast(FOUR, v[b + 2]));
        c3.intoArray(v, result + 12);
        c0.intoArray(v, result);
        c1.intoArray(v, result + 4);
        c2.intoArray(v, result + 8);
      } else {
        DoubleVector a3 = fromArray(FOUR, v, a + 12);
        DoubleVector a0 = fromArray(FOUR, v, a);
        DoubleVector a1 = fromArray(FOUR, v, a + 4);
        DoubleVector a2 = fromArray(FOUR, v, a + 8);
        DoubleVector c3 = a3.mul(broadcast(FOUR, v[b + 15]));
        DoubleVector c0 = a0.mul(broadcast(FOUR, v[b]));
        DoubleVector c1 = a0.mul(broadcast(FOUR, v[b + 4]));
        DoubleVector c2 = a0.mul(broadcast(FOUR, v[b + 8]));
        c0 = a1.fma(broadcast(FOUR, v[b + 1]), a2.fma(broadcast(FOUR, v[b + 2]), c0));
        c1 = a1.fma(broadcast(FOUR, v[b + 5]), a2.fma(broadcast(FOUR, v[b + 6]), c1));
        c2 = a1.fma(broadcast(FOUR, v[b + 9]), a2.fma(broadcast(FOUR, v[b + 10]), c2));
        c3 = a1.fma(broadcast(FOUR, v[b + 13]), a2.fma(broadcast(FOUR, v[b + 14]), c3));
        c0 = a3.fma(broadcast(FOUR, v[b + 3]), c0);
        c1 = a3.fma(broadcast(FOUR, v[b + 7]), c1);
        c2 = a3.fma(broadcast(FOUR, v[b + 11]), c2);
        a0.fma(broadcast(FOUR, v[b + 12]), c3).intoArray(v, result + 12);
        c0.intoArray(v, result);
        c1.intoArray(v, result + 4);
        c2.intoArray(v, result + 8);
      }
      if (scales != null) {
        scales.inherit(result, a, b);
        if (type == Program.TYPE_IV || type == Program.TYPE_I) {
          if (fromArray(FOUR, v, result).lt(floor).anyTrue()) {
            scales.lift(result, 4);
          }
        } else if (fromArray(FOUR, v, result)
            .lt(floor)
            .or(fromArray(FOUR, v, result + 4).lt(floor))
            .or(fromArray(FOUR, v, result + 8).lt(floor))
            .or(fromArray(FOUR, v, result + 12).lt(floor))
            .anyTrue()) {
          scales.lift(result, 16);
        }
      }
    }
  }
}
