package org.lvd.sim;

import java.util.Arrays;
import org.lvd.tree.Phylogeny;

/** A binary tree that grows from its root, so that every node comes after its parent. */
final class Draft {
  static final int ROOT = 0;

  private final int[] parents;
  private final double[] lengths;
  private final boolean[] internal;
  private int size = 1;

  Draft(int taxa) {
    parents = new int[2 * taxa - 1];
    lengths = new double[parents.length];
    internal = new boolean[parents.length];
    parents[ROOT] = Phylogeny.NONE;
  }

  /** Returns the number of nodes of the finished tree. */
  int nodeCount() {
    return parents.length;
  }

  /** Gives a tip two children, and returns the left one. The right one has the next number. */
  int split(int node) {
    internal[node] = true;
    parents[size++] = node;
    parents[size++] = node;
    return size - 2;
  }

  void lengthen(int edge, double length) {
    lengths[edge] += length;
  }

  int[] tips() {
    int[] tips = new int[(size + 1) / 2];
    for (int node = 0, found = 0; node < size; node++) {
      if (!internal[node]) {
        tips[found++] = node;
      }
    }
    return tips;
  }

  /** Returns each node's distance from the root. */
  double[] depths() {
    double[] depths = new double[size];
    for (int node = 1; node < size; node++) {
      depths[node] = depths[parents[node]] + lengths[node];
    }
    return depths;
  }

  /** Stretches the pendant edges to the deepest tip, and returns its depth. */
  double levelTips() {
    double[] depths = depths();
    double deepest = Arrays.stream(depths).max().orElseThrow();
    for (int tip : tips()) {
      lengths[tip] += deepest - depths[tip];
    }
    return deepest;
  }

  /** Scales the tree so that a depth becomes the height, and names its tips in random order. */
  Phylogeny finish(double depth, double height, SplitMix random) {
    Arrays.setAll(lengths, edge -> lengths[edge] / depth * height);
    int[] tips = tips();
    String[] names = new String[size];
    for (int tip = 0; tip < tips.length; tip++) {
      int other = random.nextInt(tip + 1);
      names[tips[tip]] = names[tips[other]];
      names[tips[other]] = "t" + (tip + 1);
    }
    return Phylogeny.of(parents, lengths, names);
  }
}
