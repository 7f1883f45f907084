package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lvd.cli.CsvFile.number;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.fallShort;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Further methods and shapes. The example's method is a textbook's pruning, sharing no code. */
class ExtensionsTest {
  private static final Path EXAMPLE = Path.of("../docs/extension/MyExtension.java");
  private static final String SWEEP = "sweep --taxa 11 --sites 60 --heights 0.1 --replicates 1";

  @TempDir Path temp;
  @TempDir Path out;

  private Path exampleWith(String text, String replacement) throws IOException {
    String source = Files.readString(EXAMPLE);
    assertThat(source).contains(text);
    return Files.writeString(temp.resolve("MyExtension.java"), source.replace(text, replacement));
  }

  private Invocation sweepWith(Path extension) {
    return lvd(
        SWEEP + " --shapes balanced --methods textbook --out", out, "--extension", extension);
  }

  @Test
  void simulatedAndRealRowsShareOneTable() throws IOException {
    assertThat(sweepWith(EXAMPLE).out()).contains("textbook");
    succeed("empirical ../datasets/example --methods engine --out", out);

    assertThat(Files.readAllLines(out.resolve("methods.csv")).get(0))
        .startsWith(
            "shape,taxa,sites,height,replicate,seed,collection,dataset,method,setup_seconds,seconds,lnl,");
    Map<String, String> cell = rows(out, "sweep").get(0);
    Map<String, String> pair = rows(out, "empirical").get(0);
    assertThat(Files.readAllLines(out.resolve("methods.csv")).subList(1, 3))
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .startsWith("balanced,11,60,0.1,1," + cell.get("seed") + ",,,textbook,"),
            row ->
                assertThat(row)
                    .startsWith(
                        "empirical,%s,%s,,,,example,example,engine,"
                            .formatted(pair.get("taxa"), pair.get("sites"))));
    assertThat(number(rows(out, "methods").get(0), "lnl"))
        .isCloseTo(number(cell, "lvd_lnl"), withinPercentage(1e-9));
    assertThat(succeed("merge", out, "--out", temp).out())
        .contains("methods.csv: 2 rows, 0 duplicates", "sweep: complete", "empirical: complete");
  }

  @Test
  void thePlannedMethodDescribesItsDecompositionAndAnyMethodIsABaseline() throws IOException {
    String line = "sweep --shapes uniform --taxa 40 --sites 200 --heights 0.1 --replicates 1";
    assertThat(succeed(line + " --methods lvd-planned,lvd --baseline lvd --out", out).out())
        .containsPattern("uniform +lvd-planned +lvd +1 ");

    Map<String, String> arms = rows(out, "sweep").get(0);
    Map<String, String> lvd = rows(out, "methods").get(0);
    Map<String, String> planned = rows(out, "methods").get(1);
    assertThat(lvd)
        .containsEntry("method_height", arms.get("lvd_height"))
        .containsEntry("method_mergers", arms.get("lvd_mergers"))
        .containsEntry("method_cost", planned.get("lvd_cost"));
    assertThat(planned).containsEntry("method", "lvd-planned").containsEntry("baseline", "lvd");
    assertThat(number(planned, "method_cost"))
        .isLessThan(number(planned, "lvd_cost"))
        .isLessThan(number(planned, "pruning_cost"));
    lvd(line + " --methods lvd-planned --out", out)
        .assertRefused("lvd-planned against the baseline lvd, not pruning", "--baseline lvd");
  }

  @Test
  void methodsThatWereTimedAloneStayAsTheyAreAndGetNoFigureWithSetUp() throws IOException {
    String line = SWEEP + " --shapes yule,uniform --methods pruning --out";
    succeed(line, out);
    Path methods = out.resolve("methods.csv");
    List<String> old =
        Files.readAllLines(methods).stream()
            .map(row -> String.join(",", List.of(row.split(",", -1)).subList(0, 12)))
            .toList();
    Files.write(methods, old);
    String arms = Files.readString(out.resolve("sweep.csv"));

    assertThat(succeed(line, out).out()).doesNotContain("speedup_with_setup");
    succeed(SWEEP + " --shapes uniform --methods lvd --out", out);

    assertThat(Files.readAllLines(methods))
        .hasSize(4)
        .contains(old.get(1) + ",".repeat(11), old.get(2) + ",".repeat(11));
    assertThat(out.resolve("sweep.csv")).hasContent(arms);
    assertThat(succeed("merge", out, "--out", temp).out()).contains("methods.csv: 3 rows");
  }

  @Test
  void aNewShapeJoinsNoDefaultAndNoPreset() {
    assertThat(succeed("reproduce --dry-run --extension", EXAMPLE).out())
        .doesNotContain("balanced");
    assertThat(succeed(SWEEP + " --dry-run --extension", EXAMPLE).out()).contains("sweep: 4 runs");
    succeed(
        "heights --shapes balanced --taxa 16 --replicates 1 --extension", EXAMPLE, "--out", out);
    assertThat(rows(out, "heights"))
        .singleElement()
        .extracting(row -> row.get("shape"))
        .isEqualTo("balanced");
    lvd("heights --shapes balanced --out", out).assertRefused("is no shape", "--extension");
  }

  @Test
  void aMethodThatIgnoresTheLengthsIsCaught() throws IOException {
    Invocation run = sweepWith(exampleWith("branchLengths[edge]", "tree.branchLength(edge)"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("method textbook", "with new lengths");
    assertThat(rows(out, "methods")).isEmpty();
  }

  @Test
  void aMethodThatIsWrongOnTheRunsDataIsCaught() throws IOException {
    Invocation run =
        sweepWith(exampleWith("double log = 0;", "double log = tree.tipCount() == 11 ? 1e-5 : 0;"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("stopped at shape=balanced taxa=11", "the method textbook gives");
    assertThat(rows(out, "methods")).isEmpty();
  }

  @Test
  void aMethodMayDeclineAndIsThenListedAsMissing() {
    String line = SWEEP + " --shapes yule --methods textbook --model JC+I{0.2} --extension";
    assertThat(fallShort(line, EXAMPLE, "--out", out).err())
        .contains("textbook declines", "no rate variation");
    assertThat(fallShort("merge", out, "--out", temp).err())
        .contains("replicate=1 method=textbook");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    sweepWith(temp.resolve("Absent.java")).assertRefused("Absent.java: no such extension");
    sweepWith(exampleWith("return log;", "return lug;"))
        .assertRefused("MyExtension.java, line", "lug");
    sweepWith(exampleWith("\"textbook\"", "\"engine\"")).assertRefused("'engine', which is taken");
    sweepWith(exampleWith("\"balanced\"", "\"a,b\"")).assertRefused("'a,b', which is no name");
    sweepWith(exampleWith("public static final class Text", "static final class Text"))
        .assertRefused("Textbook", "public constructor");
    sweepWith(exampleWith("2 * taxa - 1", "2 * taxa + 1"))
        .assertRefused("12 tips when asked for 11");
    lvd(SWEEP + " --methods engin --dry-run").assertRefused("'engin'", "engine, engine-pruning");
    lvd(SWEEP + " --methods engine,engine --dry-run").assertRefused("engine twice");
    lvd(SWEEP + " --baseline engine --dry-run").assertRefused("--methods");
    lvd(SWEEP + " --methods engine --baseline felsenstein --dry-run")
        .assertRefused("'felsenstein' is no method");
    lvd(SWEEP + " --method-replicates 2 --dry-run").assertRefused("--methods");
    lvd(SWEEP + " --methods engine --against-itself --dry-run")
        .assertRefused("leave out --methods");
  }
}
