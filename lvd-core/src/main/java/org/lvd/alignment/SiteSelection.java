package org.lvd.alignment;

import java.util.Objects;

/**
 * Copies chosen sites out of packed rows. Consecutive sites that stay within one word on both sides
 * form a run, which moves with a single shift.
 */
final class SiteSelection {
  private final int wordCount;
  private final long[] sourceBits;
  private final long[] targetBits;
  private final long[] masks;
  private int runCount;

  SiteSelection(Alignment source, int[] sites) {
    int bits = source.alphabet().bitsPerCode();
    wordCount = Alignment.wordCount(source.alphabet(), sites.length);
    sourceBits = new long[sites.length];
    targetBits = new long[sites.length];
    masks = new long[sites.length];
    for (int at = 0; at < sites.length; at++) {
      long from = (long) Objects.checkIndex(sites[at], source.siteCount()) * bits;
      long to = (long) at * bits;
      if (to % Long.SIZE == 0 || from % Long.SIZE == 0 || sites[at] != sites[at - 1] + 1) {
        sourceBits[runCount] = from;
        targetBits[runCount++] = to;
      }
      masks[runCount - 1] = masks[runCount - 1] << bits | ((1L << bits) - 1);
    }
  }

  long[] from(long[] row) {
    long[] selected = new long[wordCount];
    for (int run = 0; run < runCount; run++) {
      long codes = (row[(int) (sourceBits[run] >>> 6)] >>> sourceBits[run]) & masks[run];
      selected[(int) (targetBits[run] >>> 6)] |= codes << targetBits[run];
    }
    return selected;
  }
}
