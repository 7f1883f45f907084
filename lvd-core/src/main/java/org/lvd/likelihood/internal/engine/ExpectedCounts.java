package org.lvd.likelihood.internal.engine;

/**
 * A guess at the numbers of sub-patterns from branch lengths alone, for when measuring them would
 * cost more than it saves. A site adds a sub-pattern if a substitution falls in the component.
 */
final class ExpectedCounts implements Planner.Counts {
  /** On longer trees sites repeat each other's sub-patterns, and counts grow more slowly. */
  private static final double LONGEST_TREE = 8;

  /** Keeps the shares defined when all lengths are zero. */
  private static final double SHORTEST_EDGE = 1e-9;

  /** The length of the clade on the edge above each node. */
  private final double[] lengths;

  private final int states;
  private final double scale;
  private final double patternsPerHit;

  ExpectedCounts(Unrooted tree, double[] branchLengths, int patterns, int states) {
    this.states = states;
    lengths = new double[tree.size()];
    double total = 0;
    for (int node : tree.order) {
      double edge = Math.min(tree.length(node, branchLengths), 1) + SHORTEST_EDGE;
      total += edge;
      lengths[node] =
          edge + (tree.isTip(node) ? 0 : lengths[tree.heavy[node]] + lengths[tree.light[node]]);
    }
    scale = Math.min(1, LONGEST_TREE / total);
    patternsPerHit = patterns / -Math.expm1(-scale * total);
  }

  private double count(double length) {
    return states + patternsPerHit * -Math.expm1(-scale * length);
  }

  @Override
  public double clade(int node) {
    return count(lengths[node]);
  }

  @Override
  public double segment(int top, int middle, int bud) {
    return count(lengths[top] - lengths[bud]);
  }
}
