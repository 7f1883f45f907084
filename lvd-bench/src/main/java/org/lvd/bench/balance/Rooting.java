package org.lvd.bench.balance;

import java.util.Arrays;
import org.lvd.search.internal.Roots;
import org.lvd.tree.Phylogeny;

/** Gives an unrooted tree a root that depends on its shape, and not on how it was written. */
final class Rooting {
  private Rooting() {}

  /** Returns the binary tree, rooted on the branch that splits the tips most evenly. */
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
    // The old root is left with one child, and binary() takes it out.
    return Roots.onEdge(tree, centre).binary();
  }
}
