package org.lvd.likelihood.internal.store;

/** Counts the bytes of an engine's tables and sub-patterns against its limit. It is thread-safe. */
public final class Account {
  /**
   * Ends a piece of work that would pass the limit. Its tables are lost until the store is cleared.
   */
  public static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Has no stack trace, since it is no fault. */
    public Full() {
      super(null, null, false, false);
    }
  }

  private final long limit;
  private volatile long tables;
  private volatile long subPatterns;

  /** Changed only while no other thread works. */
  private boolean waived;

  /** Starts at zero. */
  public Account(long limit) {
    this.limit = limit;
  }

  /** Returns the limit. */
  public long limit() {
    return limit;
  }

  /** Returns all bytes, those of idle tables included. */
  public long bytes() {
    return tables + subPatterns;
  }

  /** Lifts the limit, or restores it. Some limits leave no room for the least piece of work. */
  public void waive(boolean lifted) {
    waived = lifted;
  }

  /** Throws {@link Full} unless there is room for more bytes. */
  public void require(long more) {
    if (more > 0 && more > limit - bytes() && !waived) {
      throw new Full();
    }
  }

  /**
   * Counts more bytes of tables, or fewer. It throws {@link Full} before they would pass the limit.
   */
  public synchronized void addTables(long more) {
    require(more);
    tables += more;
  }

  synchronized void clearTables() {
    tables = 0;
  }

  /**
   * Counts more bytes of sub-patterns, or fewer. A move cannot be stopped half way, so it never
   * throws.
   */
  public synchronized void addSubPatterns(long more) {
    subPatterns += more;
  }

  /** Returns whether the sub-patterns leave less than half of the limit to the tables. */
  public boolean hasTooManySubPatterns() {
    return subPatterns > limit / 2;
  }
}
