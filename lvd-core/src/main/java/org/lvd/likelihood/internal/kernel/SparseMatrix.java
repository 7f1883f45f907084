package org.lvd.likelihood.internal.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The entries of a matrix that are not zero, by column. */
public final class SparseMatrix {
  /** A product with a denser one is quicker with its zeros left in. */
  private static final double MOST_FILLED = 0.25;

  private final int[][] rows;
  private final double[][] values;

  private SparseMatrix(double[] matrix, int states) {
    rows = new int[states][];
    values = new double[states][];
    for (int column = 0; column < states; column++) {
      int start = column * states;
      rows[column] = IntStream.range(0, states).filter(row -> matrix[start + row] != 0).toArray();
      values[column] =
          Arrays.stream(rows[column]).mapToDouble(row -> matrix[start + row]).toArray();
    }
  }

  /** Takes a matrix by columns, if most of it is zero, as with the rates between codons. */
  public static Optional<SparseMatrix> of(double[] matrix, int states) {
    return Arrays.stream(matrix).filter(entry -> entry != 0).count() < MOST_FILLED * matrix.length
        ? Optional.of(new SparseMatrix(matrix, states))
        : Optional.empty();
  }

  int[] rows(int column) {
    return rows[column];
  }

  double[] values(int column) {
    return values[column];
  }
}
