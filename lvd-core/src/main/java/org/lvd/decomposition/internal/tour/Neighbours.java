package org.lvd.decomposition.internal.tour;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The cheapest steps found from each column, in ascending order of cost. Among few columns all
 * pairs are compared, and among many only those that stand close together in a random lineup.
 */
final class Neighbours {
  /** Up to this many columns, the lists are exact. */
  static final int FEW = 256;

  private static final int MOST_NEIGHBOURS = 8;

  /** How far apart compared columns may stand. No less than a list's length, so lists fill up. */
  private static final int WINDOW = 8;

  private final Costs costs;
  private final int count;
  private final int[] others;
  private final int[] stepCosts;

  private Neighbours(Costs costs, int size) {
    this.costs = costs;
    count = Math.min(MOST_NEIGHBOURS, size - 1);
    others = new int[Math.multiplyExact(size, count)];
    stepCosts = new int[others.length];
    Arrays.fill(others, -1);
    Arrays.fill(stepCosts, Integer.MAX_VALUE);
  }

  /** Searches two or more columns. More lineups find better neighbours, in proportional time. */
  static Neighbours of(Costs costs, int lineupCount, Random random) {
    int size = costs.columns().length;
    Neighbours neighbours = new Neighbours(costs, size);
    if (size <= FEW) {
      neighbours.compareWithin(IntStream.range(0, size).toArray(), size);
    } else {
      Lineups lineups = new Lineups(costs.columns(), lineupCount, random);
      for (int lineup = 0; lineup < lineupCount; lineup++) {
        neighbours.compareWithin(lineups.take(lineup), WINDOW);
      }
    }
    return neighbours;
  }

  private void compareWithin(int[] lineup, int window) {
    for (int later = 1; later < lineup.length; later++) {
      for (int earlier = later - 1; earlier >= Math.max(0, later - window); earlier--) {
        int cost = costs.between(lineup[earlier], lineup[later]);
        offer(lineup[earlier], lineup[later], cost);
        offer(lineup[later], lineup[earlier], cost);
      }
    }
  }

  private void offer(int column, int other, int cost) {
    int first = column * count;
    int at = first + count - 1;
    if (cost >= stepCosts[at]) {
      return;
    }
    for (int known = first; known <= at; known++) {
      if (others[known] == other) {
        return;
      }
    }
    for (; at > first && stepCosts[at - 1] > cost; at--) {
      stepCosts[at] = stepCosts[at - 1];
      others[at] = others[at - 1];
    }
    stepCosts[at] = cost;
    others[at] = other;
  }

  /** Returns how many neighbours each column has. */
  int count() {
    return count;
  }

  int get(int column, int rank) {
    return others[column * count + rank];
  }

  int cost(int column, int rank) {
    return stepCosts[column * count + rank];
  }
}
