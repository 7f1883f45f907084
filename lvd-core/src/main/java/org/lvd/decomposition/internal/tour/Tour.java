package org.lvd.decomposition.internal.tour;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.internal.Patterns;

/**
 * An order of the patterns in which few rows change from one to the next: a short path of a
 * travelling salesman under Hamming distance. It depends on the alignment alone, and is immutable.
 */
public final class Tour {
  /** A change is a row's number above this many bits of code. */
  public static final int CODE_BITS = Byte.SIZE;

  private static final int MOST_ROWS = Integer.MAX_VALUE >>> CODE_BITS;

  /** Lists of changes may always take this many entries in all, however small the columns are. */
  private static final int LIST_ALLOWANCE = 1 << 24;

  private final Patterns patterns;
  private final int[] order;
  private final double meanStep;

  /** The changes of each step, or null where they are many and come from {@link #columns}. */
  private final int[] @Nullable [] lists;

  /** The columns on both sides of each step that has no list. */
  private final @Nullable PackedColumn[] columns;

  private Tour(Patterns patterns, Column[] all, int[] order, int allowance) {
    this.patterns = patterns;
    this.order = order;
    lists = new int[order.length][];
    columns = new PackedColumn[order.length];
    PackedColumn previous = all[order[0]].packed();
    int[] first = new int[previous.rowCount()];
    Arrays.setAll(first, row -> row << CODE_BITS | patterns.code(row, order[0]));
    lists[0] = first;
    int longestList = Math.max(2 * previous.wordCount(), allowance / order.length);
    long total = 0;
    for (int step = 1; step < order.length; step++) {
      PackedColumn current = all[order[step]].packed();
      int changes = current.distanceTo(previous);
      if (changes <= longestList) {
        int[] list = new int[changes];
        current.changesFrom(previous, list);
        lists[step] = list;
      } else {
        columns[step - 1] = previous;
        columns[step] = current;
      }
      total += changes;
      previous = current;
    }
    meanStep = order.length == 1 ? 0 : (double) total / (order.length - 1);
  }

  /** Orders the patterns, in near-linear time. */
  public static Tour of(Patterns patterns) {
    return of(patterns, LIST_ALLOWANCE);
  }

  static Tour of(Patterns patterns, int listAllowance) {
    if (patterns.alignment().rowCount() > MOST_ROWS) {
      throw new InputException(
          "the paper's updating takes up to " + MOST_ROWS + " taxa; use the default algorithm");
    }
    Column[] columns = Transposition.columnsOf(patterns);
    return new Tour(patterns, columns, Route.through(columns), listAllowance);
  }

  /** Returns the patterns that were ordered. */
  public Patterns patterns() {
    return patterns;
  }

  /** Returns the number of steps, which is the number of patterns. */
  public int length() {
    return order.length;
  }

  /** Returns the pattern that a step arrives at. */
  public int pattern(int step) {
    return order[step];
  }

  /** Returns the mean number of rows that change in the steps after the first; 0 without any. */
  public double meanStep() {
    return meanStep;
  }

  /**
   * Lists the rows that a step changes, in ascending order, each as {@code row << CODE_BITS |
   * code}. Step 0 changes all rows. Nothing is allocated.
   *
   * @param out has room for one entry per row
   * @return how many were listed
   */
  public int changes(int step, int[] out) {
    int[] list = lists[step];
    if (list == null) {
      return Objects.requireNonNull(columns[step])
          .changesFrom(Objects.requireNonNull(columns[step - 1]), out);
    }
    System.arraycopy(list, 0, out, 0, list.length);
    return list.length;
  }
}
