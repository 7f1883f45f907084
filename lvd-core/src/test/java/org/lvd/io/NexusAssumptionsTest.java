package org.lvd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** The weights that commands give to a matrix of six sites. */
class NexusAssumptionsTest {
  private static final String TEETH =
      "characters; title teeth; dimensions nchar=2; format datatype=standard; matrix a 01 b 11; end; begin ";

  @TempDir Path folder;

  private Path file(String blocks) {
    return Samples.file(
        folder,
        "#NEXUS\nbegin data; title 'my DNA'; dimensions ntax=2 nchar=6; matrix a ACGTAC b ACGTAA; end;\nbegin %s end;"
            .formatted(blocks.replace("TEETH ", TEETH)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          assumptions; exset e = 1; wtset w = 2: 1; charset odd = nonsense;     | 1 1 1 1 1 1
          assumptions; EXSET * UNTITLED = ; WTSET * UNTITLED = 1.00: 1 - 6;     | 1 1 1 1 1 1
          assumptions; exset*e=1 [2] 5-.;                                       | 0 1 1 1 0 0
          assumptions; exset * e = 1; exset * 'f g' = 2 - 6 \\ 2;               | 1 0 1 0 1 0
          assumptions; exset * e (vector) = 0110 01;                            | 1 0 0 1 1 0
          sets; charset 1st_pos = 1-.\\3; end; begin assumptions; exset * e = '1ST pos' 2; | 0 0 1 0 1 1
          assumptions; wtset * w = 2: 1-2, 0.5: 4 5, 0:6;                       | 2 2 1 0.5 0.5 0
          assumptions; wtset * v = 9: all; wtset * w = 2: 1, 3: remainder;      | 2 3 3 3 3 3
          assumptions; wtset * w (VECTOR) = 1 2 30 4 0.5 6;                     | 1 2 30 4 0.5 6
          assumptions; wtset * w vector = 123456; exset * e = 1;                | 0 2 3 4 5 6
          mrbayes; charset c = 2-4; exclude c 6; include 3;                     | 1 0 1 0 1 0
          paup; exclude all; incl 1-2;                                          | 1 1 0 0 0 0
          paup; exclude 1; exclude 2 /only;                                     | 1 0 1 1 1 1
          paup; include 2-3/only; weights 4: 3;                                 | 0 1 4 0 0 0
          assumptions; exset * e = 1-2; end; begin paup; include 2;             | 0 1 1 1 1 1
          assumptions; exset e = 1; wtset w = 2:2; end; begin paup; assume exset=e wtset=w; | 0 2 1 1 1 1
          codons; codonposset * p = 1: 1-.\\3, 3: 3-.\\3; end; begin paup; exclude pos3; | 1 1 0 1 1 0
          mrbayes; exclude 1; mcmc ngen=10; include all;                        | 0 1 1 1 1 1
          other; exclude 1;                                                     | 1 1 1 1 1 1
          TEETH assumptions; exset * e = 1;                                     | 1 1 1 1 1 1
          TEETH assumptions; exset * e (CHARACTERS = my_DNA) = 1; exset * f (CHARACTERS = teeth) = 2; | 0 1 1 1 1 1
          TEETH assumptions; link characters = 'my DNA'; exset * e = 1;         | 0 1 1 1 1 1
          """)
  void applies(String blocks, String weights) {
    Alignment alignment = Alignments.read(file(blocks));
    assertThat(IntStream.range(0, 6).mapToDouble(alignment::weight).toArray())
        .containsExactly(
            Stream.of(weights.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
    assertThat(alignment.notices().isEmpty()).isEqualTo(weights.equals("1 1 1 1 1 1"));
    assertThat(Alignments.readAllSites(file(blocks), Alphabet.DNA).isWeighted()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          assumptions; exset * e = 5-7;            | line 3: in EXSET, '5-7' is no range within the 6 sites
          assumptions; exset * e 5;                | there is no '='
          assumptions; exset * e (vector) = 011;   | for each of the 6 sites
          assumptions; wtset * w = -1: 1;          | the weight '-1'
          assumptions; wtset * w = 1-3;            | not written like
          assumptions; wtset * w (vector) = 1 2;   | 2 weights for 6 sites
          mrbayes; exclude loops;                  | 'loops' is neither a charset nor a range of sites
          mrbayes; charset a = b; charset b = a; exclude a; | 'b' is neither a charset
          paup; exclude gapped;                    | only PAUP* works out
          paup; exclude all;                       | every site is excluded
          """)
  void refuses(String blocks, String cause) {
    assertThatThrownBy(() -> Alignments.read(file(blocks)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample", cause, "--all-sites");
    assertThat(Alignments.readAllSites(file(blocks), Alphabet.DNA).siteCount()).isEqualTo(6);
  }

  @Test
  void followsALongChainOfSets() {
    StringBuilder blocks = new StringBuilder("mrbayes; charset s0 = 2; charset 'a, b={' = 4;");
    for (int set = 0; set < 5000; set++) {
      blocks.append("charset s%s = s%s s%s;\n".formatted(set + 1, set, set));
    }
    Alignment read = Alignments.read(file(blocks + "exclude s5000 'a, b={';"));
    assertThat(IntStream.range(0, 6).mapToDouble(read::weight).toArray())
        .containsExactly(1, 0, 1, 0, 1, 1);
  }

  @Test
  void refusesAnalysesOfDifferentSites() {
    assertThatThrownBy(
            () -> Alignments.read(file("paup; exclude 1; hsearch; exclude 2; lscores 1;")))
        .hasMessageContainingAll("different sites", "--all-sites");
    Alignment same = Alignments.read(file("paup; exclude 1; hsearch; exclude 1 /only; lscores 1;"));
    assertThat(same.notices()).singleElement().asString().contains("6 sites, 1 excluded");
  }
}
