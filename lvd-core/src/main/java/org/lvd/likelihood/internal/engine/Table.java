package org.lvd.likelihood.internal.engine;

/**
 * The partial likelihoods of one component, one entry per distinct sub-pattern.
 *
 * <p>Values are ordered by entry, bud state (segments only), root state and lane, where a lane is a
 * rate category. Unless the table is {@link Range#WIDE}, every value is zero or at least {@link
 * #FLOOR}, so no product of three can underflow.
 */
final class Table {
  /** How the values are scaled. */
  enum Range {
    /** Not at all. */
    PLAIN,
    /** By one power of two per entry and lane. */
    SCALED,
    /** By one power of two per value, because the states of an entry lie too far apart. */
    WIDE
  }

  static final double FLOOR = 0x1p-340;

  /** The index of the first value or exponent: past the array's header, on a 32-byte boundary. */
  static final int ORIGIN = 2;

  private static final double[] NO_VALUES = {};

  /** Stands for the exponents of a plain table, all of whose entries read its first. */
  private static final long[] ZEROS = new long[ORIGIN + 1];

  double[] values = NO_VALUES;

  /** If scaled, one word of {@link Steps} per entry. If wide, one power of two per value. */
  long[] exponents = ZEROS;

  // Not an enum field: storing a reference costs a collector barrier on every merger.
  private boolean scaled;
  private boolean wide;

  void reserve(int count) {
    if (values.length < ORIGIN + count) {
      values = new double[ORIGIN + Math.max(count, values.length + values.length / 4)];
    }
  }

  void reserveExponents(int count) {
    if (exponents == ZEROS || exponents.length < ORIGIN + count) {
      exponents = new long[ORIGIN + Math.max(count, exponents.length + exponents.length / 4)];
    }
  }

  void setRange(Range range) {
    scaled = range == Range.SCALED;
    wide = range == Range.WIDE;
  }

  boolean isScaled() {
    return scaled;
  }

  boolean isWide() {
    return wide;
  }

  /** Returns the steps of a table that is not wide. Mask an entry's number before use. */
  long[] steps() {
    return scaled ? exponents : ZEROS;
  }

  int entryMask() {
    return scaled ? -1 : 0;
  }
}
