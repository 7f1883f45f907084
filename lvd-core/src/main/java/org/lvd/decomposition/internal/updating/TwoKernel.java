package org.lvd.decomposition.internal.updating;

import org.jspecify.annotations.Nullable;

/** The five mergers for two states. It leaves out the padding, which stays zero. */
final class TwoKernel extends NarrowKernel {
  /** Where a segment's second column starts. */
  private static final int NEXT = 4;

  TwoKernel(int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    super(2, operations, partials, rescaling);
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
      double a0 = v[a];
      double a1 = v[a + 1];
      double b0 = v[b];
      double b1 = v[b + 1];
      if (type == Program.TYPE_IV) {
        store(result, a0 * b0 + v[a + NEXT] * b1, a1 * b0 + v[a + NEXT + 1] * b1);
      } else if (type == Program.TYPE_I) {
        store(result, a0 * b0, a1 * b1);
      } else if (type == Program.TYPE_II) {
        store(result + NEXT, a0 * v[b + NEXT], a1 * v[b + NEXT + 1]);
        store(result, a0 * b0, a1 * b1);
      } else if (type == Program.TYPE_III) {
        store(result + NEXT, v[a + NEXT] * b1, v[a + NEXT + 1] * b1);
        store(result, a0 * b0, a1 * b0);
      } else {
        double a3 = v[a + NEXT + 1];
        double a2 = v[a + NEXT];
        double b3 = v[b + NEXT + 1];
        double b2 = v[b + NEXT];
        store(result + NEXT, a0 * b2 + a2 * b3, a1 * b2 + a3 * b3);
        store(result, a0 * b0 + a2 * b1, a1 * b0 + a3 * b1);
      }
      if (scales != null) {
        scales.inherit(result, a, b);
        boolean isClade = type == Program.TYPE_IV || type == Program.TYPE_I;
        if (isLow(result) || (!isClade && isLow(result + NEXT))) {
          scales.lift(result, isClade ? 2 : NEXT + 2);
        }
      }
    }
  }

  private void store(int column, double first, double second) {
    partials[column + 1] = second;
    partials[column] = first;
  }

  private boolean isLow(int column) {
    return partials[column] < Rescaling.FLOOR || partials[column + 1] < Rescaling.FLOOR;
  }
}
