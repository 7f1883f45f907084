package org.lvd.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.bench.jvm.JavaCommand;
import org.lvd.io.Alignments;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.sim.RandomAlignments;
import org.lvd.tree.Phylogeny;

class FitCommandTest {
  private static final Phylogeny TRUTH =
      Trees.parse("(((a:0.1,b:0.2):0.1,c:0.3):0.05,(d:0.15,e:0.1):0.2,f:0.25);");
  private static final String BARE = "(((a,b)95,c)0.8/70,((d,e)myClade,f));";
  private static final String OTHER = "(((a,d),c),(b,e),f);";

  @TempDir Path temp;
  private Path trees;
  private Path msa;
  private Path nwk;
  private Path model;

  @BeforeEach
  void writeInputs() throws IOException {
    trees = Files.writeString(temp.resolve("in.nwk"), BARE);
    msa = temp.resolve("in.fasta");
    nwk = temp.resolve("out.nwk");
    model = temp.resolve("out.model");
    simulate("HKY{5}+FU{0.1/0.2/0.3/0.4}+G4{0.5}", 400);
  }

  private void simulate(String truth, int sites) {
    Alignments.writeFasta(RandomAlignments.evolve(TRUTH, Model.parse(truth), sites, 1), msa);
  }

  private Object[] arguments(Object... more) {
    return Stream.concat(
            Stream.of("--tree", trees, "--msa", msa, "--out", temp.resolve("out")), Stream.of(more))
        .toArray();
  }

  private static List<JsonObject> objects(Invocation run) {
    return run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private List<JsonObject> fit(String options, Object... more) {
    return objects(succeed("fit --json " + options, arguments(more)));
  }

  private static double log(JsonObject result) {
    return result.get("lnL").getAsDouble();
  }

  private List<JsonObject> rescore() {
    return objects(succeed("likelihood --json --tree", nwk, "--msa", msa, "--model", model));
  }

  @Test
  void theFilesKeepTheLabelsAndScoreAsPrinted() throws IOException {
    JsonObject fit = fit("--model HKY+G").get(0);
    assertThat(Files.readString(nwk).replaceAll(":[-\\d.E]+", "").strip()).isEqualTo(BARE);
    assertThat(log(rescore().get(0))).isCloseTo(log(fit), within(1e-8));
    assertThat(fit.get("parameters").getAsInt()).isEqualTo(9 + 5);
    assertThat(succeed("fit --force --model HKY+G", arguments()).out())
        .contains(
            "model: HKY{1/", "tree 1: lnL -", "free parameters 14, AIC ", "  converged after");
  }

  /** The margins are about four standard errors. */
  @Test
  void theTrueValuesAreRecovered() throws IOException {
    simulate("GTR{2/6/0.7/1.5/8/1}+FU{0.1/0.2/0.3/0.4}+G4{0.6}", 30_000);
    Files.writeString(trees, "(((a,b),c),(d,e),f);");
    fit("--model GTR+FO+G4");
    SiteModel found = Models.read(model).siteModels(1).get(0);
    double[] rates = {2, 6, 0.7, 1.5, 8, 1};
    for (int pair = 0; pair < rates.length; pair++) {
      assertThat(found.substitution().exchangeabilities()[pair])
          .isCloseTo(rates[pair], withinPercentage(20));
    }
    assertThat(IntStream.range(0, 4).mapToDouble(found.substitution()::frequency).toArray())
        .containsExactly(new double[] {0.1, 0.2, 0.3, 0.4}, within(0.01));
    assertThat(found.gammaShape().orElseThrow()).isCloseTo(0.6, within(0.05));
    assertThat(Trees.read(nwk).branchLengths())
        .containsExactly(TRUTH.branchLengths(), within(0.025));
  }

  @Test
  void invariantSitesFreeRatesAndScalersAreRecovered() {
    simulate(
        "JC+I{0.4}+BU{0.5}, a = 1-20000; JC+R2{0.3/3.1}{0.75/0.25}+BU{1.5}, b = 20001-40000",
        40_000);
    succeed("fit", arguments("--model", "JC+I, a = 1-20000; JC+R2, b = 20001-40000"));
    List<SiteModel> found = Models.read(model).siteModels(40_000);
    assertThat(found.get(0).invariantProportion()).isCloseTo(0.4, within(0.04));
    assertThat(found.get(0).branchScaler()).isCloseTo(0.5, within(0.04));
    assertThat(found.get(1).weight(0)).isCloseTo(0.75, within(0.03));
    assertThat(found.get(1).rate(0)).isCloseTo(0.3 * 1.5, within(0.05));
  }

  @Test
  void severalModelsAreRankedAndTheBestIsWritten() throws IOException {
    String models = "--model JC --model GTR+I+G --model HKY+G";
    List<JsonObject> fits = fit(models);
    assertThat(fits.stream().map(fit -> fit.get("given").getAsString()))
        .containsExactly("HKY+G", "GTR+I+G", "JC");
    assertThat(fits.stream().map(fit -> fit.get("BIC").getAsDouble()).toList()).isSorted();
    assertThat(Files.readString(model)).startsWith("HKY{");
    assertThat(succeed("fit --force " + models, arguments()).out())
        .containsPattern("delta BIC +model\\R.* 0.0000  HKY\\+G\\R");
  }

  /** On these saturated data, GTR alone ends on a maximum below that of TVM. */
  @Test
  void noModelEndsBelowANestedOneInEitherOrder() throws IOException {
    Files.writeString(trees, "(t1,(t3,((t7,t8),t6)));");
    Files.writeString(
        msa,
        """
        >t1
        ACTGGTCTGTCTGGTGCTGATCTGGTCGACAGTCTCGTTT
        >t3
        TTGGGCGTGGCGTGGCCGTATTGGAGCGGGGTTTTGTGTG
        >t7
        TGTACCTCATGTTCTTCCCATGGGTTGCATACCTGGGTTT
        >t8
        CGAGCGAAAGTTGGGGGTTACCGGGGCCGTAGGTAGGTTT
        >t6
        TTTGCCTCGCGTCTCTCCGTTTTTGTCTTGTACTGTATGT
        """);
    double alone = log(fit("--model GTR").get(0));
    List<JsonObject> fits = fit("--force --model GTR --model TVM --model SYM");
    List<JsonObject> reversed = fit("--force --model SYM --model TVM --model GTR");
    Stream.concat(fits.stream(), reversed.stream()).forEach(fit -> fit.remove("seconds"));
    assertThat(reversed).isEqualTo(fits);
    Map<String, Double> logs =
        fits.stream().collect(toMap(fit -> fit.get("given").getAsString(), FitCommandTest::log));
    assertThat(logs.get("TVM")).isGreaterThan(alone + 0.1);
    assertThat(logs.get("GTR")).isGreaterThanOrEqualTo(Collections.max(logs.values()));
  }

  @Test
  void manyTreesGiveARowOfSitesEach() throws IOException {
    Files.writeString(trees, OTHER + BARE + OTHER);
    Path sites = temp.resolve("out.sitelh");
    List<JsonObject> fits = fit("--model HKY+G", "--site-lh", sites);
    List<String> rows = Files.readAllLines(sites);
    assertThat(rows).hasSize(4).startsWith("3 400");
    for (int tree = 0; tree < 3; tree++) {
      String[] words = rows.get(tree + 1).split(" ", -1);
      assertThat(Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).sum())
          .isCloseTo(log(fits.get(tree)), within(1e-7));
    }
    assertThat(model).content().contains("the model of tree 2.");
  }

  @Test
  void aPartitionFileMayLeaveSitesOut() throws IOException {
    Path parts =
        Files.writeString(
            temp.resolve("parts.nex"),
            "#nexus\nbegin sets; charset a = 1-200; charset b = 201-390;"
                + " charpartition p = HKY+G: a, K80+I: b; end;");
    JsonObject scaled = fit("--threads 1", "--model", parts).get(0);
    assertThat(Files.readString(model)).contains("+BU{", "leave out other sites\n");
    assertThat(log(rescore().get(0))).isCloseTo(log(scaled), within(1e-8));
    JsonObject linked = fit("--force --partition-lengths linked", "--model", parts).get(0);
    assertThat(linked.get("parameters").getAsInt())
        .isEqualTo(scaled.get("parameters").getAsInt() - 1);
    lvd("fit --force --model JC", arguments("--model", parts)).assertRefused("different sites");
  }

  @Test
  void aTreeInYearsIsScaledWithoutComplaint() throws IOException {
    Trees.write(
        TRUTH.withBranchLengths(Arrays.stream(TRUTH.branchLengths()).map(t -> t * 1e3).toArray()),
        trees);
    Invocation run = succeed("fit --json --model HKY+G --branches scale", arguments());
    assertThat(objects(run).get(0).get("scale").getAsDouble()).isBetween(0.7e-3, 1.4e-3);
    assertThat(run.err()).doesNotContain("--clock-rate");
  }

  @Test
  void nothingIsReplacedUnlessTold() throws IOException {
    Files.writeString(model, "mine");
    lvd("fit --model JC", arguments()).assertRefused("out.model", "--force");
    assertThat(model).hasContent("mine");
    assertThat(temp.toFile().list()).containsExactlyInAnyOrder("in.nwk", "in.fasta", "out.model");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --model JC --branches hold | missing or negative length
          --model JC --model LG | different alphabets
          --model JC --tolerance 0 | the tolerance is 0
          --model JC --min-length 0 | the shortest length is 0
          --model JC --max-evaluations 0 | give 1 or more
          --model JC --threads 0 | --threads is 0
          --model JC+G+R | set the same thing
          --json | --model
          """)
  void aMistakeGetsOneLineAndWritesNothing(String options, String message) {
    lvd("fit " + options, arguments()).assertRefused(message);
    assertThat(temp.toFile().list()).containsExactlyInAnyOrder("in.nwk", "in.fasta");
  }

  @Test
  void anUnconvergedFitIsMarkedAndFails() {
    Invocation run = lvd("fit --model GTR+G --max-evaluations 5", arguments());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("NOT CONVERGED");
    assertThat(nwk).content().endsWith(")NOT_CONVERGED;\n");
    assertThat(model).content().contains(" # NOT CONVERGED");
    assertThat(rescore()).hasSize(1);
  }

  @Test
  void aBadTreeKeepsTheFitsBeforeIt() throws IOException {
    Files.writeString(trees, BARE + "((a,b),(c,nobody));");
    Invocation run = lvd("fit --model JC", arguments());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("nobody", "marked as unfinished");
    assertThat(nwk).content().contains("UNFINISHED");
    assertThat(rescore()).hasSize(1);
  }

  /** The JVM treats this signal as it does Ctrl-C, which a background build would ignore. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aSignalLeavesTheResultsSoFar() throws Exception {
    Files.writeString(trees, BARE.repeat(100_000));
    List<String> command = new ArrayList<>(JavaCommand.withHeap(200));
    command.addAll(List.of(Invocation.words("fit --json --model GTR+G", arguments())));
    Process process = new ProcessBuilder(command).start();
    try {
      double first =
          log(JsonParser.parseString(process.inputReader().readLine()).getAsJsonObject());
      process.toHandle().destroy();
      assertThat(process.inputReader().lines().count()).isLessThan(99_999);
      assertThat(process.errorReader().lines()).anyMatch(line -> line.contains("interrupted"));
      assertThat(process.waitFor()).isEqualTo(143);
      assertThat(model).content().contains("UNFINISHED");
      assertThat(log(rescore().get(0))).isCloseTo(first, within(1e-6));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void iqTreeReadsTheTreeAndFindsNothingBetter() throws Exception {
    JsonObject fit = fit("--model GTR+FO+G4").get(0);
    String[] command =
        Invocation.words(
            "iqtree2 -m GTR+FO+G4 -nt 1 -s", msa, "-te", nwk, "-pre", temp.resolve("iq"));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException absent) {
      process = abort("iqtree2 is not installed");
    }
    String output = String.join("\n", process.inputReader().lines().toList());
    Matcher best = Pattern.compile("BEST SCORE FOUND : (\\S+)").matcher(output);
    assertThat(best.find()).as(output).isTrue();
    assertThat(log(fit) - Double.parseDouble(best.group(1))).isBetween(-0.01, 0.2);
  }
}
