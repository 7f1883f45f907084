package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import org.lvd.tree.Phylogeny;

/**
 * The binary tree that the engine works on: three clades around a central node, none with more than
 * half of the tips. Models are reversible, so the likelihood does not depend on the root.
 *
 * <p>Tips keep their numbers, and an edge has the number of the node below it. One edge may stand
 * for several of the phylogeny (around its root or a unary node) or for none (inside a polytomy). A
 * tree of two taxa gets a third tip, which has no data.
 */
final class Unrooted {
  static final int NONE = -1;

  /** The number of tips that have data. */
  final int tipCount;

  /** The three children of the centre. */
  final int[] top = new int[3];

  /** The child with more tips, or NONE for a tip. */
  final int[] heavy;

  final int[] light;

  /** The number of tips below each node. */
  final int[] tips;

  /** The nodes below the centre, children first. */
  final int[] order;

  private final int[] edgeOfBranch;

  /** Linked lists of the phylogeny's branches that make up each edge. */
  private final int[] firstBranch;

  private final int[] nextBranch;

  Unrooted(Phylogeny phylogeny) {
    Phylogeny binary = phylogeny.binary();
    tipCount = binary.tipCount();
    int size = binary.nodeCount();
    heavy = filled(size);
    light = filled(size);
    tips = tipsBelow(binary);
    edgeOfBranch = images(phylogeny, binary, tips);
    int[] edges = reroot(binary);
    Arrays.setAll(edgeOfBranch, branch -> edges[edgeOfBranch[branch]]);
    order = weigh();
    firstBranch = filled(size);
    nextBranch = filled(phylogeny.edgeCount());
    for (int branch = 0; branch < nextBranch.length; branch++) {
      if (edgeOfBranch[branch] != NONE) {
        nextBranch[branch] = firstBranch[edgeOfBranch[branch]];
        firstBranch[edgeOfBranch[branch]] = branch;
      }
    }
  }

  private static int[] filled(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }

  private static int[] tipsBelow(Phylogeny tree) {
    int[] counts = new int[tree.nodeCount()];
    Arrays.fill(counts, 0, tree.tipCount(), 1);
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      counts[tree.parent(edge)] += counts[edge];
    }
    return counts;
  }

  /** Finds, for each branch, the node of the binary tree that has the same tips below it. */
  private static int[] images(Phylogeny phylogeny, Phylogeny binary, int[] binaryTips) {
    int[] wanted = tipsBelow(phylogeny);
    int[] images = new int[phylogeny.edgeCount()];
    for (int node = 0; node < images.length; node++) {
      int image = phylogeny.isTip(node) ? node : images[phylogeny.child(node, 0)];
      while (binaryTips[image] < wanted[node]) {
        image = binary.parent(image);
      }
      images[node] = image;
    }
    return images;
  }

  /** Links the nodes as seen from the centre, and returns the new number of each edge. */
  private int[] reroot(Phylogeny binary) {
    int root = binary.root();
    int[] edges = new int[binary.nodeCount()];
    Arrays.setAll(edges, node -> node == root ? NONE : node);
    if (tipCount == 2) {
      Arrays.setAll(top, node -> node);
      return edges;
    }
    int centre = NONE;
    for (int node = root - 1; node >= tipCount; node--) {
      heavy[node] = binary.child(node, 0);
      light[node] = binary.child(node, 1);
      centre = 2 * tips[node] >= tipCount ? node : centre;
    }
    top[0] = heavy[centre];
    top[1] = light[centre];
    top[2] = beyond(binary, centre);
    for (int node = centre; ; node = binary.parent(node)) {
      edges[node] = beyond(binary, node);
      int parent = binary.parent(node);
      if (parent == root) {
        return edges;
      }
      heavy[parent] = beyond(binary, parent);
      light[parent] = sibling(binary, node);
    }
  }

  /** Returns the neighbour towards the old root, which itself drops out. */
  private static int beyond(Phylogeny binary, int node) {
    return binary.parent(node) == binary.root() ? sibling(binary, node) : binary.parent(node);
  }

  private static int sibling(Phylogeny binary, int node) {
    int parent = binary.parent(node);
    return binary.child(parent, 0) + binary.child(parent, 1) - node;
  }

  /** Counts tips afresh, puts the heavier child first, and returns the nodes children first. */
  private int[] weigh() {
    int[] nodes = new int[Math.max(3, 2 * tipCount - 3)];
    int free = nodes.length;
    for (int node : top) {
      nodes[--free] = node;
    }
    for (int at = nodes.length - 1; at >= 0; at--) {
      if (!isTip(nodes[at])) {
        nodes[--free] = heavy[nodes[at]];
        nodes[--free] = light[nodes[at]];
      }
    }
    for (int node : nodes) {
      int one = heavy[node];
      int other = light[node];
      tips[node] = isTip(node) ? 1 : tips[one] + tips[other];
      if (!isTip(node) && tips[one] < tips[other]) {
        heavy[node] = other;
        light[node] = one;
      }
    }
    return nodes;
  }

  boolean isTip(int node) {
    return heavy[node] == NONE;
  }

  /** Returns a bound on node numbers. Not every number below it is in use. */
  int size() {
    return heavy.length;
  }

  /**
   * Returns the edge that a branch of the phylogeny is part of, or NONE if it is above all tips.
   */
  int edgeOf(int branch) {
    return edgeOfBranch[branch];
  }

  /** Returns an edge's length, given the lengths of the phylogeny's branches. */
  double length(int edge, double[] branchLengths) {
    double sum = 0;
    for (int branch = firstBranch[edge]; branch != NONE; branch = nextBranch[branch]) {
      sum += branchLengths[branch];
    }
    return Math.min(sum, Double.MAX_VALUE);
  }
}
