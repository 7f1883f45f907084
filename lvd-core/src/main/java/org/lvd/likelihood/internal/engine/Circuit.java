package org.lvd.likelihood.internal.engine;

import static org.lvd.likelihood.internal.engine.Unrooted.NONE;

import java.util.Arrays;

/**
 * A decomposition tree with its mergers fused in pairs, so that half of the results are never
 * written to memory.
 *
 * <p>A component is a single edge or a <em>junction</em>: the three components that meet at one
 * node of the tree. The <em>upper</em> one is a segment whose bud is the node and the <em>side</em>
 * one is a clade. If the <em>lower</em> one is a clade so is the result (mergers I and IV), and if
 * it is a segment so is the result (II and V). The last component joins three clades at the centre.
 *
 * <p>Components are in post-order, largest subtree first, so few results are pending at any time.
 */
final class Circuit {
  static final int UPPER = 0;
  static final int SIDE = 1;
  static final int LOWER = 2;

  /** The edge that a component is, or the node that it closes. NONE for the last. */
  final int[] nodes;

  final int[] parents;

  /** The component of each edge. */
  final int[] componentOfEdge;

  /** The first component of each component's subtree. */
  final int[] starts;

  private final int[] children;
  private final boolean[] segments;

  /**
   * Orders a decomposition.
   *
   * @param junctions three parts per node: an edge's number, or {@code tree.size()} plus the node
   *     of another junction
   * @param last the three parts at the centre
   */
  Circuit(Unrooted tree, int[] junctions, int[] last) {
    int size = (3 * tree.order.length - 1) / 2;
    nodes = new int[size];
    parents = new int[size];
    starts = new int[size];
    children = new int[3 * size];
    segments = new boolean[size];
    componentOfEdge = new int[tree.size()];
    Arrays.fill(children, NONE);
    int[] sizes = new int[2 * tree.size()];
    for (int part : last) {
      measure(part, tree.size(), junctions, sizes);
    }
    nodes[size - 1] = NONE;
    parents[size - 1] = NONE;
    placeAll(last, tree, junctions, sizes);
  }

  /** Counts the components in each part. No recursion: pruning is as deep as the tree. */
  private static void measure(int top, int edges, int[] junctions, int[] sizes) {
    int[] queue = new int[16];
    int count = 0;
    queue[count++] = top;
    for (int at = 0; at < count; at++) {
      if (queue[at] >= edges) {
        queue = count + 3 > queue.length ? Arrays.copyOf(queue, 2 * queue.length) : queue;
        System.arraycopy(junctions, 3 * (queue[at] - edges), queue, count, 3);
        count += 3;
      }
    }
    while (count > 0) {
      int part = queue[--count];
      sizes[part] = 1;
      for (int role = 0; role < 3 && part >= edges; role++) {
        sizes[part] += sizes[junctions[3 * (part - edges) + role]];
      }
    }
  }

  private void placeAll(int[] last, Unrooted tree, int[] junctions, int[] sizes) {
    int root = root();
    int[] parts = new int[size()];
    place(root, last, 0, sizes, parts);
    for (int component = root - 1; component >= 0; component--) {
      int part = parts[component];
      nodes[component] = part % tree.size();
      if (part < tree.size()) {
        componentOfEdge[part] = component;
      } else {
        place(component, junctions, 3 * nodes[component], sizes, parts);
      }
    }
    for (int component = 0; component < root; component++) {
      segments[component] =
          isEdge(component) ? !tree.isTip(nodes[component]) : segments[child(component, LOWER)];
    }
  }

  private void place(int component, int[] triples, int offset, int[] sizes, int[] parts) {
    for (int role = 0; role < 3; role++) {
      int size = sizes[triples[offset + role]];
      int start = starts[component];
      for (int other = 0; other < 3; other++) {
        int otherSize = sizes[triples[offset + other]];
        start += otherSize > size || (otherSize == size && other < role) ? otherSize : 0;
      }
      int child = start + size - 1;
      children[3 * component + role] = child;
      parents[child] = component;
      starts[child] = start;
      parts[child] = triples[offset + role];
    }
  }

  int size() {
    return nodes.length;
  }

  int root() {
    return nodes.length - 1;
  }

  int child(int component, int role) {
    return children[3 * component + role];
  }

  int roleOf(int child) {
    int parent = parents[child];
    if (child(parent, UPPER) == child) {
      return UPPER;
    }
    return child(parent, SIDE) == child ? SIDE : LOWER;
  }

  boolean isEdge(int component) {
    return children[3 * component] == NONE;
  }

  boolean isSegment(int component) {
    return segments[component];
  }
}
