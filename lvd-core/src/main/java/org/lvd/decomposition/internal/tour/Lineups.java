package org.lvd.decomposition.internal.tour;

import java.util.Arrays;
import java.util.Random;

/**
 * Random orders of columns in which similar ones tend to stand close together. Columns are sorted
 * by the key of a {@link RowOrder}. Those with the same key are halved again and again, by which of
 * two random members they are nearer to.
 */
final class Lineups {
  /** A group this small needs no order, since all its members will be compared. */
  private static final int SMALL_GROUP = 8;

  private final Column[] columns;
  private final Random random;
  private final int indexBits;

  /** For each lineup, words with a sort key in the high bits and a column's index in the rest. */
  private final long[][] keyed;

  Lineups(Column[] columns, int count, Random random) {
    this.columns = columns;
    this.random = random;
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(columns.length);
    RowOrder[] orders = new RowOrder[count];
    Arrays.setAll(orders, lineup -> new RowOrder(columns[0].rowCount(), random));
    keyed = new long[count][columns.length];
    // All keys of a column are taken together, while it is in the cache.
    for (int index = 0; index < columns.length; index++) {
      for (int lineup = 0; lineup < count; lineup++) {
        keyed[lineup][index] = orders[lineup].key(columns[index], Long.SIZE - indexBits) | index;
      }
    }
  }

  /** Returns the indices of the columns in one of the orders. Each may be asked for once. */
  int[] take(int lineup) {
    long[] words = keyed[lineup];
    Arrays.sort(words);
    for (int from = 0, to = 0; from < words.length; from = to) {
      while (to < words.length && words[to] >>> indexBits == words[from] >>> indexBits) {
        to++;
      }
      halve(words, from, to);
    }
    return Arrays.stream(words).mapToInt(this::index).toArray();
  }

  private void halve(long[] words, int from, int to) {
    if (to - from <= SMALL_GROUP) {
      return;
    }
    Column left = columns[index(words[from + random.nextInt(to - from)])];
    Column right = columns[index(words[from + random.nextInt(to - from)])];
    for (int at = from; at < to; at++) {
      Column column = columns[index(words[at])];
      long lean = (long) column.distanceTo(left) - column.distanceTo(right);
      words[at] = lean << indexBits | index(words[at]);
    }
    Arrays.sort(words, from, to);
    int middle = (from + to) >>> 1;
    halve(words, from, middle);
    halve(words, middle, to);
  }

  private int index(long word) {
    return (int) (word & ((1L << indexBits) - 1));
  }
}
