package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestingTest {
  private static boolean holds(String narrow, String wide) {
    FreeModel few = FreeModel.parse(narrow);
    return Nesting.holds(few, few.start(), FreeModel.parse(wide));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JC | HKY
          K80{3} | TN93+FO
          HKY+F | GTR+F+G
          HKY+G4{0.5} | HKY+G4
          GTR+G | GTR+I+G
          GTR+G4 | GTR+R4
          LG+R2 | LG+R3
          LG | LG+FO
          MK+ASC | MK+G+ASC
          LG+C10 | LG+C10+I
          JC, a = 1-9; JC, b = 10-20 | HKY, a = 1-9; JC+G, b = 10-20
          GY+F3X4 | GY+F3X4+M2a
          GY+M1a | GY+M2a
          GY{2}+M7 | GY+M8
          GY{1} | GY
          GY0K | GY
          MG | MGK+G
          """)
  void aSpecialCaseIsNestedOneWay(String narrow, String wide) {
    assertThat(holds(narrow, wide)).isTrue();
    assertThat(holds(wide, narrow)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TN93 | K81uf
          HKY+F | GTR+FO
          JC | HKY+F
          K80{3} | HKY{4}
          HKY+I | GTR+G
          HKY+G4 | GTR+G8
          HKY+G4 | GTR+G4a
          HKY+G4 | GTR+R3
          HKY+R2 | GTR+G4
          HKY+IC | GTR+I
          LG | WAG+G
          JC | K80+ASC
          LG+C10 | LG+C20
          JC | HKY, a = 1-9; HKY, b = 10-20
          GY+M1a | GY+M8
          GY+M7 | GY+M2a
          GY | GY+M7
          GY+F1X4+M1a | GY+F3X4+M2a
          GY+M1a | GY+CODE{2}+M2a
          GY+M1a | GY{2}+M2a
          GY+M1a | GY+M2a{0.5/0.3}
          MG+F3X4 | GY+F3X4
          """)
  void othersAreNot(String one, String other) {
    assertThat(holds(one, other)).isFalse();
    assertThat(holds(other, one)).isFalse();
  }

  @Test
  void oneOmegaIsNestedInM1aOnlyUpToOne() {
    FreeModel one = FreeModel.parse("GY+FQ");
    FreeModel neutral = FreeModel.parse("GY+FQ+M1a");
    assertThat(Nesting.holds(one, Model.parse("GY{0.9/2}+FQ"), neutral)).isTrue();
    assertThat(Nesting.holds(one, Model.parse("GY{1.1/2}+FQ"), neutral)).isFalse();
  }
}
