package org.lvd.likelihood.internal.updating;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.lvd.likelihood.internal.numerics.WideSum;

/**
 * The five mergers for four states. A clade, or one column of a segment, is one vector.
 *
 * <p>No vector crosses a method boundary: one that did would be boxed whenever the JIT declined to
 * inline the call.
 */
class VectorKernel extends Kernel {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  VectorKernel(int[] operations, double[] partials) {
    super(4, operations, partials);
  }

  @Override
  void recompute(int[] list, int count) {
    int[] program = operations;
    double[] values = partials;
    for (int index = 0; index < count; index++) {
      int at = Program.STRIDE * list[index];
      int type = program[at];
      if (type == Program.TYPE_IV) {
        typeFour(values, program[at + 1], program[at + 2], program[at + 3]);
      } else if (type == Program.TYPE_I) {
        typeOne(values, program[at + 1], program[at + 2], program[at + 3]);
      } else if (type == Program.TYPE_II) {
        typeTwo(values, program[at + 1], program[at + 2], program[at + 3]);
      } else if (type == Program.TYPE_III) {
        typeThree(values, program[at + 1], program[at + 2], program[at + 3]);
      } else {
        typeFive(values, program[at + 1], program[at + 2], program[at + 3]);
      }
    }
  }

  private static void typeOne(double[] v, int result, int a, int b) {
    fromArray(FOUR, v, a).mul(fromArray(FOUR, v, b)).intoArray(v, result);
  }

  // Loads come before stores and the last comes first, which leaves two bounds checks per operand.
  private static void typeTwo(double[] v, int result, int a, int b) {
    DoubleVector clade = fromArray(FOUR, v, a);
    DoubleVector c3 = fromArray(FOUR, v, b + 12).mul(clade);
    DoubleVector c0 = fromArray(FOUR, v, b).mul(clade);
    DoubleVector c1 = fromArray(FOUR, v, b + 4).mul(clade);
    DoubleVector c2 = fromArray(FOUR, v, b + 8).mul(clade);
    c3.intoArray(v, result + 12);
    c0.intoArray(v, result);
    c1.intoArray(v, result + 4);
    c2.intoArray(v, result + 8);
  }

  private static void typeThree(double[] v, int result, int a, int b) {
    DoubleVector c3 = fromArray(FOUR, v, a + 12).mul(broadcast(FOUR, v[b + 3]));
    DoubleVector c0 = fromArray(FOUR, v, a).mul(broadcast(FOUR, v[b]));
    DoubleVector c1 = fromArray(FOUR, v, a + 4).mul(broadcast(FOUR, v[b + 1]));
    DoubleVector c2 = fromArray(FOUR, v, a + 8).mul(broadcast(FOUR, v[b + 2]));
    c3.intoArray(v, result + 12);
    c0.intoArray(v, result);
    c1.intoArray(v, result + 4);
    c2.intoArray(v, result + 8);
  }

  private static void typeFour(double[] v, int result, int a, int b) {
    DoubleVector low = fromArray(FOUR, v, a).mul(broadcast(FOUR, v[b]));
    DoubleVector high = fromArray(FOUR, v, a + 8).mul(broadcast(FOUR, v[b + 2]));
    low = fromArray(FOUR, v, a + 4).fma(broadcast(FOUR, v[b + 1]), low);
    high = fromArray(FOUR, v, a + 12).fma(broadcast(FOUR, v[b + 3]), high);
    low.add(high).intoArray(v, result);
  }

  private static void typeFive(double[] v, int result, int a, int b) {
    // In halves, because the JIT does not inline a longer method.
    twoColumns(v, result + 8, a, b + 8);
    twoColumns(v, result, a, b);
  }

  private static void twoColumns(double[] v, int result, int a, int b) {
    DoubleVector column = fromArray(FOUR, v, a + 12);
    DoubleVector right = column.mul(broadcast(FOUR, v[b + 7]));
    DoubleVector left = column.mul(broadcast(FOUR, v[b + 3]));
    column = fromArray(FOUR, v, a);
    left = column.fma(broadcast(FOUR, v[b]), left);
    right = column.fma(broadcast(FOUR, v[b + 4]), right);
    column = fromArray(FOUR, v, a + 4);
    left = column.fma(broadcast(FOUR, v[b + 1]), left);
    right = column.fma(broadcast(FOUR, v[b + 5]), right);
    column = fromArray(FOUR, v, a + 8);
    left = column.fma(broadcast(FOUR, v[b + 2]), left);
    right = column.fma(broadcast(FOUR, v[b + 6]), right);
    right.intoArray(v, result + 4);
    left.intoArray(v, result);
  }

  @Override
  boolean likelihood(int root, double[] frequencies, WideSum sum) {
    double value = rootSum(root, frequencies);
    sum.clear().add(value, 0);
    return isExact(value);
  }

  /** The same mergers, each followed by a check against the floor. */
  static final class Rescaled extends VectorKernel {
    private final Rescaling rescaling;

    Rescaled(int[] operations, double[] partials, Rescaling rescaling) {
      super(operations, partials);
      this.rescaling = rescaling;
    }

    @Override
    void recompute(int[] list, int count) {
      int[] program = operations;
      double[] values = partials;
      for (int index = 0; index < count; index++) {
        int at = Program.STRIDE * list[index];
        int type = program[at];
        int result = program[at + 1];
        int first = program[at + 2];
        int second = program[at + 3];
        rescaling.inherit(result, first, second);
        if (type == Program.TYPE_IV) {
          typeFour(values, result, first, second);
          checkClade(values, result);
        } else if (type == Program.TYPE_I) {
          typeOne(values, result, first, second);
          checkClade(values, result);
        } else {
          if (type == Program.TYPE_II) {
            typeTwo(values, result, first, second);
          } else if (type == Program.TYPE_III) {
            typeThree(values, result, first, second);
          } else {
            typeFive(values, result, first, second);
          }
          checkSegment(values, result);
        }
      }
    }

    private void checkClade(double[] v, int at) {
      if (fromArray(FOUR, v, at).lt(Rescaling.FLOOR).anyTrue()) {
        rescaling.lift(at, 4);
      }
    }

    private void checkSegment(double[] v, int at) {
      DoubleVector floor = broadcast(FOUR, Rescaling.FLOOR);
      if (fromArray(FOUR, v, at)
          .lt(floor)
          .or(fromArray(FOUR, v, at + 4).lt(floor))
          .or(fromArray(FOUR, v, at + 8).lt(floor))
          .or(fromArray(FOUR, v, at + 12).lt(floor))
          .anyTrue()) {
        rescaling.lift(at, 16);
      }
    }

    @Override
    boolean likelihood(int root, double[] frequencies, WideSum sum) {
      return rescaling.unscale(root, rootSum(root, frequencies), sum);
    }
  }
}
