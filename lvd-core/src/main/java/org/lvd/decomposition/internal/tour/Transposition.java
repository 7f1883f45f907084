package org.lvd.decomposition.internal.tour;

import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;

/**
 * Turns packed rows into columns. One word from each of 64 rows is a square bit matrix, whose
 * transpose holds the bit planes of the word's sites.
 */
final class Transposition {
  /** Rows are read in strips of this many words, so that each visit to a row fills cache lines. */
  private static final int STRIP = 64;

  /** Comparing an entry of a sparse column costs about as much as this many packed words. */
  private static final int WORDS_PER_ENTRY = 8;

  private final Patterns patterns;
  private final Alignment alignment;
  private final int bits;
  private final int planeCount;
  private final Column[] columns;
  private final long[][] squares = new long[STRIP][Long.SIZE];

  private Transposition(Patterns patterns) {
    this.patterns = patterns;
    alignment = patterns.alignment();
    bits = alignment.alphabet().bitsPerCode();
    planeCount = planesInUse();
    columns = new Column[patterns.count()];
  }

  /** Returns the column of each pattern, in the form that is quickest to compare. */
  static Column[] columnsOf(Patterns patterns) {
    Transposition transposition = new Transposition(patterns);
    for (int from = 0; from < patterns.count(); ) {
      int end = transposition.wordOf(from) + STRIP;
      int to = from;
      while (to < patterns.count() && transposition.wordOf(to) < end) {
        to++;
      }
      transposition.transposeStrip(from, to);
      from = to;
    }
    return transposition.columns;
  }

  private int planesInUse() {
    long seen = 3;
    int first = wordOf(0);
    int last = wordOf(patterns.count() - 1);
    for (int row = 0; row < alignment.rowCount(); row++) {
      for (int index = first; index <= last; index++) {
        seen |= alignment.word(row, index);
      }
    }
    for (int shift = 32; shift >= bits; shift /= 2) {
      seen = (seen | seen >>> shift) & ((1L << shift) - 1);
    }
    return Long.SIZE - Long.numberOfLeadingZeros(seen);
  }

  private int wordOf(int pattern) {
    return (int) (((long) patterns.firstSite(pattern) * bits) >>> 6);
  }

  private void transposeStrip(int from, int to) {
    int blocks = PackedColumn.blockCount(alignment.rowCount());
    int wordCount = blocks * planeCount;
    int first = wordOf(from);
    long[][] planes = new long[to - from][wordCount];
    for (int block = 0; block < blocks; block++) {
      read(block, first, wordOf(to - 1) - first + 1);
      int transposed = -1;
      for (int pattern = from; pattern < to; pattern++) {
        int index = wordOf(pattern) - first;
        if (index != transposed) {
          transpose(squares[index]);
          transposed = index;
        }
        int shift = (patterns.firstSite(pattern) * bits) & 63;
        for (int plane = 0; plane < planeCount; plane++) {
          planes[pattern - from][block * planeCount + plane] = squares[index][shift + plane];
        }
      }
    }
    for (int pattern = from; pattern < to; pattern++) {
      PackedColumn column =
          new PackedColumn(
              alignment.rowCount(),
              planeCount,
              patterns.commonCode(pattern),
              planes[pattern - from]);
      boolean sparse = column.rareCount() < wordCount / WORDS_PER_ENTRY;
      columns[pattern] = sparse ? new SparseColumn(column) : column;
    }
  }

  private void read(int block, int firstIndex, int width) {
    for (int bit = 0; bit < Long.SIZE; bit++) {
      int row = block * Long.SIZE + bit;
      for (int index = 0; index < width; index++) {
        squares[index][bit] =
            row < alignment.rowCount() ? alignment.word(row, firstIndex + index) : 0;
      }
    }
  }

  /** Swaps the off-diagonal quarters of the square, then of its quarters, and so on. */
  private static void transpose(long[] square) {
    long mask = 0xFFFFFFFFL;
    for (int half = 32; half > 0; half >>>= 1, mask ^= mask << half) {
      for (int upper = 0; upper < Long.SIZE; upper = (upper + half + 1) & ~half) {
        long swapped = (square[upper] >>> half ^ square[upper + half]) & mask;
        square[upper] ^= swapped << half;
        square[upper + half] ^= swapped;
      }
    }
  }
}
