package org.lvd.likelihood.internal.store;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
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

  /** The least share of a slab that repays one, and the most of the limit that one may take. */
  private static final int SHARE = 16;

  private static final int OPEN_SLABS = 8;

  private final Account account;
  private final int slabLength;

  /** One thread needs no lock, which would take 4% of a short edit. */
  private final boolean isShared;

  private final IntList[] idle = new IntList[Integer.SIZE * SIZES_PER_DOUBLING];

  /** By seat and logarithm of the size. */
  private final IntList[] idleScratch;

  private volatile Table[] tables = {};
  private int lastHandle;

  /** The last few slabs. What is left of an earlier one still serves small tables. */
  private final Deque<Slab> slabs = new ArrayDeque<>();

  /** Those of idle tables, and those of these slabs that no table has. */
  private long idleValues;

  private static final class Slab {
    final double[] values;
    int used = PADDING;

    Slab(int length) {
      values = new double[length];
    }

    int left() {
      return values.length - used;
    }
  }

  /** Prepares for some threads, and for about the given bytes of tables. */
  public Store(Account account, int seats, double expectedBytes) {
    this.account = account;
    isShared = seats > 1;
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
    slabs.clear();
    idleValues = 0;
    account.clearTables();
  }

  /** Returns the account that it charges. */
  public Account account() {
    return account;
  }

  /**
   * Returns the bytes below the limit that are not in use, or about that while other threads work.
   */
  public long spareBytes() {
    return account.limit() - (account.bytes() - idleValues * Double.BYTES);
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
  public Table take(int count) {
    if (!isShared) {
      return takeIdle(count);
    }
    synchronized (this) {
      return takeIdle(count);
    }
  }

  private Table takeIdle(int count) {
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
    } else if (!isShared) {
      makeIdle(table);
    } else {
      synchronized (this) {
        makeIdle(table);
      }
    }
  }

  private void makeIdle(Table table) {
    idleValues += table.capacity;
    idleOf(table.capacity).add(table.handle);
  }

  /** Takes tables back, the last first, so that the same requests get the same ones again. */
  public void give(Table[] all) {
    for (int at = all.length - 1; at >= 0; at--) {
      give(all[at]);
    }
  }

  private IntList idleOf(int capacity) {
    int doublings = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(capacity / SIZES_PER_DOUBLING);
    return idle[(doublings - 1) * SIZES_PER_DOUBLING + (capacity >>> doublings)];
  }

  /** A table of over half a slab gets one of its own size, which is aligned just as well. */
  private Slab slabFor(int capacity) {
    for (Slab slab : slabs) {
      if (slab.left() >= capacity) {
        return slab;
      }
    }
    int length = capacity <= slabLength / 2 ? slabLength : PADDING + capacity;
    account.addTables((long) (length + 2) * Double.BYTES);
    Slab slab = new Slab(length);
    idleValues += slab.left();
    if (length == slabLength) {
      slabs.add(slab);
      idleValues -= slabs.size() > OPEN_SLABS ? slabs.remove().left() : 0;
    }
    return slab;
  }

  private Table allocate(int capacity) {
    account.addTables(OBJECT_BYTES);
    Slab slab = slabFor(capacity);
    Table table = new Table(slab.values, slab.used, capacity, ++lastHandle, account);
    slab.used += capacity;
    idleValues -= capacity;
    Table[] all = lastHandle < tables.length ? tables : Arrays.copyOf(tables, 2 * lastHandle);
    all[lastHandle] = table;
    tables = all;
    return table;
  }
}
