package org.lvd.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.GeneticCode;
import org.lvd.alignment.TaxonMatch;
import org.lvd.io.Alignments;
import org.lvd.io.AnnotatedTree;
import org.lvd.io.Examples;
import org.lvd.io.ModelFiles;
import org.lvd.io.ModelReader;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.likelihood.Algorithm;
import org.lvd.likelihood.Scorer;
import org.lvd.support.Bootstrap;
import org.lvd.tree.Phylogeny;

class CodonDataTest {
  private static final Model GY = Model.parse("GY{0.4/2}+FQ");
  private static final Phylogeny TREE = Trees.parse("((a:0.1,b:0.2):0.15,c:0.3,d:0.4);");

  private static Alignment dna(String rows) {
    List<String> all = List.of(rows.replace(" ", "").split("/", -1));
    return Alignment.of(Alphabet.DNA, List.of("a", "b", "c", "d").subList(0, all.size()), all);
  }

  private static String spelt(Alignment codons) {
    return IntStream.range(0, codons.rowCount())
        .mapToObj(
            row ->
                IntStream.range(0, codons.siteCount())
                    .mapToObj(site -> codons.alphabet().label(codons.code(row, site)))
                    .collect(joining(" ")))
        .collect(joining("/"));
  }

  private static double lnL(Phylogeny tree, Alignment data, Model model) {
    return Scorer.of(data, model).score(tree).logLikelihood();
  }

  /**
   * From codeml 4.9j with cleandata = 0, fix_blength = 2, kappa and omega fixed, and CodonFreq 0 to
   * 3. It ends its sharing of ambiguities among the frequencies in another way.
   */
  @ParameterizedTest
  @CsvSource({
    "FQ, -93.706714, 1e-6",
    "F1X4, -93.348716, 0.01",
    "F3X4, -94.754791, 0.02",
    "F, -73.683058, 0.001"
  })
  void ambiguitiesAndPartialGapsAllowWhatTheyDoInCodeml(String term, double theirs, double limit) {
    Alignment data =
        dna(
            "ATGAAACCCGGGTTTACNCATGA-TGGCTR/ATGAAGCCTGGATTCACGCAYGACTGG---/"
                + "ATGAGACC-GGCTTAACTCATGAAT-GCTA/ATAARACCAGGTTTGACCNNNGATTGCCTG");
    for (Algorithm algorithm : Algorithm.values()) {
      Scorer scorer = Scorer.of(data, Model.parse("GY{0.4/2}+" + term), algorithm, 1);
      assertThat(scorer.score(TREE).logLikelihood()).isCloseTo(theirs, within(limit));
    }
  }

  private static Alignment ambiguous(int codons) {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int at = 0; at < 4 * codons; at++) {
      rows.append(at > 0 && at % codons == 0 ? "/" : "")
          .append("ACGRSMV".charAt(random.nextInt(7)));
      random.ints(2, 0, 15).forEach(code -> rows.append(Alphabet.DNA.symbol(code)));
    }
    return dna(rows.toString());
  }

  @Test
  void codesBeyondASignedByteScoreAsTheirSitesDoAlone() {
    Alignment data = ambiguous(45);
    assertThat(GY.partitions(data).get(0).alignment().alphabet().codeCount()).isBetween(200, 256);
    double sum = 0;
    for (int from = 0; from < data.siteCount(); from += 45) {
      sum +=
          lnL(TREE, data.selectSites(IntStream.range(from, from + 45).toArray(), Alphabet.DNA), GY);
    }
    assertThat(lnL(TREE, data, GY)).isCloseTo(sum, within(1e-9));
    assertThat(Scorer.of(data, GY, Algorithm.LVD, 1).score(TREE).logLikelihood())
        .isCloseTo(sum, within(1e-9));
    assertThatThrownBy(() -> GY.partitions(ambiguous(100)))
        .hasMessageContaining("over 194 different ambiguities");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ATG TAA/ATG TGA/ACN ---     | ATG/ATG/ACN             | at site 4, is a column of stops
          ATG TAR ---/ATG AAA TAG     | ATG NNN/ATG AAA         | the stop that ends 'a' is read as a gap
          ATG TAA/ATG TAN/ATG TGA     | ATG NNN/ATG TAY/ATG NNN | the stop that ends 'a' and 1 more
          """)
  void aStopThatEndsASequenceIsLeftOutWithANote(String rows, String read, String note) {
    assertThat(spelt(GY.partitions(dna(rows)).get(0).alignment())).isEqualTo(read);
    assertThat(GY.boundTo(dna(rows)).notices())
        .map(Notice::message)
        .anyMatch(message -> message.contains(note));
  }

  @Test
  void whatIsNotInFrameIsRefusedWithItsPlace() {
    assertThatThrownBy(() -> GY.partitions(dna("ATG AAA CCC/ATG TGA CCC")))
        .hasMessageContainingAll("'b' has the stop TGA at codon 2 (site 4)", "--code", "in frame");
    assertThatThrownBy(() -> GY.partitions(dna("ATG AA/ATG AA")))
        .hasMessageContainingAll("5 nucleotides", "'a', at site 4", "reading frame");
    assertThatThrownBy(() -> GY.partitions(dna("ATG/ATG").withWeights(new double[] {1, 1, 0})))
        .hasMessageContaining("only part of codon 1");
    Alignment excluded = dna("TGA CCC/ATG CCC").withWeights(new double[] {0, 0, 0, 1, 1, 1});
    assertThat(spelt(GY.partitions(excluded).get(0).alignment())).isEqualTo("NNN CCC/ATG CCC");
  }

  @Test
  void aPartSkipsAnIntronAndIsResampledByCodon() {
    Alignment data = dna("AT GTAG G CCC AAA/AT GTAG A CCA AAG");
    Model model = Model.parse("GY{0.4/2}+FQ, exons = 1-2, 7-13; JC, intron = 3-6");
    Partition exons = model.partitions(data).get(0);
    assertThat(spelt(exons.alignment())).isEqualTo("ATG CCC AAA/ATA CCA AAG");
    assertThat(exons.sites()).containsExactly(0, 7, 10);
    Alignment drawn = model.partitions(Bootstrap.replicate(data, model, 1, 0)).get(0).alignment();
    assertThat(IntStream.range(0, 3).mapToDouble(drawn::weight).sum()).isEqualTo(3);
  }

  private static List<Integer> codes(FreeModel model) {
    return model.start().alphabets().stream()
        .map(each -> each.geneticCode().map(GeneticCode::number).orElse(0))
        .toList();
  }

  @Test
  void aCodeComesFromTheOptionOrFromAPartsWord(@TempDir Path folder) throws IOException {
    ModelReader two = ModelReader.plain().withCode(GeneticCode.of(2));
    assertThat(codes(two.freeModel("GY+CODE{2}, a = 1-3; JC, b = 4; CODON, c = 5-7")))
        .containsExactly(2, 0);
    assertThatThrownBy(() -> two.freeModel("MG+CODE{5}")).hasMessageContaining("name one code");
    assertThatThrownBy(() -> two.model("JC")).hasMessageContaining("--code is for codon models");
    assertThat(codes(FreeModel.parse("CODON5, a = 1-3; DNA, b = 4-5"))).containsExactly(5, 0);
    String sets = "#nexus\nbegin sets; charset a = CODON5, 1-3; charset b = CODON, 4-6;\n";
    for (String text : List.of("CODON5, a = 1-3\nCODON, b = 4-6\n", sets)) {
      Path file = Files.writeString(folder.resolve("parts"), text);
      assertThat(codes(Models.parseOrReadFree("MG", Models.readPartitions(file))))
          .containsExactly(5, 1);
    }
    Path file = Files.writeString(folder.resolve("n"), sets + "charpartition p = GY:a, JC:b;");
    assertThat(codes(Models.parseOrReadFree(file.toString()))).containsExactly(5, 0);
  }

  /** Each differs from the standard code as in NCBI's gc.prt 4.6, from TTT to GGG by T, C, A, G. */
  @ParameterizedTest
  @CsvSource({
    "1, ''",
    "2, 14W 34M 46* 47*",
    "3, 14W 16T 17T 18T 19T 34M",
    "4, 14W",
    "5, 14W 34M 46S 47S",
    "6, 10Q 11Q",
    "9, 14W 42N 46S 47S",
    "10, 14C",
    "11, ''",
    "12, 19S",
    "13, 14W 34M 46G 47G",
    "14, 10Y 14W 42N 46S 47S",
    "15, 11Q",
    "16, 11L",
    "21, 14W 34M 42N 46S 47S",
    "22, 06* 11L",
    "23, 02*",
    "24, 14W 46S 47K",
    "25, 14G",
    "26, 19A",
    "29, 10Y 11Y",
    "30, 10E 11E",
    "32, 11W",
    "33, 10Y 14W 46S 47K"
  })
  void theCodesAreThoseOfNcbi(int number, String changes) {
    char[] table = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG".toCharArray();
    for (int at = 0; at < changes.length(); at += 4) {
      table[Integer.parseInt(changes.substring(at, at + 2))] = changes.charAt(at + 2);
    }
    for (int at = 0; at < table.length; at++) {
      String codon =
          "" + "TCAG".charAt(at / 16) + "TCAG".charAt(at / 4 % 4) + "TCAG".charAt(at % 4);
      assertThat(GeneticCode.of(number).aminoAcid(codon)).as(codon).isEqualTo(table[at]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "abglobin.nuc, abglobin.trees, 3, rabbit",
    "lysozyme/lysozymeSmall.nuc, lysozyme/lysozymeSmall.trees, 7, Cja_marmoset",
    "lysozyme/lysozymeLarge.nuc, lysozyme/lysozymeLarge.trees, 1.human, 1.human",
    "CladeModelCD/ECP_EDN_15.nuc, CladeModelCD/tree.txt, Hylobates_EDN #1, Hylobates_EDN"
  })
  void pamlsTipsFindTheirSequences(String data, String trees, String tip, String sequence) {
    try (Stream<AnnotatedTree> all = Trees.streamAnnotated(Examples.ofPaml(trees))) {
      List<String> taxa = all.findFirst().orElseThrow().phylogeny(0).taxa();
      TaxonMatch match = TaxonMatch.of(taxa, Alignments.read(Examples.ofPaml(data)));
      assertThat(match.sequenceNames().get(taxa.indexOf(tip))).isEqualTo(sequence);
      assertThat(match.unused()).isEmpty();
    }
  }

  /** From baseml 4.9j with model = 0 and fix_blength = 2. The file has dots and numbered blocks. */
  @Test
  void pamlsInterleavedFileScoresAsInBaseml() {
    Phylogeny tree = Trees.parse("(((1:0.1,2:0.1):0.02,3:0.1):0.02,4:0.1,5:0.1);");
    assertThat(lnL(tree, Alignments.read(Examples.ofPaml("abglobin.nuc")), Model.parse("JC")))
        .isCloseTo(-3300.737144, within(1e-6));
  }

  @Test
  void tipsAreTakenForNumbersOnlyIfTheyCountAllSequences() {
    Alignment data = dna("A/C/G");
    TaxonMatch match = TaxonMatch.of(List.of("3 #1", "1", "2"), data);
    assertThat(match.sequenceNames()).containsExactly("c", "a", "b");
    assertThat(match.alignment().notices().toString()).contains("tip '3 #1' is sequence 'c'");
    for (List<String> taxa :
        List.of(List.of("1", "2"), List.of("0", "1", "2"), List.of("a", "2", "3"))) {
      assertThatThrownBy(() -> TaxonMatch.of(taxa, data)).hasMessageContaining("has no sequence");
    }
  }

  @Test
  void filesListADroppedStopSoThatTheyReadBack() {
    Alignment data = dna("ATG AAA TAA/ATG AAG TGA");
    assertThat(ModelFiles.of(GY, data).forRaxmlNg()).containsExactly("GY{0.4/2}+FQ, all = 1-9");
  }

  /** The values are in the folders' notes. The estimates are those of codeml 4.9j under M0. */
  @Test
  void pamlsExamplesHaveTheirPublishedLikelihoods() {
    Alignment mhc = Alignments.read(Examples.ofPaml("MHC.Swanson2002MBE/bigmhc.phy"));
    Phylogeny tree = Trees.read(Examples.ofPaml("MHC.Swanson2002MBE/bigmhc.trees"));
    assertThat(lnL(tree, mhc, Model.parse("GY{0.61214/1.75829}+F3X4")))
        .isCloseTo(-8225.154790, within(1e-5));
    Phylogeny apes =
        Trees.parse(
            "((1.Human_Horai:0.009523,2.Human_Arnason:0.006835)#1:0.249835,"
                + "(3.Chimp_Horai:0.003659,4.Chimp_Arnason:0.00073):0.218328 $1,"
                + "(5.Gorilla_Horai:0.006297,6.Gorilla_Arnason:0.003379):0.42178 #1);");
    Alignment genomes = Alignments.read(Examples.ofPaml("mtCDNAape/mtCDNAape.txt"));
    assertThat(lnL(apes, genomes, Model.parse("GY{0.044138/20.747885}+F3X4+CODE{2}")))
        .isCloseTo(-20486.034301, within(1e-5));
  }
}
