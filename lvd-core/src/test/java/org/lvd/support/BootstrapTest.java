package org.lvd.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;

final class BootstrapTest {
  private static final Model PARTS = Model.parse("JC, one = 1-4; JC, two = 5-8; JC, three = 9-10");
  private static final double[] WEIGHTS = {1, 0, 2.5, 6.5, 3, 600, 1, 5000, 1e8, 3e8};
  private static final int[] PART_OF_SITE = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2};
  private static final double[] TOTALS = {10, 5604, 4e8};
  private static final Alignment DATA =
      Samples.dna("ACGTACGTAC", "ACGTACGTAA").withWeights(WEIGHTS);

  private static double[] counts(long seed, int number) {
    return IntStream.range(0, WEIGHTS.length)
        .mapToDouble(Bootstrap.replicate(DATA, PARTS, seed, number)::weight)
        .toArray();
  }

  @Test
  void countsAreMultinomialWithinEachPart() {
    double[][] samples =
        IntStream.range(0, 2000).mapToObj(number -> counts(1, number)).toArray(double[][]::new);

    for (double[] counts : samples) {
      double[] totals = new double[TOTALS.length];
      IntStream.range(0, counts.length).forEach(site -> totals[PART_OF_SITE[site]] += counts[site]);
      assertThat(totals).isEqualTo(TOTALS);
    }
    for (int site = 0; site < WEIGHTS.length; site++) {
      int column = site;
      double[] counts = Arrays.stream(samples).mapToDouble(sample -> sample[column]).toArray();
      double variance = WEIGHTS[site] * (1 - WEIGHTS[site] / TOTALS[PART_OF_SITE[site]]);
      assertThat(StatUtils.mean(counts))
          .isCloseTo(WEIGHTS[site], within(4 * Math.sqrt(variance / samples.length)));
      assertThat(StatUtils.variance(counts)).isCloseTo(variance, withinPercentage(15));
    }
  }

  @Test
  void aReplicateFollowsFromItsSeedAndNumber() {
    assertThat(counts(1, 2))
        .isEqualTo(counts(1, 2))
        .isNotEqualTo(counts(2, 1))
        .isNotEqualTo(counts(1, 3));
  }
}
