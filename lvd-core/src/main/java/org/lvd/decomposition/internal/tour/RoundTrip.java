package org.lvd.decomposition.internal.tour;

import java.util.Arrays;

/**
 * A path, closed into a ring by a <em>depot</em> at distance zero from every column, so that the
 * ends of the path can change like any other edge. The ring can be read in either direction.
 */
final class RoundTrip {
  private final Costs costs;
  private final int depot;
  private final int[] order;
  private final int[] places;

  /** The cost of the edge from each place to the next. */
  private final int[] edgeCosts;

  private int direction = 1;

  RoundTrip(int[] path, Costs costs) {
    this.costs = costs;
    depot = path.length;
    order = Arrays.copyOf(path, depot + 1);
    order[depot] = depot;
    places = new int[order.length];
    edgeCosts = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
      price(place);
    }
  }

  /** Returns the depot's number, which follows those of the columns. */
  int depot() {
    return depot;
  }

  int[] path() {
    int[] path = new int[depot];
    Arrays.setAll(path, step -> order[wrap(places[depot] + 1 + step)]);
    return path;
  }

  int cost(int one, int other) {
    int last = Math.max(one, other);
    return last == depot ? costs.ofEnd(Math.min(one, other)) : costs.between(one, other);
  }

  /** Returns the cost of an edge of the trip, without comparing its columns again. */
  int edgeCost(int one, int adjacent) {
    return edgeCosts[places[follows(adjacent, one) ? one : adjacent]];
  }

  void turnAround() {
    direction = -direction;
  }

  int next(int column) {
    return order[wrap(places[column] + direction)];
  }

  int previous(int column) {
    return order[wrap(places[column] - direction)];
  }

  boolean isBetween(int first, int column, int last) {
    return steps(first, column) <= steps(first, last);
  }

  /** Returns the number of steps between two columns, the shorter way round. */
  int separation(int one, int other) {
    return Math.min(steps(one, other), steps(other, one));
  }

  private int steps(int first, int last) {
    return wrap(direction * (places[last] - places[first]));
  }

  /** Turns a-b...c-d into a-c...b-d, by reversing the shorter side of the ring. */
  void exchange(int a, int b, int c) {
    int from = places[follows(b, a) ? b : c];
    int to = places[follows(b, a) ? c : b];
    if (2 * wrap(to - from) < order.length) {
      reverse(from, to);
    } else {
      reverse(wrap(to + 1), wrap(from - 1));
    }
  }

  /** Reverses the columns between two places, inclusive, and the costs of their edges. */
  private void reverse(int from, int to) {
    int length = wrap(to - from) + 1;
    mirror(order, from, length);
    mirror(edgeCosts, from, length - 1);
    int end = Math.min(from + length, order.length);
    notePlaces(from, end);
    notePlaces(0, from + length - end);
    price(wrap(from - 1));
    price(to);
  }

  /** Reverses a stretch of a ring, in pieces within which neither end wraps. */
  private void mirror(int[] ring, int from, int length) {
    for (int done = 0; done < length / 2; ) {
      int left = wrap(from + done);
      int right = wrap(from + length - 1 - done);
      int swaps = Math.min(length / 2 - done, Math.min(ring.length - left, right + 1));
      for (int at = 0; at < swaps; at++) {
        int value = ring[left + at];
        ring[left + at] = ring[right - at];
        ring[right - at] = value;
      }
      done += swaps;
    }
  }

  private void notePlaces(int from, int end) {
    for (int place = from; place < end; place++) {
      places[order[place]] = place;
    }
  }

  private void price(int place) {
    edgeCosts[place] = cost(order[place], order[wrap(place + 1)]);
  }

  private boolean follows(int later, int earlier) {
    return wrap(places[earlier] + 1) == places[later];
  }

  private int wrap(int place) {
    return place < 0 ? place + order.length : place < order.length ? place : place - order.length;
  }
}
