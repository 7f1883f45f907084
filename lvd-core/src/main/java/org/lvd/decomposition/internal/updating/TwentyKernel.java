package org.lvd.decomposition.internal.updating;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** The mergers for twenty states, with mergers IV and V summing five vectors at a time. */
final class TwentyKernel extends ScalarKernel {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  TwentyKernel(int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    super(20, operations, partials, rescaling);
  }

  @Override
  void sumOut(int result, int segment, int column) {
    double[] v = partials;
    DoubleVector sum0 = broadcast(FOUR, 0.0);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    DoubleVector sum4 = sum0;
    for (int bud = 0; bud < 20; bud++) {
      DoubleVector factor = broadcast(FOUR, v[column + bud]);
      int at = segment + 20 * bud;
      sum0 = fromArray(FOUR, v, at).fma(factor, sum0);
      sum1 = fromArray(FOUR, v, at + 4).fma(factor, sum1);
      sum2 = fromArray(FOUR, v, at + 8).fma(factor, sum2);
      sum3 = fromArray(FOUR, v, at + 12).fma(factor, sum3);
      sum4 = fromArray(FOUR, v, at + 16).fma(factor, sum4);
    }
    sum0.intoArray(v, result);
    sum1.intoArray(v, result + 4);
    sum2.intoArray(v, result + 8);
    sum3.intoArray(v, result + 12);
    sum4.intoArray(v, result + 16);
  }
}
