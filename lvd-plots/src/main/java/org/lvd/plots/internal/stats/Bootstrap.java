package org.lvd.plots.internal.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Resamples from a fixed seed, so that the same data give the same intervals on every JVM. */
public final class Bootstrap {
  public static final int RESAMPLES = 2000;
  public static final long SEED = 1;

  /** The half-width of a 99.9% normal interval, in standard errors. */
  private static final double STANDARD_ERRORS_IN_MARGIN = 3.2905;

  private final Random random = new Random(SEED);

  /** Any statistic of one sample. A single value gets no interval. */
  public Estimate of(double[] values, ToDoubleFunction<double[]> statistic) {
    double value = statistic.applyAsDouble(values);
    return values.length < 2
        ? new Estimate(value)
        : resampled(value, () -> statistic.applyAsDouble(draw(values, values.length)));
  }

  /**
   * The mean of the means of a grid's cells, which weighs the cells equally however many runs each
   * has. Runs are resampled within cells. If a cell has only one, the cells are resampled instead,
   * which overstates the noise.
   */
  public Estimate meanOfCells(List<double[]> cells) {
    double[] means = cells.stream().mapToDouble(Sample::mean).toArray();
    if (cells.stream().anyMatch(cell -> cell.length < 2)) {
      return of(means, Sample::mean);
    }
    // Drawing n - 1 of n runs gives a mean the right variance, where n would shrink it in a small
    // cell.
    return resampled(
        Sample.mean(means),
        () ->
            cells.stream()
                .mapToDouble(cell -> Sample.mean(draw(cell, cell.length - 1)))
                .average()
                .orElseThrow());
  }

  /** A time known only by its mean and its 99.9% margin, or NaN: drawn from a log-normal law. */
  public Estimate ofTime(double mean, double margin) {
    double deviation = margin / STANDARD_ERRORS_IN_MARGIN / mean;
    return Double.isNaN(margin)
        ? new Estimate(mean)
        : resampled(mean, () -> mean * StrictMath.exp(deviation * random.nextGaussian()));
  }

  private static Estimate resampled(double value, DoubleSupplier resample) {
    return new Estimate(value, DoubleStream.generate(resample).limit(RESAMPLES).toArray());
  }

  private double[] draw(double[] values, int count) {
    double[] drawn = new double[count];
    Arrays.setAll(drawn, i -> values[random.nextInt(values.length)]);
    return drawn;
  }
}
