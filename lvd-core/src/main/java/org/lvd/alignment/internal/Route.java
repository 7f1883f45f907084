package org.lvd.alignment.internal;

/** Finds a short path through columns. */
final class Route {
  private Route() {}

  /** Goes on to the nearest of the next unvisited columns. */
  static int[] through(Column[] columns) {
    int[] order = new int[columns.length];
    java.util.Arrays.setAll(order, at -> at);
    for (int step = 1; step < order.length; step++) {
      int best = step;
      int shortest = Integer.MAX_VALUE;
      for (int at = step; at < Math.min(order.length, step + 1024); at++) {
        int distance = columns[order[step - 1]].distanceTo(columns[order[at]]);
        if (distance < shortest) {
          shortest = distance;
          best = at;
        }
      }
      int chosen = order[best];
      order[best] = order[step];
      order[step] = chosen;
    }
    return order;
  }
}
