package org.lvd.bench.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.tree.Phylogeny;

final class PairsTest {
  private static final String TREE = "(a:0.1,b:0.2,c:0.3);\n";
  private static final String FASTA = ">a\nACGT\n>b\nACGA\n>c\nACTT\n";
  private static final String NEXUS_DATA =
      """
      #NEXUS
      begin data; dimensions ntax=3 nchar=4; format datatype=dna;
      matrix
      a ACGT
      b ACGA
      c ACTT;
      end;
      """;
  private static final String NEXUS_TREES = "begin trees; tree one = " + TREE + "end;\n";

  @TempDir Path temporary;

  @Test
  void eachSubfolderIsACollectionAndFilesPairByStem() throws IOException {
    write("top.nwk", TREE, "top.fasta", FASTA, "README.md", "Notes", ".git/x.nwk", TREE);
    write("plants/rbc.L.tre", TREE, "plants/rbc.L.fa", FASTA, "plants/rbc.S.tre", TREE);
    write("plants/rbc.S.aln.txt", FASTA, "deep/er/x.newick", TREE, "deep/er/x.fas", FASTA);

    List<Pair> pairs = Pairs.find(data());

    assertThat(names(pairs))
        .containsExactly("data/top", "deep/er/x", "plants/rbc.L", "plants/rbc.S");
    pairs.forEach(PairsTest::assertReads);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sto", "stk", "sth", "msf"})
  void stockholmAndMsfFilesPairByTheirEndings(String ending) throws IOException {
    String rows = "a ACGT\nb ACGA\nc ACTT\n";
    String msf =
        "x.msf MSF: 4 Type: N Check: 0 ..\nName: a Len: 4\nName: b Len: 4\nName: c Len: 4\n//\n";
    write(
        "x.nwk",
        TREE,
        "x." + ending,
        ending.equals("msf") ? msf + rows : "# STOCKHOLM 1.0\n" + rows + "//\n");
    write("y.nwk", TREE, "y.fasta", FASTA);

    List<Pair> pairs = Pairs.find(data());

    assertThat(names(pairs)).containsExactly("data/x", "data/y");
    pairs.forEach(PairsTest::assertReads);
  }

  @Test
  void onlyAMirrorsTreeIsInSubstitutionsHoweverLong() throws IOException {
    String tree = "((a:30,b:50):20,c:70,d:10);";
    String rest = "ACGT".repeat(100);
    String fasta = ">a\nAA%1$s\n>b\nAC%1$s\n>c\nCA%1$s\n>d\nCA%1$s\n".formatted(rest);
    write(
        "1_0.phy/tree_best.newick",
        tree,
        "1_0.phy/msa.fasta",
        fasta,
        "own.nwk",
        tree,
        "own.fasta",
        fasta);

    List<Pair> pairs = Pairs.find(data());
    Pair own = pairs.get(0);
    Pair mirrored = pairs.get(1);

    assertThat(names(pairs)).containsExactly("data/own", "treebase/1_0.phy");
    assertThat(mirrored.treeFor(mirrored.alignment(1)).branchLengths())
        .containsExactly(30, 50, 70, 10, 20);
    assertThatThrownBy(() -> own.treeFor(own.alignment(1)))
        .hasMessageContaining("as long as the alignment suggests");
  }

  @Test
  void takesTheBestTreeAndModelOfARaxmlNgRun() throws IOException {
    write("g.phy", "3 4\na ACGT\nb ACGA\nc ACTT\n", "g.phy.raxml.bestTree", TREE);
    write("g.phy.raxml.startTree", "(x,y,z);", "g.phy.raxml.bestModel", "JC, all = 1-4");
    write("g.phy.raxml.log", "RAxML-NG v. 1.2");

    List<Pair> pairs = Pairs.find(data());

    assertThat(names(pairs)).containsExactly("data/g");
    assertReads(pairs.get(0));
    assertThat(pairs.get(0).modelFile()).contains(data().resolve("g.phy.raxml.bestModel"));
  }

  @Test
  void contentDecidesWhereTheNameDoesNot() throws IOException {
    write("odd.1", "[&R] " + TREE, "both.nex", NEXUS_DATA + NEXUS_TREES);
    write("two.nex", NEXUS_DATA, "two.t", "#NEXUS\n" + NEXUS_TREES);
    Files.writeString(data().resolve("odd.2"), FASTA, StandardCharsets.UTF_16);

    List<Pair> pairs = Pairs.find(data());

    assertThat(names(pairs)).containsExactly("data/both", "data/odd", "data/two");
    pairs.forEach(PairsTest::assertReads);
  }

  @Test
  void aFolderWithOneTreeAndOneAlignmentIsAPair() throws IOException {
    write("gene1/tree.nwk", TREE, "gene1/msa.fasta", FASTA);

    assertThat(names(Pairs.find(data()))).containsExactly("data/gene1");
    assertReads(Pairs.find(data().resolve("gene1")).get(0));
  }

  @Test
  void incompletePairsAreListedAndSayWhatIsWrong() throws IOException {
    write("a.nwk", TREE, "b.fasta", FASTA, "c.nwk", TREE, "c.tre", TREE, "c.fa", FASTA);

    List<Pair> pairs = Pairs.find(data());

    assertThatThrownBy(() -> pairs.get(0).alignment(1)).hasMessageContaining("no alignment file");
    assertThatThrownBy(pairs.get(1)::tree).hasMessageContaining("no tree file");
    assertThatThrownBy(pairs.get(2)::tree).hasMessageContaining("(c.nwk, c.tre)");
  }

  @Test
  void aTreebaseFolderWithoutItsArchiveIsNeverSimulated() throws IOException {
    write("trees/7_0.phy/tree_best.newick", TREE, "trees/7_0.phy/log_0.txt", "Model: JC");
    write("trees/7/tree_best.newick", TREE, "trees/7/log_0.txt", "Model: JC");

    List<Pair> pairs = Pairs.find(data());

    assertThat(names(pairs)).containsExactly("raxml-grove (simulated)/7", "treebase/7_0.phy");
    assertThat(pairs).extracting(Pair::simulated).containsExactly(true, false);
    assertThatThrownBy(() -> pairs.get(1).alignment(1)).hasMessageContaining("no alignment file");
    assertThat(names(Pairs.findTrees(data()))).containsExactly("raxml-grove/7", "treebase/7_0.phy");
  }

  /** The five names are all that Grove's own download script asks for. */
  @ParameterizedTest
  @ValueSource(
      strings = {"3 2\nc 1 1\na 1 0\nb 0 1", "3 1\r\ntaxon3 1\r\ntaxon1 1\r\ntaxon2 1\r\n", ""})
  void aGroveEntryIsSimulatedWhateverElseItHolds(String presence) throws IOException {
    String log =
        """
        Partition 0: first
        Model: JC+B
        Alignment sites / patterns: 30 / 4
        Partition 1: second
        Model: JC+B
        Alignment sites / patterns: 12 / 7
        """;
    write("5/tree_best.newick", TREE, "5/tree_part.newick", TREE + TREE, "5/log_0.txt", log);
    write("5/model_0.txt", "JC+BU{0.5}, first = 1-30\nJC+BU{2.25}, second = 31-42\n");
    write("5/iqt.pr_ab_matrix", presence);

    List<Pair> pairs = Pairs.find(data());

    assertThat(names(pairs)).containsExactly("raxml-grove (simulated)/5");
    assertThat(pairs.get(0).alignment(1).siteCount()).isEqualTo(42);
  }

  @Test
  void phylipWithNumbersForNamesIsNoTableOfNumbers() throws IOException {
    write("5/tree_best.newick", "(1:1,2:1);", "5/log_0.txt", "", "5/msa", "2 4\n1 ACGT\n2 ACGA\n");
    write("5/iqt.pr_ab_matrix", "2 1\n1 1\n2 1\n");

    assertThat(Pairs.find(data()).get(0).alignment(1).sequence(1)).isEqualTo("ACGA");
  }

  @Test
  void namesStayUniqueAndLinksCannotLoop() throws IOException {
    write("one/1_0.phy/tree_best.newick", TREE, "two/1_0.phy/tree_best.newick", TREE);
    Files.createSymbolicLink(data().resolve("one/back"), data());

    assertThat(names(Pairs.find(data())))
        .containsExactly("treebase/one/1_0.phy", "treebase/two/1_0.phy");
  }

  @Test
  void findsTreesWithoutAlignments() throws IOException {
    write("fungi/many.nwk", TREE + TREE, "fungi/alone.fasta", FASTA, "fungi/one.nwk", TREE);

    assertThat(names(Pairs.findTrees(data()))).containsExactly("fungi/many", "fungi/one");
    try (Stream<Phylogeny> trees =
        Pairs.findTrees(data().resolve("fungi/many.nwk")).get(0).trees()) {
      assertThat(trees).hasSize(2);
    }
  }

  @Test
  void costGrowsWithTheAlignment() throws IOException {
    write("a.nwk", TREE, "a.fa", FASTA, "b.nwk", TREE, "b.fa", FASTA.repeat(9));

    List<Pair> pairs = Pairs.find(data());

    assertThat(pairs.get(1).cost()).isGreaterThan(8 * pairs.get(0).cost());
  }

  @Test
  void refusesAMissingFolder() {
    assertThatThrownBy(() -> Pairs.find(data()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no such folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "trees", "trees/10054_0.phy", "trees/10054_0.phy/."})
  void readsTheTreebaseMirrorFromAnyLevel(String level) {
    Path mirror = Path.of("../../shared/data/treebase");
    assumeTrue(Files.isDirectory(mirror), "no local copy of TreeBASE");

    List<Pair> pairs = Pairs.find(mirror.resolve(level));

    assertThat(pairs).hasSize(level.contains("phy") ? 1 : 168);
    assertThat(pairs.get(0)).hasToString("treebase/10054_0.phy");
    assertThat(pairs.get(0).modelFile()).isPresent();
    // The length is the one in the pair's partition file.
    assertThat(pairs.get(0).alignment(1).siteCount()).isEqualTo(3180);
  }

  @ParameterizedTest
  @CsvSource({"LG, PROTEIN", "JC, DNA", "no model, DNA"})
  void aFittedProteinModelSettlesTheAlphabet(String model, String alphabet) throws IOException {
    write("its.nwk", TREE, "its.fasta", FASTA, "its.model", model + ", all = 1-4\n");

    Pair pair = Pairs.find(data()).get(0);

    assertThat(pair.alignmentAsFitted(1).alphabet()).hasToString(alphabet);
    assertThat(pair.alignment(1).alphabet()).isEqualTo(Alphabet.DNA);
  }

  private static void assertReads(Pair pair) {
    assertThat(pair.tree().taxa()).containsExactly("a", "b", "c");
    assertThat(pair.alignment(1).sequence(2)).isEqualTo("ACTT");
  }

  private static List<String> names(List<Pair> pairs) {
    return pairs.stream().map(Pair::toString).toList();
  }

  private Path data() {
    return temporary.resolve("data");
  }

  private void write(String... pathsAndTexts) throws IOException {
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      Path file = data().resolve(pathsAndTexts[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, pathsAndTexts[i + 1]);
    }
  }
}
