package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files as MrBayes 3.2.7a, BEAST 2.7.3, IQ-TREE 2.0.7 and PAML 4.9j wrote them, in short runs under
 * JC69 on the sequences of base.fasta. The values are those that each program logged.
 */
class ProgramFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/programs");
  private static final String BASE = "../cases/base.fasta";

  @TempDir Path temp;

  private static Invocation run(String options, String tree, String msa) {
    return Invocation.lvd(
        "likelihood " + options, "--tree=" + FOLDER.resolve(tree), "--msa=" + FOLDER.resolve(msa));
  }

  private static List<JsonObject> objects(Invocation run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private static double[] scores(Invocation run) {
    return objects(run).stream().mapToDouble(line -> line.get("lnL").getAsDouble()).toArray();
  }

  private static double[] numbers(String words) {
    return Stream.of(words.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** MrBayes computes in single precision. */
  @ParameterizedTest
  @CsvSource({
    "mrbayes-igr.t, mrbayes.nex, 2e-3, -295.7383 -212.0884 -208.2311",
    "mrbayes-cpp.t, mrbayes.nex, 2e-3, -295.7383 -209.2332 -213.6085",
    "mrbayes-strict.t, mrbayes.nex, 2e-3, -295.7383 -212.6581 -212.0450",
    "beast-time.trees, ../cases/base.fasta, 1e-8, -445.956564364 -320.935911403 -320.414145898",
    "beast-substitutions.trees, ../cases/base.fasta, 1e-8, -445.956564364 -320.935911403 -320.414145898",
    "iqtree.treefile, iqtree.fasta, 1e-4, -303.5047",
    "paml.nwk, ../cases/base.fasta, 1e-5, -308.756185"
  })
  void eachTreeHasItsProgramsValue(String tree, String msa, double tolerance, String values) {
    Invocation run = run("--json", tree, msa);
    assertThat(scores(run)).containsExactly(numbers(values), within(tolerance));
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.err().lines()).doesNotHaveDuplicates();
  }

  @Test
  void aConsensusInTimeIsScoredByItsRatesOrRefused() {
    Invocation bare = run("--json", "mrbayes-strict.con.tre", "mrbayes.nex");
    bare.assertRefused("--lengths substitutions", "--clock-rate", "suggest 0.01000");
    Invocation scaled = run("--json --clock-rate 0.01", "mrbayes-strict.con.tre", "mrbayes.nex");
    assertThat(scaled.err()).doesNotContain("warning");
    // A consensus scores about as well as its samples.
    assertThat(scores(scaled)[0]).isCloseTo(-212, within(5.0));
    assertThat(scores(run("--json", "mrbayes-igr.con.tre", "mrbayes.nex"))[0])
        .isCloseTo(-210, within(5.0));
  }

  @Test
  void anOptionForcesEitherReading() {
    assertThat(scores(run("--json --lengths time", "beast-time.trees", BASE))[2])
        .isCloseTo(-320.414145898, within(1e-8));
    assertThat(scores(run("--json --lengths time", "beast-substitutions.trees", BASE))[2])
        .isLessThan(-400);
    assertThat(scores(run("--json --lengths substitutions", "beast-time.trees", BASE))[2])
        .isLessThan(-400);
    run("--lengths time", "paml.nwk", BASE).assertRefused("--clock-rate");
    run("--clock-rate 0", "paml.nwk", BASE).assertRefused("positive");
    run("--clock-rate 1 --lengths substitutions", "paml.nwk", BASE).assertRefused("--lengths");
  }

  @Test
  void excludedColumnsKeepTheirNumbers() throws IOException {
    Path model = Files.writeString(temp.resolve("model"), "JC, a = 1-30\nK80{4}, b = 31-60\n");
    String options = "--json --force --model=" + model + " --site-lh=" + temp.resolve("sites");
    JsonObject all = objects(run(options + " --all-sites", "paml.nwk", "mrbayes.nex")).get(0);
    double[] expected = siteValues();
    for (int site = 1; site <= 60; site++) {
      expected[site - 1] *= site == 1 || site == 4 || (site % 3 == 0 && site != 30) ? 0 : 1;
    }
    Invocation run = run(options, "paml.nwk", "mrbayes.nex");
    assertThat(siteValues()).containsExactly(expected, within(1e-12));
    assertThat(objects(run).get(0).get("sites").getAsInt()).isEqualTo(60);
    assertThat(objects(run).get(0).get("excluded").getAsInt()).isEqualTo(21);
    assertThat(all.has("excluded")).isFalse();
    assertThat(run.err()).contains("lvd: note: ", "21 excluded", "--all-sites");
  }

  @Test
  void sitesInNoPartitionAreLikeExcludedOnes() throws IOException {
    Path sites = temp.resolve("sites");
    Invocation run =
        run(
            "--json --model=src/test/resources/cases/user-15.nex --site-lh=" + sites,
            "../cases/base.nwk",
            BASE);
    assertThat(objects(run).get(0).get("excluded").getAsInt()).isEqualTo(15);
    assertThat(siteValues()).hasSize(60).endsWith(0, 0, 0, 0, 0);
    assertThat(run.err()).contains("lvd: warning: ");
  }

  /** A weight is a column that is repeated so often, also where the model counts from the data. */
  @Test
  void weightsReachCountedValuesAndTheExperiment() throws IOException {
    Path pair = Files.createDirectories(temp.resolve("pairs/one"));
    String tree = Files.writeString(pair.resolve("t.nwk"), "(a:0.1,b:0.2,c:0.3);").toString();
    Path weighted =
        Files.writeString(
            pair.resolve("t.nex"),
            "#NEXUS\nbegin data; dimensions nchar=5; matrix\na ACGTT\nb ACGAT\nc ATGTT\n; end;\n"
                + "begin assumptions; wtset * w = 3: 1, 2: 2; exset * e = 5; end;");
    Path repeated =
        Files.writeString(temp.resolve("repeated"), ">a\nAAACCGT\n>b\nAAACCGA\n>c\nAAATTGT\n");
    String options = "--json --model=HKY{3}+FC+IC";
    double expected = scores(run(options, tree, repeated.toString()))[0];
    assertThat(scores(run(options, tree, weighted.toString()))[0])
        .isCloseTo(expected, within(1e-12));
    Path out = temp.resolve("out");
    Invocation.succeed("empirical --model=HKY{3}+FC+IC", temp.resolve("pairs"), "--out", out);
    assertThat(CsvFile.number(CsvFile.rows(out, "empirical").get(0), "lvd_lnl"))
        .isCloseTo(expected, within(1e-12));
  }

  private double[] siteValues() throws IOException {
    return numbers(Files.readAllLines(temp.resolve("sites")).get(1).replace("tree1 ", ""));
  }
}
