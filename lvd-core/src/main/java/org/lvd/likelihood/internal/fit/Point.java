package org.lvd.likelihood.internal.fit;

/**
 * What is known of a function at one position. The arrays are by coordinate, and never change.
 *
 * @param height negative infinity where the function or its slopes are not finite
 * @param curvature a positive guess at minus the second derivative
 * @param lowest with {@code highest}, the box that the next step must stay in
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Point(
    double[] position,
    double height,
    double[] slope,
    double[] curvature,
    double[] lowest,
    double[] highest) {
  /** Returns a step along one coordinate, cut short at the box. */
  double within(int at, double step) {
    return reach(at, step) - position[at];
  }

  /** Returns where a step along one coordinate ends, if the box stops it. */
  double reach(int at, double step) {
    double target = position[at] + step;
    return target < lowest[at] ? lowest[at] : target > highest[at] ? highest[at] : target;
  }

  /** Returns this point with a box that holds the first coordinates where they are. */
  Point holding(int count) {
    if (count == 0) {
      return this;
    }
    Point held = new Point(position, height, slope, curvature, lowest.clone(), highest.clone());
    System.arraycopy(position, 0, held.lowest, 0, count);
    System.arraycopy(position, 0, held.highest, 0, count);
    return held;
  }

  /** Returns the gain that the curvatures promise, with each coordinate taken alone. */
  double promise() {
    double gain = 0;
    for (int at = 0; at < position.length; at++) {
      double step = within(at, slope[at] / curvature[at]);
      gain += step * (slope[at] - curvature[at] * step / 2);
    }
    return gain;
  }
}
