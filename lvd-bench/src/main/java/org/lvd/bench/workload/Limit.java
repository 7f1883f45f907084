package org.lvd.bench.workload;

import jdk.incubator.vector.DoubleVector;

/** What the core can do at best, to hold the kernels against. */
enum Limit {
  /** One multiply-add of 256-bit vectors among many that are independent. */
  MULTIPLY_ADD,
  /** Reading two entries of 128 bytes from memory and writing one. */
  MEMORY;

  private static final int ROUNDS = 1024;
  private static final int CHAINS = 10;
  private static final int ENTRIES = 1 << 19;
  private static final int VALUES = 16;

  Operation operation() {
    if (this == MULTIPLY_ADD) {
      double[] values = new double[4 * CHAINS];
      return Operation.of(() -> Chains.run(values), ROUNDS * CHAINS);
    }
    double[] one = new double[ENTRIES * VALUES];
    double[] other = one.clone();
    double[] sum = one.clone();
    return Operation.of(() -> add(one, other, sum), ENTRIES);
  }

  private static double add(double[] one, double[] other, double[] sum) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] = one[at] + other[at];
    }
    return sum[0];
  }

  /** Loaded only when it runs, because it needs the vector module. */
  private static final class Chains {
    static double run(double[] values) {
      DoubleVector half = DoubleVector.broadcast(DoubleVector.SPECIES_256, 0.5);
      DoubleVector v0 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 0);
      DoubleVector v1 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 4);
      DoubleVector v2 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 8);
      DoubleVector v3 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 12);
      DoubleVector v4 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 16);
      DoubleVector v5 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 20);
      DoubleVector v6 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 24);
      DoubleVector v7 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 28);
      DoubleVector v8 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 32);
      DoubleVector v9 = DoubleVector.fromArray(DoubleVector.SPECIES_256, values, 36);

      for (int round = 0; round < ROUNDS; round++) {
        v0 = half.fma(half, v0);
        v1 = half.fma(half, v1);
        v2 = half.fma(half, v2);
        v3 = half.fma(half, v3);
        v4 = half.fma(half, v4);
        v5 = half.fma(half, v5);
        v6 = half.fma(half, v6);
        v7 = half.fma(half, v7);
        v8 = half.fma(half, v8);
        v9 = half.fma(half, v9);
      }
      v0.intoArray(values, 0);
      v1.intoArray(values, 4);
      v2.intoArray(values, 8);
      v3.intoArray(values, 12);
      v4.intoArray(values, 16);
      v5.intoArray(values, 20);
      v6.intoArray(values, 24);
      v7.intoArray(values, 28);
      v8.intoArray(values, 32);
      v9.intoArray(values, 36);

      return values[0];
    }
  }
}
