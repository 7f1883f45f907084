package org.lvd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.model.FreeModel;
import org.lvd.model.FreeModel.Value;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;

class PartitionFileTest {
  private static final Alignment DATA =
      Alignment.of(Alphabet.PROTEIN, List.of("x", "y"), List.of("AACGTTACG", "AACCGTACT"));

  private static PartitionFile parts(String text) {
    return new PartitionFile(text, "parts.txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = 1-4\nb = 5-9\n",
        "# genes\r\na=1 - 4; # first\r\n\r\nb = 5-9;",
        "charset a = 1-4;\ncharset b = 5-9;",
        "DNA, a = 1-4\nDNAX, b = 5-9",
        "TIM2{1,2,3}+G4, a = 1-4\nunspecified, b = 5-9",
        "#nexus\nbegin sets; charset a = 1-4; charset b = DNA, 5-9; end;",
        "#nexus\nbegin sets; CHARSET * a (CHARACTERS = 'my, matrix') = 1-4; charset b (standard) = 5-9;",
        "#nexus\nbegin sets; charset c = 3-9\\3; charpartition genes = a: 1-4, b: 5-9;",
        "#nexus\nbegin sets; charset a = 1-4; charset b = 5-9; charset c = 3-9\\3;"
            + " charpartition all = 1: all; charpartition * genes = 1: a, 2: b;",
        """
        #NEXUS
        begin data; dimensions ntax=2 nchar=9; format datatype=dna;
        matrix 'x; 1' AACGT{AC}ACG [a comment] y's AACCGTACT; end;
        begin mrbayes; charset a = 1-4; charset b = 5-9; charset c = 3-9\\3;
        partition one = 1: all; partition genes = 2: a, b; set autoclose=yes partition = genes; end;
        """
      })
  void eachPartHasItsOwnCopy(String text) {
    assertThat(Models.parseOrRead("K80{4}", parts(text)))
        .hasToString("K80{1/4}, a = 1-4; K80{1/4}, b = 5-9");
    FreeModel free = Models.parseOrReadFree("HKY+F+G4", parts(text));
    assertThat(free.parameterCount()).isEqualTo(2 * (1 + 3 + 1 + 1));
    assertThat(free.isFree(1, Value.FREQUENCIES)).isFalse();
  }

  @Test
  void rangesNeedNoNames() {
    assertThat(Models.parseOrRead("JC", parts("1-9\\3, 2-9\\3\n3-9\\3")).partOfSite(9))
        .containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
  }

  @Test
  void theModelMayComeFromAFile(@TempDir Path folder) throws IOException {
    PartitionFile parts = parts("AA, a = 1-4\nAUTO, b = 5-9");
    Path matrix =
        Files.writeString(folder.resolve("my.dat"), "1 ".repeat(190) + "0.05 ".repeat(20));
    SiteModel whole = Models.read(matrix).siteModels(9).get(0);
    assertThat(Models.parseOrRead(matrix.toString(), parts).siteModels(9))
        .containsExactly(whole, whole);
    Path string = Files.writeString(folder.resolve("model"), "# mine\nmy.dat+G4\n");
    assertThat(Models.parseOrReadFree(string.toString(), parts).isFree(1, Value.GAMMA_SHAPE))
        .isTrue();
  }

  @Test
  void sitesAreLeftOutOnlyOnRequest() {
    Model model = Models.parseOrRead("JC", parts("a = 1-4\nleave out other sites"));
    assertThat(model.partitions(DATA).get(0).sites()).containsExactly(0, 1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          JC | "" | no partitions are listed
          JC | GTR+G | no partitions are listed
          JC | begin data; end; | no partitions are listed
          JC | begin sets; charset a = 1-4; | site 5 is in no partition
          JC | begin sets; charset a = 1-9; charset b = 3-9/3; | in a charpartition
          JC | begin sets; charset a (vector) = 111111111; | is a vector
          JC | begin mrbayes; partition p = 1: all; partition q = 1: all; | set partition
          LG | DNA, a = 1-4; WAG, b = 5-9 | parts of DNA
          LG | begin sets; charset a = DNA, 1-9; | parts of DNA
          JC, a = 1-9 | b = 1-9 | partitions of its own
          """)
  void refusesWithTheFileAndTheCause(String model, String text, String message) {
    assertThatThrownBy(() -> Models.parseOrRead(model, parts(text)).partitions(DATA))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("parts.txt", message);
  }
}
