package org.lvd.plots.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private static final double[] ONE_TO_TEN =
      IntStream.rangeClosed(1, 10).asDoubleStream().toArray();

  @Test
  void percentilesInterpolateAsInHyndmanAndFansSeventhDefinition() {
    assertThat(Sample.percentile(ONE_TO_TEN, 25)).isEqualTo(3.25);
    assertThat(Sample.median(ONE_TO_TEN)).isEqualTo(5.5);
  }

  @Test
  void theBandwidthTakesTheSmallerOfDeviationAndQuartileRange() {
    // 1..10 has deviation sqrt(55 / 6) and quartile range 4.5, which an outlier does not move.
    assertThat(KernelDensity.silvermanBandwidth(PooledSample.of(ONE_TO_TEN)))
        .isCloseTo(1.719286, within(1e-6));
    assertThat(KernelDensity.silvermanBandwidth(PooledSample.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 1000)))
        .isCloseTo(1.906998, within(1e-6));
    assertThat(KernelDensity.silvermanBandwidth(PooledSample.of(1, 1, 1, 1, 2))).isPositive();
  }

  @Test
  void theDensityIsAMixtureOfNormalLaws() {
    // The standard normal density is 0.3989423 at 0, 0.2419707 at 1 and 0.0539910 at 2.
    KernelDensity density = new KernelDensity(PooledSample.of(0, 4), 2);
    assertThat(density.at(2)).isCloseTo(0.2419707 / 2, within(1e-7));
    assertThat(density.at(0)).isCloseTo((0.3989423 + 0.0539910) / 4, within(1e-7));
  }

  // The ends in the next four tests are SciPy 1.17's: ttest_1samp, ttest_ind with unequal
  // variances, quantile_test and binomtest.

  @Test
  void oneCellHasStudentsInterval() {
    assertInterval(Confidence.mean(List.of(ONE_TO_TEN)), 5.5, 3.334149, 7.665851);
    double[] powers = Arrays.stream(ONE_TO_TEN).map(Math::exp).toArray();
    assertInterval(
        Confidence.geometricMean(List.of(powers)).map(Math::log), 5.5, 3.334149, 7.665851);
  }

  @Test
  void twoCellsHaveHalfOfWelchsInterval() {
    Interval mean = Confidence.mean(List.of(new double[] {1, 2, 3, 6}, new double[] {10, 14, 21}));
    assertInterval(mean, 9, 5.721811 / 2, 30.278189 / 2);
  }

  @Test
  void theMedianLiesBetweenTwoOrderStatistics() {
    assertInterval(
        Confidence.median(IntStream.rangeClosed(1, 100).asDoubleStream().toArray()), 50.5, 40, 61);
    // All of five values lie on one side of the median one time in 16, and all of six one in 32.
    assertThat(Confidence.median(Arrays.copyOf(ONE_TO_TEN, 5)).hasEnds()).isFalse();
    assertInterval(Confidence.median(Arrays.copyOf(ONE_TO_TEN, 6)), 3.5, 1, 6);
  }

  @Test
  void aShareHasTheExactBinomialInterval() {
    assertInterval(Confidence.share(22, 159), 22.0 / 159, 0.0887879, 0.2019610);
    assertInterval(Confidence.share(0, 20), 0, 0, 1 - Math.pow(0.025, 1 / 20.0));
  }

  @Test
  void cellsOfOneRunTakeTheirNoiseFromOneAnother() {
    List<double[]> cells = Arrays.stream(ONE_TO_TEN).mapToObj(x -> new double[] {x}).toList();
    assertInterval(Confidence.mean(cells), 5.5, 3.334149, 7.665851);
    assertThat(Confidence.mean(cells.subList(0, 1)).hasEnds()).isFalse();
  }

  @Test
  void theSmallestGridThatGetsAVerdictCoversItsMeanNineteenTimesInTwenty() {
    Random random = new Random(1);
    double truth = 5 * Math.exp(0.3 * 0.3 / 2);
    int covered = 0;
    for (int trial = 0; trial < 1000; trial++) {
      List<double[]> cells = new ArrayList<>();
      for (int level = 1; level <= 9; level++) {
        double[] cell = new double[3];
        for (int i = 0; i < cell.length; i++) {
          cell[i] = level * Math.exp(0.3 * random.nextGaussian());
        }
        cells.add(cell);
      }
      Interval mean = Confidence.mean(cells);
      covered += mean.low() <= truth && truth <= mean.high() ? 1 : 0;
    }
    assertThat(covered).isBetween(930, 975);
  }

  @Test
  void theErrorsOfTwoTimesAddInQuadrature() {
    // Student's quantiles for JMH's 7 degrees of freedom are 5.40788 at 99.9% and 2.36462 at 95%.
    // Relative standard errors of 3% and 4% give a ratio one of 5%.
    Interval above = Confidence.ofJmh(200, 6 * 5.407883);
    Interval ratio = Confidence.ratio(above, Confidence.ofJmh(100, 4 * 5.407883));
    assertInterval(ratio, 2, 2 * Math.exp(-2.364624 * 0.05), 2 * Math.exp(2.364624 * 0.05));
    assertThat(Confidence.ratio(above, Confidence.ofJmh(1, Double.NaN)).hasEnds()).isFalse();
  }

  @Test
  void aSlopeOverThreeSizesTakesItsErrorFromTheOuterTwo() {
    Interval slope =
        Confidence.slope(
            new double[] {1, Math.E, Math.E * Math.E},
            List.of(
                new Interval(1, 0.97, 1.03),
                new Interval(5, 1, 9),
                new Interval(Math.E, 0.96 * Math.E, 1.04 * Math.E)));
    assertInterval(slope, 0.5, 0.475, 0.525);
  }

  private static void assertInterval(Interval actual, double value, double low, double high) {
    assertThat(new double[] {actual.value(), actual.low(), actual.high()})
        .containsExactly(new double[] {value, low, high}, within(2e-6));
  }
}
