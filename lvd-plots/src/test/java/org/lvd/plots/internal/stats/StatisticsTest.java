package org.lvd.plots.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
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
    assertThat(KernelDensity.silvermanBandwidth(ONE_TO_TEN)).isCloseTo(1.719286, within(1e-6));
    assertThat(KernelDensity.silvermanBandwidth(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 1000}))
        .isCloseTo(1.906998, within(1e-6));
    assertThat(KernelDensity.silvermanBandwidth(new double[] {1, 1, 1, 1, 2})).isPositive();
  }

  @Test
  void theDensityIsAMixtureOfNormalLaws() {
    // The standard normal density is 0.3989423 at 0, 0.2419707 at 1 and 0.0539910 at 2.
    KernelDensity density = new KernelDensity(new double[] {0, 4}, 2);
    assertThat(density.at(2)).isCloseTo(0.2419707 / 2, within(1e-7));
    assertThat(density.at(0)).isCloseTo((0.3989423 + 0.0539910) / 4, within(1e-7));
  }

  @Test
  void theIntervalOfAProportionHasTheBinomialQuantiles() {
    // The 2.5% and 97.5% quantiles of Binomial(100, 1/2) are 40 and 60.
    Estimate share =
        new Bootstrap().of(IntStream.range(0, 100).mapToDouble(i -> i % 2).toArray(), Sample::mean);
    assertThat(share.value()).isEqualTo(0.5);
    assertThat(share.low()).isCloseTo(0.40, within(0.011));
    assertThat(share.high()).isCloseTo(0.60, within(0.011));
  }

  @Test
  void cellsOfTwoRunsGiveTheTextbookStandardError() {
    // Each cell's mean has standard error 1, whatever its level, so the mean of 100 has 0.1.
    List<double[]> cells =
        IntStream.range(0, 100).mapToObj(i -> new double[] {10.0 * i - 1, 10.0 * i + 1}).toList();
    Estimate mean = new Bootstrap().meanOfCells(cells);
    assertThat(mean.value()).isEqualTo(495);
    assertThat(mean.high() - mean.low()).isCloseTo(2 * 1.96 * 0.1, within(0.03));
  }

  @Test
  void cellsOfOneRunAreResampledThemselves() {
    Estimate mean = new Bootstrap().meanOfCells(List.of(new double[] {1}, new double[] {3}));
    assertThat(List.of(mean.low(), mean.value(), mean.high())).containsExactly(1.0, 2.0, 3.0);
    assertThat(new Bootstrap().meanOfCells(List.<double[]>of(new double[] {1})).hasInterval())
        .isFalse();
  }

  @Test
  void theErrorsOfTwoTimesAddInQuadrature() {
    // Relative standard errors of 3% and 4% give a ratio one of 5%.
    Bootstrap bootstrap = new Bootstrap();
    Estimate ratio = bootstrap.ofTime(200, 6 * 3.2905).over(bootstrap.ofTime(100, 4 * 3.2905));
    assertThat(ratio.value()).isEqualTo(2);
    assertThat(Math.log(ratio.high() / ratio.low())).isCloseTo(2 * 1.96 * 0.05, within(0.015));
    assertThat(ratio.over(bootstrap.ofTime(1, Double.NaN)).hasInterval()).isFalse();
  }
}
