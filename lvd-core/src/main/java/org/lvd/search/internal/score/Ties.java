package org.lvd.search.internal.score;

import java.util.Arrays;
import org.lvd.search.internal.trees.FocusedTree;

/**
 * Guesses which of a clade's equally parsimonious places has the higher likelihood. Among close
 * sequences they are many, and too far apart for the likelihood itself to compare them.
 */
final class Ties {
  /** About the gain where a change of the clade may follow another of that site on the branch. */
  private static final double SECOND_CHANGE = 3;

  private final StateSets data;
  private final FocusedTree tree;
  private final Parsimony parsimony;

  /** By site, how often it changes in the tree. */
  private final int[] counts;

  private double logRates;

  Ties(StateSets data, FocusedTree tree, Parsimony parsimony) {
    this.data = data;
    this.tree = tree;
    this.parsimony = parsimony;
    counts = new int[data.informativeSites];
  }

  /** Takes the sites' rates from the tree as it is now. Until then they are equal. */
  void countChanges() {
    Arrays.fill(counts, 0);
    for (int node : tree.innerNodes()) {
      if (node != tree.focus()) {
        long[] other = parsimony.of(tree.child(node, 1));
        data.forEachChange(parsimony.of(tree.child(node, 0)), other, other, site -> counts[site]++);
      }
    }
  }

  /**
   * Returns a log-likelihood, up to a constant, for a clade that costs so much on a branch.
   *
   * @param behind the sets of all that lies above the branch
   */
  double score(int clade, int cost, int target, long[] behind) {
    long[] moved = parsimony.of(clade);
    long[] below = parsimony.of(target);
    logRates = 0;
    int secondChanges =
        data.forEachChange(
            moved, behind, below, site -> logRates += StrictMath.log(Math.max(counts[site], 1)));
    double lower = parsimony.withOwn(target, data.cost(below, moved, behind));
    double upper = data.cost(behind, moved, below);
    return logRates
        + SECOND_CHANGE * secondChanges
        + fitted(parsimony.withOwn(clade, cost))
        + fitted(lower)
        + fitted(upper)
        - fitted(lower + upper);
  }

  /** Returns what a branch with so many changes gains from a length that is fitted to them. */
  private static double fitted(double changes) {
    return changes <= 1 ? 0 : changes * StrictMath.log(changes);
  }
}
