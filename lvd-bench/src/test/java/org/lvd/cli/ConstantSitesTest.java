package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.sim.RandomAlignments;

class ConstantSitesTest {
  private static final String TREE = "((a:0.1,b:0.2):0.1,c:0.3,(d:0.15,e:0.1):0.2);";

  @TempDir Path temp;
  private Path msa;
  private Path tree;

  @BeforeEach
  void writeInputs() throws IOException {
    tree = Files.writeString(temp.resolve("in.nwk"), TREE);
    msa = temp.resolve("in.fasta");
    Alignments.writeFasta(
        RandomAlignments.evolve(Trees.parse(TREE), Model.parse("K80{4}"), 90, 1), msa);
  }

  private static double log(Invocation run) {
    return JsonParser.parseString(run.out()).getAsJsonObject().get("lnL").getAsDouble();
  }

  private Invocation readBack(String options, String ending) {
    return lvd(
        "likelihood --json" + options,
        "--msa",
        msa,
        "--tree",
        temp.resolve("out.nwk"),
        "--model",
        temp.resolve("out" + ending));
  }

  @Test
  void snpsGetNoModelThatExpectsConstantSites() {
    Alignments.writeFasta(
        RandomAlignments.evolve(Trees.parse(TREE), Model.parse("JC+BU{0.05}+ASC"), 90, 1), msa);
    lvd("search --msa", msa, "--out", temp.resolve("out"))
        .assertRefused("no site is constant", "--constant-sites", "+ASC");
    lvd("fit --model auto --msa", msa, "--tree", tree).assertRefused("no site is constant");
    succeed("fit --model auto --constant-sites 300,300,300,300 --msa", msa, "--tree", tree);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HKY+G2+ASC",
        "K80+ASC_FELS{500}+BU{2}",
        "F81+ASC_STAM{90/10/0/7}",
        "JC+ASC, a = 1-40; K80, b = 41-90",
        "GY+FQ+ASC"
      })
  void whatIsFittedOnVariableSitesReadsBackWithNoOption(String model) {
    if (model.startsWith("GY")) {
      Alignments.writeFasta(
          RandomAlignments.evolve(Trees.parse(TREE), Model.parse("GY{0.5/2}+FQ"), 30, 1), msa);
    }
    lvd("fit --model", model, "--msa", msa, "--tree", tree)
        .assertRefused("constant", "--variable-sites");

    Invocation fit =
        succeed(
            "fit --json --variable-sites --model",
            model,
            "--msa",
            msa,
            "--tree",
            tree,
            "--out",
            temp.resolve("out"));

    assertThat(fit.err()).contains("left out as constant");
    for (String ending : List.of(".model", ".nex")) {
      assertThat(log(readBack("", ending))).as(ending).isCloseTo(log(fit), within(1e-6));
    }
  }

  @Test
  void whatIsFoundWithCountsIsNotScoredWithoutThem() {
    String counts = " --constant-sites 1000000,2000000,3000000,0";

    Invocation search =
        succeed(
            "search --json --effort quick --model HKY+I" + counts,
            "--msa",
            msa,
            "--out",
            temp.resolve("out"));

    for (String ending : List.of(".model", ".nex")) {
      assertThat(log(readBack(counts, ending))).isCloseTo(log(search), within(1e-3));
      readBack("", ending).assertRefused("--constant-sites");
    }
  }

  @Test
  void sitesVaryAmongTheTaxaOfTheTree() throws IOException {
    Files.writeString(msa, ">a\nAAC\n>b\nACC\n>c\nGCC\n");
    Files.writeString(tree, "(a:0.1,b:0.2);");

    Invocation run =
        succeed("likelihood --json --variable-sites --model JC+ASC", "--msa", msa, "--tree", tree);

    assertThat(run.err()).contains("2 of the 3 sites");
    assertThat(log(run)).isCloseTo(-Math.log(12), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "likelihood --variable-sites|JC|add +ASC",
        "fit --variable-sites|auto|add +ASC",
        "likelihood --constant-sites 1,2,3|JC|A,C,G,T",
        "likelihood --constant-sites 1,2,3,2e9|JC|0 to 1e9",
        "likelihood --constant-sites 1,2,3,4|JC+ASC|keep one",
        "likelihood --constant-sites 1,2,3,4|JC, a = 1-40; JC, b = 41-90|91-94",
        "likelihood --constant-sites 1,2,3,4|GY{1/1}+FQ|not for codons",
        "fit --variable-sites --model JC+ASC|JC+ASC_FELS{9}|cannot rank"
      })
  void refusesWithTheRemedy(String command, String model, String remedy) {
    lvd(command, "--model", model, "--msa", msa, "--tree", tree).assertRefused(remedy);
  }
}
