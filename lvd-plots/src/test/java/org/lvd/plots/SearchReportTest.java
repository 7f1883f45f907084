package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchReportTest {
  @TempDir Path path;

  @Test
  void searchesAreComparedOnTheSetsAndSeedsThatBothRan() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int set = 0; set < 10; set++) {
      String pair = "c,d" + set + ",9,-100,";
      rows.add(pair + "lvd-quick,1,1," + (set == 0 ? -110 : -105));
      rows.add(pair + "lvd-quick,2,1000,-900");
      rows.add(pair + "iqtree-fast,1," + (set % 2 == 0 ? 1 : 4) + ",-110");
      rows.add(pair + "lvd-normal,1,2," + (set == 0 ? -125 : -101));
      rows.add(pair + "iqtree,1,10,-100");
    }
    rows.add("c,d0,9,-100,lvd-thorough,1,5,-100.5");
    Folder folder =
        new Folder(path)
            .table(
                "searches",
                "collection,dataset,taxa,reference_lnl,program,seed,cpu_seconds,lnl",
                rows)
            .table(
                "skipped-searches",
                "collection,dataset,program,seed,reason",
                "c,<b>,fasttree,1,cut off");

    assertThat(folder.report().select("#searches li").eachText())
        .satisfiesExactly(
            aim ->
                assertThat(aim)
                    .contains(
                        "10 sets (seeds per set: 1)", "above on 9, tied within 0.1 on 1", ": met."),
            aim -> assertThat(aim).contains("0.50 times", ": met."),
            aim ->
                assertThat(aim)
                    .contains("not over 2 below on 9, and over 20 below on 1", "not met"),
            aim -> assertThat(aim).contains("0.20 times", "not met"),
            aim -> assertThat(aim).contains("within 1 or above on 1", "too few sets"),
            aim -> assertThat(aim).contains("on 1 set", "0.50 times"),
            failure -> assertThat(failure).isEqualTo("FastTree on <b>, seed 1: cut off"));
    assertThat(folder.report().select("#searches tr").eachText())
        .contains("RAxML-NG not run 0 0 0");
    assertThat(folder.words("searches")).contains("Over 1 data set", "IQ-TREE --fast");
  }

  @Test
  void theAnswerOnBalanceFollowsTheData() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int set = 1; set <= 10; set++) {
      String pair = "c,d" + set + ",";
      rows.add(pair + "random,1," + set + ",300,100");
      rows.add(pair + "random,2," + 4 * set + ",300,100");
      rows.add(pair + "start,1," + 0.5 * set + ",100,100");
      rows.add(pair + "visited,1," + (set % 2 == 0 ? 2.0 : 0.5) * set + ",100,100");
      rows.add(pair + "final,1," + set + ",100,100");
    }
    Folder folder =
        new Folder(path)
            .table(
                "balance",
                "collection,dataset,stage,replicate,ratio,pruning_mergers,lvd_mergers",
                rows);

    assertThat(folder.report().select("#balance").text())
        .containsSubsequence(
            "On 10 data sets, random trees have 2.00",
            "and 3.00",
            "they are less balanced.",
            "starting trees have 0.50",
            "they are more balanced.",
            "visited trees have 1.00",
            "no difference in balance is shown.");
    assertThat(folder.words("balance"))
        .containsSubsequence("random", "starting", "visited", "final");
  }
}
