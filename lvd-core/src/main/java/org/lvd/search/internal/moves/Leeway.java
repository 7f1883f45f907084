package org.lvd.search.internal.moves;

/**
 * How far the cheap scores of a clade's regrafts may be off. Their chance errors grow as the root
 * of the changes on its branch, and their bias, as where long branches attract, in proportion.
 */
record Leeway(int changes) {
  /** The partials on the way to a target are all held. */
  private static final int MOST_RADIUS = 30;

  /** Returns within how many branches parsimony scores the regrafts. */
  int radius() {
    return (int) Math.min(12 + Math.sqrt(changes), MOST_RADIUS);
  }

  /** Returns the extra changes beyond which likelihood scores no regraft. */
  double mostCost() {
    return 4 + Math.sqrt(changes) + 0.15 * changes;
  }

  /** Returns what a regraft's log-likelihood may gain when all three of its branches are fitted. */
  double fittingGain() {
    return 4 + 0.1 * changes;
  }

  /** Returns the clade's own temperature, since the dips between optima deepen in the same way. */
  double scaled(double temperature) {
    return temperature * Math.sqrt(1 + changes / 50.0);
  }
}
