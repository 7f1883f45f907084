package org.lvd.decomposition.internal.tour;

/**
 * One pattern laid out for comparison with others. Most rows of a {@link SparseColumn} have the
 * same code; any other pattern is a {@link PackedColumn}.
 *
 * <p>An <em>entry</em> is a row and its code in one int, {@code row << CODE_BITS | code}.
 */
sealed interface Column permits SparseColumn, PackedColumn {
  int CODE_BITS = Tour.CODE_BITS;
  int CODE_MASK = (1 << CODE_BITS) - 1;

  int rowCount();

  /** Returns how many bits the codes take. */
  int planeCount();

  /** Returns a frequent code. */
  int commonCode();

  /** Returns how many rows do not have the common code. */
  int rareCount();

  /** Returns the number of rows in which the columns differ: their Hamming distance. */
  int distanceTo(Column other);

  PackedColumn packed();
}
