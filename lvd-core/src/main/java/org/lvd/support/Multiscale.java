package org.lvd.support;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The AU test's p-value, from how often a tree is the best in resamples of several sizes. At r
 * times the alignment's size it loses with probability Φ(d √r + c / √r), and the p-value is 1 − Φ(d
 * − c).
 */
final class Multiscale {
  static final int SCALES = 10;

  /** With fewer wins or losses at all scales together, d − c would be mostly noise. */
  private static final int FEWEST = 20;

  private static final int ROUNDS = 30;

  /** Beyond this Φ rounds to 1. */
  private static final double LARGEST_PROBIT = 7;

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private Multiscale() {}

  /** Returns the sizes from 0.5 to 1.4. */
  static double scale(int step) {
    return (5 + step) / 10.0;
  }

  /** Fits d and c by maximum likelihood, as a probit regression by reweighted least squares. */
  static double pValue(int[] wins, int resamples) {
    int all = Arrays.stream(wins).sum();
    if (Math.min(all, SCALES * resamples - all) < FEWEST) {
      return (double) all / (SCALES * resamples);
    }
    double[] probits =
        Arrays.stream(wins)
            .mapToDouble(
                count -> -NORMAL.inverseCumulativeProbability((count + 0.5) / (resamples + 1)))
            .toArray();
    double distance = 0;
    double curvature = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double dd = 0;
      double dc = 0;
      double cc = 0;
      double dz = 0;
      double cz = 0;
      for (int step = 0; step < SCALES; step++) {
        double root = Math.sqrt(scale(step));
        double fitted = round == 0 ? probits[step] : distance * root + curvature / root;
        double probit = Math.max(-LARGEST_PROBIT, Math.min(fitted, LARGEST_PROBIT));
        double chance = NORMAL.cumulativeProbability(-probit);
        double density = NORMAL.density(probit);
        double weight = density * density / (chance * (1 - chance));
        double target = fitted + (chance - (double) wins[step] / resamples) / density;
        dd += weight * root * root;
        dc += weight;
        cc += weight / (root * root);
        dz += weight * target * root;
        cz += weight * target / root;
      }
      distance = (dz * cc - cz * dc) / (dd * cc - dc * dc);
      curvature = (cz * dd - dz * dc) / (dd * cc - dc * dc);
    }
    return NORMAL.cumulativeProbability(curvature - distance);
  }
}
