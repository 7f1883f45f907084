package org.lvd.cli.score;

import java.util.Arrays;
import org.lvd.tree.Phylogeny;

/**
 * What a tree is known by, wherever its root is and in whatever order it is written. Files hold
 * these numbers, so they must stay the same in every release.
 *
 * @param topology a hash of the splits
 * @param lengths a weighted sum, which tells trees of one topology apart and bears rounding
 */
record TreeKey(long topology, double lengths) {
  static TreeKey of(Phylogeny tree) {
    long[] below = new long[tree.nodeCount()];
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      if (tree.isTip(edge)) {
        below[edge] =
            tree.taxon(edge).chars().asLongStream().reduce(0, (sum, letter) -> mix(sum + letter));
      }
      below[tree.parent(edge)] += below[edge];
    }
    long[] splits = new long[tree.edgeCount()];
    double lengths = 0;
    for (int edge = 0; edge < splits.length; edge++) {
      splits[edge] = mix(Math.min(below[edge], below[tree.root()] - below[edge]));
      lengths += tree.branchLength(edge) * Math.abs((double) splits[edge] / Long.MAX_VALUE);
    }
    return new TreeKey(Arrays.stream(splits).distinct().sum(), lengths);
  }

  /** The last step of SplitMix64. */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
