package org.lvd.plots.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class PooledSampleTest {
  private static double[] evenlyOver(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * (i + 0.5) / count)
        .toArray();
  }

  @Test
  void cellsOfOneSizeGiveTheSummariesOfCommonsMath() {
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      int size = 1 + random.nextInt(6);
      List<double[]> cells =
          Stream.generate(() -> random.ints(size, 0, 12).asDoubleStream().toArray())
              .limit(1 + random.nextInt(4))
              .toList();
      double[] all = cells.stream().flatMapToDouble(Arrays::stream).toArray();
      PooledSample pooled = new PooledSample(cells);
      for (double percent : new double[] {10, 25, 50, 75, 100}) {
        assertThat(pooled.percentile(percent))
            .isCloseTo(Sample.percentile(all, percent), within(1e-12));
      }
      assertThat(pooled.mean()).isCloseTo(StatUtils.mean(all), within(1e-12));
      assertThat(pooled.deviation()).isCloseTo(Math.sqrt(StatUtils.variance(all)), within(1e-12));
      assertThat(pooled.effectiveSize()).isEqualTo(all.length);
    }
  }

  @Test
  void twoHalvesOfAUniformLawGiveThatLawHoweverOftenEachIsSampled() {
    PooledSample pooled = new PooledSample(List.of(evenlyOver(0, 1, 900), evenlyOver(1, 2, 100)));
    for (double percent : new double[] {25, 50, 75}) {
      assertThat(pooled.percentile(percent)).isCloseTo(percent / 50, within(0.005));
    }
    assertThat(pooled.mean()).isCloseTo(1, within(1e-12));
    assertThat(pooled.deviation()).isCloseTo(2 / Math.sqrt(12), within(0.002));
    assertThat(pooled.effectiveSize()).isCloseTo(4 / (1.0 / 900 + 1.0 / 100), within(1e-9));
    KernelDensity density = new KernelDensity(pooled, 0.05);
    for (double x : new double[] {0.5, 1, 1.5}) {
      assertThat(density.at(x)).isCloseTo(0.5, within(0.001));
    }
  }
}
