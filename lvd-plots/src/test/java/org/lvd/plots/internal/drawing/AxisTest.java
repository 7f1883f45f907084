package org.lvd.plots.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.plots.internal.text.Words;

class AxisTest {
  /** The labels that XChart gets for the ticks that it asks about. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5 | 50 | 0.1 | 0.5 1 2 5 10 20 50",
        "0.5 | 50 | 0.2 | 1 3 10 30",
        "0.5 | 50 | 0.4 | 1 10",
        "2.2 | 3.8 | 0.1 | 2 3 4",
        "1 | 1e6 | 0.05 | 1 10 100 1k 10k 100k 1M",
        "1 | 1e6 | 0.25 | 1 100 10k 1M"
      })
  void theRoundestTicksThatHaveRoomGetLabels(
      double low, double high, double room, String expected) {
    Axis axis = Axis.of("", new double[] {low, high}, Words::compact);
    assertThat(
            IntStream.range(0, 90)
                .mapToDouble(i -> (i % 9 + 1) * Math.pow(10, Math.floor(i / 9.0) - 2))
                .filter(tick -> tick > axis.min() && tick < axis.max())
                .mapToObj(tick -> axis.label(tick, room))
                .filter(label -> !label.isEmpty()))
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void closeRatiosGetALinearScaleThatHoldsOne() {
    Axis axis = Axis.ofRatios("", DoubleStream.of(1.1, 1.2));
    assertThat(axis.isLog()).isFalse();
    assertThat(axis.min()).isBetween(0.9, 0.99);
    assertThat(Axis.ofRatios("", DoubleStream.of(4)).isLog()).isTrue();
  }

  @Test
  void aLongNameLosesItsMiddle() {
    String shown = Lettering.TEXT.shortened("start" + "x".repeat(500) + "17", 600);
    assertThat(shown).startsWith("start").contains("…").endsWith("17");
    assertThat(Lettering.TEXT.width(shown)).isBetween(500.0, 600.0);
  }
}
