package org.lvd.search.internal.score;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import org.lvd.search.internal.score.Parsimony.Places;
import org.lvd.search.internal.trees.FocusedTree;

/**
 * Finds a clade's places in a large tree by always going on from the branch where it costs least.
 * The cost falls along the way to its kin, so few branches are seen, however far those are.
 */
public final class Downhill {
  /**
   * The walk leaves branches that cost this much more than the best, and its root so many times.
   */
  private static final double MARGIN = 2;

  private static final double SPREAD = 2;

  /** In a wide polytomy, a walk ends after so many steps without a gain. */
  private static final int PATIENCE_TO_ADD = 2000;

  private static final int PATIENCE_TO_MOVE = 100;

  /** A branch from which to go on, with the sets of all that lies behind it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
  private record Branch(int node, long[] behind, int cost, int number)
      implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      return cost == other.cost
          ? Integer.compare(number, other.number)
          : Integer.compare(cost, other.cost);
    }
  }

  private final StateSets data;
  private final FocusedTree tree;
  private final Parsimony parsimony;
  private final Queue<Branch> open = new PriorityQueue<>();
  private final Deque<long[]> spare = new ArrayDeque<>();
  private int seen;
  private int least;

  public Downhill(StateSets data, FocusedTree tree, Parsimony parsimony) {
    this.data = data;
    this.tree = tree;
    this.parsimony = parsimony;
  }

  /** Offers branches for a tip that is not in the tree. */
  public void additions(int tip, Places places) {
    least = Integer.MAX_VALUE;
    seen = 0;
    for (int which = 0; which < 3; which++) {
      int top = tree.neighbour(tree.focus(), which);
      long[] one = parsimony.of(tree.other(tree.focus(), top, 0));
      places.offer(top, see(tip, top, one, tree.other(tree.focus(), top, 1)), 0, 0);
    }
    walk(tip, 0, PATIENCE_TO_ADD, places);
  }

  /** Offers regrafts of a clade at the focus. */
  public void regrafts(int clade, Places places) {
    least = Integer.MAX_VALUE;
    seen = 0;
    for (int which = 0; which < 2; which++) {
      int rest = tree.other(tree.focus(), clade, 1 - which);
      see(clade, tree.other(tree.focus(), clade, which), parsimony.of(rest), rest);
    }
    walk(clade, least, PATIENCE_TO_MOVE, places);
  }

  private void walk(int clade, int here, int patience, Places places) {
    int left = patience;
    while (!open.isEmpty()) {
      Branch from = open.remove();
      int before = least;
      for (int which = 0; which < 2 && left > 0 && isNear(from.cost); which++) {
        int target = tree.child(from.node, which);
        places.offer(target, see(clade, target, from.behind, tree.sibling(target)) - here, 0, 0);
      }
      left = least < before ? patience : left - 1;
      spare.push(from.behind);
    }
  }

  /** Returns a clade's cost on a branch, behind which lie some sets and another clade. */
  private int see(int clade, int target, long[] rest, int side) {
    long[] behind = spare.isEmpty() ? data.blank() : spare.pop();
    data.merge(rest, parsimony.of(side), behind);
    int cost = data.cost(parsimony.of(clade), behind, parsimony.of(target));
    least = Math.min(least, cost);
    if (!tree.isTip(target) && isNear(cost)) {
      open.add(new Branch(target, behind, cost, seen++));
    } else {
      spare.push(behind);
    }
    return cost;
  }

  private boolean isNear(int cost) {
    return cost <= least + MARGIN + SPREAD * Math.sqrt(least);
  }
}
