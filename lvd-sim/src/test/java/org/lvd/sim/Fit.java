package org.lvd.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Statistical assertions. A correct sampler fails each with probability 1 in 10,000 or less. */
final class Fit {
  private static final double SIGNIFICANCE = 1e-4;
  private static final double STANDARD_ERRORS = 4;
  private static final double SMALLEST_EXPECTATION = 10;

  private Fit() {}

  /** Pearson's test. Rare outcomes are pooled, and impossible ones must not occur. */
  static void assertCounts(long[] counts, double[] probabilities) {
    assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-9));
    long total = Arrays.stream(counts).sum();
    double statistic = 0;
    int classes = 0;
    double expected = 0;
    double observed = 0;
    for (int outcome = 0; outcome < counts.length; outcome++) {
      if (probabilities[outcome] == 0) {
        assertThat(counts[outcome]).as("impossible outcome %d", outcome).isZero();
      }
      double mean = probabilities[outcome] * (double) total;
      if (mean < SMALLEST_EXPECTATION) {
        expected += mean;
        observed += (double) counts[outcome];
      } else {
        statistic += Math.pow((double) counts[outcome] - mean, 2) / mean;
        classes++;
      }
    }
    statistic += Math.pow(observed - expected, 2) / Math.max(expected, SMALLEST_EXPECTATION);
    assertThat(statistic)
        .isLessThan(
            new ChiSquaredDistribution(classes).inverseCumulativeProbability(1 - SIGNIFICANCE));
  }

  static void assertMean(double[] sample, double expected) {
    DescriptiveStatistics statistics = new DescriptiveStatistics(sample);
    double error = statistics.getStandardDeviation() / Math.sqrt(sample.length);
    assertThat(statistics.getMean()).isCloseTo(expected, within(STANDARD_ERRORS * error));
  }
}
