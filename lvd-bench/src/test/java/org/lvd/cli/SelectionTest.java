package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.cli.CsvFile.number;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** What the commands give under codon models. */
class SelectionTest {
  private static final String HELD = "GY{2}+F3X4+M2a{0.6/0.3/0.1/12}";

  @TempDir Path temp;
  private Path tree;
  private Path msa;

  /** Only the third codon changes its amino acid. The stops are dropped. */
  @BeforeEach
  void writeInputs() throws IOException {
    tree = Files.writeString(temp.resolve("in.nwk"), "((a:0.2,b:0.2):0.1,c:0.2,d:0.2);");
    msa =
        Files.writeString(
            temp.resolve("in.fasta"),
            """
            >d
            ATGGCTTGGAAACCCGATTAA
            >a
            ATGGCCCATAAGCCCGATTAA
            >b
            ATGGCTGTAAAACCAGATTAG
            >c
            ATGGCTACGAAACCNGACTAA
            """);
  }

  private Object[] inputs(Object... more) {
    return Stream.concat(Stream.of("--tree", tree, "--msa", msa), Stream.of(more)).toArray();
  }

  private static List<JsonObject> objects(Invocation run) {
    return run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  @Test
  void everyFileOfSitesCountsCodons() throws IOException {
    Invocation run =
        succeed(
            "fit --branches hold --model " + HELD,
            inputs(
                "--out",
                temp.resolve("o"),
                "--ancestral",
                temp.resolve("states.csv"),
                "--site-rates",
                temp.resolve("rates.csv"),
                "--site-lh",
                temp.resolve("lh")));

    assertThat(run.out())
        .contains("omega   0.1000   1.0000  12.0000", "at 1 of 6 codons, by naive empirical Bayes")
        .containsPattern("amino acid of d\\R +3 .* W\\R");
    List<Map<String, String>> classes = CsvFile.rows(temp, "o.classes");
    assertThat(classes)
        .extracting(row -> row.get("site") + row.get("residue"))
        .containsExactly("1M", "2A", "3W", "4K", "5P", "6D");
    for (Map<String, String> row : classes) {
      assertThat(row.get("p_positive")).isEqualTo(row.get("p_3"));
      assertThat(number(row, "mean_omega"))
          .isCloseTo(
              0.1 * number(row, "p_1") + number(row, "p_2") + 12 * number(row, "p_3"),
              within(1e-5));
    }
    assertThat(CsvFile.rows(temp, "rates"))
        .extracting(row -> row.get("site"))
        .containsExactly("1", "2", "3", "4", "5", "6");
    assertThat(CsvFile.rows(temp, "states").get(3))
        .hasSize(6 + 61)
        .containsEntry("site", "4")
        .containsEntry("state", "AAA");
    List<String> logs = Files.readAllLines(temp.resolve("lh"));
    assertThat(logs.get(0)).isEqualTo("1 7");
    double sum =
        Arrays.stream(logs.get(1).split(" ", -1)).skip(1).mapToDouble(Double::parseDouble).sum();
    assertThat(run.out()).contains(String.format(Locale.ROOT, "lnL %.6f", sum));
  }

  @Test
  void thePlotMarksTheSelectedSiteAndKeepsNamesAsText() throws Exception {
    Path model = Files.writeString(temp.resolve("a<b>&c"), HELD);
    succeed("fit --branches hold", inputs("--model", model, "--site-plot", temp.resolve("p.svg")));

    Document plot =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(temp.resolve("p.svg").toFile());
    assertThat(plot.getDocumentElement().getTextContent())
        .contains("a<b>&c", "W3")
        .doesNotContain("K4");
  }

  @Test
  void onlyNestedAndConvergedFitsAreTested() {
    String models = "fit --branches hold --model GY0K+FQ --model GY+FQ --model MG+F1X4";
    List<JsonObject> fits = objects(succeed(models + " --json", inputs()));

    JsonObject wide = named(fits, "GY+FQ");
    JsonObject test = wide.getAsJsonArray("ratioTests").get(0).getAsJsonObject();
    assertThat(fits.stream().mapToInt(fit -> fit.getAsJsonArray("ratioTests").size()).sum())
        .isOne();
    assertThat(test.get("against").getAsString()).isEqualTo("GY0K+FQ");
    assertThat(test.get("df").getAsInt()).isOne();
    assertThat(test.get("statistic").getAsDouble())
        .isCloseTo(2 * (lnL(wide) - lnL(named(fits, "GY0K+FQ"))), within(1e-3));
    assertThat(succeed("fit --model JC --model K80", inputs()).out())
        .containsPattern(" 1 +[.0-9]+  K80 against JC");
    assertThat(lvd(models + " --max-evaluations 1", inputs()).out())
        .contains("no likelihood-ratio test");
  }

  private static JsonObject named(List<JsonObject> fits, String model) {
    return fits.stream()
        .filter(fit -> fit.get("given").getAsString().equals(model))
        .findFirst()
        .orElseThrow();
  }

  private static double lnL(JsonElement object) {
    return object.getAsJsonObject().get("lnL").getAsDouble();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HELD,
        "GY{0.3/2}+F3X4+I{0.1}+G2{0.5}+BU{2}",
        "MG{0.3}+F1X4+CODE{2}, gene = 1-9; HKY{2}+F, rest = 10-21"
      })
  void theModelFilesNeedNoOption(String model) {
    double fitted =
        lnL(
            objects(
                    succeed(
                        "fit --json --branches hold",
                        inputs("--model", model, "--out", temp.resolve("o"))))
                .get(0));

    for (String file : List.of("o.model", "o.nex")) {
      assertThat(
              lnL(
                  objects(succeed("likelihood --json", inputs("--model", temp.resolve(file))))
                      .get(0)))
          .isCloseTo(fitted, within(1e-9));
    }
  }

  @Test
  void classesNeedAModelThatHasThem() {
    lvd("fit --model HKY+G", inputs("--site-classes", temp.resolve("c.csv")))
        .assertRefused("--site-rates");
    lvd("fit --model GY", inputs("--site-plot", temp.resolve("c.svg"))).assertRefused("GY+M2a");
  }

  @Test
  void aSearchGivesTheSameAndSaysThatLengthsArePerCodon() throws IOException {
    Invocation run =
        succeed("search --effort quick --model " + HELD, "--msa", msa, "--out", temp.resolve("s"));

    assertThat(run.out()).contains("naive empirical Bayes", "s.classes.svg");
    assertThat(CsvFile.rows(temp, "s.classes")).hasSize(6);
    assertThat(Files.readString(temp.resolve("s.html")))
        .contains("substitutions per codon")
        .containsPattern("\\d codons and");
  }
}
