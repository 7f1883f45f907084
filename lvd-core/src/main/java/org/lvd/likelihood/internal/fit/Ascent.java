package org.lvd.likelihood.internal.fit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Climbs a function within bounds, by projected L-BFGS.
 *
 * <p>It is written here because the function must be able to renew its curvatures and to limit each
 * coordinate's step at every point, which library optimisers do not allow.
 */
final class Ascent {
  /** The top is reached when this many steps together gain less than the tolerance. */
  private static final int JUDGED_STEPS = 6;

  /** A step must gain this share of what its slope promises. */
  private static final double ENOUGH_GAIN = 1e-4;

  /** Below a rival, a climb is given up when its steps gain less than this. */
  private static final double RIVAL_TOLERANCE = 0.3;

  /** Below a rival, a climb is also given up if its pace will not pass that within these steps. */
  private static final int RIVAL_STEPS = 60;

  private static final int MOST_TRIALS = 12;

  /** Gains below this share of the height are lost in rounding. */
  private static final double ROUNDING = 1e-13;

  /** Where a climb ended, and whether that is a top. */
  record End(Point point, boolean isTop) {}

  private final Function<double[], Point> function;
  private final BooleanSupplier stopped;
  private final double tolerance;

  Ascent(Function<double[], Point> function, BooleanSupplier stopped, double tolerance) {
    this.function = function;
    this.stopped = stopped;
    this.tolerance = tolerance;
  }

  /**
   * Climbs from a point. One without a finite height leads nowhere.
   *
   * @param rival a height to beat; the climb is given up once it is too slow to do so
   */
  End climb(Point start, double rival) {
    if (start.height() == Double.NEGATIVE_INFINITY) {
      return new End(start, false);
    }
    StepMemory memory = new StepMemory();
    Deque<Double> heights = new ArrayDeque<>();
    Point point = start;
    for (int steps = 0; ; steps++) {
      heights.add(point.height());
      double gain =
          heights.size() > JUDGED_STEPS
              ? point.height() - heights.remove()
              : Double.POSITIVE_INFINITY;
      double promise = point.promise();
      double noise = ROUNDING * Math.abs(point.height());
      if (promise <= noise || (gain < tolerance && promise < tolerance)) {
        return new End(point, true);
      }
      double hope = Math.max(gain, promise);
      double reach = hope < RIVAL_TOLERANCE ? 0 : hope * (RIVAL_STEPS - steps) / JUDGED_STEPS;
      if (point.height() + Math.max(reach, 0) < rival) {
        return new End(point, false);
      }
      Point next = search(point, memory.direction(point));
      if (next == null && !memory.isEmpty()) {
        memory.clear();
        next = search(point, memory.direction(point));
      }
      if (next == null) {
        return new End(point, !stopped.getAsBoolean() && promise < tolerance);
      }
      memory.add(point, next);
      point = next;
    }
  }

  /** Returns a higher point along the direction, bent by the box, or null if none is found. */
  private @Nullable Point search(Point from, double[] direction) {
    double share = 1;
    for (int trial = 0; trial < MOST_TRIALS && !stopped.getAsBoolean(); trial++) {
      double[] position = new double[direction.length];
      double expected = 0;
      for (int at = 0; at < position.length; at++) {
        position[at] = from.reach(at, share * direction[at]);
        expected += from.slope()[at] * (position[at] - from.position()[at]);
      }
      double parabolaTop = 0;
      if (expected > 0) {
        Point to = function.apply(position);
        double gain = to.height() - from.height();
        if (gain > ENOUGH_GAIN * expected) {
          return to;
        }
        parabolaTop = expected / (expected - gain) / 2;
      }
      share *= Math.max(0.1, Math.min(parabolaTop, 0.5));
    }
    return null;
  }
}
