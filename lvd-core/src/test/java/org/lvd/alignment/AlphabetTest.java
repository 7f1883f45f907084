package org.lvd.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AlphabetTest {
  /** The meanings are IUPAC's. */
  @ParameterizedTest
  @CsvSource({
    "DNA, TtUu, T",
    "DNA, Rr, AG",
    "DNA, Y, CT",
    "DNA, S, CG",
    "DNA, W, AT",
    "DNA, K, GT",
    "DNA, M, AC",
    "DNA, B, CGT",
    "DNA, D, AGT",
    "DNA, H, ACT",
    "DNA, V, ACG",
    "DNA, -?.NnXxOo~, ACGT",
    "PROTEIN, Nn, N",
    "PROTEIN, Bb, ND",
    "PROTEIN, Z, QE",
    "PROTEIN, J, IL",
    "PROTEIN, -?.Xx*UuOo, ARNDCQEGHILKMFPSTWYV"
  })
  void symbolsStandForTheirStates(Alphabet alphabet, String symbols, String states) {
    int expected = states.chars().map(state -> 1 << alphabet.code(state)).sum();
    assertThat(symbols.chars().map(symbol -> alphabet.stateSet(alphabet.code(symbol))))
        .containsOnly(expected);
  }

  @ParameterizedTest
  @EnumSource(Alphabet.class)
  void everyCodeHasItsOwnSymbolAndFitsItsBits(Alphabet alphabet) {
    for (int code = 0; code < alphabet.codeCount(); code++) {
      assertThat(alphabet.code(alphabet.symbol(code))).isEqualTo(code);
    }
    assertThat(alphabet.codeCount()).isLessThanOrEqualTo(1 << alphabet.bitsPerCode());
    assertThat(alphabet.code('-')).isEqualTo(alphabet.unknown());
  }

  @ParameterizedTest
  @EnumSource(Alphabet.class)
  void otherSymbolsAreInvalid(Alphabet alphabet) {
    for (int symbol : new int[] {-1, 0, ' ', '1', '>', 'é', 0x1F600}) {
      assertThat(alphabet.code(symbol)).isEqualTo(Alphabet.INVALID);
    }
  }
}
