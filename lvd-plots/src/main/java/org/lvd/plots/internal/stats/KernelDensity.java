package org.lvd.plots.internal.stats;

/** A Gaussian kernel estimate of the density that a sample came from. */
public final class KernelDensity {
  private final PooledSample sample;
  private final double bandwidth;

  /** An estimate whose kernel has this standard deviation. */
  public KernelDensity(PooledSample sample, double bandwidth) {
    this.sample = sample;
    this.bandwidth = bandwidth;
  }

  /** Silverman's rule of thumb, as R's {@code bw.nrd0}. Zero if all values are equal. */
  public static double silvermanBandwidth(PooledSample sample) {
    double deviation = sample.deviation();
    double robust = (sample.percentile(75) - sample.percentile(25)) / 1.34;
    double spread = robust > 0 ? Math.min(deviation, robust) : deviation;
    return 0.9 * spread * StrictMath.pow(sample.effectiveSize(), -0.2);
  }

  /** The density at a point. */
  public double at(double x) {
    return sample.meanOf(value -> standardNormal((x - value) / bandwidth)) / bandwidth;
  }

  private static double standardNormal(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
