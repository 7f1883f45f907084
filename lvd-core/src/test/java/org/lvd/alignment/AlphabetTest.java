package org.lvd.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lvd.likelihood.Fixtures;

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
  void symbolsStandForTheirStates(String name, String symbols, String states) {
    Alphabet alphabet = name.equals("DNA") ? Alphabet.DNA : Alphabet.PROTEIN;
    int expected = states.chars().map(state -> 1 << alphabet.code(state)).sum();
    assertThat(symbols.chars().map(symbol -> alphabet.stateSet(alphabet.code(symbol))))
        .containsOnly(expected);
  }

  @ParameterizedTest
  @FieldSource("org.lvd.likelihood.Fixtures#ALPHABETS")
  void everyCodeHasItsOwnSymbolAndFitsItsBits(Alphabet alphabet) {
    for (int code = 0; code < alphabet.codeCount(); code++) {
      assertThat(alphabet.code(alphabet.symbol(code))).isEqualTo(code);
    }
    assertThat(alphabet.codeCount()).isLessThanOrEqualTo(1 << alphabet.bitsPerCode());
    assertThat(alphabet.code('-')).isEqualTo(alphabet.unknown());
  }

  @ParameterizedTest
  @FieldSource("org.lvd.likelihood.Fixtures#ALPHABETS")
  void otherSymbolsAreInvalid(Alphabet alphabet) {
    for (int symbol : new int[] {-1, 0, ' ', '1', '>', 'é', 0x1F600}) {
      assertThat(alphabet.code(symbol)).isEqualTo(Alphabet.INVALID);
    }
  }

  @Test
  void anAlphabetOfSixtyFourStatesHasEveryBit() {
    Alphabet alphabet = Fixtures.alphabet(64);
    assertThat(alphabet.stateMask(63)).isEqualTo(Long.MIN_VALUE);
    assertThat(alphabet.stateMask(alphabet.code('?'))).isEqualTo(-1L);
    assertThat(alphabet.code('a')).isNotEqualTo(alphabet.code('A'));
    assertThat(alphabet).isEqualTo(Fixtures.alphabet(64)).isNotEqualTo(Fixtures.alphabet(63));
  }

  @ParameterizedTest
  @CsvSource({
    "0,x=0,2 to 64",
    "00,x=0,all differ",
    "0-,x=0,all differ",
    "01,1=0,all differ",
    "01,x=2,some of the states",
    "0é,x=0,ASCII"
  })
  void illegalAlphabetsAreRefused(String states, String ambiguity, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Alphabet.of(states, ambiguity))
        .withMessageContaining(cause);
  }
}
