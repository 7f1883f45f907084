package org.lvd.search.internal.score;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.lvd.search.internal.trees.FocusedTree;

/**
 * Finds a clade's best place in a large tree by always going on from the branch where it costs
 * least. The cost falls along the way to its kin, so few branches are seen, however far those are.
 */
public final class Downhill {
  /**
   * The walk leaves branches that cost this much more than the best, and its root so many times.
   */
  private static final double MARGIN = 2;

  private static final double SPREAD = 2;

  /** In a wide polytomy, a walk ends after so many steps without a gain. */
  private static final int PATIENCE = 2000;

  /** In log-likelihood, the noise that parts equal places. No move is made to gain so little. */
  private static final double NOISE = 0.01;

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
  private final Ties ties;
  private final SplittableRandom random;
  private final Queue<Branch> open = new PriorityQueue<>();
  private final Deque<long[]> spare = new ArrayDeque<>();
  private int seen;

  /** The best branch so far, with its cost and its score among those of that cost. */
  private int best;

  private int least;
  private double highest;

  public Downhill(StateSets data, FocusedTree tree, Parsimony parsimony, SplittableRandom random) {
    this.data = data;
    this.tree = tree;
    this.parsimony = parsimony;
    this.random = random;
    ties = new Ties(data, parsimony);
  }

  /** Returns the branch for a tip that is not in the tree. */
  public int placeOf(int tip) {
    least = Integer.MAX_VALUE;
    for (int which = 0; which < 3; which++) {
      int top = tree.neighbour(tree.focus(), which);
      long[] one = parsimony.of(tree.other(tree.focus(), top, 0));
      see(tip, top, one, tree.other(tree.focus(), top, 1));
    }
    return walk(tip);
  }

  /** Moves each clade to its best place, for as long as it is to go on. */
  public void sweep(BooleanSupplier goesOn) {
    ties.countChanges();
    for (int joint : tree.innerNodes()) {
      tree.focusOn(joint);
      for (int which = 0; which < 3 && goesOn.getAsBoolean(); which++) {
        int clade = tree.neighbour(joint, which);
        if (parsimony.changes(clade) > 0) {
          ties.remove(clade);
          int target = betterPlaceOf(clade);
          if (target != NONE) {
            tree.regraft(clade, target);
          }
          ties.add(clade);
        }
      }
    }
  }

  private int betterPlaceOf(int clade) {
    least = Integer.MAX_VALUE;
    for (int which = 0; which < 2; which++) {
      int rest = tree.other(tree.focus(), clade, 1 - which);
      see(clade, tree.other(tree.focus(), clade, which), parsimony.of(rest), rest);
    }
    best = NONE;
    highest += NOISE;
    return walk(clade);
  }

  private int walk(int clade) {
    int left = PATIENCE;
    while (!open.isEmpty()) {
      Branch from = open.remove();
      int before = least;
      for (int which = 0; which < 2 && left > 0 && isNear(from.cost); which++) {
        int target = tree.child(from.node, which);
        see(clade, target, from.behind, tree.sibling(target));
      }
      left = least < before ? PATIENCE : left - 1;
      spare.push(from.behind);
    }
    seen = 0;
    return best;
  }

  /** Tries a clade on a branch, behind which lie some sets and another clade. */
  private void see(int clade, int target, long[] rest, int side) {
    long[] behind = spare.isEmpty() ? data.blank() : spare.pop();
    data.merge(rest, parsimony.of(side), behind);
    int cost = data.cost(parsimony.of(clade), behind, parsimony.of(target));
    if (cost <= least) {
      double score = ties.score(clade, cost, target, behind) + NOISE * random.nextDouble();
      if (cost < least || score > highest) {
        best = target;
        least = cost;
        highest = score;
      }
    }
    if (!tree.isTip(target) && isNear(cost)) {
      open.add(new Branch(target, behind, cost, seen++));
    } else {
      spare.push(behind);
    }
  }

  private boolean isNear(int cost) {
    return cost <= least + MARGIN + SPREAD * Math.sqrt(least);
  }
}
