package org.lvd.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.InputException;

class ModelsTest {
  /** The rate in row r and column c of the triangle is 100 r + c. */
  private static final String TRIANGLE =
      IntStream.range(1, 20)
          .mapToObj(row -> IntStream.range(0, row).mapToObj(column -> 100 * row + column + " "))
          .map(row -> row.collect(joining()))
          .collect(joining("\n"));

  private static final String MATRIX = TRIANGLE + "\n\n0.24" + " 0.04".repeat(19) + "\nA R N 1 2\n";

  private final Path folder;

  ModelsTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void readsAPamlMatrixAloneOrWithinAModel() throws IOException {
    Path file = write("mine.dat", MATRIX);
    String model = Models.read(file).toString();
    assertThat(model)
        .startsWith("PROTGTR{100/200/300/")
        .contains("/1900/201/301/", "/1918}+FU{0.24/0.04/");
    assertThat(Models.parseOrRead(file.toString())).hasToString(model);
    assertThat(Models.parseOrRead(model)).hasToString(model);
    assertThat(Models.parseOrRead(file + "+G{1}")).hasToString(model + "+G4m{1}");
    assertThat(Models.parseOrRead("PROTGTR{" + file + "}")).hasToString(model);
    assertThat(Models.read(write("beside.part", "mine.dat, a = 1-5")))
        .hasToString(model + ", a = 1-5");
  }

  @Test
  void readsListsOfValuesFromFiles() throws IOException {
    write("rates.txt", "1 2 3\n4 5\n6\n");
    write("freqs.txt", "0.1\t0.2\t0.3\t0.4");
    write("upper.txt", "3 " + "1 ".repeat(189));
    assertThat(Models.read(write("dna", "GTR{rates.txt}+FU{freqs.txt}\n")))
        .hasToString("GTR{1/2/3/4/5/6}+FU{0.1/0.2/0.3/0.4}");
    assertThat(Models.read(write("protein", "PROTGTR{upper.txt}")))
        .hasToString("PROTGTR{3" + "/1".repeat(189) + "}+FC");
  }

  @Test
  void readsAFileAsWindowsSavesIt() throws IOException {
    Path file = folder.resolve("genes.txt");
    Files.writeString(file, "JC, gène = 1–4\r\n\r\nJC, b = 5-9\r\n", StandardCharsets.UTF_16);
    assertThat(Models.read(file)).hasToString("JC, gène = 1-4; JC, b = 5-9");
  }

  @Test
  void refusalsNameTheFileAndThePlace() throws IOException {
    assertRefused(write("a.part", "JC, a = 1-4\n\nGTR, b = 5-9\n"), "line 3", "{a/b/c/d/e/f}");
    assertRefused(write("b.part", "JC, a = 1-5\nJC, b = 5-9\n"), "site 5");
    assertRefused(write("c.nex", "#nexus\nbegin sets;\n\n charset a = 1-x;"), "line 4", "'1-x'");
    assertRefused(write("d.dat", TRIANGLE), "after 190 numbers");
    assertRefused(write("e.dat", MATRIX.replace("301 ", "3,1 ")), "line 3", "'3,1'");
    assertRefused(write("f.dat", "1 ".repeat(400)), "more than 210");
    assertRefused(folder.resolve("absent.part"), "file");
  }

  private static void assertRefused(Path file, String... causes) {
    assertThatThrownBy(() -> Models.parseOrRead(file.toString()).partOfSite(9))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file.toString())
        .hasMessageContainingAll(causes);
  }
}
