package org.lvd.plots.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LogAxisTest {
  @Test
  void labelsAreRoundNumbers() {
    assertThat(labels(LogAxis.ofRatios("", new double[] {1.1, 1.5}), 0.1))
        .containsExactly("1", "1.1", "1.2", "1.3", "1.4", "1.5");
    assertThat(labels(LogAxis.ofRatios("", new double[] {20}), 0.1))
        .containsExactly("1", "2", "5", "10", "20");
    assertThat(labels(LogAxis.ofSeconds("", new double[] {1e-7, 1e-3}), 0.1))
        .containsExactly("100 ns", "1 µs", "10 µs", "100 µs", "1 ms");
  }

  @Test
  void anyRangeGetsAtLeastTwoDistinctLabelsThatDoNotTouch() {
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      double low = Math.pow(10, 16 * random.nextDouble() - 9);
      double high = low * Math.pow(10, 20 * Math.pow(random.nextDouble(), 4));
      LogAxis axis = LogAxis.ofNumbers("", new double[] {low, high});
      double[] places =
          axis.ticks(label -> 0.1).stream()
              .filter(tick -> !tick.label().isEmpty())
              .mapToDouble(tick -> axis.share(tick.value()))
              .toArray();
      assertThat(labels(axis, 0.1))
          .as("%s to %s", low, high)
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates();
      for (int i = 1; i < places.length; i++) {
        assertThat(places[i] - places[i - 1]).isBetween(0.1, 1.0);
      }
    }
  }

  private static List<String> labels(LogAxis axis, double room) {
    return axis.ticks(label -> room).stream()
        .map(Axis.Tick::label)
        .filter(label -> !label.isEmpty())
        .toList();
  }
}
