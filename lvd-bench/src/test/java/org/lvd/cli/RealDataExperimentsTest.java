package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lvd.cli.CsvFile.data;
import static org.lvd.cli.CsvFile.number;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.fallShort;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealDataExperimentsTest {
  private static final String TREE = "(a:0.1,b:0.2);";

  @TempDir Path temp;
  @TempDir Path out;
  private Path pairs;

  @BeforeEach
  void writePairs() throws IOException {
    pairs = Files.createDirectory(temp.resolve("mine"));
    pair("=SUM(A1)", TREE, ">b\nACGT\n>a\nACGA\n>unused\nACGT\n");
    pair("broken", "(a:0.1,b", ">a\nA\n>b\nA\n");
    pair("lacking", TREE, ">a\nACGT\n>c\nACGT\n");
    pair("protein", TREE, ">a\nMLEF\n>b\nMLQF\n");
    pair("three", "(a:0.1,b:0.2,c:0.3);", ">a\nAC\n>b\nAC\n>c\nAG\n");
  }

  private void pair(String name, String tree, String alignment) throws IOException {
    Files.writeString(pairs.resolve(name + ".nwk"), tree);
    Files.writeString(pairs.resolve(name + ".fasta"), alignment);
  }

  private List<String> column(String table, String column) {
    return rows(out, table).stream().map(row -> row.get(column)).toList();
  }

  @Test
  void badPairsAreSkippedWithTheirReasons() {
    assertThat(fallShort("empirical", pairs, "--out", out).err())
        .contains("3 run(s) of empirical were skipped, such as mine/broken");
    assertThat(column("empirical", "dataset")).containsExactly("'=SUM(A1)", "three");
    assertThat(column("skipped", "dataset")).containsExactly("broken", "lacking", "protein");
    assertThat(column("skipped", "reason"))
        .satisfiesExactly(
            reason -> assertThat(reason).contains("broken.nwk"),
            reason -> assertThat(reason).contains("'b'"),
            reason -> assertThat(reason).contains("protein", "--model"));

    // JC69 on two sequences at distance 0.3, with three equal sites and one that differs.
    double decay = Math.exp(-4 * 0.3 / 3);
    double expected = 3 * Math.log((1 + 3 * decay) / 16) + Math.log((1 - decay) / 16);
    assertThat(number(rows(out, "empirical").get(0), "lvd_lnl")).isCloseTo(expected, within(1e-12));

    assertThat(fallShort("empirical", pairs, "--out", out).err()).contains("nothing new");
    assertThat(rows(out, "skipped")).hasSize(3);
  }

  /** The tips differ in date and the lengths are below 1, so only the alignment shows the units. */
  @ParameterizedTest
  @CsvSource({
    "empirical --own-models, empirical, lvd_lnl",
    "peers --seconds 0.01 --engines lvd --model JC, peers, lnl"
  })
  void aDatedTreeIsScoredInSubstitutionsAndEveryNoticeIsTold(
      String command, String table, String lnl) throws IOException {
    pairs = Files.createDirectory(temp.resolve("dated"));
    String same = "A".repeat(199);
    pair(
        "flu",
        "(a[&rate=0.005]:0.4,b[&rate=0.005]:0.8);",
        ">a\n" + same + "A\n>b\n" + ".".repeat(199) + "C\n");
    Files.writeString(pairs.resolve("flu.model"), "JC");

    assertThat(succeed(command, pairs, "--out", out).err())
        .containsPattern("flu: note: .*flu.nwk: lengths are read as times.*in lvd likelihood")
        .containsPattern("flu: note: .*flu.fasta: '.' is read as the state");

    double decay = Math.exp(-4 * 1.2 * 0.005 / 3);
    double expected = 199 * Math.log((1 + 3 * decay) / 16) + Math.log((1 - decay) / 16);
    assertThat(number(rows(out, table).get(0), lnl)).isCloseTo(expected, within(1e-9));
  }

  @Test
  void sitesThatAPairsModelLeavesOutAreTold() throws IOException {
    Files.writeString(
        pairs.resolve("three.model"),
        "#NEXUS\nbegin sets; charset one = 1; charpartition all = JC:one; end;");
    assertThat(fallShort("empirical --own-models", pairs, "--out", out).err())
        .containsPattern("three: warning: .*three.model.*left out");
  }

  @Test
  void smallTreesAreSkippedAndChangedDataRefused() throws IOException {
    fallShort("empirical --min-taxa 4", pairs, "--out", out);
    assertThat(column("skipped", "reason")).hasSize(5).last().asString().contains("3 taxa");
    pair("three", TREE, ">a\nACGTACGT\n>b\nACGTACGT\n");
    lvd("empirical --min-taxa 4", pairs, "--out", out).assertRefused("mine/three differ in size");
  }

  @Test
  void aSampleHasAsManyLargeTreesAsAskedAndGrows() throws IOException {
    pairs = Files.createDirectory(temp.resolve("usable"));
    for (int pair = 0; pair < 12; pair++) {
      pair("large" + pair, "(a:0.1,b:0.2,c:0.3);", ">a\nAC\n>b\nAC\n>c\nAG\n");
      pair("small" + pair, TREE, ">a\nAC\n>b\nAG\n");
    }
    succeed("empirical --min-taxa 3 --max-pairs 3", pairs, "--out", out);
    List<Map<String, String>> first = rows(out, "empirical");
    assertThat(first).hasSize(3);
    succeed("empirical --min-taxa 3 --max-pairs 6", pairs, "--out", out);
    assertThat(rows(out, "empirical")).hasSize(6).containsAll(first);
    assertThat(rows(out, "skipped")).isNotEmpty();
  }

  @Test
  void aProteinModelTakesUpThePairsThatWereSkippedForWantOfOne() {
    fallShort("empirical", pairs, "--out", out);
    fallShort("empirical --protein-model Poisson", pairs, "--out", out);
    assertThat(column("empirical", "dataset")).containsExactly("'=SUM(A1)", "protein", "three");
    assertThat(column("empirical", "model"))
        .map(model -> model.toUpperCase(Locale.ROOT))
        .containsExactly("JC", "POISSON", "JC");
    assertThat(column("skipped", "dataset")).containsExactly("broken", "lacking");

    // Equal rates among 20 states at distance 0.3, with three equal sites and one that differs.
    double decay = Math.exp(-20 * 0.3 / 19);
    double expected = 3 * Math.log((1 + 19 * decay) / 400) + Math.log((1 - decay) / 400);
    assertThat(number(rows(out, "empirical").get(1), "lvd_lnl")).isCloseTo(expected, within(1e-10));

    lvd("empirical --protein-model LG", pairs, "--out", out).assertRefused("'protein_model'");
    lvd("empirical --protein-model JC", pairs, "--out", out).assertRefused("not for protein");
  }

  @Test
  void shardsMergeIntoTheWhole() {
    fallShort("empirical", pairs, "--out", temp.resolve("whole"));
    fallShort("empirical --shard 1/2", pairs, "--out", temp.resolve("1"));
    fallShort("empirical --shard 2/2", pairs, "--out", temp.resolve("2"));
    assertThat(succeed("merge", temp.resolve("2"), temp.resolve("1"), "--out", out).out())
        .contains("empirical: complete");
    for (String table : List.of("empirical", "skipped")) {
      assertThat(data(out, table)).isEqualTo(data(temp.resolve("whole"), table));
    }
  }

  @Test
  void realAndRandomTreesShareOneTable() throws IOException {
    Files.writeString(pairs.resolve("many.nwk"), TREE + "\n(((a:1,b:1):1,c:1):1,d:1);\n");
    succeed("heights --shapes yule --taxa 8 --replicates 1 --out", out);
    fallShort("heights --trees", pairs, "--out", out);
    assertThat(column("heights", "dataset"))
        .containsExactly("", "'=SUM(A1)", "lacking", "many", "many", "protein", "three");
    assertThat(rows(out, "heights").get(4))
        .containsAllEntriesOf(
            Map.of("shape", "empirical", "replicate", "2", "pruning_height", "5"));
    assertThat(column("skipped-trees", "dataset")).containsExactly("broken");
    lvd("heights --trees", pairs.resolve("broken.nwk"), "--out", temp.resolve("other"))
        .assertRefused("broken.nwk");
  }

  @Test
  void aTreebasePairIsScoredUnderItsOwnModel() {
    Path pair = Path.of("../../shared/data/treebase/trees/10054_0.phy");
    assumeTrue(Files.isDirectory(pair), "the TreeBASE pairs are absent");
    succeed("empirical --own-models", pair, "--out", out);
    // The value for this pair and its model file in the collection's cases.tsv.
    assertThat(number(rows(out, "empirical").get(0), "lvd_lnl"))
        .isCloseTo(-18100.440224, within(1e-3));
  }

  @Test
  void aMendedPairIsTakenUpButARowOfAChangedOneIsRefused() throws IOException {
    fallShort("empirical", pairs, "--out", out);
    Files.writeString(pairs.resolve("broken.nwk"), TREE);
    Files.delete(out.resolve("skipped.csv"));
    fallShort("empirical", pairs, "--out", out);
    assertThat(column("empirical", "dataset")).contains("broken");

    Files.writeString(pairs.resolve("three.nwk"), "(a:0.1,b:0.2,c:0.9);");
    lvd("empirical", pairs, "--out", out)
        .assertRefused("mine/three have changed", "delete the row");
    Path table = out.resolve("empirical.csv");
    Files.writeString(table, Files.readString(table).replaceAll("mine,three.*\n", ""));
    fallShort("empirical", pairs, "--out", out);
    assertThat(column("empirical", "dataset")).contains("three");
  }
}
