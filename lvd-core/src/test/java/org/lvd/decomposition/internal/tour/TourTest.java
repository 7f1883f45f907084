package org.lvd.decomposition.internal.tour;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Patterns;
import org.lvd.alignment.internal.Samples;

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

  /** Column k has C in its first k rows, so the best path changes one row at each step. */
  @Test
  void aShuffledChainIsPutBackInOrder() {
    int size = 1500;
    List<Integer> lengths = IntStream.range(0, size).boxed().collect(toCollection(ArrayList::new));
    Collections.shuffle(lengths, new Random(1));
    Alignment.Builder builder = new Alignment.Builder(Alphabet.DNA, size);
    for (int row = 0; row < size; row++) {
      byte[] codes = new byte[size];
      for (int site = 0; site < size; site++) {
        codes[site] = (byte) (row < lengths.get(site) ? 1 : 0);
      }
      builder.add("t" + row, codes);
    }
    assertThat(Tour.of(Patterns.of(builder.build())).meanStep()).isBetween(1.0, 1.05);
  }

  @Test
  void localSearchKeepsEveryColumnAndNeverLengthensAPath() {
    for (int seed = 0; seed < 100; seed++) {
      Column[] columns = Transposition.columnsOf(Patterns.of(Samples.alignment(seed)));
      if (columns.length > 1) {
        Random random = new Random(seed);
        Costs costs = new Costs(columns, random.ints(columns.length, 0, 5).toArray());
        Neighbours neighbours = Neighbours.of(costs, 1, random);
        int[] path = IntStream.range(0, columns.length).toArray();
        for (int round = 0; round < 3; round++) {
          int before = length(path, columns);
          path = LocalSearch.shorten(path, costs, neighbours);
          assertThat(length(path, columns)).isLessThanOrEqualTo(before);
        }
        assertThat(IntStream.of(path).distinct().count()).isEqualTo(columns.length);
      }
    }
  }

  private static int length(int[] path, Column[] columns) {
    return IntStream.range(1, path.length)
        .map(at -> columns[path[at]].distanceTo(columns[path[at - 1]]))
        .sum();
  }

  @Test
  void blindJoinsHalveTheFragments() {
    Fragments fragments = new Fragments(11);
    for (int expected : new int[] {6, 3, 2, 1}) {
      fragments.joinBlindly();
      assertThat(fragments.count()).isEqualTo(expected);
    }
    assertThat(fragments.path()).containsExactlyInAnyOrder(IntStream.range(0, 11).toArray());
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
              .map(row -> row << Tour.CODE_BITS | patterns.code(row, now))
              .toArray();
      assertThat(Arrays.copyOf(changes, tour.changes(step, changes))).isEqualTo(expected);
      total += step == 0 ? 0 : expected.length;
    }
    assertThat(tour.meanStep()).isEqualTo((double) total / Math.max(1, tour.length() - 1));
  }
}
