package org.lvd.likelihood.internal.engine;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.engine.Table.FLOOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Four states and one rate category, with one vector to a column. */
final class StateKernel extends Kernel {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  StateKernel() {
    super(4, 1);
  }

  @Override
  void transition(Layer layer, double length, Table table, double[] scratch) {
    Expm1.apply(layer, length, scratch, states);
    double[] projectors = layer.projectors.values;
    double[] values = table.values;
    for (int offset = 0; offset < 16; offset += 4) {
      int at = layer.projectors.origin + offset;
      DoubleVector sum = fromArray(FOUR, projectors, at);
      sum = fromArray(FOUR, projectors, at + 16).fma(broadcast(FOUR, scratch[0]), sum);
      sum = fromArray(FOUR, projectors, at + 32).fma(broadcast(FOUR, scratch[1]), sum);
      sum = fromArray(FOUR, projectors, at + 48).fma(broadcast(FOUR, scratch[2]), sum);
      sum.intoArray(values, table.origin + offset);
    }
  }

  @Override
  int merge(Junction junction, int from, int to, int[] low, double[] scratch) {
    int[] factors = junction.factors();
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    int upperOrigin = junction.upper().origin;
    int sideOrigin = junction.side().origin;
    int lowerOrigin = junction.lower().origin;
    int resultOrigin = junction.result().origin;
    boolean rescales = junction.rescales();
    int shift = junction.columns() == 1 ? 0 : 2;
    int columnMask = junction.columns() - 1;
    int count = 0;
    for (int step = from << shift; step < to << shift; step++) {
      int entry = step >>> shift;
      int a = upperOrigin + 16 * factors[3 * entry];
      int b = sideOrigin + 4 * factors[3 * entry + 1];
      int c = lowerOrigin + 4 * ((factors[3 * entry + 2] << shift) + (step & columnMask));
      DoubleVector sum = fromArray(FOUR, upper, a).mul(broadcast(FOUR, side[b] * lower[c]));
      sum = fromArray(FOUR, upper, a + 4).fma(broadcast(FOUR, side[b + 1] * lower[c + 1]), sum);
      sum = fromArray(FOUR, upper, a + 8).fma(broadcast(FOUR, side[b + 2] * lower[c + 2]), sum);
      sum = fromArray(FOUR, upper, a + 12).fma(broadcast(FOUR, side[b + 3] * lower[c + 3]), sum);
      sum.intoArray(result, resultOrigin + 4 * step);
      if (rescales
          && sum.lt(broadcast(FOUR, FLOOR)).anyTrue()
          && (count == 0 || low[count - 1] != entry)) {
        low[count++] = entry;
      }
    }
    return count;
  }
}
