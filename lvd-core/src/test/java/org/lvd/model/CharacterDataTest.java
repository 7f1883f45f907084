package org.lvd.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Alignments;
import org.lvd.io.Examples;
import org.lvd.io.ModelFiles;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.likelihood.Algorithm;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Scorer;
import org.lvd.tree.Phylogeny;

class CharacterDataTest {
  private static final Phylogeny TREE =
      Trees.parse("((a:0.1,b:0.2):0.15,c:0.3,(d:0.4,e:0.05):0.25);");
  private static final String MULTI =
      "5 12/a 001230102-11/b 0112301?2010/c 10023210201-/d 110132002110/e 1?0031012001";
  private static final String BINARY =
      ">a/0010101110-1/>b/011010?11011/>c/100011101110/>d/110111001110/>e/1?0111011111";

  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("file"), text.replace('/', '\n'));
  }

  private Alignment read(String text) throws IOException {
    return Alignments.read(file(text), Alphabet.CHARACTERS);
  }

  private static String nexus(int taxa, String format, String matrix) {
    return "#NEXUS/begin data; dimensions ntax=%s nchar=4; format %s; matrix/%s/;end;"
        .formatted(taxa, format, matrix);
  }

  private static double lnL(Phylogeny tree, Alignment data, Model model) {
    return Scorer.of(data, model).score(tree).logLikelihood();
  }

  /** From IQ-TREE 2.0.7 with -te and -blfix. RAxML-NG's names get the value of their equals. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 | MK                                | -66.4484
          4 | MULTI4_MK                         | -66.4484
          4 | MK+G4{0.7}                        | -68.3796
          4 | MK+F                              | -58.6869
          4 | ORDERED                           | -59.2520
          4 | ORDERED+F                         | -54.0117
          4 | MULTI4_GTR{1/0/0/1/0/1}+FC        | -54.0117
          4 | MK, x = 1-3; ORDERED, y = 4-12    | -62.2065
          2 | JC2                               | -36.5472
          2 | MK                                | -36.5472
          2 | GTR2+F                            | -35.1445
          2 | GTR2+F{0.3,0.7}+G4{0.5}           | -38.4733
          2 | BIN{1.0}+FU{0.3/0.7}+G4m{0.5}     | -38.4733
          """)
  void scoresAsIqTreeDoes(int states, String model, double theirs) throws IOException {
    Alignment data = read(states == 2 ? BINARY : MULTI);
    for (Algorithm algorithm : Algorithm.values()) {
      assertThat(Scorer.of(data, Model.parse(model), algorithm, 1).score(TREE).logLikelihood())
          .isCloseTo(theirs, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"GTR2, 1, -35.1321", "BIN, 1, -35.1321", "JC2, 0, -36.5472", "MK+FO, 1, -35.1321"})
  void fitsTheFrequenciesThatIqTreeDoes(String model, int free, double theirs) throws IOException {
    Fit fit =
        Fitter.of(read(BINARY), FreeModel.parse(model)).withLengths(Fitter.Lengths.HOLD).fit(TREE);
    assertThat(fit.score().logLikelihood()).isCloseTo(theirs, within(1e-3));
    assertThat(fit.parameterCount()).isEqualTo(free);
  }

  @Test
  void aSetIsTheSumOfItsStates() throws IOException {
    Model model = Model.parse("MULTI3_ORDERED+FU{0.2/0.3/0.5}");
    String matrix = nexus(5, "datatype=standard", "a 0120/b %s121/c 2100/d 1101/e 0022");
    double sum = 0;
    for (String state : List.of("0", "2")) {
      sum += Math.exp(lnL(TREE, read(matrix.formatted(state)), model));
    }
    for (String set : List.of("{02}", "(0, 2)")) {
      assertThat(lnL(TREE, read(matrix.formatted(set)), model))
          .isCloseTo(Math.log(sum), within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          datatype=restriction                   | a 01?1/b 1-00                | 01-1/1-00
          symbols="0~3" matchchar=.              | a 0{1~3}23/b ..(0 1)?        | 0{123}23/0{123}{01}-
          datatype=standard equate="x={01} y=2"  | a xy01/b {x2}Y10             | {01}201/{012}210
          datatype=standard symbols="b a +"      | a ab+A/b {ab}?-B             | 1021/{01}--0
          datatype=standard interleave missing=N | a 01/b 1N//a 2{01}/b A0      | 012{01}/1-A0
          datatype=mixed(standard:1-2,dna:3-4)   | a 0{01}A{AG}/b 1?NT          | 0{01}A{AG}/1-NT
          """)
  void readsNexus(String format, String matrix, String expected) throws IOException {
    Alignment data = read(nexus(2, format, matrix));
    assertThat(
            IntStream.range(0, 8)
                .mapToObj(
                    at -> (at == 4 ? "/" : "") + data.alphabet().label(data.code(at / 4, at % 4)))
                .collect(joining()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BIN  | 2 2/a 01/b 12                 | binary data, but sequence 'b' has '2' at site 2
          MK   | >a/ACGT/>b/ACGA               | may be DNA or protein
          MK   | >a/0{01}/>b/01                | use NEXUS for sets
          MK   | 2 2/a 01/b 11/2 2/a 01/b 11   | text follows the 2 sequences
          MK   | CLUSTAL//a 01 2/b 11 2        | in FASTA, PHYLIP or NEXUS
          MK   | #NEXUS/begin data; dimensions nchar=1; format datatype=dna; matrix a A;end; | DATATYPE 'DNA'
          MK   | #NEXUS/begin data; dimensions nchar=1; format symbols="12"; matrix a 0;end; | has '0' at site 1
          """)
  void refusesDataOfAnotherKind(String model, String text, String cause) {
    assertThatThrownBy(() -> Model.parse(model).partitions(read(text))).hasMessageContaining(cause);
  }

  @Test
  void withoutAModelOrDataTheKindIsNotGuessed() throws IOException {
    for (String text : List.of(BINARY, MULTI, nexus(1, "datatype=standard", "a 0101"))) {
      assertThatThrownBy(() -> Alignments.read(file(text)))
          .hasMessageContainingAll("BIN or JC2", "MK or ORDERED");
    }
    assertThatThrownBy(() -> Alignments.read(file(">a/ABCDABCDAACC/>b/ABCCABDDAACA")))
        .hasMessageContaining("fit DNA, protein and characters alike");
    assertThat(Alignments.read(file(">a/RYRYRRYYRYRY/>b/RYRRRRYYRYYY")).alphabet())
        .isEqualTo(Alphabet.DNA);
    assertThatThrownBy(() -> Model.parse("MK").siteModels(1)).hasMessageContaining("MULTI3_MK");
    assertThatThrownBy(() -> Model.parse("MK+FU{1/2/3}")).hasMessageContaining("MULTI3_MK");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ORDERED+G4{0.5}+I{0.1}",
        "JC2, a = 1-3; MK+F+BU{2}, b = 4-12",
        "BIN+F, a = 1-3; MULTI5_GTR{1/2/3/4/5/6/7/8/9/1}+FE, b = 4-12"
      })
  void isWrittenSoThatItReadsBack(String text) throws IOException {
    Alignment data = read(MULTI);
    Model model = Model.parse(text).boundTo(data);
    ModelFiles files = ModelFiles.of(model, data);
    for (List<String> lines :
        List.of(files.forRaxmlNg(), files.forIqTree(), List.of(model.toString()))) {
      Model back = Models.read(Files.write(folder.resolve("model"), lines));
      assertThat(lnL(TREE, data, back)).isCloseTo(lnL(TREE, data, model), within(1e-10));
    }
  }

  /** Joins the taxa one by one in the file's order, with tips of 0.1 and inner branches of 0.02. */
  private static Phylogeny ladder(List<String> taxa) {
    int last = taxa.size() - 1;
    String tree = taxa.get(0) + ":0.1";
    for (String taxon : taxa.subList(1, last - 1)) {
      tree = "(" + tree + "," + taxon + ":0.1):0.02";
    }
    return Trees.parse("(%s,%s:0.1,%s:0.1);".formatted(tree, taxa.get(last - 1), taxa.get(last)));
  }

  /**
   * The first sample of MrBayes 3.2.7a, which sums in single precision, with the tree as startvals,
   * coding=all, nst=1 and equal frequencies. It gives each character the states up to its highest.
   */
  @ParameterizedTest
  @CsvSource({"cynmix.nex, 166, -35743.326", "hymfossil.nex, 353, -116438.561"})
  void mrBayesIsMatchedByAPartForEachNumberOfStates(String name, int characters, double theirs) {
    Alignment data = Alignments.readAllSites(Examples.ofMrBayes(name), Alphabet.CHARACTERS);
    StringBuilder parts = new StringBuilder("JC, dna = " + (characters + 1) + "-.");
    IntStream.range(0, characters)
        .boxed()
        .collect(
            groupingBy(
                site -> StateCount.of(data, IntStream.of(site)).alphabet().stateCount(),
                mapping(site -> String.valueOf(site + 1), joining(", "))))
        .forEach(
            (states, sites) ->
                parts.append("; MULTI%1$s_MK, p%1$s = %2$s".formatted(states, sites)));
    assertThat(lnL(ladder(data.names()), data, Model.parse(parts.toString())))
        .isCloseTo(theirs, within(2e-7 * -theirs));
  }

  /** IQ-TREE 2.0.7 was given the two kinds of data apart, with '?' for each set. */
  @Test
  void iqTreeGivesAllCharactersOfCynmixEightStates() throws IOException {
    String text = Files.readString(Examples.ofMrBayes("cynmix.nex")).replaceAll("\\{\\d++}", "?");
    Alignment data =
        Alignments.read(Files.writeString(folder.resolve("plain"), text), Alphabet.CHARACTERS);
    Model model = Model.parse("MK, a = 1-166; JC, b = 167-.");
    assertThat(model.boundTo(data).toString()).startsWith("MULTI8_MK,");
    assertThat(lnL(ladder(data.names()), data, model))
        .isCloseTo(-4480.1167 - 32766.8480, within(2e-4));
  }
}
