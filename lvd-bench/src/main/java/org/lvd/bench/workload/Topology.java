package org.lvd.bench.workload;

import java.util.Arrays;
import java.util.Random;
import org.lvd.tree.Phylogeny;

/**
 * A binary tree that moves change in place. Its nodes keep the numbers of the {@link Phylogeny}
 * that it was made from, as the engine's do, and its root stays the root.
 */
public final class Topology {
  /** The fewest tips that have more than one unrooted tree. */
  public static final int FEWEST_TO_MOVE = 4;

  private final int[] parents;

  /** Two places for each node. */
  private final int[] children;

  private Topology(int[] parents, int[] children) {
    this.parents = parents;
    this.children = children;
  }

  /** Takes a binary tree. */
  public static Topology of(Phylogeny tree) {
    if (tree.nodeCount() != 2 * tree.tipCount() - 1) {
      throw new IllegalArgumentException("the tree is not binary");
    }
    int[] parents = new int[tree.nodeCount()];
    int[] children = new int[2 * parents.length];
    Arrays.setAll(parents, tree::parent);
    Arrays.setAll(children, at -> tree.isTip(at / 2) ? Phylogeny.NONE : tree.child(at / 2, at % 2));
    return new Topology(parents, children);
  }

  /** Returns a tree that changes on its own. */
  public Topology copy() {
    return new Topology(parents.clone(), children.clone());
  }

  /** Returns the last node, which is also the number of edges. */
  public int root() {
    return parents.length - 1;
  }

  /** Returns the number of tips, which are the first nodes. */
  public int tipCount() {
    return (parents.length + 1) / 2;
  }

  /** Returns the node above. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns child 0 or 1. */
  public int child(int node, int which) {
    return children[2 * node + which];
  }

  private int place(int node) {
    return 2 * parents[node] + (child(parents[node], 0) == node ? 0 : 1);
  }

  private int sibling(int node) {
    return children[place(node) ^ 1];
  }

  private void put(int node, int place) {
    children[place] = node;
    parents[node] = place / 2;
  }

  void swap(int one, int other) {
    int place = place(one);
    put(one, place(other));
    put(other, place);
  }

  void regraft(int node, int target, double[] lengths) {
    int parent = parents[node];
    int sibling = sibling(node);
    int freed = place(sibling);
    put(sibling, place(parent));
    put(parent, place(target));
    put(target, freed);
    lengths[sibling] += lengths[parent];
    lengths[target] /= 2;
    lengths[parent] = lengths[target];
  }

  /** Returns whether a node's parent is not the root, and has another inner node beside it. */
  boolean canMove(int node) {
    int parent = parents[node];
    return parent != root()
        && (parents[parent] != root() || Math.max(sibling(node), sibling(parent)) >= tipCount());
  }

  /** Draws one of the unrooted tree's NNIs, each with the same chance. */
  public Script.Swap anyNni(Random random) {
    while (true) {
      int node = random.nextInt(tipCount(), root());
      int moved = child(node, random.nextInt(2));
      int sibling = sibling(node);
      if (parents[node] != root()) {
        return new Script.Swap(moved, sibling);
      }
      // The root's two edges are one branch, which must not be drawn twice as often.
      if (sibling >= tipCount() && node < sibling) {
        return new Script.Swap(moved, child(sibling, 0));
      }
    }
  }

  /** Draws a subtree and a target, alike among the pairs that change the unrooted tree. */
  public Script.Regraft anySpr(Random random) {
    while (true) {
      int node = random.nextInt(root());
      int target = random.nextInt(root());
      int parent = parents[node];
      boolean stays =
          target == parent
              || parents[target] == parent
              || (parents[target] == root() && parents[parent] == root());
      if (parent != root() && !stays && !holds(node, target)) {
        return new Script.Regraft(node, target);
      }
    }
  }

  private boolean holds(int top, int node) {
    int above = node;
    while (above != top && above != root()) {
      above = parents[above];
    }
    return above == top;
  }
}
