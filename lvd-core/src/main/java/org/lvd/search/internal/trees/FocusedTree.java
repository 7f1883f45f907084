package org.lvd.search.internal.trees;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * An unrooted binary tree that hangs from one inner node, its focus. Every other node stands for
 * its clade, and for the branch to its parent. Changes are made at the focus, so they outdate only
 * the clades on the path that the focus travels. Tips are numbered first.
 */
public final class FocusedTree {
  /** The values of clades that others keep, and whose freshness is kept here. */
  public enum Value {
    KEY(1),
    STATE_SETS(2),
    /** It alone depends on the clade's own branch. */
    PARTIAL(4);

    private final int bit;

    Value(int bit) {
      this.bit = bit;
    }
  }

  public final int tips;
  private final int[] neighbours;
  private final int[] parents;
  private final double[] lengths;
  private final int[] fresh;
  private final int[] stack;
  private int focus = NONE;

  /** Makes room for a tree of three tips or more, none of which is in it yet. */
  public FocusedTree(int tips) {
    this.tips = tips;
    int nodes = 2 * tips - 2;
    neighbours = new int[3 * nodes];
    parents = new int[nodes];
    lengths = new double[nodes];
    fresh = new int[nodes];
    stack = new int[nodes];
  }

  /** Becomes a stored tree. */
  public void load(Snapshot tree) {
    clear();
    focus = tree.root();
    for (int node = 0; node < nodeCount(); node++) {
      if (node != focus) {
        link(node, tree.parent(node), tree.length(node));
      }
    }
  }

  /** Becomes the star of three tips around the first inner node. */
  public void loadStar(int... three) {
    clear();
    focus = tips;
    for (int tip : three) {
      link(tip, focus, 0);
    }
  }

  private void clear() {
    Arrays.fill(neighbours, NONE);
    Arrays.fill(parents, NONE);
    Arrays.fill(fresh, 0);
  }

  /** Returns the tree as it is now. */
  public Snapshot snapshot(double logLikelihood) {
    return new Snapshot(parents.clone(), lengths.clone(), logLikelihood);
  }

  public int nodeCount() {
    return parents.length;
  }

  public int focus() {
    return focus;
  }

  public boolean isTip(int node) {
    return node < tips;
  }

  public int parent(int node) {
    return parents[node];
  }

  public double length(int node) {
    return lengths[node];
  }

  /** Returns one of an inner node's three neighbours. Their order does not follow the focus. */
  public int neighbour(int node, int which) {
    return neighbours[3 * node + which];
  }

  /** Returns the first or the second of an inner node's neighbours other than a given one. */
  public int other(int node, int than, int which) {
    int at = 3 * node + which;
    return neighbours[neighbours[3 * node] == than || neighbours[at] == than ? at + 1 : at];
  }

  /** Returns the first or the second child of an inner node that is not the focus. */
  public int child(int node, int which) {
    return other(node, parents[node], which);
  }

  /** Returns the other child of a parent that is not the focus. */
  public int sibling(int node) {
    return child(parents[node], 0) + child(parents[node], 1) - node;
  }

  /** Sets the length of a branch at the focus. */
  public void setLength(int node, double length) {
    if (lengths[node] != length) {
      lengths[node] = length;
      fresh[node] &= ~Value.PARTIAL.bit;
    }
  }

  /** Hangs the tree from another inner node. */
  public void focusOn(int node) {
    int below = NONE;
    double length = 0;
    for (int at = node; at != NONE && node != focus; ) {
      int above = parents[at];
      double next = lengths[at];
      parents[at] = below;
      lengths[at] = length;
      fresh[at] = 0;
      below = at;
      length = next;
      at = above;
    }
    focus = node;
  }

  /** Moves the focus with one of its clades to the middle of a branch that does not touch it. */
  public void regraft(int subtree, int target) {
    int joint = focus;
    int side = target;
    while (parents[side] != joint) {
      side = parents[side];
    }
    int rest = other(joint, subtree, 0) + other(joint, subtree, 1) - side;
    double joined = lengths[side] + lengths[rest];
    unlink(side);
    unlink(rest);
    link(rest, side, joined);
    focus = side;
    fresh[side] = 0;
    insert(joint, target);
  }

  /** Adds a tip at the middle of a branch, by way of an unused inner node, the new focus. */
  public void addTip(int tip, int joint, int target) {
    link(tip, joint, 0);
    insert(joint, target);
  }

  private void insert(int joint, int target) {
    int above = parents[target];
    double half = lengths[target] / 2;
    focusOn(above);
    unlink(target);
    link(target, joint, half);
    link(above, joint, half);
    fresh[above] = 0;
    focus = joint;
  }

  /** Gives new parents and lengths to all children of a connected set of nodes around the focus. */
  public void relink(int[] nodes, int[] newParents, double[] newLengths) {
    for (int node : nodes) {
      unlink(node);
    }
    for (int at = 0; at < nodes.length; at++) {
      link(nodes[at], newParents[at], newLengths[at]);
      fresh[newParents[at]] = 0;
    }
  }

  private void link(int node, int parent, double length) {
    replace(node, NONE, parent);
    replace(parent, NONE, node);
    parents[node] = parent;
    lengths[node] = length;
    fresh[node] &= ~Value.PARTIAL.bit;
  }

  private void unlink(int node) {
    replace(node, parents[node], NONE);
    replace(parents[node], node, NONE);
    parents[node] = NONE;
  }

  private void replace(int node, int old, int next) {
    int at = 3 * node;
    while (neighbours[at] != old) {
      at++;
    }
    neighbours[at] = next;
  }

  /** Returns the inner nodes in preorder, so that the focus takes O(1) steps between two. */
  public int[] innerNodes() {
    int[] order = new int[tips - 2];
    int count = 0;
    int depth = 0;
    stack[depth++] = focus;
    while (depth > 0) {
      int node = stack[--depth];
      order[count++] = node;
      for (int which = 0; which < 3; which++) {
        int next = neighbour(node, which);
        if (next != parents[node] && !isTip(next)) {
          stack[depth++] = next;
        }
      }
    }
    return order;
  }

  public boolean isFresh(int node, Value value) {
    return (fresh[node] & value.bit) != 0;
  }

  /**
   * Brings a clade's value up to date.
   *
   * @param isHeld tells whether a node's last value is still stored
   * @param compute makes a node's value from its children's, which are then up to date
   */
  public void refresh(int clade, Value value, IntPredicate isHeld, IntConsumer compute) {
    int depth = 0;
    if (!isFresh(clade, value) || !isHeld.test(clade)) {
      stack[depth++] = clade;
    }
    while (depth > 0) {
      int node = stack[depth - 1];
      int missing = NONE;
      for (int which = 0; which < 2 && !isTip(node); which++) {
        int child = child(node, which);
        missing = isFresh(child, value) && isHeld.test(child) ? missing : child;
      }
      if (missing != NONE) {
        stack[depth++] = missing;
      } else {
        compute.accept(node);
        fresh[node] |= value.bit;
        depth--;
      }
    }
  }
}
