package org.lvd.search.internal.score;

import java.util.Arrays;

/**
 * Guesses which of a clade's equally parsimonious places has the higher likelihood. Among close
 * sequences they are many, and too far apart for the likelihood itself to compare them.
 */
final class Ties {
  /** About the gain where a change of the clade may follow another of that site on the branch. */
  private static final double SECOND_CHANGE = 3;

  /** Changes added to each count, as by a gamma prior on the rate. */
  private static final double PRIOR = 0.5;

  private final StateSets data;
  private final Parsimony parsimony;

  /** By site, how often it changes in the tree. */
  private final int[] bySite;

  /** By two states, how often either changes to the other. */
  private final int[][] byStates;

  private double logRates;

  Ties(StateSets data, Parsimony parsimony) {
    this.data = data;
    this.parsimony = parsimony;
    bySite = new int[data.informativeSites];
    byStates = new int[data.states][data.states];
  }

  /** Takes the rates from the tree as it is now. Until then they are equal. */
  void countChanges() {
    Arrays.fill(bySite, 0);
    Arrays.stream(byStates).forEach(row -> Arrays.fill(row, 0));
    parsimony.forEachChange(
        (site, from, to) -> {
          bySite[site]++;
          byStates[from][to]++;
          byStates[to][from]++;
        });
  }

  /** Forgets the changes of a clade at the focus, since they would speak for its present place. */
  void remove(int clade) {
    parsimony.forEachChange(clade, (site, from, to) -> bySite[site]--);
  }

  /** Counts them again. */
  void add(int clade) {
    parsimony.forEachChange(clade, (site, from, to) -> bySite[site]++);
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
    int secondChanges = data.forEachChange(moved, behind, below, this::addRate);
    double lower = parsimony.withOwn(target, data.cost(below, moved, behind));
    double upper = data.cost(behind, moved, below);
    return logRates
        + SECOND_CHANGE * secondChanges
        + fitted(parsimony.withOwn(clade, cost))
        + fitted(lower)
        + fitted(upper)
        - fitted(lower + upper);
  }

  private void addRate(int site, int from, int to) {
    logRates += StrictMath.log((bySite[site] + PRIOR) * (byStates[from][to] + PRIOR));
  }

  /** Returns what a branch with so many changes gains from a length that is fitted to them. */
  private static double fitted(double changes) {
    return changes <= 1 ? 0 : changes * StrictMath.log(changes);
  }
}
