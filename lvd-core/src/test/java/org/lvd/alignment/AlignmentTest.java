package org.lvd.alignment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lvd.InputException;

class AlignmentTest {
  private static Alignment of(Alphabet alphabet, String first, String second) {
    return Alignment.of(alphabet, List.of("a", "b"), List.of(first, second));
  }

  @Test
  void theFirstSiteLiesInTheLowestBits() {
    Alignment alignment = of(Alphabet.DNA, "cgtAAAAAAAAAAAATG", "U----------------");
    assertThat(alignment.wordCount()).isEqualTo(2);
    assertThat(alignment.word(0, 0)).isEqualTo(0x3000000000000321L);
    assertThat(alignment.word(0, 1)).isEqualTo(2);
    assertThat(alignment.sequence(1)).isEqualTo("TNNNNNNNNNNNNNNNN");
  }

  @ParameterizedTest
  @FieldSource("org.lvd.likelihood.Fixtures#ALPHABETS")
  void selectedSitesAreTheLettersAtThoseSites(Alphabet alphabet) {
    Random random = new Random(1);
    for (int length = 1; length < 100; length++) {
      String letters =
          random
              .ints(length, 0, alphabet.codeCount())
              .mapToObj(code -> String.valueOf(alphabet.symbol(code)))
              .collect(joining());
      int[] sites = new int[1 + random.nextInt(100)];
      for (int at = 0; at < sites.length; at++) {
        boolean jump = at == 0 || random.nextInt(1 + length % 30) == 0;
        sites[at] = jump ? random.nextInt(length) : (sites[at - 1] + 1) % length;
      }
      String expected =
          IntStream.of(sites).mapToObj(at -> letters.substring(at, at + 1)).collect(joining());
      Alignment selected = of(alphabet, letters, letters).selectSites(sites, alphabet);
      assertThat(selected.sequence(1)).isEqualTo(expected);
      int last = selected.wordCount() - 1;
      assertThat(selected.word(1, last)).isEqualTo(of(alphabet, expected, expected).word(1, last));
    }
  }

  @Test
  void theDnaOfAMixedAlignmentKeepsItsMeaning() {
    Alignment mixed = of(Alphabet.PROTEIN, "EUNR-", "LACGT");
    assertThat(mixed.selectSites(new int[] {1, 2, 3, 4}, Alphabet.DNA).sequence(0))
        .isEqualTo("TNRN");
    assertThatThrownBy(() -> mixed.selectSites(new int[] {1, 0}, Alphabet.DNA))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'a' has 'E' at site 1");
  }

  @Test
  void anUnknownNucleotideDoesNotBecomeAsparagine() {
    Alignment dna = of(Alphabet.DNA, "A-", "AC");
    assertThat(dna.selectSites(new int[] {0, 1}, Alphabet.PROTEIN).sequence(0)).isEqualTo("AX");
  }

  @Test
  void selectedRowsKeepTheirNames() {
    Alignment alignment = of(Alphabet.DNA, "AC", "GT");
    Alignment swapped = alignment.selectRows(new int[] {1, 0});
    assertThat(swapped.names()).containsExactly("b", "a");
    assertThat(swapped.sequence(0)).isEqualTo("GT");
    assertThatIllegalArgumentException().isThrownBy(() -> alignment.selectRows(new int[] {1, 1}));
  }

  @ParameterizedTest
  @CsvSource({
    "b, AC, ACG, 'b'' has 3 sites but the first has 2'",
    "b, AC, AE, 'b'' has ''E'' at site 2'",
    "b, '', '', sequences are empty",
    "a, AC, AC, two sequences are named"
  })
  void badSequencesAreRefused(String name, String first, String second, String message) {
    assertThatThrownBy(() -> Alignment.of(Alphabet.DNA, List.of("a", name), List.of(first, second)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
