package org.lvd.decomposition.internal.updating;

import org.lvd.internal.numerics.WideSum;

/**
 * The five mergers with an exponent for every single value. It is slow and cannot underflow, and
 * serves where states drift apart across edges of length zero.
 */
final class WideKernel extends Kernel {
  private final double[] mantissas;
  private final double[] exponents;
  private final WideSum sum = new WideSum();

  WideKernel(int states, int[] operations, double[] partials) {
    super(states, operations, partials);
    mantissas = new double[partials.length];
    exponents = new double[partials.length];
    for (int at = 0; at < partials.length; at++) {
      store(at, sum.clear().add(partials[at], 0));
    }
  }

  @Override
  void reload(int offset) {
    for (int at = offset; at < offset + states; at++) {
      store(at, sum.clear().add(partials[at], 0));
    }
  }

  @Override
  void recompute(int[] list, int count) {
    for (int index = 0; index < count; index++) {
      int at = Program.STRIDE * list[index];
      int type = operations[at];
      int columns = type == Program.TYPE_I || type == Program.TYPE_IV ? 1 : states;
      for (int bud = 0; bud < columns; bud++) {
        for (int root = 0; root < states; root++) {
          merge(type, operations[at + 2], operations[at + 3], root, bud);
          store(operations[at + 1] + bud * states + root, sum);
        }
      }
    }
  }

  private void merge(int type, int first, int second, int root, int bud) {
    sum.clear();
    switch (type) {
      case Program.TYPE_I, Program.TYPE_II ->
          addProduct(first + root, second + bud * states + root);
      case Program.TYPE_III -> addProduct(first + bud * states + root, second + bud);
      default -> {
        for (int joint = 0; joint < states; joint++) {
          addProduct(first + joint * states + root, second + bud * states + joint);
        }
      }
    }
  }

  private void addProduct(int one, int other) {
    sum.add(mantissas[one] * mantissas[other], exponents[one] + exponents[other]);
  }

  private void store(int at, WideSum value) {
    mantissas[at] = value.mantissa();
    exponents[at] = value.exponent();
  }

  @Override
  boolean likelihood(int root, double[] frequencies, WideSum result) {
    result.clear();
    for (int state = 0; state < states; state++) {
      result.add(frequencies[state] * mantissas[root + state], exponents[root + state]);
    }
    return true;
  }
}
