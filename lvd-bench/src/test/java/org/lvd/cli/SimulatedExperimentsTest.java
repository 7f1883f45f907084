package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lvd.cli.CsvFile.data;
import static org.lvd.cli.CsvFile.number;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.decomposition.Decomposition;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;

class SimulatedExperimentsTest {
  private static final String ONE_CELL =
      "sweep --shapes uniform --taxa 20 --sites 200 --heights 0.1 --replicates 1";

  @TempDir Path folder;
  @TempDir Path other;

  @Test
  void aRowIsMadeAgainFromItsSeed() {
    String model = " --model HKY{4}+FU{0.1/0.2/0.3/0.4}+G4{0.5}";
    succeed(ONE_CELL + " --branch-lengths clock" + model + " --out", folder);
    Map<String, String> row = rows(folder, "sweep").get(0);
    succeed(
        "simulate --shape uniform --taxa 20 --sites 200 --height 0.1 --branch-lengths clock"
            + model,
        "--seed",
        row.get("seed"),
        "--out",
        other.resolve("x"));
    String json =
        succeed(
                "likelihood --json" + model,
                "--tree",
                other.resolve("x.nwk"),
                "--msa",
                other.resolve("x.fasta"))
            .out();
    JsonObject score = JsonParser.parseString(json).getAsJsonObject();
    assertThat(number(row, "lvd_lnl"))
        .isCloseTo(score.get("lnL").getAsDouble(), withinPercentage(1e-8));
    assertThat(row.get("patterns")).isEqualTo(score.get("patterns").getAsString());
    assertThat(number(row, "speedup"))
        .isEqualTo(number(row, "pruning_seconds") / number(row, "lvd_seconds"));
  }

  @Test
  void aRunDependsNeitherOnItsNeighboursNorOnTheLocale() {
    succeed(
        "sweep --shapes yule,uniform --taxa 20 --sites 200 --heights 0.01,1e-1 --replicates 1 --out",
        folder);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      succeed(ONE_CELL + " --out", other);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(data(folder, "sweep")).hasSize(4).contains(data(other, "sweep").get(0));
    assertThat(rows(folder, "sweep")).map(row -> row.get("seed")).doesNotHaveDuplicates();

    List<Map<String, String>> finished = rows(other, "sweep");
    assertThat(succeed(ONE_CELL + " --out", other).err()).contains("complete");
    lvd(ONE_CELL + " --seed 2 --out", other).assertRefused("'seed' is 1, not 2");
    assertThat(rows(other, "sweep")).isEqualTo(finished);
  }

  @Test
  void theControlHasPruningOnBothSidesAndATableOfItsOwn() {
    assertThat(lvd(ONE_CELL + " --against-itself --out", folder).out()).contains("median ratio");
    Map<String, String> row = rows(folder, "control").get(0);
    assertThat(row.get("lvd_mergers")).isEqualTo(row.get("pruning_mergers"));
    assertThat(folder.resolve("sweep.csv")).doesNotExist();
  }

  @Test
  void aCaterpillarHasThePapersHeights() {
    succeed("heights --shapes caterpillar --taxa 7000 --replicates 1 --out", folder);
    assertThat(rows(folder, "heights").get(0))
        .containsEntry("pruning_height", "13997")
        .containsEntry("lvd_height", "14");
  }

  @Test
  void changingAllTipsRedoesEveryMergerThatHoldsATip() {
    succeed("updates --taxa 30 --replicates 2 --out", folder);
    assertThat(rows(folder, "updates"))
        .filteredOn(row -> number(row, "changed_tips") == 30)
        .hasSize(8)
        .allMatch(row -> number(row, "pruning_updates") == 2 * 30 - 3)
        .allMatch(row -> number(row, "lvd_updates") == mergersWithATip(row));
    assertThat(rows(folder, "updates"))
        .filteredOn(row -> number(row, "changed_tips") == 1)
        .hasSize(8)
        .allMatch(row -> number(row, "lvd_updates") >= 1 && number(row, "lvd_updates") <= 10);
  }

  /** Draws a row's tree again. A merger of inner edges alone holds no tip. */
  private static long mergersWithATip(Map<String, String> row) {
    Shape shape = Shape.parse(row.getOrDefault("shape", ""));
    long seed = Long.parseLong(row.getOrDefault("seed", ""));
    Decomposition lvd =
        Decomposition.balanced(RandomTrees.sample(shape, 30, 1, BranchLengths.PAPER, seed));
    return IntStream.range(0, 30)
        .flatMap(tip -> IntStream.iterate(lvd.parent(tip), above -> above >= 0, lvd::parent))
        .distinct()
        .count();
  }

  @Test
  void aRunThatWroteSomeOfItsRowsIsFinished() throws IOException {
    succeed("updates --taxa 30 --replicates 1 --out", folder);
    Path file = folder.resolve("updates.csv");
    List<String> whole = Files.readAllLines(file);
    for (int kept : new int[] {4, whole.size() - 2}) {
      Files.write(file, whole.subList(0, kept));
      succeed("updates --taxa 30 --replicates 1 --out", folder);
      assertThat(Files.readAllLines(file)).isEqualTo(whole);
    }
  }
}
