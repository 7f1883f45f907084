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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final String SWEEP = "sweep --shapes yule --taxa 9 --sites 40 --heights 0.1";

  @TempDir static Path a;
  @TempDir Path b;
  @TempDir Path out;

  @BeforeAll
  static void measure() {
    succeed(SWEEP + " --replicates 3 --methods engine --method-replicates 2 --out", a);
    succeed("empirical ../datasets/example --out", a);
  }

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.list(a)) {
      for (Path file : files.toList()) {
        Files.copy(file, b.resolve(file.getFileName()));
      }
    }
  }

  private void edit(String table, Consumer<List<Map<String, String>>> change) throws IOException {
    List<Map<String, String>> rows = new ArrayList<>(rows(b, table));
    List<String> lines = new ArrayList<>(List.of(String.join(",", rows.get(0).keySet())));
    change.accept(rows);
    rows.forEach(row -> lines.add(String.join(",", row.values())));
    Files.write(b.resolve(table + ".csv"), lines);
  }

  private static void scale(Map<String, String> row, String column, double factor) {
    row.put(column, Double.toString(factor * number(row, column)));
  }

  private Map<String, String> row(String experiment, String measure) {
    return rows(out, "compare").stream()
        .filter(
            row -> experiment.equals(row.get("experiment")) && measure.equals(row.get("measure")))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void ratiosArePairedAndHaveStudentsInterval() throws IOException {
    edit(
        "sweep",
        rows -> {
          scale(rows.get(1), "lvd_seconds", 2);
          scale(rows.get(2), "lvd_seconds", 4);
          rows.add(rows.remove(0));
        });
    assertThat(succeed("compare", a, b, "--out", out).err()).doesNotContain("left out");

    // The log ratios 0, ln 2 and ln 4 have mean and deviation ln 2; t(0.975, 2) is 4.302653.
    double factor = Math.pow(2, 4.302653 / Math.sqrt(3));
    double product =
        rows(a, "sweep").stream()
            .mapToDouble(row -> number(row, "lvd_seconds"))
            .reduce(1, (x, y) -> x * y);
    Map<String, String> lvd = row("sweep", "lvd_seconds");
    Map.of(
            "n",
            3.0,
            "a",
            Math.cbrt(product),
            "b",
            2 * Math.cbrt(product),
            "ratio",
            2.0,
            "low",
            2 / factor,
            "high",
            2 * factor)
        .forEach(
            (column, value) ->
                assertThat(number(lvd, column))
                    .as(column)
                    .isCloseTo(value, withinPercentage(1e-3)));
    assertThat(row("sweep", "engine_seconds")).containsEntry("n", "2").containsEntry("ratio", "1");
    assertThat(Files.readAllLines(out.resolve("compare.csv")))
        .hasSize(8)
        .startsWith("experiment,shape,taxa,sites,height,collection,measure,n,a,b,ratio,low,high")
        .anyMatch(line -> line.startsWith("sweep,yule,9,40,0.1,,speedup,3,"))
        .anyMatch(line -> line.matches("empirical,empirical,,,,example,speedup,1,.*,1,,"));
    assertThat(out.resolve("figures/compare.png")).isNotEmptyFile();
  }

  @Test
  void runsWithoutAPartnerOnTheSameDataAreNamed() throws IOException {
    edit(
        "sweep",
        rows -> {
          scale(rows.get(0), "pruning_lnl", 1.00001);
          rows.remove(2);
        });
    edit("methods", rows -> rows.remove(1));
    assertThat(fallShort("compare", a, b, "--out", out).err())
        .contains(
            "3 sweep run(s) that both folders ask for have no partner",
            "1 sweep run(s) only in "
                + a
                + ", such as shape=yule taxa=9 sites=40 height=0.1 replicate=3",
            "1 sweep run(s) with another seed, size or log-likelihood",
            "1 sweep run(s) of engine_seconds, only in " + a);
    assertThat(row("sweep", "speedup")).containsEntry("n", "1").containsEntry("low", "");
  }

  @Test
  void aFolderThatAsksForLessIsComparedInFull(@TempDir Path less) {
    succeed(SWEEP + " --replicates 1 --out", less);
    assertThat(succeed("compare", a, less, "--out", out).err()).contains("2 sweep run(s) only in");
  }

  @Test
  void foldersWithNothingInCommonAreRefused(@TempDir Path temp) throws IOException {
    succeed(SWEEP + " --replicates 1 --seed 2 --out", temp.resolve("seed"));
    lvd("compare", a, temp.resolve("seed"), "--out", out).assertRefused("'seed' is 2, not 1");
    succeed(SWEEP + " --replicates 1 --model K2P{3} --out", temp.resolve("model"));
    lvd("compare", a, temp.resolve("model"), "--out", out)
        .assertRefused("no run on the same data", "'model'");
    lvd("compare", a, temp, "--out", out).assertRefused("has no run.json");
    edit("sweep", rows -> rows.get(0).put("lvd_seconds", "0"));
    lvd("compare", a, b, "--out", out).assertRefused("sweep.csv", "lvd_seconds is \"0\"");
    assertThat(out).isEmptyDirectory();
  }
}
