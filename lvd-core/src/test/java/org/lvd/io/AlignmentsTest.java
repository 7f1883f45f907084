package org.lvd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** The formats other than NEXUS, and telling the alphabet. In the tables a slash ends a line. */
class AlignmentsTest {
  @TempDir Path folder;

  /** A percent sign alone on a line stands for the two slashes that end a section. */
  private static String lines(String text) {
    return text.replace('/', '\n').replace("\n%\n", "\n//\n");
  }

  private Alignment read(String text) {
    return Alignments.read(Samples.file(folder, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ;old comment/> a one /AC GT/;note/>b/ac/gu          | a one=ACGT,b=ACGT
          >a/-?.NXO~/>b/RYSWKMB                               | a=NNNNNNN,b=RYSWKMB
          >a/ACGT>b/TGCA                                      | a=ACGT,b=TGCA
          2 4/B. virginiACGT/Taxon 2   AC GA                  | B. virgini=ACGT,Taxon 2=ACGA
          2 4/Taxon 1   ACGT/Taxon 2   ACGA                   | Taxon 1=ACGT,Taxon 2=ACGA
          2 4/Sequence_12 ACGT/Sequence_13 ACGA               | Sequence_12=ACGT,Sequence_13=ACGA
          2 4/Héllo_wörlACGT/b         ACGA                   | Héllo_wörl=ACGT,b=ACGA
          2 4/Homo sapiens one  ACGT/Pan  ACGA                | Homo sapiens one=ACGT,Pan=ACGA
          2 4/'Homo sapiens'  ACGT/Pan  ACGA                  | Homo sapiens=ACGT,Pan=ACGA
          2 8 I/a ACGT 4/b ACGA 4//5 TTTT 8/5 GGGG 8          | a=ACGTTTTT,b=ACGAGGGG
          2 8/one ACGT/two ACGA//one TTTT/two GGGG            | one=ACGTTTTT,two=ACGAGGGG
          2 6/Cat AC/GTA C/Dog AA/GTA G                       | Cat=ACGTAC,Dog=AAGTAG
          2 6/Cat AC/Dog AA/GTA C/GTA G                       | Cat=ACGTAC,Dog=AAGTAG
          2 4 S/AA CC/GG/TT AC/GT                             | AA=CCGG,TT=ACGT
          2 4 I/AA C/GG T/T AC/G TT                           | AA=CTAC,GG=TGTT
          MUSCLE (3.8)//a  AC-T 3/b  ACGT 4/   ** *//a  A/b  C | a=ACNTA,b=ACGTC
          >a/AC*T/>b/A!GT                                     | a=ACNT,b=ANGT
          >a/ACGT/>b/..A./>c/-.?C                             | a=ACGT,b=ACAT,c=NCNC
          >a/AR-T/>b/.R-./>c/....                             | a=ARNT,b=ARNT,c=ARNT
          >a/ACGT/>b/..A./>c/.CAA                             | a=ACGT,b=NNAN,c=NCAA
          >a/ACGT/>b/..A./>c/CAAu                             | a=ACGT,b=NNAN,c=CAAT
          >a/ACG./>b/..AC                                     | a=ACGN,b=NNAC
          >a/MFLK/>b/..I./>c/EEEK                             | a=MFLK,b=XXIX,c=EEEK
          >a/MFLK/>b/..I.                                     | a=MFLK,b=MFIK
          2 4/a AC/b .T//GT/A.                                | a=ACGT,b=ATAT
          2 4/a AC/b .T//GT/G.                                | a=ACGT,b=NTGN
          >a/ACGT/>b/ACGA//(a:1,b:1);                         | a=ACGT,b=ACGA
          >a/MFLK/>b/MFLE/trimmed by eye/MFL                  | a=MFLK,b=MFLE
          2 4/a ACGT/b ACGA/1/(a,b);                          | a=ACGT,b=ACGA
          2 4/a AC/b AC//GT/GA//Notes: by eye/and a last line | a=ACGT,b=ACGA
          2 4 G/G 2/11/22/a ACGT/b ACGA                       | a=ACGT,b=ACGA
          2\u00A04/à\u00A0AC\u202FGT/b\u00A0\u00A0ACGA        | à=ACGT,b=ACGA
          2 4/Homo\u00A0sapiens_1 ACGT/Pan\u00A0x ACGA        | Homo\u00A0sapiens_1=ACGT,Pan\u00A0x=ACGA
          CLUSTAL//à\u00A0ACGT/Pan\u00A0x  AC\u00A0GA         | à=ACGT,Pan\u00A0x=ACGA
          `#STOCKHOLM 1.0/1a A._t/#=GR 1a SS <..>/2b AcGT/%/` | 1a=ANNT,2b=ACGT
          MSF: 4 Type: N/Name: 1 Len: 4/Name: b Len: 2/%/1 4/1 A~ .T/b AC | 1=ANNT,b=ACNN
          `#Mega-alignment/>a/ACGT`                           | a=ACGT
          """)
  void reads(String text, String rows) {
    assertThat(String.join(",", Samples.rows(read(lines(text))))).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          //                                    | the file is empty
          >a/ACGT/>b/ACG                        | line 3: sequence 'b' has 3 sites but 'a' has 4
          >a/ACGT/>b/ACGT/ACGT                  | line 3: sequence 'b' has 8 sites but 'a' has 4
          >a/ACGT/>a/ACGT                       | line 3: the name 'a' is a duplicate of that on line 1
          >a/ACGT/>/ACGT                        | line 3: sequence 2 has no name
          >a/>b                                 | the sequences are empty
          >a/AC/GT/>b/AC/G1                     | line 6: sequence 'b' has '1' at site 4
          >a/ACGTACGTACGT/>b/ACGTAEGTACGT       | 'b' has 'E' at site 6, which is no DNA symbol
          (a:1,b:1);                            | holds a Newick tree
          @read/ACGT/+/IIII                     | begins with '@read'
          3 4/a ACGT/b ACGT                     | announces 3 sequences of 4 sites but the file holds only 2
          3 4/a ACGT/b ACG/c ACGT               | line 3: sequence 'b' has 3 sites
          3 4/a ACGT/b ACGTA/c ACGT             | line 3: sequence 'b' has 5 sites
          2 5/a ACGT/b ACGT                     | line 2: sequence 'a' has 4 sites
          2 4/a ACGT/b ACGT/c ACGT              | line 4: text follows the 2 sequences
          2 4/a ACGT/b ACGT/2 4/a ACGT/b ACGT   | line 4: text follows the 2 sequences
          2 4/a AC/b AC//GT/G                   | line 3: sequence 'b' has 3 sites
          2 4/a AC%T/b ACGT                     | line 2: sequence 'a' has '%' at site 3
          2 4/a 0101/b 0011                     | 'a' starts with the digit '0'
          2 3/A C/G T/A C/T T                   | both as interleaved and as sequential
          2 99999999999/a ACGT/b ACGT           | count '99999999999'
          0 4/a ACGT                            | count '0'
          CLUSTAL//a AC/b AC/c AC//a GT/c GT    | line 8: found 'c' where sequence 'b' should go on
          CLUSTAL//a AC/a AC                    | line 4: the name 'a' is a duplicate
          CLUSTAL//a AC/b AC//a GT              | 'b' has 2 sites but 'a' has 4
          CLUSTAL//a AC/b A$                    | 'b' has '$' at site 2
          CLUSTAL                               | the alignment is empty
          >a/ACGT/>b/ACGT/Notes: none/>c/ACGT   | line 5: 'Notes: none' follows the 4 sites of sequence 'b'
          >a/ACGT/>b/ACG/(a:1,b:1);             | 'b' has '(' at site 4
          >a/ACGT/>b/ACGT(a:1,b:1);             | 'b' has '(' at site 5
          2 4/a AC/b AC//GT/GT//A/A             | 'a' has 5 sites
          2 4/a/ACGT/b/ACGT/Canis_1/ACGT        | text follows the 2 sequences
          `#MEGA/!Title x;/#a ACGT/#b ACGT`     | MEGA's format
          `#mega/#a ACGT/#b ACGT`               | MEGA's format
          >ref/acgt/>same/>b/t 2                | MAPLE's format
          >a/n 1 20/>b/t 2                      | MAPLE's format
          `# STOCKHOLM 1.0/a AC/%/# STOCKHOLM 1.0/b AC` | line 4: a second alignment
          ` # STOCKHOLM 1.0/a AC`               | the closing '//' is missing
          `# STOCKHOLM 1.0/a AC/b AC//a GT/%/`  | 'b' has 2 sites but 'a' has 4
          MSF: 4 Type: N/Name: a Len: 4/%/a AC  | 'a' has 2 sites but the header announces 4
          MSF: 4 Type: N/Name: a Len: 4/%/b AC  | 'b' is not in the header
          !!NA_MULTIPLE_ALIGNMENT 1.0/a ACGT    | ends before its lines of 'Name:'
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> read(lines(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample", cause);
  }

  /** Were a number a sequence's turn, the blocks would rotate and still fit the header. */
  @Test
  void aLineOfNumbersHeadsABlockAsInPaml() {
    Alignment read = read(lines("2 4 I/a/b/1/AC/.G/3/GT/T."));
    assertThat(List.of(read.sequence(0), read.sequence(1))).containsExactly("ACGT", "AGTT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          >a/ACGT/>b/..A.                | is read as the state of the first sequence, 'a'
          >a/ACGT/>b/..A./>c/ACAA        | is read as a gap and not as a match, since 'c'
          2 2/a AC/b AG/see the paper    | line 4: the text after the last sequence
          """)
  void tellsOfWhatMaySurprise(String text, String notice) {
    assertThat(read(lines(text)).notices()).singleElement().asString().contains("sample", notice);
  }

  @Test
  void proteinWhoseFirstRowsLookLikeDnaKeepsEveryLetter() {
    Alignment alignment = read(">gaps\n------\n>dna\nNNACGT\n>real\nMFLIEQ\n");
    assertThat(alignment.alphabet()).isEqualTo(Alphabet.PROTEIN);
  }

  @Test
  void longRowsOfGapsDoNotSettleTheAlphabet() {
    String text = ">a\n" + "-".repeat(600_000) + "\n>b\n" + "MFLIEN".repeat(100_000);
    assertThat(read(text).alphabet()).isEqualTo(Alphabet.PROTEIN);
  }

  @Test
  void aProteinPartitionAmongDnaMakesItProtein() {
    String row = "ACGU".repeat(100) + "MFLIEQPLLE";
    assertThat(read(">a\n" + row + "\n>b\n" + row).sequence(1)).isEqualTo(row);
  }

  @Test
  void aStrayLetterIsRefusedAfterTheAlphabetIsSettled() {
    String row = "ACGT".repeat(100_000);
    assertThatThrownBy(() -> read(">a\n" + row + "\n>b\n" + row.substring(1) + "L"))
        .hasMessageContaining("line 4: sequence 'b' has 'L' at site 400000");
  }

  @Test
  void aGivenAlphabetIsObeyed() {
    Path file = Samples.file(folder, ">a\nACGN\n>b\nAC-T\n");
    assertThat(Samples.rows(Alignments.read(file, Alphabet.PROTEIN)))
        .containsExactly("a=ACGN", "b=ACXT");
    assertThatThrownBy(() -> Alignments.read(Samples.file(folder, ">a\nMFL"), Alphabet.DNA))
        .hasMessageContainingAll("'F' at site 2", "protein model");
  }

  @Test
  void writingRefusesWhatWouldNotReadBack() {
    Alignment broken = Alignment.of(Alphabet.DNA, List.of("a\nb"), List.of("A"));
    assertThatThrownBy(() -> Alignments.writeFasta(broken, folder.resolve("out")))
        .hasMessageContaining("line break");
    assertThatThrownBy(() -> Alignments.writeFasta(read(">a\nA"), folder.resolve("no/out")))
        .hasMessageContaining("folder does not exist");
  }
}
