package org.lvd.likelihood.internal.updating;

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
  void recompute(int base, long marked) {
    int[] program = operations;
    double[] values = partials;
    for (long rest = marked; rest != 0; rest &= rest - 1) {
      int at = Program.STRIDE * (base + Long.numberOfTrailingZeros(rest));
      int type = program[at];
      int result = program[at + 1];
      int first = program[at + 2];
      int second = program[at + 3];
      if (type == Program.TYPE_IV) {
        typeFour(values, result, first, second);
      } else if (type == Program.TYPE_I) {
        typeOne(values, result, first, second);
      } else if (type == Program.TYPE_II) {
        typeTwo(values, result, first, second);
      } else if (type == Program.TYPE_III) {
        typeThree(values, result, first, second);
      } else {
        typeFive(values, result, first, second);
      }
    }
  }

  private static void typeOne(double[] v, int result, int a, int b) {
    DoubleVector.fromArray(FOUR, v, a).mul(DoubleVector.fromArray(FOUR, v, b)).intoArray(v, result);
  }

  private static void typeTwo(double[] v, int result, int a, int b) {
    DoubleVector clade = DoubleVector.fromArray(FOUR, v, a);
    clade.mul(DoubleVector.fromArray(FOUR, v, b)).intoArray(v, result);
    clade.mul(DoubleVector.fromArray(FOUR, v, b + 4)).intoArray(v, result + 4);
    clade.mul(DoubleVector.fromArray(FOUR, v, b + 8)).intoArray(v, result + 8);
    clade.mul(DoubleVector.fromArray(FOUR, v, b + 12)).intoArray(v, result + 12);
  }

  private static void typeThree(double[] v, int result, int a, int b) {
    DoubleVector.fromArray(FOUR, v, a).mul(DoubleVector.broadcast(FOUR, v[b])).intoArray(v, result);
    DoubleVector.fromArray(FOUR, v, a + 4)
        .mul(DoubleVector.broadcast(FOUR, v[b + 1]))
        .intoArray(v, result + 4);
    DoubleVector.fromArray(FOUR, v, a + 8)
        .mul(DoubleVector.broadcast(FOUR, v[b + 2]))
        .intoArray(v, result + 8);
    DoubleVector.fromArray(FOUR, v, a + 12)
        .mul(DoubleVector.broadcast(FOUR, v[b + 3]))
        .intoArray(v, result + 12);
  }

  private static void typeFour(double[] v, int result, int a, int b) {
    DoubleVector low = DoubleVector.fromArray(FOUR, v, a).mul(DoubleVector.broadcast(FOUR, v[b]));
    DoubleVector high =
        DoubleVector.fromArray(FOUR, v, a + 8).mul(DoubleVector.broadcast(FOUR, v[b + 2]));
    low = DoubleVector.fromArray(FOUR, v, a + 4).fma(DoubleVector.broadcast(FOUR, v[b + 1]), low);
    high =
        DoubleVector.fromArray(FOUR, v, a + 12).fma(DoubleVector.broadcast(FOUR, v[b + 3]), high);
    low.add(high).intoArray(v, result);
  }

  private static void typeFive(double[] v, int result, int a, int b) {
    DoubleVector a0 = DoubleVector.fromArray(FOUR, v, a);
    DoubleVector a1 = DoubleVector.fromArray(FOUR, v, a + 4);
    DoubleVector a2 = DoubleVector.fromArray(FOUR, v, a + 8);
    DoubleVector a3 = DoubleVector.fromArray(FOUR, v, a + 12);
    for (int column = 0; column < 16; column += 4) {
      DoubleVector sum = a0.mul(DoubleVector.broadcast(FOUR, v[b + column]));
      sum = a1.fma(DoubleVector.broadcast(FOUR, v[b + column + 1]), sum);
      sum = a2.fma(DoubleVector.broadcast(FOUR, v[b + column + 2]), sum);
      a3.fma(DoubleVector.broadcast(FOUR, v[b + column + 3]), sum).intoArray(v, result + column);
    }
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
    void recompute(int base, long marked) {
      int[] program = operations;
      double[] values = partials;
      for (long rest = marked; rest != 0; rest &= rest - 1) {
        int at = Program.STRIDE * (base + Long.numberOfTrailingZeros(rest));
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
      if (DoubleVector.fromArray(FOUR, v, at).lt(Rescaling.FLOOR).anyTrue()) {
        rescaling.lift(at, 4);
      }
    }

    private void checkSegment(double[] v, int at) {
      DoubleVector floor = DoubleVector.broadcast(FOUR, Rescaling.FLOOR);
      if (DoubleVector.fromArray(FOUR, v, at)
          .lt(floor)
          .or(DoubleVector.fromArray(FOUR, v, at + 4).lt(floor))
          .or(DoubleVector.fromArray(FOUR, v, at + 8).lt(floor))
          .or(DoubleVector.fromArray(FOUR, v, at + 12).lt(floor))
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
