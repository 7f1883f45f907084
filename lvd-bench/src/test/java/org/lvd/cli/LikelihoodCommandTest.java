package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

class LikelihoodCommandTest {
  private static final String PAIR = "(a:0.1,b:0.2);\n";
  private static final String FASTA = ">a\nAAC\n>b\nAGC\n";

  // JC69's closed form for two tips 0.3 apart.
  private static final double SAME = Math.log((1 + 3 * Math.exp(-0.4)) / 16);
  private static final double DIFFERENT = Math.log((1 - Math.exp(-0.4)) / 16);

  @TempDir Path folder;

  private Invocation run(String trees, String alignment, String... options) throws IOException {
    Files.writeString(folder.resolve("trees"), trees);
    Files.writeString(folder.resolve("msa"), alignment);
    return runOnFiles(options);
  }

  private Invocation runOnFiles(String... options) {
    List<String> words = new ArrayList<>(List.of(options));
    words.addAll(List.of("--tree=" + folder.resolve("trees"), "--msa=" + folder.resolve("msa")));
    return Invocation.lvd("likelihood", words.toArray());
  }

  private static List<JsonObject> objects(Invocation run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private static double[] values(String siteRow) {
    return Stream.of(siteRow.split(" ", -1)).skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void printsTheModelOnceAndALinePerTree() throws IOException {
    assertThat(run(PAIR + PAIR, FASTA).out().lines())
        .containsExactly(
            "model: " + Model.parse("JC"),
            "tree 1: lnL -7.222881 (2 taxa, 3 sites, 3 patterns)",
            "tree 2: lnL -7.222881 (2 taxa, 3 sites, 3 patterns)");
  }

  /** Without c the first part's tree has length 3 of 16, so its 1.5 stands for 8 against 24. */
  @Test
  void takesIqTreesLengthOfAPartAsThatOfTheTaxaWithData() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("model"),
            "#nexus\nbegin sets; charpartition p = JC: 1{1.5}, JC: 2{24}; end;");

    Invocation run = run("((a:1,b:2):4,c:9);", ">a\nGA\n>b\nCA\n>c\n-A\n", "--model=" + model);

    assertThat(run.out()).contains("JC+BU{0.5}", "JC+BU{1.5}");
  }

  @Test
  void jsonHasEveryFieldInFullPrecision() throws IOException {
    JsonObject line = objects(run(PAIR, FASTA, "--json", "--algorithm=LVD")).get(0);
    assertThat(line.keySet())
        .containsExactly(
            "tree", "lnL", "taxa", "sites", "patterns", "model", "algorithm", "seconds");
    assertThat(line.get("lnL").getAsDouble()).isCloseTo(2 * SAME + DIFFERENT, within(1e-13));
    assertThat(line.get("algorithm").getAsString()).isEqualTo("lvd");
    assertThat(line.get("taxa").getAsInt()).isEqualTo(2);
  }

  @Test
  void theModelThatIsPrintedGivesTheSameScore() throws IOException {
    String data = ">a\nAACGT\n>b\nAGCGT\n";
    JsonObject first = objects(run(PAIR, data, "--json", "--model=hky{4}+g{0.5}")).get(0);
    String model = first.get("model").getAsString();
    assertThat(model).contains("+FU{0.3/0.2/0.3/0.2}");
    assertThat(objects(runOnFiles("--json", "--model=" + model)).get(0).get("lnL").getAsDouble())
        .isCloseTo(first.get("lnL").getAsDouble(), within(1e-12));
  }

  @Test
  void siteValuesAreInTheOrderOfTheColumns() throws IOException {
    Path sites = folder.resolve("sites");
    run(PAIR, ">a\nAACA\n>b\nAGCG\n", "--site-lh=" + sites);
    List<String> lines = Files.readAllLines(sites);
    assertThat(lines).hasSize(2).startsWith("1 4");
    assertThat(values(lines.get(1)))
        .containsExactly(new double[] {SAME, DIFFERENT, SAME, DIFFERENT}, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "lvd", "pruning"})
  void siteValuesSumToEachTreesScore(String algorithm) throws IOException {
    List<Phylogeny> trees =
        Stream.of(Shape.values())
            .map(shape -> RandomTrees.sample(shape, 30, 0.3, BranchLengths.CLOCK, 5))
            .toList();
    Files.write(folder.resolve("trees"), trees.stream().map(Trees::toNewick).toList());
    Alignments.writeFasta(
        RandomAlignments.evolve(trees.get(0), Model.parse("JC"), 201, 5), folder.resolve("msa"));
    Path model = folder.resolve("model");
    Files.writeString(model, "HKY{3}+G{0.4}, odd = 1-201/2\nJC+I{0.2}+BU{2}, even = 2-201/2\n");
    Path sites = folder.resolve("sites");
    List<JsonObject> scores =
        objects(
            runOnFiles(
                "--json", "--algorithm=" + algorithm, "--model=" + model, "--site-lh=" + sites));
    List<String> lines = Files.readAllLines(sites);
    assertThat(lines).hasSize(5).startsWith("4 201");
    for (int tree = 1; tree <= trees.size(); tree++) {
      assertThat(lines.get(tree)).startsWith("tree" + tree + " ");
      assertThat(values(lines.get(tree))).hasSize(201);
      assertThat(DoubleStream.of(values(lines.get(tree))).sum())
          .isCloseTo(scores.get(tree - 1).get("lnL").getAsDouble(), within(1e-9));
    }
  }

  @Test
  void earlierSiteValuesAreReplacedOnlyWhenAskedAndOnlyByCompleteOnes() throws IOException {
    Path sites = Files.writeString(folder.resolve("sites"), "earlier");
    run(PAIR, FASTA, "--site-lh=" + sites).assertRefused("exists already", "--force");
    Invocation torn = run(PAIR + "(a:0.1,b", FASTA, "--site-lh=" + sites, "--force");
    assertThat(torn.status()).isEqualTo(2);
    assertThat(torn.out()).contains("tree 1:");
    assertThat(sites).hasContent("earlier");
    run(PAIR, FASTA, "--site-lh=" + sites, "--force");
    assertThat(sites).content().startsWith("1 3\n");
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void warnsOfUnusedSequencesWheneverTheyChange() throws IOException {
    Invocation run = run(PAIR + PAIR + "(a:1,c:1);", FASTA + ">c\nTTT\n");
    assertThat(run.status()).isZero();
    assertThat(run.err().lines().filter(line -> line.contains("left out")))
        .containsExactly(
            "lvd: warning: tree 1: 1 sequence is not in the tree and left out: 'c'",
            "lvd: warning: tree 3: 1 sequence is not in the tree and left out: 'b'");
  }

  @Test
  void anImpossibleSiteIsNamed() throws IOException {
    Invocation run = run("(a:0,b:0);", FASTA, "--json");
    assertThat(run.out()).contains("\"lnL\":\"-Infinity\"");
    assertThat(run.err()).contains("site 2 is impossible");
  }

  @Test
  void aDnaModelRefusesProtein() throws IOException {
    run(PAIR, ">a\nMFL\n>b\nMFI\n").assertRefused("msa, line 2", "'F'", "protein model");
  }

  @Test
  void aProteinModelScoresNucleotideLettersOnlyIfItNamesTheirSites() throws IOException {
    String dna = ">a\nACGTACGTACGT\n>b\nACGTACGTAC*T\n";
    run(PAIR, dna, "--model=LG").assertRefused("look like DNA", "LG, gene = 1-.");
    Invocation run = run(PAIR, dna, "--json", "--model=LG, gene = 1-.");
    assertThat(objects(run).get(0).get("lnL").getAsDouble()).isNegative().isFinite();
    assertThat(run.err()).contains("warning", "look like DNA");
    assertThat(run(PAIR, ">a\nMFL\n>b\nMFI\n", "--model=LG").err()).isEmpty();
  }

  @Test
  void mixedDataScoreAsTheirPartsDo() throws IOException {
    double parts =
        objects(run(PAIR, ">a\nAUN\n>b\nACG\n", "--json")).get(0).get("lnL").getAsDouble()
            + objects(run(PAIR, ">a\nNF\n>b\nNL\n", "--json", "--model=WAG"))
                .get(0)
                .get("lnL")
                .getAsDouble();
    Path model = Files.writeString(folder.resolve("model"), "JC, dna = 1-3\nWAG, aa = 4-5\n");
    Invocation mixed = run(PAIR, ">a\nAUNNF\n>b\nACGNL\n", "--json", "--model=" + model);
    assertThat(objects(mixed).get(0).get("lnL").getAsDouble()).isCloseTo(parts, within(1e-12));
  }

  @Test
  void aMissingSequenceIsRefusedWithBothFiles() throws IOException {
    run("(a:1,z:1);", FASTA).assertRefused("msa", "tree 1 of", "'z'");
  }

  @ParameterizedTest
  @CsvSource({"--threads=0, --threads", "--algorithm=fast, --algorithm", "--model=GTR, GTR{"})
  void refusesBadOptions(String option, String cause) throws IOException {
    run(PAIR, FASTA, option).assertRefused(cause);
  }
}
