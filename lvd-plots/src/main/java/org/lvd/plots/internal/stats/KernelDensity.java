package org.lvd.plots.internal.stats;

import org.apache.commons.math3.stat.StatUtils;

/** A Gaussian kernel estimate of the density that a sample came from. */
public final class KernelDensity {
  private final double[] values;
  private final double bandwidth;

  /** An estimate whose kernel has this standard deviation. */
  public KernelDensity(double[] values, double bandwidth) {
    this.values = values.clone();
    this.bandwidth = bandwidth;
  }

  /** Silverman's rule of thumb, as R's {@code bw.nrd0}. Zero if all values are equal. */
  public static double silvermanBandwidth(double[] values) {
    double deviation = Math.sqrt(StatUtils.variance(values));
    double robust = (Sample.percentile(values, 75) - Sample.percentile(values, 25)) / 1.34;
    double spread = robust > 0 ? Math.min(deviation, robust) : deviation;
    return 0.9 * spread * StrictMath.pow(values.length, -0.2);
  }

  /** The density at a point. */
  public double at(double x) {
    double sum = 0;
    for (double value : values) {
      double z = (x - value) / bandwidth;
      sum += Math.exp(-z * z / 2);
    }
    return sum / (values.length * bandwidth * Math.sqrt(2 * Math.PI));
  }
}
