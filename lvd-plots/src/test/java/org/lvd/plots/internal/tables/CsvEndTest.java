package org.lvd.plots.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table whose last column holds numbers, and whose last line may lack its line break. */
class CsvEndTest {
  @TempDir private Path folder;

  private Csv read(String end) throws IOException {
    String text = "method,seconds\na,1.23456E-7\nb,0.0172018\nc," + end;
    return Csv.read(Files.writeString(folder.resolve("methods.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.34567E-7", "0.01723", "0.01\n"})
  void keepsAWholeNumber(String end) throws IOException {
    assertThat(read(end).rows()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0.01", "2.3456"})
  void refusesOneThatWasCut(String end) {
    assertThatThrownBy(() -> read(end)).hasMessageContaining("line 4: the last line may have been");
  }
}
