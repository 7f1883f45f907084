package org.lvd.decomposition.internal.updating;

import org.jspecify.annotations.Nullable;

/**
 * The five mergers for four states, in plain arithmetic. Loops of four cost more than the sums in
 * them, so most are written out. The last value comes first, which spares bounds checks.
 */
final class ScalarFourKernel extends NarrowKernel {
  ScalarFourKernel(int[] operations, double[] partials, @Nullable Rescaling rescaling) {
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
        double b3 = v[b + 3];
        double b0 = v[b];
        double b1 = v[b + 1];
        double b2 = v[b + 2];
        double c3 = (v[a + 15] * b3 + v[a + 11] * b2) + (v[a + 7] * b1 + v[a + 3] * b0);
        double c0 = (v[a] * b0 + v[a + 4] * b1) + (v[a + 8] * b2 + v[a + 12] * b3);
        double c1 = (v[a + 1] * b0 + v[a + 5] * b1) + (v[a + 9] * b2 + v[a + 13] * b3);
        double c2 = (v[a + 2] * b0 + v[a + 6] * b1) + (v[a + 10] * b2 + v[a + 14] * b3);
        v[result + 3] = c3;
        v[result] = c0;
        v[result + 1] = c1;
        v[result + 2] = c2;
      } else if (type == Program.TYPE_I) {
        double c3 = v[a + 3] * v[b + 3];
        double c0 = v[a] * v[b];
        double c1 = v[a + 1] * v[b + 1];
        double c2 = v[a + 2] * v[b + 2];
        v[result + 3] = c3;
        v[result] = c0;
        v[result + 1] = c1;
        v[result + 2] = c2;
      } else if (type == Program.TYPE_II) {
        double a3 = v[a + 3];
        double a0 = v[a];
        double a1 = v[a + 1];
        double a2 = v[a + 2];
        v[result + 15] = v[b + 15] * a3;
        v[result] = v[b] * a0;
        v[result + 1] = v[b + 1] * a1;
        v[result + 2] = v[b + 2] * a2;
        v[result + 3] = v[b + 3] * a3;
        v[result + 4] = v[b + 4] * a0;
        v[result + 5] = v[b + 5] * a1;
        v[result + 6] = v[b + 6] * a2;
        v[result + 7] = v[b + 7] * a3;
        v[result + 8] = v[b + 8] * a0;
        v[result + 9] = v[b + 9] * a1;
        v[result + 10] = v[b + 10] * a2;
        v[result + 11] = v[b + 11] * a3;
        v[result + 12] = v[b + 12] * a0;
        v[result + 13] = v[b + 13] * a1;
        v[result + 14] = v[b + 14] * a2;
      } else if (type == Program.TYPE_III) {
        double b3 = v[b + 3];
        double b0 = v[b];
        double b1 = v[b + 1];
        double b2 = v[b + 2];
        v[result + 15] = v[a + 15] * b3;
        v[result] = v[a] * b0;
        v[result + 1] = v[a + 1] * b0;
        v[result + 2] = v[a + 2] * b0;
        v[result + 3] = v[a + 3] * b0;
        v[result + 4] = v[a + 4] * b1;
        v[result + 5] = v[a + 5] * b1;
        v[result + 6] = v[a + 6] * b1;
        v[result + 7] = v[a + 7] * b1;
        v[result + 8] = v[a + 8] * b2;
        v[result + 9] = v[a + 9] * b2;
        v[result + 10] = v[a + 10] * b2;
        v[result + 11] = v[a + 11] * b2;
        v[result + 12] = v[a + 12] * b3;
        v[result + 13] = v[a + 13] * b3;
        v[result + 14] = v[a + 14] * b3;
      } else {
        for (int column = 0; column < 16; column += 4) {
          double b3 = v[b + column + 3];
          double b0 = v[b + column];
          double b1 = v[b + column + 1];
          double b2 = v[b + column + 2];
          double c3 = (v[a + 15] * b3 + v[a + 11] * b2) + (v[a + 7] * b1 + v[a + 3] * b0);
          double c0 = (v[a] * b0 + v[a + 4] * b1) + (v[a + 8] * b2 + v[a + 12] * b3);
          double c1 = (v[a + 1] * b0 + v[a + 5] * b1) + (v[a + 9] * b2 + v[a + 13] * b3);
          double c2 = (v[a + 2] * b0 + v[a + 6] * b1) + (v[a + 10] * b2 + v[a + 14] * b3);
          v[result + column + 3] = c3;
          v[result + column] = c0;
          v[result + column + 1] = c1;
          v[result + column + 2] = c2;
        }
      }
      if (scales != null) {
        scales.follow(result, a, b, type == Program.TYPE_IV || type == Program.TYPE_I ? 4 : 16);
      }
    }
  }
}
