package org.lvd.bench.peers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.bench.workload.Topology;
import org.lvd.tree.Phylogeny;

/**
 * A binary tree without its root, as the peers see it. The root's two edges are one branch, which
 * has the number of the left one. Every other branch, and every node, keeps its number.
 */
record Unrooted(Topology tree) {
  /** The end of a branch that is at a node. */
  record End(int node, int branch) {}

  Unrooted(Phylogeny tree) {
    this(Topology.of(tree));
  }

  private int left() {
    return tree.child(tree.root(), 0);
  }

  private int right() {
    return tree.child(tree.root(), 1);
  }

  /** Returns the branch that an edge is, or is half of. */
  int branchOf(int edge) {
    return edge == right() ? left() : edge;
  }

  int[] branches() {
    return IntStream.range(0, tree.root()).filter(edge -> edge != right()).toArray();
  }

  double length(int branch, double[] edgeLengths) {
    return edgeLengths[branch] + (branch == left() ? edgeLengths[right()] : 0);
  }

  /** Returns the length of the other edge in an edge's branch, or zero. */
  double rest(int edge, double[] edgeLengths) {
    return tree.parent(edge) == tree.root() ? edgeLengths[left() + right() - edge] : 0;
  }

  /** Returns the other end of a branch. One end is the node that has the branch's number. */
  int across(int branch, int node) {
    if (node != branch) {
      return branch;
    }
    return branch == left() ? right() : tree.parent(branch);
  }

  /** Returns the two other branches at an inner node. */
  int[] beside(int branch, int node) {
    return IntStream.of(tree.child(node, 0), tree.child(node, 1), branchOf(node))
        .filter(other -> other != branch)
        .toArray();
  }

  /** Returns the far end of one of the two other branches at an inner end. */
  End input(End end, int which) {
    int other = beside(end.branch, end.node)[which];
    return new End(across(other, end.node), other);
  }

  /**
   * Returns the branch that splits the tips most evenly. It ends at the centroid, and no other has
   * fewer nodes on its paths to all branches. The tree must not have been moved.
   */
  int centre() {
    int[] tips = new int[tree.root() + 1];
    Arrays.fill(tips, 0, tree.tipCount(), 1);
    int best = 0;
    for (int edge = 0; edge < tree.root(); edge++) {
      tips[tree.parent(edge)] += tips[edge];
      if (Math.abs(2 * tips[edge] - tree.tipCount()) < Math.abs(2 * tips[best] - tree.tipCount())) {
        best = edge;
      }
    }
    return branchOf(best);
  }
}
