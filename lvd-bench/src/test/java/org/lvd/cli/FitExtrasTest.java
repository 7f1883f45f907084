package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.alignment.Alignment;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.sim.RandomAlignments;

/** What {@code fit} gives besides the fit: a choice of model, tables of sites, tests of trees. */
class FitExtrasTest {
  private static final String TRUTH = "((a:0.1,b:0.2):0.15,c:0.3,(d:0.05,e:0.25):0.1);";
  private static final String WRONG = "((a,d),c,(b,e));";

  @TempDir Path temp;
  private Path trees;
  private Path msa;

  @BeforeEach
  void writeInputs() throws IOException {
    trees = Files.writeString(temp.resolve("in.nwk"), TRUTH);
    msa = temp.resolve("in.fasta");
    Alignments.writeFasta(simulated("HKY{6}+FU{0.1/0.2/0.3/0.4}+G4{0.4}", 1500), msa);
  }

  private static Alignment simulated(String model, int sites) {
    return RandomAlignments.evolve(Trees.parse(TRUTH), Model.parse(model), sites, 1);
  }

  private Object[] arguments(Object... more) {
    return Stream.concat(Stream.of("--tree", trees, "--msa", msa), Stream.of(more)).toArray();
  }

  private List<JsonObject> fit(String options, Object... more) {
    return succeed("fit --json " + options, arguments(more))
        .out()
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  private static double number(JsonObject object, String key) {
    return object.get(key).getAsDouble();
  }

  @Test
  void autoFindsTheTrueModelAndWritesNothingWithoutOut() throws IOException {
    JsonObject auto = fit("--model auto").get(0);
    assertThat(auto.get("chosen").getAsString()).isEqualTo("HKY+FO+G4");
    JsonObject row = auto.getAsJsonArray("ranking").get(0).getAsJsonObject();
    JsonObject named = fit("--model HKY+FO+G4").get(0);
    for (String key : List.of("lnL", "parameters", "AIC", "AICc", "BIC")) {
      assertThat(number(auto, key)).isCloseTo(number(named, key), within(0.02));
      assertThat(number(row, key)).isCloseTo(number(named, key), within(0.2));
    }
    assertThat(succeed("fit --model JC --model auto", arguments()).out())
        .contains(
            "AICc", "chosen by BIC: HKY+FO+G4", " more, which --json lists", "  auto", "  JC");
    try (Stream<Path> files = Files.list(temp)) {
      assertThat(files).containsExactlyInAnyOrder(trees, msa);
    }
  }

  @Test
  void partsOfDnaAndProteinGetTheirOwnModelsAndShareTheColumnsOfStates() throws IOException {
    Alignment dna = simulated("K80{8}", 300);
    Alignment protein = simulated("mtMAM", 150);
    StringBuilder fasta = new StringBuilder();
    for (int row = 0; row < dna.rowCount(); row++) {
      fasta.append(
          ">%s\n%s%s\n".formatted(dna.names().get(row), dna.sequence(row), protein.sequence(row)));
    }
    Files.writeString(msa, fasta);
    Path parts = Files.writeString(temp.resolve("parts"), "DNA, gene = 1-300\nLG, cox = 301-450\n");
    JsonObject auto =
        fit("--model auto", "--partitions", parts, "--ancestral", temp.resolve("states.csv"))
            .get(0);
    String chosen = auto.get("chosen").getAsString();
    assertThat(chosen).isEqualTo("K80, gene = 1-300; mtMAM, cox = 301-450");
    assertThat(number(fit("--threads 1", "--model", chosen).get(0), "BIC"))
        .isCloseTo(number(auto, "BIC"), within(0.05));
    List<Map<String, String>> rows = CsvFile.rows(temp, "states");
    assertThat(rows).hasSize(3 * 450);
    assertThat(rows.subList(0, 300))
        .allSatisfy(
            row ->
                assertThat(
                        Stream.of("A", "C", "G", "T")
                            .mapToDouble(base -> CsvFile.number(row, "p_" + base))
                            .sum())
                    .isCloseTo(1, within(1e-5)));
  }

  /** The numbers are from IQ-TREE 2.0.7, with -blfix -asr --rate. */
  @Test
  void statesAndRatesAreIqTreesAndNamesStayText() throws IOException {
    Files.writeString(
        msa, ">=a,1\nAACGT-RACC\n>b\nAACGAGAATC\n>c\nACCTAGGAGC\n>d\nACTTTGGAAC\n>e\nAGTTTCNACT\n");
    Files.writeString(trees, TRUTH.replace("a:", "'=a,1':"));
    fit(
        "--branches hold --model HKY{3}+FU{0.1/0.2/0.3/0.4}+G4{0.6}",
        "--ancestral", temp.resolve("states.csv"), "--site-rates", temp.resolve("rates.csv"));
    double[] rates = {
      0.29353, 2.09752, 1.20506, 1.53805, 2.21021, 1.50135, 1.46092, 0.29353, 2.63002, 0.87857
    };
    assertThat(
            CsvFile.rows(temp, "rates").stream()
                .mapToDouble(row -> CsvFile.number(row, "rate"))
                .toArray())
        .containsExactly(rates, within(1e-5));
    List<Map<String, String>> ninth =
        CsvFile.rows(temp, "states").stream().filter(row -> row.get("site").equals("9")).toList();
    assertThat(ninth)
        .map(
            row ->
                String.join(
                    " ", row.get("node"), row.get("tip_a"), row.get("tip_b"), row.get("state")))
        .containsExactly("6 '=a,1 d A", "7 '=a,1 b C", "8 d e A");
    double[] expected = {
      0.35603, 0.23098, 0.25384, 0.15914, 0.05360, 0.56569, 0.06261, 0.31810, 0.62677, 0.18147,
      0.10174, 0.09002
    };
    assertThat(
            ninth.stream()
                .flatMap(row -> Stream.of("p_A", "p_C", "p_G", "p_T").map(row::get))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(expected, within(1e-5));
  }

  @Test
  void theWrongTreeIsRejectedUnderOneModel() throws IOException {
    Files.writeString(trees, WRONG + TRUTH);
    Alignments.writeFasta(simulated("HKY{6}+FU{0.1/0.2/0.3/0.4}", 300), msa);
    List<JsonObject> lines = fit("--tests --model JC --model HKY+G");
    JsonArray tests = lines.get(4).getAsJsonArray("tests");
    JsonObject wrong = tests.get(0).getAsJsonObject();
    assertThat(number(wrong, "deltaLnL"))
        .isCloseTo(number(lines.get(2), "lnL") - number(lines.get(0), "lnL"), within(1e-6));
    for (String test : List.of("KH", "SH", "AU")) {
      assertThat(number(wrong, test)).isLessThan(0.01);
      assertThat(number(tests.get(1).getAsJsonObject(), test)).isGreaterThan(0.95);
    }
    assertThat(fit("--model JC")).hasSize(2);
    assertThat(succeed("fit --model JC", arguments()).out()).contains("p-AU");
    assertThat(succeed("fit --no-tests --model JC", arguments()).out()).doesNotContain("p-AU");
  }

  @Test
  void treesThatCannotBeTestedGetTheCause() throws IOException {
    Invocation single = lvd("fit --tests --model JC", arguments());
    assertThat(single.status()).isEqualTo(2);
    assertThat(single.err()).contains("there is only one");

    Files.writeString(trees, TRUTH + WRONG + "(a,b,c);");
    Invocation noted = succeed("fit --model JC", arguments());
    assertThat(noted.err()).contains("not tested: tree 3 has other taxa");
    assertThat(noted.out()).doesNotContain("p-AU");
    assertThat(lvd("fit --tests --model JC", arguments()).status()).isEqualTo(2);

    Files.writeString(msa, ">a\nAC\n>b\nAG\n");
    Files.writeString(trees, "(a:1,b:1);".repeat(1001));
    assertThat(succeed("fit --branches hold --model JC", arguments()).err()).contains("over 1000");
  }
}
