package org.lvd.search.internal;

import java.util.Arrays;
import org.lvd.tree.Phylogeny;

/** Gives a search's unrooted tree a root. */
public final class Roots {
  private Roots() {}

  /** Adds a root in the middle of a branch. An old root of two children stays, with one. */
  public static Phylogeny onEdge(Phylogeny tree, int edge) {
    int root = tree.nodeCount();
    int[] parents = new int[root + 1];
    Arrays.setAll(parents, node -> node == root ? Phylogeny.NONE : tree.parent(node));
    double[] lengths = Arrays.copyOf(tree.branchLengths(), root + 1);
    parents[edge] = root;
    lengths[edge] /= 2;
    int above = root;
    double length = lengths[edge];
    for (int node = tree.parent(edge); node != Phylogeny.NONE; node = tree.parent(node)) {
      parents[node] = above;
      lengths[node] = length;
      above = node;
      length = tree.branchLength(node);
    }
    return Phylogeny.of(parents, lengths, tree.taxa().toArray(new String[root + 1]));
  }
}
