package org.lvd.likelihood.internal.engine;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.engine.Table.FLOOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** One rate category at a time, with vectors across states: one for DNA and five for protein. */
final class StateKernel extends Kernel {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  StateKernel(int states) {
    super(states, 1);
  }

  @Override
  void transition(Layer layer, double length, Table table, double[] scratch) {
    Expm1.apply(layer, length, scratch, states);
    double[] projectors = layer.projectors.values;
    double[] values = table.values;
    int size = states * states;
    for (int offset = 0; offset < size; offset += 16) {
      int at = layer.projectors.origin + offset;
      int out = table.origin + offset;
      DoubleVector p0 = fromArray(FOUR, projectors, at);
      DoubleVector p1 = fromArray(FOUR, projectors, at + 4);
      DoubleVector p2 = fromArray(FOUR, projectors, at + 8);
      DoubleVector p3 = fromArray(FOUR, projectors, at + 12);
      for (int k = 1, next = at + size; k < states; k++, next += size) {
        DoubleVector decay = broadcast(FOUR, scratch[k - 1]);
        p0 = fromArray(FOUR, projectors, next).fma(decay, p0);
        p1 = fromArray(FOUR, projectors, next + 4).fma(decay, p1);
        p2 = fromArray(FOUR, projectors, next + 8).fma(decay, p2);
        p3 = fromArray(FOUR, projectors, next + 12).fma(decay, p3);
      }
      p0.intoArray(values, out);
      p1.intoArray(values, out + 4);
      p2.intoArray(values, out + 8);
      p3.intoArray(values, out + 12);
    }
  }

  @Override
  int merge(Junction junction, int from, int to, int[] low, double[] scratch) {
    return states == 4 ? mergeFour(junction, from, to, low) : mergeTwenty(junction, from, to, low);
  }

  private static int mergeFour(Junction junction, int from, int to, int[] low) {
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

  private static int mergeTwenty(Junction junction, int from, int to, int[] low) {
    int[] factors = junction.factors();
    int columns = junction.columns();
    int count = 0;
    for (int entry = from; entry < to; entry++) {
      int a = junction.upper().origin + 400 * factors[3 * entry];
      int b = junction.side().origin + 20 * factors[3 * entry + 1];
      boolean isLow = false;
      for (int column = 0; column < columns; column++) {
        int c = junction.lower().origin + 20 * (factors[3 * entry + 2] * columns + column);
        isLow |=
            columnOfTwenty(
                junction, a, b, c, junction.result().origin + 20 * (entry * columns + column));
      }
      if (isLow) {
        low[count++] = entry;
      }
    }
    return count;
  }

  private static boolean columnOfTwenty(Junction junction, int a, int b, int c, int out) {
    double[] upper = junction.upper().values;
    double[] side = junction.side().values;
    double[] lower = junction.lower().values;
    double[] result = junction.result().values;
    DoubleVector r0 = broadcast(FOUR, 0.0);
    DoubleVector r1 = r0;
    DoubleVector r2 = r0;
    DoubleVector r3 = r0;
    DoubleVector r4 = r0;
    for (int joint = 0; joint < 20; joint++) {
      DoubleVector x = broadcast(FOUR, side[b + joint] * lower[c + joint]);
      int at = a + 20 * joint;
      r0 = fromArray(FOUR, upper, at).fma(x, r0);
      r1 = fromArray(FOUR, upper, at + 4).fma(x, r1);
      r2 = fromArray(FOUR, upper, at + 8).fma(x, r2);
      r3 = fromArray(FOUR, upper, at + 12).fma(x, r3);
      r4 = fromArray(FOUR, upper, at + 16).fma(x, r4);
    }
    r0.intoArray(result, out);
    r1.intoArray(result, out + 4);
    r2.intoArray(result, out + 8);
    r3.intoArray(result, out + 12);
    r4.intoArray(result, out + 16);
    DoubleVector floor = broadcast(FOUR, FLOOR);
    return junction.rescales()
        && r0.lt(floor)
            .or(r1.lt(floor))
            .or(r2.lt(floor))
            .or(r3.lt(floor))
            .or(r4.lt(floor))
            .anyTrue();
  }
}
