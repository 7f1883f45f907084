package org.lvd.likelihood.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AscentTest {
  /** Minus Rosenbrock's function, whose top within the bound is at (bound, bound squared). */
  private static Point valley(double[] at, double bound, double slopeSign) {
    double off = at[1] - at[0] * at[0];
    return new Point(
        at,
        -100 * off * off - (1 - at[0]) * (1 - at[0]),
        new double[] {slopeSign * (400 * off * at[0] + 2 * (1 - at[0])), slopeSign * -200 * off},
        new double[] {200, 200},
        new double[] {-5, -5},
        new double[] {bound, 5});
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5, -0.5})
  void itFollowsACurvedRidgeToTheTopOrTheBound(double bound) {
    List<Point> seen = new ArrayList<>();
    Function<double[], Point> function =
        position -> {
          seen.add(valley(position, bound, 1));
          return seen.get(seen.size() - 1);
        };
    Ascent ascent = new Ascent(function, () -> seen.size() > 1000, 1e-12);
    assertThat(
            ascent.climb(function.apply(new double[] {-1.2, 1}), Double.NEGATIVE_INFINITY).isTop())
        .isTrue();
    assertThat(Collections.max(seen, Comparator.comparingDouble(Point::height)).position())
        .containsExactly(new double[] {bound, bound * bound}, within(1e-4));
    assertThat(seen).allMatch(point -> point.position()[0] <= bound);
  }

  /** A ramp on which each step gains 1. */
  @ParameterizedTest
  @CsvSource({"30, true", "1000, false"})
  void belowARivalAClimbGoesOnOnlyIfItsPaceWillPassIt(double rival, boolean goesOn) {
    Function<double[], Point> ramp =
        at ->
            new Point(
                at,
                at[0],
                new double[] {1},
                new double[] {1},
                new double[] {0},
                new double[] {2000});
    Ascent.End end = new Ascent(ramp, () -> false, 0.01).climb(ramp.apply(new double[1]), rival);
    assertThat(end.isTop()).isEqualTo(goesOn);
    assertThat(end.point().height()).isEqualTo(goesOn ? 2000 : 6);
  }

  @Test
  void slopesThatLeadNowhereAreNoConvergence() {
    Ascent ascent = new Ascent(position -> valley(position, 1, -1), () -> false, 0.01);
    assertThat(
            ascent.climb(valley(new double[] {-1.2, 1}, 1, -1), Double.NEGATIVE_INFINITY).isTop())
        .isFalse();
  }
}
