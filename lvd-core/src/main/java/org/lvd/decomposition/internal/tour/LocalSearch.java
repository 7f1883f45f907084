package org.lvd.decomposition.internal.tour;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Shortens a path by exchanging two edges (2-opt) or three (which includes Or-opt's moves of a
 * stretch), for as long as an exchange among near neighbours helps.
 *
 * <p>The edges a-b, c-d and e-f go, and b-c, d-e and f-a take their place. As in Lin and
 * Kernighan's search, the gain must be positive after each new edge.
 */
final class LocalSearch {
  /**
   * An exchange reverses all columns between its edges. To stay near-linear, those that reach
   * further than this stop once they have reversed this many columns per column of the path.
   */
  private static final int REACH = 1000;

  private final RoundTrip trip;
  private final Neighbours neighbours;
  private final Queue<Integer> pending = new ArrayDeque<>();
  private final boolean[] isPending;
  private long farAllowance;

  private LocalSearch(RoundTrip trip, Neighbours neighbours) {
    this.trip = trip;
    this.neighbours = neighbours;
    isPending = new boolean[trip.depot()];
    farAllowance = (long) REACH * trip.depot();
  }

  /** Returns a path through the same columns that is no longer than the given one. */
  static int[] shorten(int[] path, Costs costs, Neighbours neighbours) {
    LocalSearch search = new LocalSearch(new RoundTrip(path, costs), neighbours);
    search.revisit(path);
    while (!search.pending.isEmpty()) {
      int column = search.pending.remove();
      search.isPending[column] = false;
      search.improve(column);
      search.trip.turnAround();
      search.improve(column);
    }
    return search.trip.path();
  }

  private void improve(int b) {
    int a = trip.previous(b);
    for (int rank = 0; rank < partnerCount(b); rank++) {
      int c = partner(b, rank);
      int gain = trip.edgeCost(a, b) - partnerCost(b, rank);
      if (gain <= 0 || c == a || c == trip.next(b) || !canReach(b, c)) {
        continue;
      }
      int d = trip.previous(c);
      if (pays(gain, c, d, a)) {
        exchange(a, b, d, c);
        return;
      }
      if (reverseTwice(a, b, c, gain) || moveStretch(a, b, c, gain)) {
        return;
      }
    }
  }

  /** Follows a 2-opt exchange that does not pay by itself with a second one. */
  private boolean reverseTwice(int a, int b, int c, int firstGain) {
    int d = trip.previous(c);
    for (int rank = 0; rank < partnerCount(d); rank++) {
      int e = partner(d, rank);
      int gain = firstGain + trip.edgeCost(c, d) - partnerCost(d, rank);
      if (gain <= 0 || e == a || e == c || !canReach(b, e)) {
        continue;
      }
      int f = trip.isBetween(b, e, d) ? trip.next(e) : trip.previous(e);
      if (f != d && pays(gain, e, f, a)) {
        exchange(a, b, d, c);
        exchange(a, d, f, e);
        return true;
      }
    }
    return false;
  }

  /** Closes the stretch from b to c into a ring, and opens it at e to splice it back. */
  private boolean moveStretch(int a, int b, int c, int firstGain) {
    int d = trip.next(c);
    for (int rank = 0; d != a && rank < partnerCount(d); rank++) {
      int e = partner(d, rank);
      int gain = firstGain + trip.edgeCost(c, d) - partnerCost(d, rank);
      if (gain <= 0 || e == c || !trip.isBetween(b, e, c) || !canReach(b, e)) {
        continue;
      }
      int after = trip.next(e);
      if (pays(gain, e, after, a)) {
        exchange(a, b, c, d);
        exchange(a, c, after, e);
        exchange(c, e, b, d);
        return true;
      }
      int before = trip.previous(e);
      if (e != b && pays(gain, e, before, a)) {
        exchange(a, b, before, e);
        exchange(b, e, c, d);
        return true;
      }
    }
    return false;
  }

  /** Tells whether a gain remains once the edge e-f goes and f-a closes the trip. */
  private boolean pays(int gain, int e, int f, int a) {
    return gain + trip.edgeCost(e, f) > trip.cost(f, a);
  }

  /** A column's partners are its neighbours and then the depot, which has none of its own. */
  private int partnerCount(int column) {
    return column == trip.depot() ? 0 : neighbours.count() + 1;
  }

  private int partner(int column, int rank) {
    return rank < neighbours.count() ? neighbours.get(column, rank) : trip.depot();
  }

  private int partnerCost(int column, int rank) {
    return rank < neighbours.count()
        ? neighbours.cost(column, rank)
        : trip.cost(column, trip.depot());
  }

  private boolean canReach(int one, int other) {
    return farAllowance > 0 || trip.separation(one, other) <= REACH;
  }

  /** Turns a-b...c-d into a-c...b-d. */
  private void exchange(int a, int b, int c, int d) {
    int reversed = trip.separation(a, c);
    farAllowance -= reversed > REACH ? reversed : 0;
    trip.exchange(a, b, c);
    revisit(a, b, c, d);
  }

  private void revisit(int... columns) {
    for (int column : columns) {
      if (column != trip.depot() && !isPending[column]) {
        isPending[column] = true;
        pending.add(column);
      }
    }
  }
}
