package org.lvd.decomposition;

import java.util.Arrays;
import java.util.List;

/**
 * One path of the tree as a product, and its cheapest brackets.
 *
 * <p>From the top down, the items are in turn an edge of the path and the clade that leaves it
 * there, and the last is a pendant edge. Any run of items is a component: a clade if it reaches the
 * end or is one side clade, and otherwise a segment. So this is the problem of the cheapest order
 * for a product of matrices, and is solved likewise, on the runs that {@link Spans} lists.
 */
final class Chain {
  /** A component, with the steps that change its tips. A segment is one edge, and has no tips. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Item(int component, int tips, long[] steps) {}

  private final List<Item> items;
  private final Spans spans;

  /** The cut at which each span is best split. */
  private final int[] splits;

  /**
   * Finds the brackets.
   *
   * @param toll what each merger pays besides for each of its tips, which favours a low tree
   */
  Chain(List<Item> items, Workload workload, long toll) {
    this.items = items;
    int length = items.size();
    long[][] sets = new long[length][];
    long[] weights = new long[length];
    long[] tolls = new long[length + 1];
    for (int at = 0; at < length; at++) {
      Item item = items.get(at);
      sets[at] = item.steps();
      weights[at] = 1 + workload.weight(item.steps()) + toll * item.tips();
      tolls[at + 1] = tolls[at] + toll * item.tips();
    }
    spans = new Spans(weights);
    splits = new int[spans.ends.length];
    solve(workload.count(sets, spans.heads, spans.tails), tolls);
  }

  /** Extends each finished span by each that follows it, so that shorter ones finish first. */
  private void solve(Workload.Counts counts, long[] tolls) {
    int length = items.size();
    int[] ends = spans.ends;
    int[] limits = spans.limits;
    long[] costs = new long[ends.length];
    Arrays.fill(costs, length, costs.length, Long.MAX_VALUE);
    // The span from the current start to each cut; a lower number is left from another start.
    int[] spanTo = new int[length + 1];
    for (int start = length - 2; start >= 0; start--) {
      int from = limits[start + 1];
      for (int span = from; span < limits[start]; span++) {
        spanTo[ends[span]] = span;
      }
      for (int head = start; ends[head] < length; head = Math.max(head + 1, from)) {
        int cut = ends[head];
        for (int tail = cut; tail < limits[cut]; tail = Math.max(tail + 1, limits[cut + 1])) {
          int end = ends[tail];
          int span = spanTo[end];
          if (span >= from) {
            long cost =
                costs[head]
                    + costs[tail]
                    + counts.cost(span, merger(head, tail))
                    + tolls[end]
                    - tolls[start];
            if (cost < costs[span]) {
              costs[span] = cost;
              splits[span] = cut;
            }
          }
        }
      }
    }
  }

  private Merger merger(int head, int tail) {
    if (spans.ends[tail] == items.size()) {
      return isSideClade(head) ? Merger.I : Merger.IV;
    }
    if (isSideClade(head)) {
      return Merger.II;
    }
    return isSideClade(tail) ? Merger.III : Merger.V;
  }

  private boolean isSideClade(int span) {
    return span < items.size() && (items.size() - span) % 2 == 0;
  }

  /** Makes the mergers, and returns the whole path's component. */
  int build(Components into) {
    int length = items.size();
    // The bounds of the chosen spans, each before its two parts.
    int[] starts = new int[2 * length - 1];
    int[] ends = new int[starts.length];
    int[] parts = new int[starts.length];
    ends[0] = length;
    for (int at = 0, next = 1; at < starts.length; at++) {
      if (ends[at] - starts[at] > 1) {
        int cut = splits[spans.find(starts[at], ends[at])];
        parts[at] = next;
        starts[next] = starts[at];
        ends[next++] = cut;
        starts[next] = cut;
        ends[next++] = ends[at];
      }
    }
    int[] components = new int[starts.length];
    for (int at = starts.length - 1; at >= 0; at--) {
      components[at] =
          parts[at] == 0
              ? items.get(starts[at]).component()
              : into.mergeInOrder(components[parts[at]], components[parts[at] + 1]);
    }
    return components[0];
  }
}
