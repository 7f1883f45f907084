package org.lvd.search.internal.moves;

import java.util.SplittableRandom;
import org.lvd.search.internal.score.Parsimony;

/** Keeps the few branches that parsimony likes best for a clade, in the order of their offers. */
final class Shortlist implements Parsimony.Places {
  /**
   * In changes, the cost of a move within a polytomy. It seldom alters the likelihood, and there
   * may be very many.
   */
  private static final double IDLE = 8;

  private final double flat;
  private final SplittableRandom random;
  private final int[] targets;
  private final int[] extras;
  private final double[] costs;
  private double noise;
  private double costPerStep;
  private double limit;
  private int size;
  private int worst;

  /** Branches that are together shorter than the given length count as a polytomy. */
  Shortlist(int capacity, double flat, SplittableRandom random) {
    this.flat = flat;
    this.random = random;
    targets = new int[capacity];
    extras = new int[capacity];
    costs = new double[capacity];
  }

  /**
   * Empties the list. A branch costs its extra changes and so much for each step of distance, less
   * some noise, and is kept only if that is below the limit.
   */
  Shortlist reset(double newNoise, double newCostPerStep, double newLimit) {
    noise = newNoise;
    costPerStep = newCostPerStep;
    limit = newLimit;
    size = 0;
    return this;
  }

  @Override
  public void offer(int target, int extraChanges, int distance, double span) {
    double cost = extraChanges + costPerStep * distance - noise * Noise.draw(random);
    cost += extraChanges == 0 && span < flat ? IDLE : 0;
    if (cost >= limit) {
      return;
    }
    if (size == targets.length) {
      size--;
      System.arraycopy(targets, worst + 1, targets, worst, size - worst);
      System.arraycopy(extras, worst + 1, extras, worst, size - worst);
      System.arraycopy(costs, worst + 1, costs, worst, size - worst);
    }
    targets[size] = target;
    extras[size] = extraChanges;
    costs[size++] = cost;
    if (size == targets.length) {
      worst = 0;
      for (int at = 1; at < size; at++) {
        worst = costs[at] > costs[worst] ? at : worst;
      }
      limit = costs[worst];
    }
  }

  int size() {
    return size;
  }

  int target(int at) {
    return targets[at];
  }

  int extraChanges(int at) {
    return extras[at];
  }
}
