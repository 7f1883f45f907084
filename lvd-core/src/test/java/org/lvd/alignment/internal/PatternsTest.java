package org.lvd.alignment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

class PatternsTest {
  @Test
  void patternsAreTheDistinctColumnsInOrderOfAppearance() {
    for (int seed = 0; seed < 150; seed++) {
      Alignment alignment = Samples.alignment(seed);
      Patterns patterns = Patterns.of(alignment);
      Map<String, Integer> numbers = new HashMap<>();
      int[] expected = new int[alignment.siteCount()];
      double[] weights = new double[alignment.siteCount()];
      for (int site = 0; site < expected.length; site++) {
        numbers.putIfAbsent(column(alignment, site), numbers.size());
        expected[site] = numbers.get(column(alignment, site));
        weights[expected[site]]++;
      }
      assertThat(IntStream.range(0, expected.length).map(patterns::patternOfSite).toArray())
          .isEqualTo(expected);
      assertThat(IntStream.range(0, patterns.count()).mapToDouble(patterns::weight).toArray())
          .isEqualTo(Arrays.copyOf(weights, numbers.size()));
    }
  }

  private static String column(Alignment alignment, int site) {
    StringBuilder letters = new StringBuilder();
    for (int row = 0; row < alignment.rowCount(); row++) {
      letters.append(alignment.alphabet().symbol(alignment.code(row, site)));
    }
    return letters.toString();
  }

  @Test
  void differencesAndSharedStatesMatchTheirDefinitionsInAnySlice() {
    for (int seed = 0; seed < 100; seed++) {
      Patterns whole = Patterns.of(Samples.alignment(seed));
      Patterns tail = whole.slice(whole.count() / 3, whole.count());
      for (Patterns patterns : List.of(whole, tail.slice(tail.count() / 4, tail.count() / 2 + 1))) {
        checkAgainstCodes(patterns);
      }
    }
  }

  private static void checkAgainstCodes(Patterns patterns) {
    Alignment alignment = patterns.alignment();
    int[] found = new int[patterns.count()];
    byte[] codes = new byte[patterns.count()];
    long[] shared = new long[patterns.count()];
    Arrays.fill(shared, -1);
    for (int row = 0; row < alignment.rowCount(); row++) {
      int[] expected = new int[patterns.count()];
      int count = 0;
      for (int pattern = 0; pattern < patterns.count(); pattern++) {
        int code = patterns.code(row, pattern);
        shared[pattern] &= alignment.alphabet().stateMask(code);
        if (code != patterns.commonCode(pattern)) {
          expected[count++] = pattern << 7 | code;
        }
      }
      int[] actual = new int[patterns.differences(row, found, codes)];
      Arrays.setAll(actual, at -> found[at] << 7 | codes[at]);
      assertThat(actual).isEqualTo(Arrays.copyOf(expected, count));
    }
    assertThat(IntStream.range(0, patterns.count()).mapToLong(patterns::sharedStates).toArray())
        .isEqualTo(shared);
  }

  @Test
  void aSliceRenumbersItsPatternsAndHidesTheOthers() {
    Alignment alignment =
        Alignment.of(Alphabet.DNA, List.of("a", "b", "c"), List.of("ATCAGC", "ACCAGC", "AC-ATN"));
    Patterns slice = Patterns.of(alignment).slice(1, 3);
    assertThat(IntStream.range(0, 6).map(slice::patternOfSite))
        .containsExactly(-1, 0, 1, -1, -1, 1);
    assertThat(slice.weight(1)).isEqualTo(2);
    assertThat(slice.commonCode(0)).isEqualTo(Alphabet.DNA.code('C'));
  }
}
