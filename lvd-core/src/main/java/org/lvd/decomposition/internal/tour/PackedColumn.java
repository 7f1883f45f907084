package org.lvd.decomposition.internal.tour;

/**
 * A column held in bit planes. Each block of 64 rows has one word per plane, and plane k holds bit
 * k of the codes. There are at least two planes. Bits past the last row are zero.
 */
final class PackedColumn implements Column {
  private final int rowCount;
  private final int planeCount;
  private final int commonCode;
  private final long[] words;
  private final int rareCount;

  /** One more than the number of rows with each code, and 0 until that is first needed. */
  private final int[] counts;

  PackedColumn(int rowCount, int planeCount, int commonCode, long[] words) {
    this.rowCount = rowCount;
    this.planeCount = planeCount;
    this.commonCode = commonCode;
    this.words = words;
    counts = new int[1 << planeCount];
    rareCount = rowCount - count(commonCode);
  }

  /** Returns the column that has the common code everywhere but at the given entries. */
  static PackedColumn of(int rowCount, int planeCount, int commonCode, int[] entries) {
    long[] words = new long[blockCount(rowCount) * planeCount];
    for (int plane = 0; plane < planeCount; plane++) {
      if ((commonCode >>> plane & 1) != 0) {
        for (int at = plane; at < words.length; at += planeCount) {
          words[at] = -1L;
        }
        words[words.length - planeCount + plane] >>>= -rowCount;
      }
      for (int entry : entries) {
        int row = entry >>> CODE_BITS;
        words[(row >>> 6) * planeCount + plane] ^= ((entry ^ commonCode) >>> plane & 1L) << row;
      }
    }
    return new PackedColumn(rowCount, planeCount, commonCode, words);
  }

  static int blockCount(int rowCount) {
    return (rowCount + 63) >>> 6;
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public int planeCount() {
    return planeCount;
  }

  int wordCount() {
    return words.length;
  }

  int code(int row) {
    return codeAt((row >>> 6) * planeCount, row);
  }

  private int codeAt(int at, int bit) {
    long code = (words[at] >>> bit & 1) | (words[at + 1] >>> bit & 1) << 1;
    for (int plane = 2; plane < planeCount; plane++) {
      code |= (words[at + plane] >>> bit & 1) << plane;
    }
    return (int) code;
  }

  /** Returns how many rows have the code. */
  int count(int code) {
    if (counts[code] == 0) {
      int count = code == 0 ? -(-rowCount & 63) : 0;
      for (int at = 0; at < words.length; at += planeCount) {
        long differing = 0;
        for (int plane = 0; plane < planeCount; plane++) {
          differing |= words[at + plane] ^ -(code >>> plane & 1L);
        }
        count += Long.bitCount(~differing);
      }
      counts[code] = count + 1;
    }
    return counts[code] - 1;
  }

  @Override
  public int commonCode() {
    return commonCode;
  }

  @Override
  public int rareCount() {
    return rareCount;
  }

  @Override
  public int distanceTo(Column other) {
    if (!(other instanceof PackedColumn packed)) {
      return other.distanceTo(this);
    }
    long[] ours = words;
    long[] theirs = packed.words;
    int distance = 0;
    if (planeCount == 2) {
      // Simulated DNA spends most of a tour's time here, so the planes are unrolled.
      for (int at = 1; at < ours.length; at += 2) {
        distance += Long.bitCount((ours[at - 1] ^ theirs[at - 1]) | (ours[at] ^ theirs[at]));
      }
    } else {
      for (int at = 0; at < ours.length; at += planeCount) {
        distance += Long.bitCount(differingRows(theirs, at));
      }
    }
    return distance;
  }

  private long differingRows(long[] theirs, int at) {
    long differing = (words[at] ^ theirs[at]) | (words[at + 1] ^ theirs[at + 1]);
    for (int plane = 2; plane < planeCount; plane++) {
      differing |= words[at + plane] ^ theirs[at + plane];
    }
    return differing;
  }

  /** Lists this column's entries where it differs from the other, and returns how many. */
  int changesFrom(PackedColumn previous, int[] out) {
    int found = 0;
    for (int at = 0, firstRow = 0; at < words.length; at += planeCount, firstRow += Long.SIZE) {
      for (long rows = differingRows(previous.words, at); rows != 0; rows &= rows - 1) {
        int bit = Long.numberOfTrailingZeros(rows);
        out[found++] = (firstRow + bit) << CODE_BITS | codeAt(at, bit);
      }
    }
    return found;
  }

  @Override
  public PackedColumn packed() {
    return this;
  }
}
