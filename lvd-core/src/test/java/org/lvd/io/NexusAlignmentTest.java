package org.lvd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.tree.Phylogeny;

/** NEXUS matrices of two sequences and four sites. In the tables a slash ends a line. */
class NexusAlignmentTest {
  @TempDir Path folder;

  private List<String> read(String text) {
    return Samples.rows(Alignments.read(Samples.file(folder, text)));
  }

  private List<String> read(String format, String matrix) {
    return read(
        "#nexus\nbegin data;\ndimensions ntax = 2 nchar=4;\nformat %s;\nmatrix%s;\nend;"
            .formatted(format, matrix.replace('/', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          datatype=rna                      | /a ACGU/b A[x [y]]C G[/]A/   | a=ACGT,b=ACGA
          datatype=dna                      | ` a ACGT b ACGA`             | a=ACGT,b=ACGA
          datatype=dna                      | /'O''Neil; 1'/AC/GT/A-1 ACGA | O'Neil; 1=ACGT,A-1=ACGA
          datatype=dna                      | /a A(C T){A,G}{ACGT}/b A.GA  | a=AYRN,b=ANGA
          datatype=dna missing=0 gap=_      | /a A0_T/b ACGA/              | a=ANNT,b=ACGA
          datatype=dna equate="1={AG} 2=c"  | /a A12T/b ACGA/              | a=ARCT,b=ACGA
          datatype=dna match=.              | /a AYGT/b ..A./              | a=AYGT,b=AYAT
          symbols="A C G T" interleave=yes  | /a AC/b AA//b GA/a GT/       | a=ACGT,b=AAGA
          datatype=dna                      | /a ACGT/b ACGA/end           | a=ACGT,b=ACGA
          datatype=dna                      | /a ACGT/b ..A./              | a=ACGT,b=ACAT
          datatype=dna gap=.                | /a ACGT/b ..A./              | a=ACGT,b=NNAN
          datatype=dna\u00A0interleave      | /a\u00A0AC/b\u00A0 AC/a GT/b GA/ | a=ACGT,b=ACGA
          interleave                        | /'a 1' AC/b AC/a_1 GT/b GA/  | a 1=ACGT,b=ACGA
          datatype=protein                  | /a ACGN/b A-{ND}(IL)/        | a=ACGN,b=AXBJ
          datatype=protein missing=N        | /a ACGN/b ACGn/              | a=ACGX,b=ACGX
          datatype=mixed(dna:1-2, protein:3-4) gap=- | /a AUEF/b A{AG}LL/  | a=AUEF,b=ARLL
          """)
  void reads(String format, String matrix, String rows) {
    assertThat(String.join(",", read(format, matrix))).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          datatype=dna            | /a ACG/b ACGT/            | line 6: sequence 'a' has 3 sites but NCHAR is 4
          datatype=dna            | /a ACG/Felis ACGT/        | 'a' ends after 3 of its 4 sites
          datatype=dna            | /a ACGT A/b ACGT/         | 'a' has 5 sites
          datatype=dna            | /a ACGT/                  | 1 sequences but NTAX is 2
          datatype=dna            | /a ACGT/b ACGT/c ACGT/    | 3 sequences but NTAX is 2
          datatype=dna            | /a ACGT/a ACGT/           | 'a' is a duplicate
          datatype=dna interleave | /a AC/a AC/               | 'a' is a duplicate
          datatype=dna interleave | /a AC/b AC/a GT/          | 'b' has 2 sites
          datatype=dna            | /a ACGT/b ACET/           | line 7: sequence 'b' has 'E' at site 3
          datatype=dna            | /a ACGT/b AC{GT/          | not closed
          datatype=dna            | /a ACGT/b AC{}T/          | the set ''
          datatype=protein        | /a ACGT/b AC{FW}T/        | the set 'FW' at site 3
          matchchar=.             | /a A.GT/b ACGT/           | match character at site 2
          datatype=standard       | /a 0101/b 0011/           | DATATYPE 'STANDARD'
          datatype=mixed(dna:1-2,standard:3-4) | /a AC01/b AC11/ | one for each part
          datatype=dna transpose  | /1 AA/2 CC/3 GG/4 TT/     | 'TRANSPOSE'
          datatype=dna; eliminate 2 | /a ACGT/b ACGT/         | 'ELIMINATE'
          datatype=dna            | /a ACGT [note/b ACGT/     | line 6: the file ends inside this comment
          """)
  void refuses(String format, String matrix, String cause) {
    assertThatThrownBy(() -> read(format, matrix))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample", cause);
  }

  @Test
  void anySemicolonMayBeMissingAndAnyLineMayBeStray() {
    List<String> commands =
        List.of(
            "begin taxa;",
            "dimensions ntax=2;",
            "taxlabels a b;",
            "end;",
            "begin characters;",
            "dimensions nchar=4;",
            "format datatype=dna matchchar=x;",
            "options gapmode=missing;",
            "matrix\na ACGT\nb xxAx\n;",
            "end;",
            "begin assumptions;",
            "exset * e = 2;",
            "end;",
            "begin trees;",
            "translate 1 a, 2 b;",
            "tree one = (1:1,2:2);",
            "tree two = (1:3,2:4):0;",
            "end;");
    for (int at = 0; at < commands.size(); at++) {
      String command = commands.get(at);
      for (String damaged :
          List.of(command.replace(";", ""), "Ann's note, as of 1999\n" + command)) {
        List<String> lines = new ArrayList<>(commands);
        lines.set(at, damaged);
        Path file = Samples.file(folder, "From Ann\n#NEXUS\n" + String.join("\n", lines));
        Alignment alignment = Alignments.read(file);
        assertThat(Samples.rows(alignment)).as(damaged).containsExactly("a=ACGT", "b=ACAT");
        assertThat(alignment.weight(1)).as(damaged).isZero();
        try (Stream<Phylogeny> trees = Trees.stream(file)) {
          assertThat(trees.map(Trees::toNewick))
              .as(damaged)
              .containsExactly("(a:1.0,b:2.0);", "(a:3.0,b:4.0);");
        }
      }
    }
  }

  @Test
  void findsTheSequencesAmongTheBlocksOfAProject() {
    String project =
        """
        #NEXUS
        [written [today]; by someone's editor]
        BEGIN TAXA; TITLE Taxa; DIMENSIONS NTAX=2; TAXLABELS 'Felis catus' Canis; END;
        BEGIN CHARACTERS;
          TITLE 'Teeth; upper'; DIMENSIONS NCHAR=2;
          FORMAT DATATYPE = STANDARD GAP = - SYMBOLS = "  0 1";
          CHARSTATELABELS 1 'matrix; end;' / absent present, 2 owner's_note;
          MATRIX 'Felis catus' 01 Canis 1(0 1);
        END;
        BEGIN CHARACTERS;
          LINK TAXA = Taxa; DIMENSIONS NCHAR=4; FORMAT DATATYPE = DNA NOLABELS;
          MATRIX
          ACGT
          ACGA
        ;
        ENDBLOCK;
        BEGIN NOTES; TEXT TAXON = 1 TEXT = 'two
        lines; begin data;'; END;
        begin mrbayes; charset first = 1-.\\3; matrix nonsense; end;
        """;
    assertThat(read(project)).containsExactly("Felis catus=ACGT", "Canis=ACGA");
    assertThatThrownBy(() -> read(project + project)).hasMessageContaining("a second matrix");
  }
}
