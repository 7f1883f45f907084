package org.lvd.bench.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.lvd.bench.timing.PairedTimer.Round;

/** The clock is simulated: an evaluation advances it by the time that it pretends to take. */
class PairedTimerTest {
  private static final long MILLISECOND = 1_000_000;

  private final StringBuilder calls = new StringBuilder();
  private long now;
  private long compiling;
  private final PairedTimer timer = new PairedTimer(() -> now, new BackgroundLoad(() -> compiling));

  private DoubleSupplier taking(char name, LongSupplier nanos) {
    return () -> {
      calls.append(name);
      now += nanos.getAsLong();
      return -1;
    };
  }

  @Test
  void longEvaluationsAreTimedOnceEachInTheGivenOrder() {
    Round round =
        timer.time(
            taking('a', () -> 3000 * MILLISECOND), taking('b', () -> 2000 * MILLISECOND), false);
    assertThat(calls).hasToString("ba");
    assertThat(round.first().seconds()).isEqualTo(3);
    assertThat(round.second().seconds()).isEqualTo(2);
  }

  @Test
  void theOrderAlternates() {
    timer.time(taking('a', () -> 10 * MILLISECOND), taking('b', () -> 10 * MILLISECOND), true);
    assertThat(calls).hasToString("ab" + "baabbaabbaabba");
  }

  @Test
  void evaluationsShorterThanATickAreRepeatedUntilResolved() {
    PairedTimer coarse = new PairedTimer(() -> now / 1000 * 1000, new BackgroundLoad(() -> 0));
    Round round = coarse.time(taking('a', () -> 90), taking('b', () -> 60), true);
    assertThat(round.first().seconds()).isCloseTo(90e-9, withinPercentage(0.5));
    assertThat(round.ratio()).isCloseTo(1.5, withinPercentage(0.5));
    assertThat(now).isBetween(20 * MILLISECOND, 80 * MILLISECOND);
  }

  @Test
  void aFarSlowerSideIsNotRepeatedForTheSakeOfTheFaster() {
    Round round = timer.time(taking('a', () -> 1000), taking('b', () -> 400 * MILLISECOND), true);
    assertThat(round.second().seconds()).isEqualTo(0.4);
    assertThat(now).isLessThan(2000 * MILLISECOND);
  }

  @Test
  void interruptionsAndSlowSpellsDoNotMoveTheRatio() {
    Random random = new Random(1);
    LongSupplier spell = () -> now / (15 * MILLISECOND) % 2 + 1;
    LongSupplier interruption = () -> random.nextInt(10) == 0 ? 2 * MILLISECOND : 0;
    for (int trial = 0; trial < 20; trial++) {
      Round round =
          timer.time(
              taking('a', () -> 600_000 * spell.getAsLong() + interruption.getAsLong()),
              taking('b', () -> 500_000 * spell.getAsLong() + interruption.getAsLong()),
              trial % 2 == 0);
      assertThat(round.ratio()).isCloseTo(1.2, withinPercentage(0.1));
    }
  }

  @Test
  void aTimingDuringWhichTheJitWorkedIsTakenAgain() {
    LongSupplier slowUntilCompiled =
        () -> {
          compiling = Math.min(now, 80 * MILLISECOND);
          return now < 80 * MILLISECOND ? 5 * MILLISECOND : MILLISECOND;
        };
    Round round = timer.time(taking('a', slowUntilCompiled), taking('b', () -> MILLISECOND), true);
    assertThat(round.ratio()).isEqualTo(1);
  }

  @Test
  void soIsOneThatOnlyTheJitMadeLong() {
    LongSupplier slowAtFirst =
        () -> {
          compiling = 500 * MILLISECOND;
          return now == 0 ? 1500 * MILLISECOND : MILLISECOND;
        };
    Round round = timer.time(taking('a', slowAtFirst), taking('b', () -> MILLISECOND), true);
    assertThat(round.ratio()).isEqualTo(1);
  }

  @Test
  void aWrongAnswerStopsTheTiming() {
    DoubleSupplier right = taking('a', () -> MILLISECOND);
    assertThatThrownBy(() -> timer.time(right, () -> right.getAsDouble() * (1 + 2e-9), true))
        .isInstanceOf(Disagreement.class);
    assertThatThrownBy(() -> timer.time(right, () -> Double.NaN, true))
        .isInstanceOf(Disagreement.class);
    assertThatThrownBy(() -> timer.time(() -> Double.NEGATIVE_INFINITY, right, true))
        .isInstanceOf(Disagreement.class);
    assertThat(timer.time(right, () -> right.getAsDouble() * (1 + 5e-10), true).ratio()).isOne();
  }

  @Test
  void aClockWithCoarseTicksIsNotUsed() {
    assertThat(Clocks.isFine(() -> now += 300)).isTrue();
    assertThat(Clocks.isFine(() -> (now += MILLISECOND) / 15_625_000 * 15_625_000)).isFalse();
  }
}
