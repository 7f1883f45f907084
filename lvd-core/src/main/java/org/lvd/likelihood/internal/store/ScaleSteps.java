package org.lvd.likelihood.internal.store;

/**
 * How often an entry was rescaled: a count per lane, in one word, so that one addition serves all
 * lanes. A single lane has the whole word. Four lanes have 16 bits each and use 14 of them, which
 * lets three words be added safely; an entry beyond that makes its table wide.
 */
public final class ScaleSteps {
  /** One step multiplies a lane by 2 to this power. */
  public static final int BITS = 64;

  private static final int FIELD = 16;
  private static final long CARRIES = 0xC000_C000_C000_C000L;

  private ScaleSteps() {}

  /** Returns the most steps that leave a number with the given binary exponent below one. */
  public static long toLift(long exponent) {
    return Math.max(0, -1 - exponent) / BITS;
  }

  /** Returns the count of one lane. */
  public static long of(long word, int lane, int lanes) {
    return lanes == 1 ? word : (word >>> (FIELD * lane)) & ((1 << FIELD) - 1);
  }

  /** Returns the word that has a count in one lane. */
  public static long inLane(long count, int lane) {
    return count << (FIELD * lane);
  }

  /** Returns whether a word leaves room for the next addition. */
  public static boolean fit(long word, int lanes) {
    return lanes == 1 || (word & CARRIES) == 0;
  }

  /** Returns whether one lane's count leaves room for the next addition. */
  public static boolean countFits(long count, int lanes) {
    return lanes == 1 || count < 1 << (FIELD - 2);
  }
}
