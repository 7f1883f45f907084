package org.lvd.decomposition.internal.tour;

import java.util.Random;

/**
 * A random order of the rows, which gives each column a key: its common code, then the places and
 * codes of its first rare rows. The more rare rows two columns share, the longer the prefix that
 * their keys are likely to share, whether those rows are three or thousands.
 */
final class RowOrder {
  private final int[] rows;
  private final int[] ranks;

  RowOrder(int rowCount, Random random) {
    rows = new int[rowCount];
    ranks = new int[rowCount];
    for (int row = 0; row < rowCount; row++) {
      int other = random.nextInt(row + 1);
      rows[row] = rows[other];
      rows[other] = row;
    }
    for (int rank = 0; rank < rowCount; rank++) {
      ranks[rows[rank]] = rank;
    }
  }

  /** Returns the key in the given number of leading bits of a word, whose other bits are zero. */
  long key(Column column, int keyBits) {
    int codeBits = column.planeCount();
    long key = (long) column.commonCode() << -codeBits;
    int used = codeBits;
    int rank = -1;
    for (int left = column.rareCount(); left > 0 && used < keyBits; left--) {
      int entry = nextRare(column, rank);
      int gap = (entry >>> Column.CODE_BITS) - rank;
      rank += gap;
      // Elias's delta code is prefix-free, and short for the short gaps of a dense column.
      int digits = Integer.SIZE - Integer.numberOfLeadingZeros(gap);
      int headBits = 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(digits)) - 1;
      long delta = (long) digits << (digits - 1) | (gap ^ Integer.highestOneBit(gap));
      int length = headBits + digits - 1 + codeBits;
      key |= (delta << codeBits | (entry & Column.CODE_MASK)) << -length >>> used;
      used += length;
    }
    return key & (-1L << -keyBits);
  }

  /** Returns the first rare row after a rank, as an entry with its rank in place of its row. */
  private int nextRare(Column column, int after) {
    if (column instanceof SparseColumn sparse) {
      int first = Integer.MAX_VALUE;
      for (int index = 0; index < sparse.rareCount(); index++) {
        int entry = sparse.entry(index);
        int rank = ranks[entry >>> Column.CODE_BITS];
        if (rank > after) {
          first = Math.min(first, rank << Column.CODE_BITS | (entry & Column.CODE_MASK));
        }
      }
      return first;
    }
    PackedColumn packed = column.packed();
    int rank = after + 1;
    while (packed.code(rows[rank]) == packed.commonCode()) {
      rank++;
    }
    return rank << Column.CODE_BITS | packed.code(rows[rank]);
  }
}
