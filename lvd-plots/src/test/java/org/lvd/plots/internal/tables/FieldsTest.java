package org.lvd.plots.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FieldsTest {
  @Test
  void numbersLookAsPeopleWriteThem() {
    assertThat(Fields.of(0.0001, 1000.0, -2.5, 0.0, 1e-9, 7, Double.NEGATIVE_INFINITY))
        .containsExactly("0.0001", "1000", "-2.5", "0", "1E-9", "7", "-Infinity");
  }

  @Test
  void digitsDoNotDependOnTheJvm() {
    // Double.toString gives 1.9999999999999998E23 on Java 17 and 2.0E23 from Java 19 on.
    assertThat(Fields.number(Double.parseDouble("2e23"))).isEqualTo("2E+23");
  }

  @Test
  void everyNumberReadsBackExactly() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double value = Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
      assertThat(Double.parseDouble(Fields.number(value))).isEqualTo(value);
    }
  }

  @Test
  void namesAreNeverFormulas() {
    assertThat(Fields.of("=SUM(A1)", "+1", "-1", "@a", "\ta", "\ra", "'a", "<b>", "a=b", ""))
        .containsExactly("'=SUM(A1)", "'+1", "'-1", "'@a", "'\ta", "'\ra", "''a", "<b>", "a=b", "");
  }
}
