package org.lvd.support;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.tree.Phylogeny;

/** Finds the inner branches that have evidence, as the package defines it. */
final class Evidence {
  /** Substitutions in the whole alignment. A branch that one change supports has about 1. */
  private static final double FEWEST_CHANGES = 0.1;

  private Evidence() {}

  /** Returns the edges with evidence. */
  static BitSet of(Phylogeny tree, Alignment alignment) {
    Alignment byTip = TaxonMatch.of(tree.taxa(), alignment).alignment();
    int[] sites =
        IntStream.range(0, byTip.siteCount()).filter(site -> byTip.weight(site) > 0).toArray();
    double weight = IntStream.of(sites).mapToDouble(byTip::weight).sum();
    BitSet open = new BitSet();
    for (int node = tree.tipCount(); node < tree.nodeCount(); node++) {
      if (tree.childCount(node) == 1) {
        throw new IllegalArgumentException(
            "node " + node + " has one child; join its two branches");
      }
      if (node != tree.root()) {
        int twin = twin(tree, node);
        double length = tree.branchLength(node) + (twin == node ? 0 : tree.branchLength(twin));
        open.set(node, !tree.isTip(twin) && length * weight > FEWEST_CHANGES);
      }
    }
    BitSet found = (BitSet) open.clone();
    for (int from = 0; from < sites.length && !open.isEmpty(); from += Long.SIZE) {
      clearCovered(tree, present(byTip, sites, from, tree.nodeCount()), open);
    }
    found.andNot(open);
    return found;
  }

  /** Returns the other edge at a root of two children, and anywhere else the edge itself. */
  static int twin(Phylogeny tree, int edge) {
    int root = tree.root();
    return tree.parent(edge) == root && tree.childCount(root) == 2
        ? tree.child(root, 0) + tree.child(root, 1) - edge
        : edge;
  }

  /** Returns by node a bit for each of 64 sites, which is set at the tips that have data. */
  private static long[] present(Alignment byTip, int[] sites, int from, int nodes) {
    long[] bits = new long[nodes];
    int unknown = byTip.alphabet().unknown();
    for (int tip = 0; tip < byTip.rowCount(); tip++) {
      for (int at = from; at < Math.min(from + Long.SIZE, sites.length); at++) {
        bits[tip] |= byTip.code(tip, sites[at]) == unknown ? 0 : 1L << (at - from);
      }
    }
    return bits;
  }

  /** Clears the edges at which one of those sites has data in two subtrees at each end. */
  private static void clearCovered(Phylogeny tree, long[] below, BitSet open) {
    // The sites with data in at least two, and three, of a node's children.
    long[] twice = new long[below.length];
    long[] thrice = new long[below.length];
    for (int node = 0; node < tree.root(); node++) {
      int parent = tree.parent(node);
      thrice[parent] |= twice[parent] & below[node];
      twice[parent] |= below[parent] & below[node];
      below[parent] |= below[node];
    }
    long[] above = new long[below.length];
    for (int node = tree.root() - 1; node >= tree.tipCount(); node--) {
      int parent = tree.parent(node);
      long oneSibling = twice[parent] | (below[parent] & ~below[node]);
      long twoSiblings = thrice[parent] | (twice[parent] & ~below[node]);
      above[node] = above[parent] | oneSibling;
      int twin = twin(tree, node);
      long farEnd = twin == node ? twoSiblings | (oneSibling & above[parent]) : twice[twin];
      if ((twice[node] & farEnd) != 0) {
        open.clear(node);
      }
    }
  }
}
