package org.lvd.likelihood.internal.edge;

import java.util.stream.IntStream;
import org.lvd.likelihood.internal.block.Block;

/**
 * Fits one branch by Newton steps. They are taken on a {@link Curve}, which is made again only
 * after a step so long that it may mislead, so most branches take one pass over their partials.
 */
final class Newton {
  /** The bounds of RAxML-NG, in substitutions per site of the fastest partition. */
  private static final double SHORTEST = 1e-6;

  private static final double LONGEST = 100;

  /**
   * On large data the lower bound falls, so that all branches at it together lose no more
   * likelihood.
   */
  private static final double LOSS_AT_SHORTEST = 0.01;

  private static final double LEAST_SHORTEST = 1e-15;

  /** Beyond this the likelihood may be too flat to tell which way is up. */
  private static final double LONGEST_START = 1;

  /** The log-likelihood that the parabolas' error may cost, at worst. */
  private static final double TOLERANCE = 1e-4;

  /** A step on the parabolas that gains less is the last. */
  private static final double LEAST_GAIN = 1e-6;

  /** The expected jumps in the longest step after which the parabolas may be believed. */
  private static final double MOST_JUMPS = 0.5;

  private static final int MOST_STEPS = 64;

  private final Arithmetic arithmetic;
  private final Curve curve;
  private final double unit;
  private final double shortest;

  /**
   * Whether some change takes several jumps, so that its probability is no parabola on short
   * branches.
   */
  private final boolean hasLongPaths;

  Newton(Arithmetic arithmetic, int branches) {
    this.arithmetic = arithmetic;
    curve = new Curve(arithmetic);
    double scaler =
        arithmetic.models.stream()
            .mapToDouble(model -> model.sites().branchScaler())
            .max()
            .orElseThrow();
    double sites = arithmetic.blocks.stream().mapToDouble(Newton::sites).sum();
    unit = scaler > 0 ? 1 / scaler : 1;
    shortest =
        unit * Math.max(LEAST_SHORTEST, Math.min(SHORTEST, LOSS_AT_SHORTEST / (sites * branches)));
    hasLongPaths =
        arithmetic.models.stream()
            .flatMap(model -> model.sites().substitutions().stream())
            .anyMatch(matrix -> !matrix.isWellConditioned());
  }

  private static double sites(Block block) {
    return block.correction != null
        ? block.correction.unseenSites()
        : IntStream.range(0, block.patterns.count()).mapToDouble(block.patterns::weight).sum();
  }

  /** Returns a branch at a length from which a fit can start. */
  Branch start(End end, double length, double rest) {
    return new Branch(end, Math.max(shortest, Math.min(length, unit * LONGEST_START)), rest);
  }

  /**
   * Returns the slope and the curvature by a branch's length, given the two partials at its near
   * end.
   */
  double[] slopes(Branch branch, Partial one, Partial other) {
    curve.expand(branch.partial, one, other);
    return new double[] {curve.slope(0), curve.curvature()};
  }

  /** Returns the best length of a branch, given the two partials at its near end. */
  double fit(Branch branch, Partial one, Partial other) {
    int mark = arithmetic.mark();
    double low = shortest;
    double high = unit * LONGEST;
    double length = branch.length;
    for (int pass = 0; pass < MOST_STEPS; pass++) {
      curve.expand(
          pass == 0 ? branch.partial : branch.end.across(length + branch.rest), one, other);
      arithmetic.releaseSince(mark);
      double slope = curve.slope(0);
      low = slope > 0 ? length : low;
      high = slope > 0 ? high : length;
      if (Double.isNaN(slope) || low == high) {
        break;
      }
      double reach = Math.max(MOST_JUMPS / curve.jumpRate, length / 2);
      double next =
          climb(
              length,
              slope,
              slope > 0 ? Math.min(high, length + reach) : Math.max(low, length - reach),
              branch.rest);
      if (Math.abs(next - length) < reach && isTrusted(length + branch.rest, next - length)) {
        return next;
      }
      boolean known = (next == low && low > shortest) || (next == high && high < unit * LONGEST);
      length = known ? Math.sqrt(low * high) : next;
    }
    return length;
  }

  /**
   * Bounds the parabolas' error after a step as a shift in length, and weighs it by the curvature.
   */
  private boolean isTrusted(double length, double step) {
    double jumps = Math.abs(step) * (curve.jumpRate + (hasLongPaths ? 1 / length : 0));
    double shift = jumps * jumps * (Math.abs(step) / 6 + (length + step) / 2);
    return jumps <= MOST_JUMPS && Math.abs(curve.curvature()) * shift * shift / 2 <= TOLERANCE;
  }

  /**
   * Finds the top of the curve between where it was made, and was last read, and a bound uphill.
   */
  private double climb(double start, double firstSlope, double bound, double rest) {
    double low = Math.min(start, bound);
    double high = Math.max(start, bound);
    double length = start;
    double slope = firstSlope;
    boolean boundTried = false;
    for (int steps = 0; steps < MOST_STEPS && low < high; steps++) {
      double next = step(length + rest, slope, curve.curvature()) - rest;
      if (next > low && next < high) {
        if (slope * (next - length) < LEAST_GAIN) {
          return next;
        }
      } else {
        next = boundTried || (bound != low && bound != high) ? Math.sqrt(low * high) : bound;
        boundTried = true;
      }
      length = next;
      slope = curve.slope(length - start);
      low = slope > 0 ? length : low;
      high = slope > 0 ? high : length;
    }
    return length;
  }

  /**
   * Newton's step in the inverse of the length, which is exact for a Poisson count of changes. The
   * plain step stands in where that has no top, or where it alone sees that the top lies at zero.
   */
  private static double step(double length, double slope, double curvature) {
    if (!(curvature < 0)) {
      return Double.NaN;
    }
    double plain = length - slope / curvature;
    double share = 1 + slope / (curvature * length);
    return share <= 0 || (share > 4 && plain < 0) ? plain : length / share;
  }
}
