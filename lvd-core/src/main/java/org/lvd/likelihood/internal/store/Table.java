package org.lvd.likelihood.internal.store;

import java.util.Arrays;
import org.lvd.alignment.Alphabet;

/**
 * A table of the partial likelihoods of one component, one entry per distinct sub-pattern.
 *
 * <p>Values are ordered by entry, bud state (segments only), root state and lane, where a lane is a
 * rate category. Where the model rescales and the table is not {@link Range#WIDE}, every value is
 * zero or at least {@link #FLOOR}, so no product of three can underflow.
 */
public final class Table {
  /** How the values are scaled. */
  public enum Range {
    /** Not at all. */
    PLAIN,
    /** By one power of two per entry and lane. */
    SCALED,
    /** By one power of two per value, because the states of an entry lie too far apart. */
    WIDE
  }

  public static final double FLOOR = 0x1p-340;

  /** Stands for the exponents of a plain table, all of whose entries read its first. */
  private static final long[] ZEROS = new long[1];

  public final double[] values;

  /** The index of the first value. */
  public final int origin;

  /** The number of values that there is room for. */
  public final int capacity;

  /** Its number in its store. Lists hold these, since storing a reference costs a barrier. */
  public final int handle;

  /** For a scratch table, the number of the list that it returns to; otherwise -1. */
  int scratchList = -1;

  /** If scaled, one word of {@link ScaleSteps} per entry. If wide, one power of two per value. */
  public long[] exponents = ZEROS;

  private final Account account;

  private boolean scaled;
  private boolean wide;

  Table(double[] values, int origin, int capacity, int handle, Account account) {
    this.account = account;
    this.values = values;
    this.origin = origin;
    this.capacity = capacity;
    this.handle = handle;
  }

  /**
   * Returns the states of an alphabet's tables: a multiple of four. No change leads to those added.
   */
  public static int statesFor(Alphabet alphabet) {
    return (alphabet.stateCount() + 3) & -4;
  }

  /** Returns whether it is one of a thread's scratch tables. */
  public boolean isScratch() {
    return scratchList >= 0;
  }

  /** Makes room for exponents, which threads that share a table cannot do for themselves. */
  public void reserveExponents(int count) {
    if (exponents == ZEROS || exponents.length < count) {
      account.addTables((long) (count - (exponents == ZEROS ? 0 : exponents.length)) * Long.BYTES);
      exponents = new long[count];
    }
  }

  /** Sets the first values to zero, in a plain or a wide table. */
  public void clear(int count, Range range) {
    Arrays.fill(values, origin, origin + count, 0);
    if (range == Range.WIDE) {
      reserveExponents(count);
      Arrays.fill(exponents, 0, count, 0);
    }
    setRange(range);
  }

  /** Says how the values are scaled. */
  public void setRange(Range range) {
    // Not written needlessly: the next object in the line may be another thread's.
    if (scaled || wide || range != Range.PLAIN) {
      scaled = range == Range.SCALED;
      wide = range == Range.WIDE;
    }
  }

  /** Returns whether the range is {@link Range#SCALED}. */
  public boolean isScaled() {
    return scaled;
  }

  /** Returns whether the range is {@link Range#WIDE}. */
  public boolean isWide() {
    return wide;
  }

  /** Returns the power of two that multiplies a value, counted from the origin, in any range. */
  public long exponent(int at, int entry, int lane, int lanes) {
    return wide
        ? exponents[at]
        : -ScaleSteps.BITS * ScaleSteps.of(steps()[entry & entryMask()], lane, lanes);
  }

  /** Returns the steps of a table that is not wide. Mask an entry's number before use. */
  public long[] steps() {
    return scaled ? exponents : ZEROS;
  }

  /** Returns the mask on an entry's number in {@link #steps}. */
  public int entryMask() {
    return scaled ? -1 : 0;
  }

  /** Returns whether a value is positive and below the floor. */
  public static boolean isLow(double value) {
    return value < FLOOR && value > 0;
  }
}
