package org.lvd.decomposition.internal.updating;

import org.jspecify.annotations.Nullable;

/** The five mergers for any multiple of four states, in plain arithmetic. */
class ScalarKernel extends NarrowKernel {
  ScalarKernel(int states, int[] operations, double[] partials, @Nullable Rescaling rescaling) {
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
      for (int column = 0, bud = 0; column < size; column += states, bud++) {
        switch (type) {
          case Program.TYPE_I, Program.TYPE_II -> multiply(result + column, first, second + column);
          case Program.TYPE_III -> scale(result + column, first + column, partials[second + bud]);
          default -> sumOut(result + column, first, second + column);
        }
      }
      if (rescaling != null) {
        rescaling.follow(result, first, second, size);
      }
    }
  }

  private void multiply(int result, int first, int second) {
    for (int root = 0; root < states; root++) {
      partials[result + root] = partials[first + root] * partials[second + root];
    }
  }

  private void scale(int result, int column, double factor) {
    for (int root = 0; root < states; root++) {
      partials[result + root] = partials[column + root] * factor;
    }
  }

  /** Four rows at a time. */
  void sumOut(int result, int segment, int column) {
    for (int root = 0; root < states; root += 4) {
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int bud = 0, at = segment + root; bud < states; bud++, at += states) {
        double factor = partials[column + bud];
        sum0 += partials[at] * factor;
        sum1 += partials[at + 1] * factor;
        sum2 += partials[at + 2] * factor;
        sum3 += partials[at + 3] * factor;
      }
      partials[result + root] = sum0;
      partials[result + root + 1] = sum1;
      partials[result + root + 2] = sum2;
      partials[result + root + 3] = sum3;
    }
  }
}
