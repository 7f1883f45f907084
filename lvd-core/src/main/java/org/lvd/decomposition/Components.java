package org.lvd.decomposition;

import static org.lvd.decomposition.Decomposition.NONE;

import java.util.Arrays;
import org.lvd.tree.Phylogeny;

/** The arrays of a decomposition tree while it grows, starting from the single edges. */
final class Components {
  final Phylogeny tree;

  // Indexed by component.
  final int[] roots;
  final int[] buds;
  final int[] parents;

  /** The lowest-numbered edge, which is the leftmost tip's if there is a tip. */
  private final int[] leftmost;

  // Indexed by component, less the number of edges.
  final Merger[] mergers;
  final int[] firsts;
  final int[] seconds;

  /** Indexed by node: whether a merger has met there, which leaves two components that touch it. */
  private final boolean[] joined;

  int size;

  Components(Phylogeny tree) {
    this.tree = tree;
    size = tree.edgeCount();
    roots = new int[2 * size - 1];
    buds = new int[roots.length];
    parents = new int[roots.length];
    leftmost = new int[roots.length];
    mergers = new Merger[size - 1];
    firsts = new int[size - 1];
    seconds = new int[size - 1];
    joined = new boolean[tree.nodeCount()];
    Arrays.fill(parents, NONE);
    for (int edge = 0; edge < size; edge++) {
      leftmost[edge] = edge;
      roots[edge] = tree.parent(edge);
      buds[edge] = tree.isTip(edge) ? NONE : edge;
    }
  }

  /**
   * Adds the union of two components, given as the factors of a {@link Merger}, and returns its
   * number.
   */
  int merge(int first, int second) {
    Merger merger = mergerOf(first, second);
    joined[roots[second]] = true;
    int index = size - tree.edgeCount();
    mergers[index] = merger;
    firsts[index] = first;
    seconds[index] = second;
    roots[size] = roots[first];
    buds[size] = merger == Merger.III ? buds[first] : buds[second];
    leftmost[size] = Math.min(leftmost[first], leftmost[second]);
    parents[first] = size;
    parents[second] = size;
    return size++;
  }

  /**
   * Does the same, but puts two clades in the order of the tree. The updating then meets the tips
   * from left to right, which keeps neighbours close in memory.
   */
  int mergeInOrder(int first, int second) {
    boolean swap =
        buds[first] == NONE && buds[second] == NONE && leftmost[first] > leftmost[second];
    return swap ? merge(/* first= */ second, /* second= */ first) : merge(first, second);
  }

  private Merger mergerOf(int first, int second) {
    int joint = roots[second];
    boolean ofClade = buds[second] == NONE;
    if (roots[first] == joint) {
      return ofClade ? Merger.I : Merger.II;
    }
    if (!joined[joint]) {
      return Merger.III;
    }
    return ofClade ? Merger.IV : Merger.V;
  }
}
