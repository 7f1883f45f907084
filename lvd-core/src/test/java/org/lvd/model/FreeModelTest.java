package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.io.Models;
import org.lvd.model.FreeModel.Value;

class FreeModelTest {
  private static String free(FreeModel model, int part) {
    return Arrays.stream(Value.values())
        .filter(value -> model.isFree(part, value))
        .map(Value::name)
        .collect(Collectors.joining(" "));
  }

  /** The counts are the usual ones, in which counted frequencies are parameters too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JC                 |   0 | ''
          F81                |   3 | FREQUENCIES
          K80+G1             |   1 | EXCHANGE_RATES
          TIM2+FE            |   3 | EXCHANGE_RATES
          HKY+F+I+G          |   6 | EXCHANGE_RATES GAMMA_SHAPE INVARIANT_PROPORTION
          HKY{4}+IC          |   4 | FREQUENCIES
          GTR+FO+G4          |   9 | EXCHANGE_RATES FREQUENCIES GAMMA_SHAPE
          gtr+g4{0.5}+fe     |   5 | EXCHANGE_RATES
          GTR+FO{1/2/3/4}+IO |   6 | EXCHANGE_RATES INVARIANT_PROPORTION
          LG+R               |   6 | FREE_RATES
          LG+FO+R3           |  23 | FREQUENCIES FREE_RATES
          LG+R2{1/2}{1/1}+B  |   1 | BRANCH_SCALER
          PROTGTR            | 208 | EXCHANGE_RATES FREQUENCIES
          GTR20+F+GA         | 209 | EXCHANGE_RATES GAMMA_SHAPE
          """)
  void whatHasNoBracesIsFree(String text, int count, String values) {
    FreeModel model = FreeModel.parse(text);
    assertThat(free(model, 0)).isEqualTo(values);
    assertThat(model.parameterCount()).isEqualTo(count);
    assertThat(free(FreeModel.of(model.start()), 0)).isEmpty();
  }

  @Test
  void partsWithoutAScalerGetOneUnlessLinked() {
    FreeModel model = FreeModel.parse("JC, a = 1-5; JC+BU{1}, b = 6-9; JC+B, c = 10-12");
    assertThat(free(model, 0) + "," + free(model, 1)).isEqualTo("BRANCH_SCALER,");
    FreeModel linked = model.withLinkedLengths();
    assertThat(free(linked, 0) + "," + free(linked, 2)).isEqualTo(",BRANCH_SCALER");
  }

  @Test
  void aNexusFileCountsFrequenciesAndHoldsItsTreeLengths() {
    String sets = "#nexus begin sets; charset a = 1-5; charset b = 6-9; charpartition p = %s; end;";
    assertThat(free(Models.parseOrReadFree(sets.formatted("HKY: a, JC: b")), 0))
        .isEqualTo("EXCHANGE_RATES BRANCH_SCALER");
    assertThat(free(Models.parseOrReadFree(sets.formatted("HKY: a{1}, JC: b{2}")), 0))
        .isEqualTo("EXCHANGE_RATES");
  }

  @Test
  void ratesKeepTheirFamily() {
    FreeModel model = FreeModel.parse("TN93");
    assertThat(model.rateClasses(0)).containsExactly(0, 1, 0, 0, 2, 0);
    assertThat(model.substitution(0, new double[] {1, 2, 3})).hasToString("TN93{1/2/3}+FE");
    assertThatThrownBy(() -> model.substitution(0, new double[] {1, 2}))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"GTR{1/2}", "JC+G0", "JC+R257", "JC+G+R", "JC+R3{1/2}", "JC+FU", "JC+GX", "LG{1}"})
  void mistakesAreStillRefused(String text) {
    assertThatThrownBy(() -> FreeModel.parse(text)).isInstanceOf(InputException.class);
  }
}
