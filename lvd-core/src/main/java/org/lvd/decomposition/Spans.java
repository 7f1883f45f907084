package org.lvd.decomposition;

import java.util.Arrays;

/**
 * The stretches of a chain that may become components. Cut c lies before item c, and a span runs
 * from one cut to a later one.
 *
 * <p>A span may run to the end of the chain, or over at most {@link #REACH} cuts of its own scale.
 * A cut's scale is that at which repeated halving of the chain's weight comes upon it, so the spans
 * are few, of all lengths, and can set a heavy item apart.
 *
 * <p>Span i is item i alone. The longer ones follow, by falling start and then rising end.
 */
final class Spans {
  static final int REACH = 12;

  /** Where each span ends. */
  final int[] ends;

  /** For each span of several items, two lower-numbered ones that it is made of. */
  final int[] heads;

  final int[] tails;

  /**
   * The longer spans from cut c have the numbers from {@code limits[c + 1]} to below {@code
   * limits[c]}.
   */
  final int[] limits;

  /** Takes each item's weight, which is positive. */
  Spans(long[] weights) {
    int items = weights.length;
    int[][] endsFrom = endsFrom(weights);
    limits = new int[items + 1];
    limits[items] = items;
    for (int start = items - 1; start >= 0; start--) {
      limits[start] = limits[start + 1] + endsFrom[start].length;
    }
    ends = new int[limits[0]];
    heads = new int[ends.length];
    tails = new int[ends.length];
    for (int start = items - 1; start >= 0; start--) {
      ends[start] = start + 1;
      int head = start;
      int span = limits[start + 1];
      for (int end : endsFrom[start]) {
        ends[span] = end;
        heads[span] = head;
        tails[span] = find(ends[head], end);
        head = span++;
      }
    }
  }

  /** Returns the number of a span that exists. */
  int find(int start, int end) {
    return end == start + 1
        ? start
        : Arrays.binarySearch(ends, limits[start + 1], limits[start], end);
  }

  /** Lists, for each start, the ends of its spans of several items. */
  private static int[][] endsFrom(long[] weights) {
    int items = weights.length;
    int[] scales = scales(weights);
    // For each cut, the next one of a larger scale.
    int[] larger = new int[items];
    int[][] endsFrom = new int[items][];
    int[] found = new int[Math.min(items, REACH * (Long.SIZE + 1))];
    for (int start = items - 1; start >= 0; start--) {
      larger[start] = start + 1;
      while (larger[start] < items && scales[larger[start]] <= scales[start]) {
        larger[start] = larger[larger[start]];
      }
      int count = 0;
      // The cuts that were passed, by scale; and how many of them have the least scale or more.
      int[] passed = new int[Long.SIZE + 1];
      int within = 0;
      int least = 0;
      for (int cut = start + 1; cut < items && least <= scales[start]; ) {
        if (scales[cut] < least) {
          cut = larger[cut];
          continue;
        }
        if (cut > start + 1) {
          found[count++] = cut;
        }
        passed[scales[cut++]]++;
        for (within++; within >= REACH; least++) {
          within -= passed[least];
        }
      }
      if (start + 1 < items) {
        found[count++] = items;
      }
      endsFrom[start] = Arrays.copyOf(found, count);
    }
    return endsFrom;
  }

  /** The highest bit in which the middles of a cut's two items differ. */
  private static int[] scales(long[] weights) {
    int[] scales = new int[weights.length];
    scales[0] = Long.SIZE;
    long middle = weights[0];
    for (int cut = 1; cut < weights.length; cut++) {
      long next = middle + weights[cut - 1] + weights[cut];
      scales[cut] = Long.SIZE - 1 - Long.numberOfLeadingZeros(middle ^ next);
      middle = next;
    }
    return scales;
  }
}
