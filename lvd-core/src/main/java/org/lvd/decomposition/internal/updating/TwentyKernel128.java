package org.lvd.decomposition.internal.updating;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The mergers for twenty states, with mergers IV and V summing ten 128-bit vectors at a time. */
final class TwentyKernel128 extends ScalarKernel {
  private static final VectorSpecies<Double> TWO = DoubleVector.SPECIES_128;

  TwentyKernel128(int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    super(20, operations, partials, rescaling);
  }

  @Override
  void sumOut(int result, int segment, int column) {
    double[] v = partials;
    DoubleVector sum0 = broadcast(TWO, 0.0);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    DoubleVector sum4 = sum0;
    DoubleVector sum5 = sum0;
    DoubleVector sum6 = sum0;
    DoubleVector sum7 = sum0;
    DoubleVector sum8 = sum0;
    DoubleVector sum9 = sum0;
    for (int bud = 0; bud < 20; bud++) {
      DoubleVector factor = broadcast(TWO, v[column + bud]);
      int at = segment + 20 * bud;
      sum0 = fromArray(TWO, v, at).fma(factor, sum0);
      sum1 = fromArray(TWO, v, at + 2).fma(factor, sum1);
      sum2 = fromArray(TWO, v, at + 4).fma(factor, sum2);
      sum3 = fromArray(TWO, v, at + 6).fma(factor, sum3);
      sum4 = fromArray(TWO, v, at + 8).fma(factor, sum4);
      sum5 = fromArray(TWO, v, at + 10).fma(factor, sum5);
      sum6 = fromArray(TWO, v, at + 12).fma(factor, sum6);
      sum7 = fromArray(TWO, v, at + 14).fma(factor, sum7);
      sum8 = fromArray(TWO, v, at + 16).fma(factor, sum8);
      sum9 = fromArray(TWO, v, at + 18).fma(factor, sum9);
    }
    sum0.intoArray(v, result);
    sum1.intoArray(v, result + 2);
    sum2.intoArray(v, result + 4);
    sum3.intoArray(v, result + 6);
    sum4.intoArray(v, result + 8);
    sum5.intoArray(v, result + 10);
    sum6.intoArray(v, result + 12);
    sum7.intoArray(v, result + 14);
    sum8.intoArray(v, result + 16);
    sum9.intoArray(v, result + 18);
  }
}
