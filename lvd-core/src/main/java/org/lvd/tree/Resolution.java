package org.lvd.tree;

import java.util.Arrays;

/** Makes a tree binary without changing its tip numbers or its likelihood. */
final class Resolution {
  private final int[] parents;
  private final double[] lengths;
  private final String[] names;
  private int size;

  private Resolution(int tips) {
    parents = new int[2 * tips - 1];
    lengths = new double[parents.length];
    names = new String[parents.length];
    Arrays.fill(parents, Phylogeny.NONE);
  }

  static Phylogeny of(Phylogeny tree) {
    Resolution binary = new Resolution(tree.tipCount());
    int[] images = new int[tree.nodeCount()];
    int[] pending = new int[tree.nodeCount()];
    int depth = 0;
    int top = tree.root();
    images[top] = binary.add(Phylogeny.NONE);
    pending[depth++] = top;
    while (depth > 0) {
      int node = pending[--depth];
      int image = images[node];
      binary.lengths[image] =
          Math.min(binary.lengths[image] + tree.branchLength(node), Double.MAX_VALUE);
      if (tree.isTip(node)) {
        binary.names[image] = tree.taxon(node);
      } else {
        binary.spread(tree, node, 0, tree.childCount(node), image, images);
        for (int index = 0; index < tree.childCount(node); index++) {
          pending[depth++] = tree.child(node, index);
        }
      }
    }
    return Phylogeny.of(binary.parents, binary.lengths, binary.names);
  }

  /** Hangs a range of the node's children from an image. The depth is the log of their number. */
  private void spread(Phylogeny tree, int node, int from, int to, int image, int[] images) {
    if (to - from == 1) {
      images[tree.child(node, from)] = image;
      return;
    }
    int middle = (from + to + 1) >>> 1;
    spread(tree, node, from, middle, add(image), images);
    spread(tree, node, middle, to, add(image), images);
  }

  private int add(int parent) {
    parents[size] = parent;
    return size++;
  }
}
