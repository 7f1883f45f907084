package org.lvd.alignment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TourTest {
  @Test
  void columnsOfEitherFormHaveTheHammingDistance() {
    for (int seed = 0; seed < 100; seed++) {
      Patterns patterns = Patterns.of(Samples.alignment(seed));
      Column[] columns = Transposition.columnsOf(patterns);
      for (int one = 0; one < Math.min(columns.length, 8); one++) {
        int from = one;
        assertThat(Arrays.stream(columns).mapToInt(columns[from]::distanceTo).toArray())
            .isEqualTo(
                IntStream.range(0, columns.length)
                    .map(to -> Samples.distance(patterns, from, to))
                    .toArray());
      }
    }
  }

  @Test
  void theChangesLeadThroughEveryPatternOnce() {
    for (int seed = 0; seed < 100; seed++) {
      Patterns patterns = Patterns.of(Samples.alignment(seed));
      replay(Tour.of(patterns));
      replay(Tour.of(patterns.slice(patterns.count() / 2, patterns.count()), 0));
    }
  }

  private static void replay(Tour tour) {
    Patterns patterns = tour.patterns();
    assertThat(IntStream.range(0, tour.length()).map(tour::pattern).sorted().toArray())
        .isEqualTo(IntStream.range(0, patterns.count()).toArray());
    int rows = patterns.alignment().rowCount();
    int[] changes = new int[rows];
    long total = 0;
    for (int step = 0; step < tour.length(); step++) {
      int now = tour.pattern(step);
      int before = step == 0 ? -1 : tour.pattern(step - 1);
      int[] expected =
          IntStream.range(0, rows)
              .filter(row -> before < 0 || patterns.code(row, now) != patterns.code(row, before))
              .map(row -> row << 5 | patterns.code(row, now))
              .toArray();
      assertThat(Arrays.copyOf(changes, tour.changes(step, changes))).isEqualTo(expected);
      total += step == 0 ? 0 : expected.length;
    }
    assertThat(tour.meanStep()).isEqualTo((double) total / Math.max(1, tour.length() - 1));
  }
}
