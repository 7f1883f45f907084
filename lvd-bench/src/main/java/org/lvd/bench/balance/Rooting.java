package org.lvd.bench.balance;

import java.util.Arrays;
import org.lvd.tree.Phylogeny;

/** Gives an unrooted tree a root that depends on its shape, and not on how it was written. */
final class Rooting {
  private Rooting() {}

  /** Returns the binary topology, rooted on the branch that splits the tips most evenly. */
  static Phylogeny atCentre(Phylogeny unrooted) {
    Phylogeny tree = unrooted.binary();
    int[] tips = new int[tree.nodeCount()];
    Arrays.fill(tips, 0, tree.tipCount(), 1);
    int centre = 0;
    for (int edge = 0; edge < tree.root(); edge++) {
      tips[tree.parent(edge)] += tips[edge];
      if (Math.abs(2 * tips[edge] - tree.tipCount())
          < Math.abs(2 * tips[centre] - tree.tipCount())) {
        centre = edge;
      }
    }
    int root = tree.nodeCount();
    int[] parents = new int[root + 1];
    Arrays.setAll(parents, node -> node == root ? Phylogeny.NONE : tree.parent(node));
    parents[centre] = root;
    int above = root;
    for (int node = tree.parent(centre); node != Phylogeny.NONE; node = tree.parent(node)) {
      parents[node] = above;
      above = node;
    }
    // The old root is left with one child, and binary() takes it out.
    return Phylogeny.of(parents, new double[root + 1], tree.taxa().toArray(new String[root + 1]))
        .binary();
  }
}
