package org.lvd.decomposition.internal.tour;

import java.util.Random;
import java.util.stream.IntStream;

/** Finds a short path through columns: greedy matching of near neighbours, then local search. */
final class Route {
  private static final int SURVEY_LINEUPS = 2;
  private static final int LINEUPS = 8;

  /** A column's discount is its distance to the neighbour of this rank in a quick survey. */
  private static final int DISCOUNT_RANK = 2;

  private final Column[] columns;

  /** This generator's draws are specified, so a fixed seed gives one route on every JVM. */
  private final Random random = new Random(0);

  private Route(Column[] columns) {
    this.columns = columns;
  }

  /** Returns the indices of the columns in the order of the path. */
  static int[] through(Column[] columns) {
    if (columns.length <= 2) {
      return IntStream.range(0, columns.length).toArray();
    }
    Route route = new Route(columns);
    Costs costs = new Costs(columns, route.discounts());
    Neighbours neighbours = Neighbours.of(costs, LINEUPS, route.random);
    return LocalSearch.shorten(route.matchGreedily(costs, neighbours), costs, neighbours);
  }

  private int[] discounts() {
    Costs distances = new Costs(columns, new int[columns.length]);
    Neighbours survey = Neighbours.of(distances, SURVEY_LINEUPS, random);
    int rank = Math.min(DISCOUNT_RANK, survey.count() - 1);
    return IntStream.range(0, columns.length).map(column -> survey.cost(column, rank)).toArray();
  }

  /** Whenever the neighbours are used up, the ends of the fragments look for new ones. */
  private int[] matchGreedily(Costs costs, Neighbours neighbours) {
    Fragments fragments = new Fragments(columns.length);
    fragments.joinGreedily(fragments.ends(), neighbours);
    while (fragments.count() > 1) {
      int before = fragments.count();
      int[] ends = fragments.ends();
      fragments.joinGreedily(ends, Neighbours.of(costs.among(ends), LINEUPS, random));
      if (before > Neighbours.FEW && fragments.count() > before - before / 8) {
        // Ends that all want the same few partners would take quadratic time.
        fragments.joinBlindly();
      }
    }
    return fragments.path();
  }
}
