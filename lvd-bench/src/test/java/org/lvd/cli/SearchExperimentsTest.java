package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.bench.peers.Searcher;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.sim.RandomAlignments;

/** {@code peers search} and {@code balance}, on sites that leave no doubt about their tree. */
class SearchExperimentsTest {
  private static final String LADDER =
      "(((((((a:.1,b:.1):.1,c:.1):.1,d:.1):.1,e:.1):.1,f:.1):.1,g:.1):.1,h:.1);\n";
  private static final String EVEN = "(((a:9,b:9):9,(c:9,d:9):9):9,((e:9,f:9):9,(g:9,h:9):9):9);\n";

  @TempDir Path temp;
  private Path data;
  private Path out;

  @BeforeEach
  void writePair() throws IOException {
    data = Files.createDirectory(temp.resolve("data"));
    out = temp.resolve("out");
    Files.writeString(data.resolve("eight.nwk"), LADDER);
    Alignments.writeFasta(
        RandomAlignments.evolve(Trees.parse(LADDER), Model.parse("JC"), 400, 1),
        data.resolve("eight.fasta"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void programsThatFindTheReferenceScoreAsItAndAFolderGrows() throws IOException {
    assertThat(succeed("peers search --seeds 1 --programs lvd-quick", data, "--out", out).out())
        .contains("LvD quick against IQ-TREE --fast: not run.");
    Map<String, String> ours = rows(out, "searches").get(0);
    assertThat(number(ours, "lnl")).isCloseTo(number(ours, "reference_lnl"), within(0.1));

    assumeTrue(Searcher.IQTREE_FAST.absence().isEmpty(), "IQ-TREE is not installed");
    String more = "peers search --seeds 1,2 --programs iqtree-fast";
    assertThat(succeed(more, data, "--out", out).out())
        .contains("on 1 set (seeds per set: 1): above on 0, tied within 0.1 on 1");
    assertThat(rows(out, "searches")).hasSize(3).contains(ours);

    // IQ-TREE refuses a sequence of gaps alone.
    Files.writeString(data.resolve("gaps.nwk"), "((a:.1,b:.1):.1,c:.1,d:.1);");
    Files.writeString(data.resolve("gaps.fasta"), ">a\nACGT\n>b\nACGA\n>c\nACTT\n>d\n----\n");
    fallShort(more, data, "--out", out);
    assertThat(rows(out, "searches")).hasSize(3);
    assertThat(rows(out, "skipped-searches"))
        .hasSize(2)
        .allSatisfy(row -> assertThat(row.get("reason")).startsWith("it ended with status"));
  }

  @Test
  void aSearchsTreesAreRootedAtTheirCentre() {
    succeed("balance", data, "--out", out);
    List<Map<String, String>> rows = rows(out, "balance");
    assertThat(rows)
        .extracting(row -> row.get("stage"))
        .contains("random", "start")
        .endsWith("final");
    // Two ladders of four tips: a depth of d is a height of 2d - 1.
    assertThat(rows.get(rows.size() - 1)).containsEntry("pruning_height", "7");
    lvd("balance --effort normal", data, "--out", out).assertRefused("'effort' is quick");
  }

  @Test
  void aChainsTreesKeepTheirRootsAndFallIntoStages() throws IOException {
    fallShort("balance --chains", data, "--out", temp.resolve("short"));
    Files.writeString(data.resolve("eight.nwk"), LADDER.repeat(20) + EVEN.repeat(180));
    assertThat(succeed("balance --chains", data, "--out", out).out())
        .contains("On 1 data set, burn-in trees have", "too few sets");
    assertThat(
            rows(out, "chains").stream()
                .map(row -> row.get("stage") + row.get("pruning_height"))
                .distinct())
        .containsExactly("early13", "burn-in13", "later5");
    assertThat(rows(out, "chains")).hasSize(2 + 18 + 90);
  }

  @Test
  void mistakesAreRefused() {
    lvd("peers --out", out).assertRefused("DIR is missing");
    lvd("peers search --programs phyml", data, "--out", out).assertRefused("no program 'phyml'");
    lvd("peers search --seeds 0", data, "--out", out).assertRefused("--seeds");
    lvd("balance --min-taxa 9", data, "--out", out).assertRefused("no tree has 9 taxa");
    assertThat(out).doesNotExist();
  }
}
