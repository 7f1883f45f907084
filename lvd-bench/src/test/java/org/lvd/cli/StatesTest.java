package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.cli.CsvFile.number;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.likelihood.Scorer;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

class StatesTest {
  @TempDir Path out;

  @Test
  void fourStatesAreTheSweepsJukesAndCantor() {
    String command = "states --states 4 --shapes yule --taxa 9 --sites 50 --heights 0.1";
    assertThat(succeed(command + " --replicates 1 --out", out).out()).contains("no answer yet");
    List<Map<String, String>> rows = rows(out, "states");
    long seed = Long.parseLong(rows.get(0).getOrDefault("seed", ""));
    Phylogeny tree = RandomTrees.sample(Shape.YULE, 9, 0.1, BranchLengths.PAPER, seed);
    Model jc = Model.parse("JC");
    double expected =
        Scorer.of(RandomAlignments.evolve(tree, jc, 50, seed), jc).score(tree).logLikelihood();
    assertThat(rows)
        .allSatisfy(row -> assertThat(number(row, "lvd_lnl")).isCloseTo(expected, within(1e-9)))
        .extracting(row -> row.get("decomposition"))
        .containsExactly("lvd", "lvd-planned");
    assertThat(succeed(command + " --replicates 1 --out", out).err()).contains("complete");
  }

  @Test
  void aSweepPlansMixturesAndWholeCodons() {
    assertThat(succeed("sweep --dry-run --model GY{2}+FQ+M1a{0.8/0.1}").out())
        .contains("sites=999 ");
    lvd("sweep --model GY{0.5/2}+FQ --sites 1000 --out", out).assertRefused("whole codons");
    lvd("states --states 65 --out", out).assertRefused("2 to 64 states");
  }
}
