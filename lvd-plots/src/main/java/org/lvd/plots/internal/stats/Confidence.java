package org.lvd.plots.internal.stats;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** 95% confidence intervals. All have closed forms, so the same data give the same ends. */
public final class Confidence {
  private static final double TAIL = 0.025;

  /** Of the eight iterations that {@code micro} has JMH measure. */
  private static final int JMH_FREEDOM = 7;

  /** JMH's 99.9% margin times this is the 95% one. */
  private static final double JMH_SHRINKAGE =
      student(JMH_FREEDOM, TAIL) / student(JMH_FREEDOM, 0.0005);

  private Confidence() {}

  /**
   * The mean of the means of a grid's cells, which weighs the cells equally however many runs each
   * has. The noise is that within cells, with Welch and Satterthwaite's degrees of freedom. If a
   * cell has one run, the spread between cells stands in, which overstates it.
   */
  public static Interval mean(Collection<double[]> cells) {
    Interval mean = signedMean(cells);
    return new Interval(mean.value(), Math.max(0, mean.low()), mean.high());
  }

  /** The same of the logarithms, which suits ratios. */
  public static Interval geometricMean(Collection<double[]> cells) {
    return signedMean(
            cells.stream().map(cell -> Arrays.stream(cell).map(StrictMath::log).toArray()).toList())
        .map(StrictMath::exp);
  }

  /** The same of one sample. */
  public static Interval geometricMean(double[] ratios) {
    return geometricMean(List.of(ratios));
  }

  /**
   * The median, between the two order statistics that the sign test gives. They need six values.
   */
  public static Interval median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int rank = new BinomialDistribution(sorted.length, 0.5).inverseCumulativeProbability(TAIL);
    double median = Sample.median(sorted);
    return rank == 0
        ? Interval.point(median)
        : new Interval(median, sorted[rank - 1], sorted[sorted.length - rank]);
  }

  /** A share, with Clopper and Pearson's exact interval. */
  public static Interval share(int hits, int trials) {
    return new Interval(
        (double) hits / trials, leastShare(hits, trials), 1 - leastShare(trials - hits, trials));
  }

  /** A time known by JMH's mean and margin, which may be NaN. */
  public static Interval ofJmh(double mean, double margin) {
    return new Interval(mean, mean - margin * JMH_SHRINKAGE, mean + margin * JMH_SHRINKAGE);
  }

  /** One mean over another that is independent of it. */
  public static Interval ratio(Interval above, Interval below) {
    return sumOfLogs(List.of(above, below), 1, -1).map(StrictMath::exp);
  }

  /** The least-squares slope of independent means against sizes, both on log scales. */
  public static Interval slope(double[] sizes, List<Interval> means) {
    double[] logs = Arrays.stream(sizes).map(StrictMath::log).toArray();
    double centre = Sample.mean(logs);
    double squares = StatUtils.variance(logs) * (logs.length - 1);
    return sumOfLogs(means, Arrays.stream(logs).map(x -> (x - centre) / squares).toArray());
  }

  /** The largest of several: below a limit if all of them are, and above it if any is. */
  public static Interval largest(List<Interval> parts) {
    return parts.stream()
        .reduce(
            (a, b) ->
                new Interval(
                    Math.max(a.value(), b.value()),
                    Math.max(a.low(), b.low()),
                    Math.max(a.high(), b.high())))
        .orElseThrow();
  }

  /** By the delta method: relative margins add in quadrature. */
  private static Interval sumOfLogs(List<Interval> means, double... weights) {
    double sum = 0;
    double margin = 0;
    for (int i = 0; i < weights.length; i++) {
      Interval mean = means.get(i);
      sum += weights[i] * StrictMath.log(mean.value());
      margin = StrictMath.hypot(margin, weights[i] * (mean.high() / mean.value() - 1));
    }
    return new Interval(sum, sum - margin, sum + margin);
  }

  private static Interval signedMean(Collection<double[]> cells) {
    double[] means = cells.stream().mapToDouble(Sample::mean).sorted().toArray();
    double mean = Sample.mean(means);
    if (cells.stream().anyMatch(cell -> cell.length < 2)) {
      return means.length < 2 ? Interval.point(mean) : signedMean(List.<double[]>of(means));
    }
    double variance = 0;
    double squares = 0;
    for (double[] cell : cells) {
      double part = StatUtils.variance(cell) / cell.length;
      variance += part;
      squares += part * part / (cell.length - 1);
    }
    double margin =
        squares > 0
            ? student(variance * variance / squares, TAIL) * Math.sqrt(variance) / cells.size()
            : 0;
    return new Interval(mean, mean - margin, mean + margin);
  }

  private static double leastShare(int hits, int trials) {
    return hits == 0
        ? 0
        : new BetaDistribution(hits, trials - hits + 1).inverseCumulativeProbability(TAIL);
  }

  private static double student(double freedom, double tail) {
    return new TDistribution(freedom).inverseCumulativeProbability(1 - tail);
  }
}
