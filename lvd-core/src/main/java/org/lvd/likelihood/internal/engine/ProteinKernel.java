package org.lvd.likelihood.internal.engine;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.engine.Table.FLOOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Twenty states and one rate category, with five vectors to a column. Wherever two columns meet the
 * same matrix they go together, so that loading it keeps up with the arithmetic.
 *
 * <p>The loops over a matrix end on {@code !=} so that the JIT leaves them whole: split and
 * unrolled, twenty turns take longer. The last vector is loaded first, which saves bounds checks.
 */
final class ProteinKernel extends Kernel {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
  private static final int STATES = 20;
  private static final int MATRIX = STATES * STATES;

  /** Where the scratch array holds the decays, after two columns. */
  private static final int DECAYS = 2 * STATES;

  ProteinKernel() {
    super(STATES, 1);
  }

  /** The projectors would not fit into the first-level cache, but their two factors do. */
  @Override
  void transition(Layer layer, double length, Table table, double[] scratch) {
    Expm1.apply(layer, length, scratch, STATES);
    System.arraycopy(scratch, 0, scratch, DECAYS, STATES);
    Table factors = layer.factors;
    for (int column = 0; column < MATRIX; column += 2 * STATES) {
      int right = factors.origin + MATRIX + column;
      multiply(scratch, DECAYS, factors.values, right, scratch, 0);
      multiply(scratch, DECAYS, factors.values, right + STATES, scratch, STATES);
      twoColumns(factors.values, factors.origin, scratch, table.values, table.origin + column);
    }
    for (int diagonal = 0; diagonal < MATRIX; diagonal += STATES + 1) {
      table.values[table.origin + diagonal] += 1;
    }
  }

  @Override
  int merge(Junction junction, int from, int to, int[] low, double[] scratch) {
    int[] factors = junction.factors();
    int columns = junction.columns();
    Table upper = junction.upper();
    Table result = junction.result();
    for (int step = from * columns; step < to * columns; step++) {
      int matrix = factors[3 * entry(step, columns)];
      int a = upper.origin + MATRIX * matrix;
      int out = result.origin + STATES * step;
      multiplyBelow(junction, step, scratch, 0);
      if (step + 1 < to * columns && factors[3 * entry(step + 1, columns)] == matrix) {
        multiplyBelow(junction, ++step, scratch, STATES);
        twoColumns(upper.values, a, scratch, result.values, out);
      } else {
        oneColumn(upper.values, a, scratch, result.values, out);
      }
    }
    int size = STATES * columns;
    if (!junction.rescales()
        || !anyBelowFloor(result.values, result.origin + from * size, (to - from) * size)) {
      return 0;
    }
    int count = 0;
    for (int entry = from; entry < to; entry++) {
      if (hasLow(result.values, result.origin + entry * size, size)) {
        low[count++] = entry;
      }
    }
    return count;
  }

  /** Division by a constant is several times quicker. */
  private static int entry(int step, int columns) {
    return columns == 1 ? step : step / STATES;
  }

  private static void multiplyBelow(Junction junction, int step, double[] out, int at) {
    int columns = junction.columns();
    int entry = entry(step, columns);
    int b = junction.side().origin + STATES * junction.factors()[3 * entry + 1];
    int c =
        junction.lower().origin
            + STATES * (step + (junction.factors()[3 * entry + 2] - entry) * columns);
    multiply(junction.side().values, b, junction.lower().values, c, out, at);
  }

  private static void multiply(double[] one, int a, double[] other, int b, double[] out, int at) {
    DoubleVector p4 = fromArray(FOUR, one, a + 16).mul(fromArray(FOUR, other, b + 16));
    DoubleVector p0 = fromArray(FOUR, one, a).mul(fromArray(FOUR, other, b));
    DoubleVector p1 = fromArray(FOUR, one, a + 4).mul(fromArray(FOUR, other, b + 4));
    DoubleVector p2 = fromArray(FOUR, one, a + 8).mul(fromArray(FOUR, other, b + 8));
    DoubleVector p3 = fromArray(FOUR, one, a + 12).mul(fromArray(FOUR, other, b + 12));
    p4.intoArray(out, at + 16);
    p0.intoArray(out, at);
    p1.intoArray(out, at + 4);
    p2.intoArray(out, at + 8);
    p3.intoArray(out, at + 12);
  }

  private static void oneColumn(double[] matrix, int a, double[] below, double[] result, int out) {
    DoubleVector r0 = broadcast(FOUR, 0.0);
    DoubleVector r1 = r0;
    DoubleVector r2 = r0;
    DoubleVector r3 = r0;
    DoubleVector r4 = r0;
    for (int joint = 0, at = a; at != a + MATRIX; at += STATES, joint++) {
      DoubleVector x = broadcast(FOUR, below[joint]);
      r4 = fromArray(FOUR, matrix, at + 16).fma(x, r4);
      r0 = fromArray(FOUR, matrix, at).fma(x, r0);
      r1 = fromArray(FOUR, matrix, at + 4).fma(x, r1);
      r2 = fromArray(FOUR, matrix, at + 8).fma(x, r2);
      r3 = fromArray(FOUR, matrix, at + 12).fma(x, r3);
    }
    r4.intoArray(result, out + 16);
    r0.intoArray(result, out);
    r1.intoArray(result, out + 4);
    r2.intoArray(result, out + 8);
    r3.intoArray(result, out + 12);
  }

  private static void twoColumns(double[] matrix, int a, double[] below, double[] result, int out) {
    DoubleVector r0 = broadcast(FOUR, 0.0);
    DoubleVector r1 = r0;
    DoubleVector r2 = r0;
    DoubleVector r3 = r0;
    DoubleVector r4 = r0;
    DoubleVector s0 = r0;
    DoubleVector s1 = r0;
    DoubleVector s2 = r0;
    DoubleVector s3 = r0;
    DoubleVector s4 = r0;
    for (int joint = 0, at = a; at != a + MATRIX; at += STATES, joint++) {
      DoubleVector x = broadcast(FOUR, below[joint]);
      DoubleVector y = broadcast(FOUR, below[STATES + joint]);
      DoubleVector part = fromArray(FOUR, matrix, at + 16);
      r4 = part.fma(x, r4);
      s4 = part.fma(y, s4);
      part = fromArray(FOUR, matrix, at);
      r0 = part.fma(x, r0);
      s0 = part.fma(y, s0);
      part = fromArray(FOUR, matrix, at + 4);
      r1 = part.fma(x, r1);
      s1 = part.fma(y, s1);
      part = fromArray(FOUR, matrix, at + 8);
      r2 = part.fma(x, r2);
      s2 = part.fma(y, s2);
      part = fromArray(FOUR, matrix, at + 12);
      r3 = part.fma(x, r3);
      s3 = part.fma(y, s3);
    }
    s4.intoArray(result, out + 36);
    r0.intoArray(result, out);
    r1.intoArray(result, out + 4);
    r2.intoArray(result, out + 8);
    r3.intoArray(result, out + 12);
    r4.intoArray(result, out + 16);
    s0.intoArray(result, out + 20);
    s1.intoArray(result, out + 24);
    s2.intoArray(result, out + 28);
    s3.intoArray(result, out + 32);
  }

  @Override
  boolean hasLow(double[] values, int start, int size) {
    return anyBelowFloor(values, start, size) && super.hasLow(values, start, size);
  }

  /** Gathers the signs of the differences, which is quicker than testing masks. */
  private static boolean anyBelowFloor(double[] values, int start, int size) {
    DoubleVector floor = broadcast(FOUR, FLOOR);
    LongVector signs = LongVector.zero(LongVector.SPECIES_256);
    for (int at = start; at < start + size; at += 4) {
      signs = signs.or(fromArray(FOUR, values, at).sub(floor).reinterpretAsLongs());
    }
    return signs.reduceLanes(VectorOperators.OR) < 0;
  }
}
