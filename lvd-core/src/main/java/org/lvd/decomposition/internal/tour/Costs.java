package org.lvd.decomposition.internal.tour;

import java.util.Arrays;

/**
 * The cost of a step between two columns: their distance, less a discount for each of them.
 *
 * <p>A {@link RoundTrip} enters and leaves every column once, so discounts do not change which is
 * best. They do change who is whose neighbour. By plain distance, the few columns that are nearly
 * constant are everyone's nearest, yet each can serve only two.
 */
final class Costs {
  private final Column[] columns;
  private final int[] discounts;

  Costs(Column[] columns, int[] discounts) {
    this.columns = columns;
    this.discounts = discounts;
  }

  Column[] columns() {
    return columns;
  }

  int between(int one, int other) {
    return columns[one].distanceTo(columns[other]) - discounts[one] - discounts[other];
  }

  /** Returns the cost of ending the path at a column: a step of no distance. */
  int ofEnd(int column) {
    return -discounts[column];
  }

  /** Returns the costs among some columns, numbered by their place in the array. */
  Costs among(int[] members) {
    return new Costs(
        Arrays.stream(members).mapToObj(member -> columns[member]).toArray(Column[]::new),
        Arrays.stream(members).map(member -> discounts[member]).toArray());
  }
}
