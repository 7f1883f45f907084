package org.lvd.likelihood.internal.kernel;

import java.util.List;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.model.SubstitutionModel;

/**
 * Any multiple of four states and one rate category. Everything is made of a few operations on
 * columns, which are scalar here; the vector kernels replace those.
 */
public class ColumnKernel extends Kernel {
  /**
   * Where the second of two columns starts in working space. As a constant it saves bounds checks.
   */
  static final int SECOND = 64;

  ColumnKernel(int states) {
    super(states, 1);
  }

  /**
   * Each projector is a column times a row. These are the columns and then the rows, which fit into
   * the first-level cache where the projectors would not.
   */
  @Override
  double[] spectrum(List<SubstitutionModel> byLane) {
    int own = byLane.get(0).stateCount();
    double[] factors = new double[2 * states * states];
    for (int k = 0; k < own - 1; k++) {
      double[] projector = byLane.get(0).projector(k);
      int pivot = 0;
      for (int state = 1; state < own; state++) {
        pivot = projector[state * (own + 1)] > projector[pivot * (own + 1)] ? state : pivot;
      }
      for (int state = 0; state < own; state++) {
        factors[k * states + state] = projector[state * own + pivot];
        factors[(states + state) * states + k] =
            projector[pivot * own + state] / projector[pivot * (own + 1)];
      }
    }
    return factors;
  }

  @Override
  public void transition(CategoryGroup group, double length, Table table, KernelScratch scratch) {
    expm1(group, length, scratch.decays);
    Table factors = scratch.spectrum(group);
    int size = states * states;
    for (int column = 0; column < size; column += 2 * states) {
      int row = factors.origin + size + column;
      multiply(scratch.decays, 0, factors.values, row, scratch.columns, 0);
      multiply(scratch.decays, 0, factors.values, row + states, scratch.columns, SECOND);
      twoColumns(
          factors.values, factors.origin, scratch.columns, table.values, table.origin + column);
    }
    for (int diagonal = 0; diagonal < size; diagonal += states + 1) {
      table.values[table.origin + diagonal] += 1;
    }
  }

  @Override
  public void merge(Junction junction, int from, int to, KernelScratch scratch) {
    int[] factors = junction.factors();
    int columns = junction.columns();
    Table upper = junction.upper();
    Table side = junction.side();
    Table lower = junction.lower();
    double[] result = junction.result().values;
    double[] below = scratch.columns;
    int out = junction.result().origin + from * columns * states;
    // Where a column waits for a second one, the start of their matrix.
    int waiting = -1;
    for (int entry = from; entry < to; entry++) {
      int a = upper.origin + factors[3 * entry] * states * states;
      int b = side.origin + factors[3 * entry + 1] * states;
      int c = lower.origin + factors[3 * entry + 2] * columns * states;
      for (int end = c + columns * states; c != end; c += states, out += states) {
        if (waiting == a) {
          multiply(side.values, b, lower.values, c, below, SECOND);
          twoColumns(upper.values, a, below, result, out - states);
          waiting = -1;
          continue;
        }
        if (waiting >= 0) {
          oneColumn(upper.values, waiting, below, result, out - states);
        }
        multiply(side.values, b, lower.values, c, below, 0);
        waiting = a;
      }
    }
    if (waiting >= 0) {
      oneColumn(upper.values, waiting, below, result, out - states);
    }
  }

  @Override
  public void reverse(Junction junction, Junction slopes, KernelScratch scratch) {
    int[] factors = junction.factors();
    int size = junction.columns() * states;
    Table transposed = scratch.matrix(states);
    int at = slopes.result().origin;
    for (int entry = 0; entry < junction.entries(); ) {
      int upper = factors[3 * entry];
      int a = upper * states * states;
      transpose(junction.upper(), a, transposed);
      // Where a column waits for a second one, its places in the side and the lower table.
      int firstB = -1;
      int firstC = -1;
      for (; entry < junction.entries() && factors[3 * entry] == upper; entry++) {
        int b = factors[3 * entry + 1] * states;
        int start = factors[3 * entry + 2] * size;
        for (int c = start; c != start + size; c += states, at += states) {
          if (firstB < 0) {
            firstB = b;
            firstC = c;
          } else {
            reverseTwo(junction, slopes, a, at - states, firstB, firstC, b, c, scratch);
            firstB = -1;
          }
        }
      }
      if (firstB >= 0) {
        reverseOne(junction, slopes, a, at - states, firstB, firstC, scratch);
      }
    }
  }

  private void reverseOne(
      Junction junction, Junction slopes, int a, int at, int b, int c, KernelScratch scratch) {
    double[] column = scratch.columns;
    Table transposed = scratch.matrix(states);
    multiply(junction, b, c, column, 0);
    addOuter(slopes.result().values, at, column, slopes.upper().values, slopes.upper().origin + a);
    System.arraycopy(slopes.result().values, at, column, 0, states);
    oneColumn(transposed.values, transposed.origin, column, scratch.decays, 0);
    passDown(junction, slopes, scratch.decays, 0, b, c);
  }

  private void reverseTwo(
      Junction junction,
      Junction slopes,
      int a,
      int at,
      int firstB,
      int firstC,
      int b,
      int c,
      KernelScratch scratch) {
    double[] above = slopes.result().values;
    double[] columns = scratch.columns;
    Table transposed = scratch.matrix(states);
    multiply(junction, firstB, firstC, columns, 0);
    multiply(junction, b, c, columns, SECOND);
    addTwoOuters(above, at, columns, slopes.upper().values, slopes.upper().origin + a);
    System.arraycopy(above, at, columns, 0, states);
    System.arraycopy(above, at + states, columns, SECOND, states);
    twoColumns(transposed.values, transposed.origin, columns, scratch.decays, 0);
    passDown(junction, slopes, scratch.decays, 0, firstB, firstC);
    passDown(junction, slopes, scratch.decays, states, b, c);
  }

  private void multiply(Junction junction, int b, int c, double[] out, int at) {
    Table side = junction.side();
    Table lower = junction.lower();
    multiply(side.values, side.origin + b, lower.values, lower.origin + c, out, at);
  }

  /** Adds the slopes by a product of two columns to those by each. */
  private void passDown(Junction junction, Junction slopes, double[] below, int at, int b, int c) {
    addProduct(below, at, junction.lower(), c, slopes.side(), b);
    addProduct(below, at, junction.side(), b, slopes.lower(), c);
  }

  /**
   * Does as {@link #dotWithProduct} for a transition matrix times its rate matrix. The two commute,
   * so the rates' zeros can spare whole columns.
   */
  public void dotWithSparse(
      Table matrix, SparseMatrix rates, Table slopes, KernelScratch scratch, double[] out) {
    Table product = scratch.matrix(states);
    for (int column = 0; column < states; column++) {
      combine(
          matrix,
          rates.rows(column),
          rates.values(column),
          product.values,
          product.origin + column * states);
    }
    dotByLane(product, slopes, states * states, out);
  }

  /** Writes the sum of some of a matrix's columns, each times its factor. */
  void combine(Table matrix, int[] columns, double[] factors, double[] result, int out) {
    combineRows(matrix, columns, factors, 0, result, out);
  }

  final void combineRows(
      Table matrix, int[] columns, double[] factors, int first, double[] result, int out) {
    for (int row = first; row < states; row++) {
      double sum = 0;
      for (int at = 0; at < columns.length; at++) {
        sum += factors[at] * matrix.values[matrix.origin + columns[at] * states + row];
      }
      result[out + row] = sum;
    }
  }

  final void transpose(Table table, int start, Table out) {
    for (int column = 0; column < states; column++) {
      for (int row = 0; row < states; row++) {
        out.values[out.origin + row * states + column] =
            table.values[table.origin + start + column * states + row];
      }
    }
  }

  /** Adds the product of a column and one of a table to another table. */
  void addProduct(double[] column, int from, Table other, int at, Table sums, int out) {
    for (int state = 0; state < states; state++) {
      sums.values[sums.origin + out + state] +=
          column[from + state] * other.values[other.origin + at + state];
    }
  }

  void expm1(CategoryGroup group, double length, double[] out) {
    Expm1.apply(group, length, out);
  }

  /** Multiplies two columns value by value. */
  void multiply(double[] one, int a, double[] other, int b, double[] out, int at) {
    for (int state = 0; state < states; state++) {
      out[at + state] = one[a + state] * other[b + state];
    }
  }

  /** Multiplies a matrix by the first column of {@code below}. */
  void oneColumn(double[] matrix, int a, double[] below, double[] result, int out) {
    product(matrix, a, below, 0, result, out);
  }

  /** Multiplies a matrix by the first two columns of {@code below}. */
  void twoColumns(double[] matrix, int a, double[] below, double[] result, int out) {
    product(matrix, a, below, 0, result, out);
    product(matrix, a, below, SECOND, result, out + states);
  }

  /** Four rows at a time. */
  private void product(double[] matrix, int a, double[] below, int b, double[] result, int out) {
    for (int root = 0; root < states; root += 4) {
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int joint = b, at = a + root; joint != b + states; joint++, at += states) {
        double factor = below[joint];
        sum3 += matrix[at + 3] * factor;
        sum0 += matrix[at] * factor;
        sum1 += matrix[at + 1] * factor;
        sum2 += matrix[at + 2] * factor;
      }
      result[out + root + 3] = sum3;
      result[out + root] = sum0;
      result[out + root + 1] = sum1;
      result[out + root + 2] = sum2;
    }
  }

  /** Adds a column times the row at the start of {@code row} to a matrix. */
  void addOuter(double[] column, int at, double[] row, double[] matrix, int out) {
    for (int joint = 0; joint < states; joint++) {
      for (int root = 0; root < states; root++) {
        matrix[out + joint * states + root] += column[at + root] * row[joint];
      }
    }
  }

  /** Does the same for two consecutive columns, and the first two rows of {@code rows}. */
  void addTwoOuters(double[] columns, int at, double[] rows, double[] matrix, int out) {
    for (int joint = 0; joint < states; joint++) {
      double x = rows[joint];
      double y = rows[SECOND + joint];
      for (int root = 0; root < states; root++) {
        matrix[out + joint * states + root] +=
            columns[at + root] * x + columns[at + states + root] * y;
      }
    }
  }
}
