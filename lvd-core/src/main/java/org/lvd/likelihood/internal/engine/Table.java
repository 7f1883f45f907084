package org.lvd.likelihood.internal.engine;

/**
 * The partial likelihoods of one component, one entry per distinct sub-pattern.
 *
 * <p>Values are ordered by entry, bud state (segments only), root state and lane, where a lane is a
 * rate category. Where the setting rescales and the table is not {@link Range#WIDE}, every value is
 * zero or at least {@link #FLOOR}, so no product of three can underflow.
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

  /** Stands for the exponents of a plain table, all of whose entries read its first. */
  private static final long[] ZEROS = new long[1];

  final double[] values;

  /** The index of the first value. */
  final int origin;

  /** If scaled, one word of {@link Steps} per entry. If wide, one power of two per value. */
  long[] exponents = ZEROS;

  // Not an enum field: storing a reference costs a collector barrier on every merger.
  private boolean scaled;
  private boolean wide;

  Table(double[] values, int origin) {
    this.values = values;
    this.origin = origin;
  }

  void reserveExponents(int count) {
    if (exponents == ZEROS || exponents.length < count) {
      exponents = new long[Math.max(count, exponents.length + exponents.length / 4)];
    }
  }

  void setRange(Range range) {
    // Not written needlessly: the next object in the line may be another thread's.
    if (scaled || wide || range != Range.PLAIN) {
      scaled = range == Range.SCALED;
      wide = range == Range.WIDE;
    }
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
