package org.lvd.likelihood.internal.engine;

/**
 * Hands out tables as slices of large arrays, so that each starts on a cache line. Otherwise most
 * vector loads would span two lines and cost double.
 *
 * <p>Java promises no alignment. But the default collector starts an array of half a region or more
 * on a region's boundary, and leaves it there. Under another collector only speed is lost.
 */
final class Arena {
  private static final int LINE = 8;

  /** The values that fill the first line, after an array's 16-byte header. */
  private static final int PADDING = 6;

  /** G1 makes about this many regions, each a power of two from 1 to 32 MB. */
  private static final int REGIONS = 2048;

  /** A whole region is not worth allocating for less than this share of it. */
  private static final int LEAST_SHARE = 16;

  private final int slabLength;
  private double[] slab = {};
  private int used;

  /** Prepares for about the given memory in all. */
  Arena(long bytes) {
    long share = Math.min(Math.max(Runtime.getRuntime().maxMemory() / REGIONS, 1 << 20), 32 << 20);
    long region = Long.highestOneBit(2 * share - 1);
    slabLength = bytes * LEAST_SHARE < region ? 0 : (int) (region / Double.BYTES) - LINE;
  }

  /** Returns a table with room for the given number of values, all zero. */
  synchronized Table table(int count) {
    if (count > slabLength / 2) {
      return new Table(new double[PADDING + count], PADDING);
    }
    if (used + count > slab.length) {
      slab = new double[slabLength];
      used = PADDING;
    }
    int origin = used;
    used += (count + LINE - 1) / LINE * LINE;
    return new Table(slab, origin);
  }
}
