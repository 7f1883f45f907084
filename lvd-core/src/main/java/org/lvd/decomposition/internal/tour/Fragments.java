package org.lvd.decomposition.internal.tour;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Disjoint paths that cover all columns, and are joined end to end until one is left. */
final class Fragments {
  private final int[] degrees;

  /** The XOR of a column's neighbours on its path: with one of them, it gives the other. */
  private final int[] links;

  /** For the end of a path, its other end. */
  private final int[] farEnds;

  private int count;

  Fragments(int size) {
    degrees = new int[size];
    links = new int[size];
    farEnds = IntStream.range(0, size).toArray();
    count = size;
  }

  int count() {
    return count;
  }

  int[] ends() {
    return IntStream.range(0, degrees.length).filter(column -> degrees[column] < 2).toArray();
  }

  /** Joins neighbours, cheapest first. They are numbered by their place among the given ends. */
  void joinGreedily(int[] ends, Neighbours neighbours) {
    int each = neighbours.count();
    long[] edges = new long[ends.length * each];
    Arrays.setAll(edges, edge -> (long) neighbours.cost(edge / each, edge % each) << 32 | edge);
    Arrays.sort(edges);
    for (long word : edges) {
      int edge = (int) word;
      join(ends[edge / each], ends[neighbours.get(edge / each, edge % each)]);
    }
  }

  /** Joins about half the paths in pairs, whatever that costs. */
  void joinBlindly() {
    int[] heads = IntStream.of(ends()).filter(end -> end <= farEnds[end]).toArray();
    for (int at = 1; at < heads.length; at += 2) {
      join(heads[at - 1], heads[at]);
    }
  }

  private void join(int one, int other) {
    if (degrees[one] == 2 || degrees[other] == 2 || farEnds[one] == other) {
      return;
    }
    int first = farEnds[one];
    int last = farEnds[other];
    farEnds[first] = last;
    farEnds[last] = first;
    degrees[one]++;
    degrees[other]++;
    links[one] ^= other;
    links[other] ^= one;
    count--;
  }

  /** Returns the columns along the only path. */
  int[] path() {
    int[] path = new int[degrees.length];
    path[0] = ends()[0];
    for (int at = 1; at < path.length; at++) {
      path[at] = links[path[at - 1]] ^ (at == 1 ? 0 : path[at - 2]);
    }
    return path;
  }
}
