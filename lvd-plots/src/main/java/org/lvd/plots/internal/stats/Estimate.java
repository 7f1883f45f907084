package org.lvd.plots.internal.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A statistic and its values in each resample. With too little data there are no resamples. */
public final class Estimate {
  private final double value;
  private final double[] resamples;

  Estimate(double value, double... resamples) {
    this.value = value;
    this.resamples = resamples;
  }

  /** A function of independent estimates, applied to their values and to each resample. */
  public static Estimate combine(List<Estimate> parts, ToDoubleFunction<double[]> function) {
    int count = parts.stream().mapToInt(part -> part.resamples.length).min().orElse(0);
    double[] resamples = new double[count];
    Arrays.setAll(
        resamples,
        i ->
            function.applyAsDouble(
                parts.stream().mapToDouble(part -> part.resamples[i]).toArray()));
    return new Estimate(
        function.applyAsDouble(parts.stream().mapToDouble(Estimate::value).toArray()), resamples);
  }

  /** One estimate over another. */
  public Estimate over(Estimate other) {
    return combine(List.of(this, other), pair -> pair[0] / pair[1]);
  }

  /** The statistic of the data as they are. */
  public double value() {
    return value;
  }

  /** Whether the data allow an interval. */
  public boolean hasInterval() {
    return resamples.length > 0;
  }

  /** The lower end of the 95% percentile interval, or NaN. */
  public double low() {
    return Sample.percentile(resamples, 2.5);
  }

  /** The upper end of the 95% percentile interval, or NaN. */
  public double high() {
    return Sample.percentile(resamples, 97.5);
  }
}
