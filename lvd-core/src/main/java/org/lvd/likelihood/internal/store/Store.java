package org.lvd.likelihood.internal.store;

import java.util.Arrays;
import org.lvd.likelihood.internal.topology.IntList;

/**
 * Hands out tables and takes them back. Sizes are rounded up to one of eight per doubling, so that
 * a table that comes back soon serves again. <em>Scratch</em> tables hold results that are read
 * once; each thread has its own few, which stay in its cache.
 *
 * <p>Tables are slices of large arrays, so that each starts on a cache line; otherwise most vector
 * loads would span two lines and cost double. Java promises no alignment. But the default collector
 * starts an array of half a region or more on a region's boundary, and leaves it there. Under
 * another collector only speed is lost.
 */
public final class Store {
  /** The handle of no table. */
  public static final int NO_TABLE = 0;

  private static final int LINE = 8;

  /** The values that fill the first line, after an array's 16-byte header. */
  private static final int PADDING = 6;

  /** A table's object, and its places in lists. */
  private static final int OBJECT_BYTES = 80;

  private static final int SIZES_PER_DOUBLING = 8;

  /** G1 makes about this many regions, each a power of two from 1 to 32 MB. */
  private static final int REGIONS = 2048;

  /**
   * The least share of a slab that repays one, and the most that a table in it or a slab in the
   * limit takes.
   */
  private static final int SHARE = 16;

  private final Account account;
  private final int slabLength;
  private final IntList[] idle = new IntList[Integer.SIZE * SIZES_PER_DOUBLING];

  /** By seat and logarithm of the size. */
  private final IntList[] idleScratch;

  private volatile Table[] tables = {};
  private int lastHandle;
  private double[] slab = {};
  private int used;
  private long idleValues;

  /** Prepares for some threads, and for about the given bytes of tables. */
  public Store(Account account, int seats, double expectedBytes) {
    this.account = account;
    long share = Math.min(Math.max(Runtime.getRuntime().maxMemory() / REGIONS, 1 << 20), 32 << 20);
    long region = Long.highestOneBit(2 * share - 1);
    boolean repays = expectedBytes * SHARE >= (double) region && region <= account.limit() / SHARE;
    slabLength = repays ? (int) (region / Double.BYTES) - LINE : 0;
    idleScratch = new IntList[seats * Integer.SIZE];
    clear();
  }

  /** Lets go of all tables. No table or handle from before may be used or given back. */
  public synchronized void clear() {
    Arrays.setAll(idle, size -> new IntList());
    Arrays.setAll(idleScratch, size -> new IntList());
    tables = new Table[LINE];
    lastHandle = NO_TABLE;
    slab = new double[0];
    used = 0;
    idleValues = 0;
    account.clearTables();
  }

  /** Returns the account that it charges. */
  public Account account() {
    return account;
  }

  /** Returns the bytes below the limit that are not in use. */
  public synchronized long spareBytes() {
    return account.limit() - (account.bytes() - (idleValues + slab.length - used) * Double.BYTES);
  }

  /** Returns whether so little is spare that tables should be given up which only save time. */
  public boolean isTight() {
    return spareBytes() < account.limit() / 5;
  }

  /** Returns the table that has a handle. */
  public Table table(int handle) {
    return tables[handle];
  }

  /**
   * Returns a table with room for the given number of values, and no particular contents.
   *
   * @throws Account.Full if that would pass the limit
   */
  public synchronized Table take(int count) {
    int lines = Math.max(1, (count + LINE - 1) / LINE);
    int step = Math.max(1, Integer.highestOneBit(lines) / SIZES_PER_DOUBLING);
    int capacity = ((lines + step - 1) & -step) * LINE;
    IntList same = idleOf(capacity);
    if (same.size() == 0) {
      return allocate(capacity);
    }
    idleValues -= capacity;
    return table(same.pop());
  }

  /**
   * Returns a scratch table of the thread in a seat. No other may give it back while that one runs.
   */
  public Table takeScratch(int seat, int count) {
    int size = Integer.SIZE - Integer.numberOfLeadingZeros((count - 1) | 127);
    int list = seat * Integer.SIZE + size;
    if (idleScratch[list].size() > 0) {
      return table(idleScratch[list].pop());
    }
    // Tables a power of two apart would compete for the same lines of the cache.
    Table table = take((1 << size) + (size < 14 ? 1 : 0));
    table.scratchList = list;
    return table;
  }

  /** Takes a table of either kind back. */
  public void give(Table table) {
    if (table.isScratch()) {
      idleScratch[table.scratchList].add(table.handle);
      return;
    }
    synchronized (this) {
      idleValues += table.capacity;
      idleOf(table.capacity).add(table.handle);
    }
  }

  private IntList idleOf(int capacity) {
    int doublings = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(capacity / SIZES_PER_DOUBLING);
    return idle[(doublings - 1) * SIZES_PER_DOUBLING + (capacity >>> doublings)];
  }

  private Table allocate(int capacity) {
    if (capacity <= slabLength / SHARE && used + capacity > slab.length) {
      account.addTables((long) slabLength * Double.BYTES);
      slab = new double[slabLength];
      used = PADDING;
    }
    boolean sliced = used + capacity <= slab.length;
    account.addTables(OBJECT_BYTES + (sliced ? 0 : (long) (LINE + capacity) * Double.BYTES));
    double[] array = sliced ? slab : new double[PADDING + capacity];
    Table table = new Table(array, sliced ? used : PADDING, capacity, ++lastHandle, account);
    used += sliced ? capacity : 0;
    Table[] all = lastHandle < tables.length ? tables : Arrays.copyOf(tables, 2 * lastHandle);
    all[lastHandle] = table;
    tables = all;
    return table;
  }
}
