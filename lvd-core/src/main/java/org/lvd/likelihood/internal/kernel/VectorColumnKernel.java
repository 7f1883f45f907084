package org.lvd.likelihood.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.lvd.likelihood.internal.kernel.VectorMath.SPECIES;
import static org.lvd.likelihood.internal.kernel.VectorMath.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.lvd.likelihood.internal.store.Table;

/**
 * Any number of states and one category, with vectors down a column. Rows go five vectors at a
 * time, which for protein at 256 bits is a whole column, and those left over one at a time.
 * Wherever two columns meet the same matrix they go together, so that loading it keeps up with the
 * arithmetic.
 *
 * <p>The loops over a matrix end on {@code !=} so that the JIT leaves them whole: split and
 * unrolled, twenty turns take longer. The last vector is loaded first, which saves bounds checks.
 */
final class VectorColumnKernel extends ColumnKernel {
  /** Protein at 256 bits has just so many, and skipping the loops over rows then gains 4%. */
  private static final int ROWS = 5 * WIDTH;

  /** The first row that is left over. */
  private final int rest;

  VectorColumnKernel(int states) {
    super(states);
    rest = states - states % ROWS;
  }

  @Override
  void expm1(CategoryGroup group, double length, double[] out) {
    VectorMath.expm1(group, length, out);
  }

  @Override
  public boolean addLogSlopes(double[][] parabolas, double[] weights, double x, double[] out) {
    return VectorMath.addLogSlopes(parabolas, weights, x, out);
  }

  @Override
  boolean anyBelowFloor(double[] values, int start, int count) {
    return VectorMath.anyBelowFloor(values, start, count);
  }

  @Override
  public void dotByLane(Table one, Table other, int count, double[] out) {
    VectorMath.dot(one, other, count, out);
    out[0] += out[1] + (out[2] + out[3]);
  }

  @Override
  void multiply(double[] one, int a, double[] other, int b, double[] out, int at) {
    if (states == ROWS) {
      multiplyRows(one, a, other, b, out, at);
      return;
    }
    for (int row = 0; row != rest; row += ROWS) {
      multiplyRows(one, a + row, other, b + row, out, at + row);
    }
    for (int row = rest; row != states; row += WIDTH) {
      fromArray(SPECIES, one, a + row)
          .mul(fromArray(SPECIES, other, b + row))
          .intoArray(out, at + row);
    }
  }

  @Override
  void addProduct(double[] column, int from, Table other, int at, Table sums, int out) {
    for (int row = 0; row != states; row += WIDTH) {
      fromArray(SPECIES, column, from + row)
          .fma(
              fromArray(SPECIES, other.values, other.origin + at + row),
              fromArray(SPECIES, sums.values, sums.origin + out + row))
          .intoArray(sums.values, sums.origin + out + row);
    }
  }

  @Override
  void oneColumn(double[] matrix, int a, double[] below, double[] result, int out) {
    for (int row = 0; row != rest; row += ROWS) {
      rowsOfOne(matrix, a + row, below, result, out + row);
    }
    for (int row = rest; row != states; row += WIDTH) {
      fewRows(matrix, a + row, below, 0, result, out + row);
    }
  }

  @Override
  void twoColumns(double[] matrix, int a, double[] below, double[] result, int out) {
    if (states == ROWS) {
      rowsOfTwo(matrix, a, below, result, out);
      return;
    }
    for (int row = 0; row != rest; row += ROWS) {
      rowsOfTwo(matrix, a + row, below, result, out + row);
    }
    for (int row = rest; row != states; row += WIDTH) {
      fewRows(matrix, a + row, below, 0, result, out + row);
      fewRows(matrix, a + row, below, SECOND, result, out + states + row);
    }
  }

  @Override
  void addOuter(double[] column, int at, double[] row, double[] matrix, int out) {
    for (int first = 0; first != rest; first += ROWS) {
      addOuterRows(column, at + first, row, matrix, out + first);
    }
    for (int first = rest; first != states; first += WIDTH) {
      DoubleVector part = fromArray(SPECIES, column, at + first);
      for (int joint = 0, to = out + first; joint != states; joint++, to += states) {
        part.fma(broadcast(SPECIES, row[joint]), fromArray(SPECIES, matrix, to))
            .intoArray(matrix, to);
      }
    }
  }

  @Override
  void addTwoOuters(double[] columns, int at, double[] rows, double[] matrix, int out) {
    for (int first = 0; first != rest; first += ROWS) {
      addTwoOuterRows(columns, at + first, rows, matrix, out + first);
    }
    for (int first = rest; first != states; first += WIDTH) {
      DoubleVector one = fromArray(SPECIES, columns, at + first);
      DoubleVector other = fromArray(SPECIES, columns, at + states + first);
      for (int joint = 0, to = out + first; joint != states; joint++, to += states) {
        other
            .fma(
                broadcast(SPECIES, rows[SECOND + joint]),
                one.fma(broadcast(SPECIES, rows[joint]), fromArray(SPECIES, matrix, to)))
            .intoArray(matrix, to);
      }
    }
  }

  @Override
  void combine(Table matrix, int[] columns, double[] factors, double[] result, int out) {
    double[] values = matrix.values;
    int row = 0;
    for (; row + 4 * WIDTH <= states; row += 4 * WIDTH) {
      DoubleVector r0 = broadcast(SPECIES, 0.0);
      DoubleVector r1 = r0;
      DoubleVector r2 = r0;
      DoubleVector r3 = r0;
      for (int term = 0; term != columns.length; term++) {
        DoubleVector x = broadcast(SPECIES, factors[term]);
        int at = matrix.origin + columns[term] * states + row;
        r3 = fromArray(SPECIES, values, at + 3 * WIDTH).fma(x, r3);
        r0 = fromArray(SPECIES, values, at).fma(x, r0);
        r1 = fromArray(SPECIES, values, at + WIDTH).fma(x, r1);
        r2 = fromArray(SPECIES, values, at + 2 * WIDTH).fma(x, r2);
      }
      r3.intoArray(result, out + row + 3 * WIDTH);
      r0.intoArray(result, out + row);
      r1.intoArray(result, out + row + WIDTH);
      r2.intoArray(result, out + row + 2 * WIDTH);
    }
    combineRows(matrix, columns, factors, row, result, out);
  }

  @Override
  public void sumStates(Junction centre, double[] weights, int from, int to, double[] sums) {
    for (int lane = 0; lane < 4; lane += WIDTH) {
      sumEveryFourth(centre, weights, from, to, sums, lane);
    }
    for (int at = 0; at < to - from; at++) {
      sums[at] = (sums[4 * at] + sums[4 * at + 1]) + (sums[4 * at + 2] + sums[4 * at + 3]);
    }
  }

  private void sumEveryFourth(
      Junction centre, double[] weights, int from, int to, double[] sums, int lane) {
    int[] factors = centre.factors();
    double[] first = centre.upper().values;
    double[] second = centre.side().values;
    double[] third = centre.lower().values;
    for (int entry = from; entry < to; entry++) {
      int a = centre.upper().origin + factors[3 * entry] * states;
      int b = centre.side().origin + factors[3 * entry + 1] * states;
      int c = centre.lower().origin + factors[3 * entry + 2] * states;
      DoubleVector sum = broadcast(SPECIES, 0.0);
      for (int row = lane; row != states + lane; row += 4) {
        sum =
            fromArray(SPECIES, first, a + row)
                .mul(fromArray(SPECIES, weights, row))
                .fma(
                    fromArray(SPECIES, second, b + row).mul(fromArray(SPECIES, third, c + row)),
                    sum);
      }
      sum.intoArray(sums, 4 * (entry - from) + lane);
    }
  }

  /** One vector of rows, summed in the order of {@link #rowsOfOne}. */
  private void fewRows(double[] matrix, int a, double[] below, int b, double[] result, int out) {
    DoubleVector sum = broadcast(SPECIES, 0.0);
    for (int joint = b, at = a; joint != b + states; joint++, at += states) {
      sum = fromArray(SPECIES, matrix, at).fma(broadcast(SPECIES, below[joint]), sum);
    }
    sum.intoArray(result, out);
  }

  private void addOuterRows(double[] column, int a, double[] row, double[] matrix, int out) {
    DoubleVector c4 = fromArray(SPECIES, column, a + 4 * WIDTH);
    DoubleVector c0 = fromArray(SPECIES, column, a);
    DoubleVector c1 = fromArray(SPECIES, column, a + WIDTH);
    DoubleVector c2 = fromArray(SPECIES, column, a + 2 * WIDTH);
    DoubleVector c3 = fromArray(SPECIES, column, a + 3 * WIDTH);
    for (int joint = 0, at = out, end = out + states * states; at != end; at += states, joint++) {
      DoubleVector x = broadcast(SPECIES, row[joint]);
      c4.fma(x, fromArray(SPECIES, matrix, at + 4 * WIDTH)).intoArray(matrix, at + 4 * WIDTH);
      c0.fma(x, fromArray(SPECIES, matrix, at)).intoArray(matrix, at);
      c1.fma(x, fromArray(SPECIES, matrix, at + WIDTH)).intoArray(matrix, at + WIDTH);
      c2.fma(x, fromArray(SPECIES, matrix, at + 2 * WIDTH)).intoArray(matrix, at + 2 * WIDTH);
      c3.fma(x, fromArray(SPECIES, matrix, at + 3 * WIDTH)).intoArray(matrix, at + 3 * WIDTH);
    }
  }

  private void addTwoOuterRows(double[] columns, int a, double[] rows, double[] matrix, int out) {
    int b = a + states;
    DoubleVector d4 = fromArray(SPECIES, columns, b + 4 * WIDTH);
    DoubleVector c0 = fromArray(SPECIES, columns, a);
    DoubleVector c1 = fromArray(SPECIES, columns, a + WIDTH);
    DoubleVector c2 = fromArray(SPECIES, columns, a + 2 * WIDTH);
    DoubleVector c3 = fromArray(SPECIES, columns, a + 3 * WIDTH);
    DoubleVector c4 = fromArray(SPECIES, columns, a + 4 * WIDTH);
    DoubleVector d0 = fromArray(SPECIES, columns, b);
    DoubleVector d1 = fromArray(SPECIES, columns, b + WIDTH);
    DoubleVector d2 = fromArray(SPECIES, columns, b + 2 * WIDTH);
    DoubleVector d3 = fromArray(SPECIES, columns, b + 3 * WIDTH);
    for (int joint = 0, at = out, end = out + states * states; at != end; at += states, joint++) {
      DoubleVector y = broadcast(SPECIES, rows[SECOND + joint]);
      DoubleVector x = broadcast(SPECIES, rows[joint]);
      int last = at + 4 * WIDTH;
      d4.fma(y, c4.fma(x, fromArray(SPECIES, matrix, last))).intoArray(matrix, last);
      d0.fma(y, c0.fma(x, fromArray(SPECIES, matrix, at))).intoArray(matrix, at);
      d1.fma(y, c1.fma(x, fromArray(SPECIES, matrix, at + WIDTH))).intoArray(matrix, at + WIDTH);
      d2.fma(y, c2.fma(x, fromArray(SPECIES, matrix, at + 2 * WIDTH)))
          .intoArray(matrix, at + 2 * WIDTH);
      d3.fma(y, c3.fma(x, fromArray(SPECIES, matrix, at + 3 * WIDTH)))
          .intoArray(matrix, at + 3 * WIDTH);
    }
  }

  private static void multiplyRows(
      double[] one, int a, double[] other, int b, double[] out, int at) {
    DoubleVector p4 =
        fromArray(SPECIES, one, a + 4 * WIDTH).mul(fromArray(SPECIES, other, b + 4 * WIDTH));
    DoubleVector p0 = fromArray(SPECIES, one, a).mul(fromArray(SPECIES, other, b));
    DoubleVector p1 = fromArray(SPECIES, one, a + WIDTH).mul(fromArray(SPECIES, other, b + WIDTH));
    DoubleVector p2 =
        fromArray(SPECIES, one, a + 2 * WIDTH).mul(fromArray(SPECIES, other, b + 2 * WIDTH));
    DoubleVector p3 =
        fromArray(SPECIES, one, a + 3 * WIDTH).mul(fromArray(SPECIES, other, b + 3 * WIDTH));
    p4.intoArray(out, at + 4 * WIDTH);
    p0.intoArray(out, at);
    p1.intoArray(out, at + WIDTH);
    p2.intoArray(out, at + 2 * WIDTH);
    p3.intoArray(out, at + 3 * WIDTH);
  }

  private void rowsOfOne(double[] matrix, int a, double[] below, double[] result, int out) {
    DoubleVector r0 = broadcast(SPECIES, 0.0);
    DoubleVector r1 = r0;
    DoubleVector r2 = r0;
    DoubleVector r3 = r0;
    DoubleVector r4 = r0;
    for (int joint = 0, at = a, end = a + states * states; at != end; at += states, joint++) {
      DoubleVector x = broadcast(SPECIES, below[joint]);
      r4 = fromArray(SPECIES, matrix, at + 4 * WIDTH).fma(x, r4);
      r0 = fromArray(SPECIES, matrix, at).fma(x, r0);
      r1 = fromArray(SPECIES, matrix, at + WIDTH).fma(x, r1);
      r2 = fromArray(SPECIES, matrix, at + 2 * WIDTH).fma(x, r2);
      r3 = fromArray(SPECIES, matrix, at + 3 * WIDTH).fma(x, r3);
    }
    r4.intoArray(result, out + 4 * WIDTH);
    r0.intoArray(result, out);
    r1.intoArray(result, out + WIDTH);
    r2.intoArray(result, out + 2 * WIDTH);
    r3.intoArray(result, out + 3 * WIDTH);
  }

  private void rowsOfTwo(double[] matrix, int a, double[] below, double[] result, int out) {
    DoubleVector r0 = broadcast(SPECIES, 0.0);
    DoubleVector r1 = r0;
    DoubleVector r2 = r0;
    DoubleVector r3 = r0;
    DoubleVector r4 = r0;
    DoubleVector s0 = r0;
    DoubleVector s1 = r0;
    DoubleVector s2 = r0;
    DoubleVector s3 = r0;
    DoubleVector s4 = r0;
    for (int joint = 0, at = a, end = a + states * states; at != end; at += states, joint++) {
      DoubleVector y = broadcast(SPECIES, below[SECOND + joint]);
      DoubleVector x = broadcast(SPECIES, below[joint]);
      DoubleVector part = fromArray(SPECIES, matrix, at + 4 * WIDTH);
      r4 = part.fma(x, r4);
      s4 = part.fma(y, s4);
      part = fromArray(SPECIES, matrix, at);
      r0 = part.fma(x, r0);
      s0 = part.fma(y, s0);
      part = fromArray(SPECIES, matrix, at + WIDTH);
      r1 = part.fma(x, r1);
      s1 = part.fma(y, s1);
      part = fromArray(SPECIES, matrix, at + 2 * WIDTH);
      r2 = part.fma(x, r2);
      s2 = part.fma(y, s2);
      part = fromArray(SPECIES, matrix, at + 3 * WIDTH);
      r3 = part.fma(x, r3);
      s3 = part.fma(y, s3);
    }
    s4.intoArray(result, out + states + 4 * WIDTH);
    r0.intoArray(result, out);
    r1.intoArray(result, out + WIDTH);
    r2.intoArray(result, out + 2 * WIDTH);
    r3.intoArray(result, out + 3 * WIDTH);
    r4.intoArray(result, out + 4 * WIDTH);
    s0.intoArray(result, out + states);
    s1.intoArray(result, out + states + WIDTH);
    s2.intoArray(result, out + states + 2 * WIDTH);
    s3.intoArray(result, out + states + 3 * WIDTH);
  }
}
