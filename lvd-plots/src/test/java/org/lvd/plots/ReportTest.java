package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.plots.internal.drawing.Panel;

class ReportTest {
  @Test
  void showsEachCheckWithThePapersValueOursAndTheMergerRatio(@TempDir Path path)
      throws IOException {
    Document page =
        new Folder(path)
            .table("sweep", Folder.SWEEP, "yule,100,1000,0.1,1.2,3,2", "yule,100,1000,0.1,1.4,5,2")
            .report();
    // The margin is 12.706 standard errors of 0.1.
    assertThat(page.select("#claim-yule tbody tr").get(3).children().eachText())
        .containsExactly(
            "Height 0.1",
            "1.02 to 1.10",
            "1.30 (0.03 to 2.57)",
            "2.00",
            "2 runs",
            "inconclusive cells of the grid are missing");
    assertThat(page.select("#claim-yule .caution").text())
        .contains("does not cover the claim's range", "only 2 replicates");
    assertThat(page.select("#verdicts tbody tr").eachText())
        .containsExactly("Speed-up on Yule trees inconclusive – – 1 3");
  }

  @Test
  void opensWithWhatReproducesAndByHowMuchTheRestDiffers(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .numbered(
                "heights", Folder.HEIGHTS, "replicate", Collections.nCopies(10, "yule,7000,2.5,"))
            .numbered(
                "empirical",
                Folder.EMPIRICAL,
                "dataset",
                Collections.nCopies(10, "treebase,200,0.9,3,2,JC"))
            .report();
    assertThat(page.select("h1 + #opening p").eachText())
        .hasSize(5)
        .satisfiesExactly(
            scope -> assertThat(scope).endsWith("enough to judge 3 of its 38 numbers."),
            holds ->
                assertThat(holds)
                    .isEqualTo(
                        "What reproduces: how much shallower the balanced decomposition is (1 of 4 numbers)."),
            differs ->
                assertThat(differs)
                    .contains(
                        "real data (0.90 for TreeBASE, where the paper has 1.2 to 1.3)",
                        "slower (100% for TreeBASE"),
            cause ->
                assertThat(cause)
                    .startsWith("The likely cause")
                    .endsWith("67% as many steps as pruning, each 1.67 times as long."),
            planned -> assertThat(planned).contains("lvd-planned", "was not timed"));
    assertThat(page.select("#opening p").get(2).select("a").eachAttr("href"))
        .containsExactly("#claim-real-data", "#claim-rarely-slower");
    assertThat(page.select("#claim-real-data .evidence a").eachAttr("href"))
        .containsExactly("#figure-speedup-empirical", "#mergers");
  }

  /**
   * A speed-up of 2 differs by being higher, and one of 0.9 from as many mergers has another cause.
   */
  @ParameterizedTest
  @ValueSource(strings = {"2,3,2", "1.25,3,2", "0.9,2,2"})
  void namesNoCauseThatTheDataDoNotShow(String measures, @TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table(
                "empirical",
                Folder.EMPIRICAL,
                Collections.nCopies(10, "treebase,200," + measures + ",JC"))
            .report();
    assertThat(page.select("#opening p").get(3).text())
        .startsWith("What sets the speed-up")
        .doesNotContain("dearer");
  }

  @Test
  void anEmptyFolderClaimsNothing(@TempDir Path path) throws IOException {
    assertThat(new Folder(path).table("sweep", Folder.SWEEP).report().select("#opening").text())
        .contains(
            "judge none of its 38",
            "None of them is shown to reproduce",
            "None of them is shown to differ",
            "no timed runs",
            "was not timed");
  }

  @Test
  void listsWhatWasNotRunWithItsCommand(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table("empirical", Folder.EMPIRICAL, "raxml-grove (simulated),200,1.25,3,2,JC")
            .report();
    List<String> collections =
        page.select("#collections table").get(0).select("tbody tr").eachText();
    assertThat(collections.get(0)).isEqualTo("TreeBASE not run ./lvd datasets fetch treebase");
    assertThat(collections.get(1))
        .contains("simulated alignments", "1 pair", "./lvd datasets fetch raxml-grove");
    assertThat(collections.subList(2, 4)).allMatch(row -> row.contains("not run"));
    assertThat(page.select("figure"))
        .extracting(Element::id)
        .containsExactly("figure-speedup-empirical");
    assertThat(page.select("#figures tbody tr")).hasSize(16);
  }

  @Test
  void needsNoOtherFileAndHasNoBrokenLink(@TempDir Path path) throws IOException {
    Document page = new Folder(path).table("heights", Folder.HEIGHTS, "yule,100,2,").report();
    assertThat(page.select("[src]:not([src^=data:]), script, link:not([href^=data:])")).isEmpty();
    assertThat(page.select("a").eachAttr("href"))
        .isNotEmpty()
        .allSatisfy(target -> assertThat(page.select(target)).hasSize(1));
  }

  @Test
  void namesTheMachineAndAnyOtherThatTookPart(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table("sweep", Folder.SWEEP)
            .file(
                "run.json",
                """
        {"format_version": 1, "command": "lvd reproduce", "seed": 9007199254740993, "cpu": "One", "preset": null,
         "experiments": {"sweep": {"command": "lvd sweep", "machines": [{"cpu": "One"}, {"cpu": "Two"}]}}}
        """)
            .report();
    assertThat(page.select("#run dd").eachText())
        .containsExactly(
            "1",
            "lvd reproduce",
            "9007199254740993",
            "One",
            "lvd sweep Run, in whole or part, with Processor Two.");
  }

  @Test
  void boundsTheSpeedUpOfManyCoresByBrentsTheorem(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table(
                "edits",
                Folder.EDITS,
                "caterpillar,1000,1,pruning,2e-3,500,6400,6400",
                "caterpillar,1000,1,lvd,2e-5,10,6400,100")
            .report();
    List<Element> rows = page.select("#edits tbody tr");
    assertThat(rows.get(0).text())
        .isEqualTo("Caterpillar, 1,000 taxa – 2.00 ms 20.0 µs 100 (no interval)");
    // On 32 cores: at least 6400 / (6400 / 32 + 100) = 21.3. On 256: 51.2, and at most 6400 / 100.
    assertThat(rows.get(2).text()).endsWith("Engine 6,400 100 64.0 3.76–4.00 21.3–32.0 51.2–64.0");
    assertThat(rows.get(1).text()).endsWith("1.00 1.00–1.00 1.00–1.00 1.00–1.00");
    assertThat(page.select("#edits h3").text()).contains("computed");
  }

  @Test
  void showsTheEditsThatHaveTimes(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table(
                "edits",
                Folder.EDITS + ",nni_seconds,spr_seconds",
                "yule,100,1,pruning,1,,,,6,",
                "yule,100,1,lvd,1,,,,2,")
            .report();
    assertThat(page.select("#edits summary").eachText())
        .contains("NNI move")
        .doesNotContain("SPR move");
    assertThat(page.select("#edits tbody tr").get(1).text())
        .isEqualTo("Yule, 100 taxa – 6.00 s 2.00 s 3.00 (no interval)");
    assertThat(new Folder(path).words("edits"))
        .contains("Branch edit", "NNI move")
        .doesNotContain("SPR move");
  }

  @Test
  void drawsFoldersThatWereTimedWithoutBranchEdits(@TempDir Path path) throws IOException {
    Folder folder =
        new Folder(path)
            .table("peers", Folder.PEERS + ",fit_seconds", "a,lvd,1,,,,2", "a,iqtree,1,,,,30")
            .table("edits", Folder.EDITS + ",full_seconds", "yule,100,1,lvd,,9,8,2,1");
    Document page = folder.report();
    assertThat(page.select("#peers tr").eachText())
        .containsExactly("Operation IQ-TREE", "Fit 15.0 (no interval) 1 of 1 set");
    assertThat(page.select("#peers").text()).doesNotContain("Not run");
    assertThat(new Folder(path).words("edits")).contains("Full evaluation");

    folder.table("peers", Folder.PEERS, "a,lvd,1,,,");
    assertThatThrownBy(folder::report).hasMessageContainingAll("line 2", "no other time");
  }

  @Test
  void showsBranchFitsAndRegraftsAndDoesNotMissAPeerThatLacksThem(@TempDir Path path)
      throws IOException {
    Document page =
        new Folder(path)
            .table(
                "peers",
                Folder.PEERS + ",branch_fits_seconds,far_fit_seconds,regrafts_seconds",
                "a,lvd,1,1,,,1,1,1",
                "a,libpll,1,1,,,2,3,4")
            .report();
    assertThat(page.select("#peers tr").eachText())
        .contains(
            "Branch fit, in order 2.00 (no interval) 1 of 1 set",
            "Branch fit, at random 3.00 (no interval) 1 of 1 set",
            "Scored regraft 4.00 (no interval) 1 of 1 set");
    assertThat(page.select("#peers").text()).contains("Not run: libpll-2.");
    assertThat(new Folder(path).words("peers")).contains("Scored regraft");
  }

  @Test
  void comparesPeersOnTheDataSetsAndOperationsThatBothRan(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table(
                "peers",
                Folder.PEERS + ",neighbour_edit_seconds,gradient_seconds,fit_seconds",
                "a,lvd,1,1,1,1,4,1,",
                "a,libpll,1,1,2,3,1,,",
                "b,lvd,1,1,2,1,4,1,",
                "b,libpll,1,1,4,3,,,",
                "c,libpll,1,1,1000,1000,1,,")
            .report();
    assertThat(page.select("#peers tr").eachText())
        .containsExactly(
            "Operation libpll",
            "Full evaluation 2.00 (2.00 to 2.00) 2 of 2 sets",
            "Branch edit 3.00 (3.00 to 3.00) 2 of 2 sets",
            "Neighbour edit 0.25 (no interval) 0 of 1 set",
            "Gradient –",
            "Set-up 1.00 (1.00 to 1.00) 0 of 2 sets");
    assertThat(page.select("#peers").text()).contains("Not run: libpll-2 and BEAGLE.");
    assertThat(new Folder(path).figure("peers").panels().stream().map(Panel::title))
        .containsExactly("Full evaluation", "Branch edit", "Neighbour edit", "Gradient");
  }

  @Test
  void drawsEditsPerPatternAndSaysHowTheyGrow(@TempDir Path path) throws IOException {
    Folder folder =
        new Folder(path)
            .table(
                "edits",
                Folder.EDITS + ",patterns",
                "yule,100,1,lvd,2,5,,,10",
                "yule,10000,1,lvd,60,10,,,100");
    assertThat(Folder.marks(folder.figure("edits").panels().get(1), 0x0072B2))
        .last()
        .satisfies(curve -> assertThat(curve.getYData()).containsExactly(0.2, 0.6));
    assertThat(folder.report().select("figcaption").text())
        .contains(
            "first row grows 30.0 times, and in the second 3.00 times", "which grows 2.00 times");
  }
}
