package org.lvd.model;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;

/**
 * How often each code occurs in an alignment. It is counted at most once, when first needed.
 * Sequences of gaps only are left out, as IQ-TREE leaves them out of a partition.
 */
final class CodeCounts {
  private final Alignment alignment;
  private long @Nullable [] counts;

  CodeCounts(Alignment alignment) {
    this.alignment = alignment;
  }

  synchronized long[] get() {
    if (counts == null) {
      counts = count();
    }
    return counts;
  }

  private long[] count() {
    int[] rows =
        IntStream.range(0, alignment.rowCount()).filter(row -> hasData(alignment, row)).toArray();
    int bits = alignment.alphabet().bitsPerCode();
    long[] bytes = countBytes(rows);
    long[] codes = new long[1 << bits];
    for (int value = 0; value < bytes.length; value++) {
      for (int shift = 0; shift < Byte.SIZE; shift += bits) {
        codes[(value >>> shift) & (codes.length - 1)] += bytes[value];
      }
    }
    long padding = (long) alignment.wordCount() * (Long.SIZE / bits) - alignment.siteCount();
    codes[0] -= padding * rows.length;
    return codes;
  }

  static boolean hasData(Alignment alignment, int row) {
    int unknown = alignment.alphabet().unknown();
    return IntStream.range(0, alignment.siteCount())
        .anyMatch(site -> alignment.code(row, site) != unknown);
  }

  private long[] countBytes(int[] rows) {
    long[] bytes = new long[1 << Byte.SIZE];
    int words = alignment.wordCount();
    for (int row : rows) {
      for (int index = 0; index < words; index++) {
        long word = alignment.word(row, index);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
          bytes[(int) (word >>> shift) & 0xFF]++;
        }
      }
    }
    return bytes;
  }
}
