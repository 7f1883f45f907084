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

  // Indexed by component, less the number of edges.
  final Merger[] mergers;
  final int[] firsts;
  final int[] seconds;

  int size;

  Components(Phylogeny tree) {
    this.tree = tree;
    size = tree.edgeCount();
    roots = new int[2 * size - 1];
    buds = new int[roots.length];
    parents = new int[roots.length];
    mergers = new Merger[size - 1];
    firsts = new int[size - 1];
    seconds = new int[size - 1];
    Arrays.fill(parents, NONE);
    for (int edge = 0; edge < size; edge++) {
      roots[edge] = tree.parent(edge);
      buds[edge] = tree.isTip(edge) ? NONE : edge;
    }
  }

  /** Adds the union of two components and returns its number. */
  int merge(Merger merger, int first, int second) {
    int index = size - tree.edgeCount();
    mergers[index] = merger;
    firsts[index] = first;
    seconds[index] = second;
    roots[size] = roots[first];
    buds[size] = merger == Merger.III ? buds[first] : buds[second];
    parents[first] = size;
    parents[second] = size;
    return size++;
  }
}
