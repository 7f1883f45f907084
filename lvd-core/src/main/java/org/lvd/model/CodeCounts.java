package org.lvd.model;

import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;

/** How often each code occurs in an alignment. It is counted at most once, when first needed. */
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
    int bits = alignment.alphabet().bitsPerCode();
    long[] bytes = countBytes();
    long[] codes = new long[1 << bits];
    for (int value = 0; value < bytes.length; value++) {
      for (int shift = 0; shift < Byte.SIZE; shift += bits) {
        codes[(value >>> shift) & (codes.length - 1)] += bytes[value];
      }
    }
    long padding = (long) alignment.wordCount() * (Long.SIZE / bits) - alignment.siteCount();
    codes[0] -= padding * alignment.rowCount();
    return codes;
  }

  private long[] countBytes() {
    long[] bytes = new long[1 << Byte.SIZE];
    int words = alignment.wordCount();
    for (int row = 0; row < alignment.rowCount(); row++) {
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
