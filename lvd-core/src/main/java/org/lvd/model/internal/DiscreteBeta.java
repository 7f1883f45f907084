package org.lvd.model.internal;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;

/** The medians of equally likely categories of a beta distribution, as codeml takes them. */
public final class DiscreteBeta {
  /** A median nearer than this to 0 or 1 is put there, which no data can tell. */
  private static final double LEAST = 1e-12;

  private static final double TOLERANCE = 1e-14;
  private static final int MOST_STEPS = 1000;

  private DiscreteBeta() {}

  public static double[] medians(double p, double q, int count) {
    double[] medians = new double[count];
    double belowHalf = Beta.regularizedBeta(0.5, p, q);
    for (int at = 0; at < count; at++) {
      double share = (at + 0.5) / count;
      medians[at] = share <= belowHalf ? quantile(p, q, share) : 1 - quantile(q, p, 1 - share);
    }
    return medians;
  }

  /** Commons Math's own quantile has an absolute tolerance, so this solves for the logarithm. */
  private static double quantile(double p, double q, double share) {
    if (Beta.regularizedBeta(LEAST, p, q) >= share) {
      return LEAST;
    }
    return Math.exp(
        new BrentSolver(TOLERANCE, TOLERANCE, 0)
            .solve(
                MOST_STEPS,
                log -> Beta.regularizedBeta(Math.exp(log), p, q) - share,
                Math.log(LEAST),
                0));
  }
}
