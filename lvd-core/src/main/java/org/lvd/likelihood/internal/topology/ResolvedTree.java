package org.lvd.likelihood.internal.topology;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.tree.internal.Polytomies;

/**
 * The phylogeny as a rooted binary tree of at least three tips. Added nodes, on branches of length
 * zero, resolve each polytomy evenly. An added tip without data joins each only child.
 */
public final class ResolvedTree {
  private final int ownNodes;
  private final int ownTips;
  private final JournaledInts parents;

  /** Two to a node. */
  private final JournaledInts children;

  private final JournaledInts tips;
  private final JournaledInts root;
  private final boolean[] marked;

  /** Resolves a phylogeny whose tips are its first nodes. */
  public ResolvedTree(UndoJournal journal, int[] ownParents, int ownTips) {
    ownNodes = ownParents.length;
    this.ownTips = ownTips;
    IntList[] families = new IntList[ownNodes];
    int top = NONE;
    for (int node = 0; node < ownNodes; node++) {
      int parent = ownParents[node];
      if (parent == NONE) {
        top = node;
      } else {
        families[parent] = families[parent] == null ? new IntList() : families[parent];
        families[parent].add(node);
      }
    }
    int next = ownNodes;
    for (int node = ownTips; node < ownNodes; node++) {
      while (families[node].size() < (ownNodes == 3 ? 3 : 2)) {
        families[node].add(next++);
      }
    }
    int size = 2 * (ownTips + next - ownNodes) - 1;
    int[] above = new int[size];
    int[] below = new int[2 * size];
    Arrays.fill(below, NONE);
    above[top] = NONE;
    IntList spare = new IntList();
    IntStream.range(next, size).forEach(spare::add);
    Polytomies.Linker linker =
        (parent, side, child) -> {
          above[child] = parent;
          below[2 * parent + side] = child;
        };
    for (int node = ownTips; node < ownNodes; node++) {
      Polytomies.resolve(node, families[node]::get, 0, families[node].size(), spare::pop, linker);
    }
    parents = new JournaledInts(journal, above);
    children = new JournaledInts(journal, below);
    tips = new JournaledInts(journal, countTips(top, below));
    root = new JournaledInts(journal, top);
    marked = new boolean[size];
  }

  private static int[] countTips(int top, int[] below) {
    IntList order = new IntList();
    order.add(top);
    for (int at = 0; at < order.size(); at++) {
      if (below[2 * order.get(at)] != NONE) {
        order.add(below[2 * order.get(at)]);
        order.add(below[2 * order.get(at) + 1]);
      }
    }
    int[] counts = new int[order.size()];
    while (order.size() > 0) {
      int node = order.pop();
      counts[node] =
          below[2 * node] == NONE ? 1 : counts[below[2 * node]] + counts[below[2 * node + 1]];
    }
    return counts;
  }

  /** Returns the number of the phylogeny's own nodes. */
  public int ownNodeCount() {
    return ownNodes;
  }

  /** Returns whether a node is a tip of the phylogeny. */
  public boolean isOwnTip(int node) {
    return node < ownTips;
  }

  /** Returns a node's parent in the phylogeny. */
  public int ownParent(int node) {
    int parent = parent(node);
    while (parent >= ownNodes) {
      parent = parent(parent);
    }
    return parent;
  }

  /** Returns a node's children in the phylogeny. */
  public IntList ownChildren(int node) {
    IntList family = new IntList();
    gather(node, family, new IntList());
    return family;
  }

  private void gather(int node, IntList family, IntList added) {
    for (int side = 0; side < 2 && !isTip(node); side++) {
      int child = child(node, side);
      (child < ownNodes ? family : added).add(child);
      if (child >= ownNodes) {
        gather(child, family, added);
      }
    }
  }

  /**
   * Gives some nodes new children. Each must have two or more, before and after.
   *
   * @param relinked receives the nodes of this tree that have a new parent
   */
  void relink(Map<Integer, IntList> families, int newRoot, IntList relinked) {
    IntList spare = new IntList();
    families.keySet().forEach(node -> gather(node, new IntList(), spare));
    // A family that keeps its size gets its added nodes back in their places.
    spare.reverseFrom(0);
    IntList linked = new IntList();
    Polytomies.Linker linker =
        (parent, side, child) -> {
          if (parent(child) != parent) {
            relinked.add(child);
          }
          linked.add(parent);
          parents.set(child, parent);
          children.set(2 * parent + side, child);
        };
    families.forEach(
        (node, family) ->
            Polytomies.resolve(node, family::get, 0, family.size(), spare::pop, linker));
    root.set(0, newRoot);
    parents.set(newRoot, NONE);
    recountAbove(linked);
  }

  private void recountAbove(IntList nodes) {
    IntList parentsFirst = new IntList();
    for (int at = 0; at < nodes.size(); at++) {
      int start = parentsFirst.size();
      for (int node = nodes.get(at); node != NONE && !marked[node]; node = parent(node)) {
        marked[node] = true;
        parentsFirst.add(node);
      }
      parentsFirst.reverseFrom(start);
    }
    while (parentsFirst.size() > 0) {
      int node = parentsFirst.pop();
      marked[node] = false;
      tips.set(node, tips(child(node, 0)) + tips(child(node, 1)));
    }
  }

  int size() {
    return marked.length;
  }

  /** Returns the root, which is the phylogeny's. */
  public int root() {
    return root.get(0);
  }

  int parent(int node) {
    return parents.get(node);
  }

  int child(int node, int side) {
    return children.get(2 * node + side);
  }

  int heavierChild(int node) {
    return child(node, tips(child(node, 0)) >= tips(child(node, 1)) ? 0 : 1);
  }

  boolean isTip(int node) {
    return child(node, 0) == NONE;
  }

  int tips(int node) {
    return tips.get(node);
  }

  /** Returns the next node upwards when the root is left out: for its children, each other. */
  int beyond(int node) {
    int parent = parent(node);
    return parent == root() ? child(parent, 0) + child(parent, 1) - node : parent;
  }
}
