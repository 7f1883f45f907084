package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @Test
  void showsEachCheckWithThePapersValueOursAndTheMergerRatio(@TempDir Path path)
      throws IOException {
    Document page =
        new Folder(path)
            .table("sweep", Folder.SWEEP, "yule,100,1000,0.1,1.2,3,2", "yule,100,1000,0.1,1.4,5,2")
            .report();
    assertThat(page.select("#claim-yule tbody tr").get(3).children().eachText())
        .containsExactly(
            "Height 0.1", "1.02–1.10", "1.30 (1.20 to 1.40)", "2.00", "2 runs", "differs");
    assertThat(page.select("#claim-yule .caution").text())
        .contains("does not cover the claim's range");
    assertThat(page.select("#verdicts tbody tr").get(1).text())
        .endsWith("differs partial 1 differs, 3 not run");
  }

  @Test
  void listsWhatWasNotRunWithItsCommand(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table("empirical", Folder.EMPIRICAL, "raxml-grove (simulated),200,1.25,3,2,JC")
            .report();
    List<String> collections =
        page.select("#collections table").get(0).select("tbody tr").eachText();
    assertThat(collections.get(0))
        .isEqualTo(
            "TreeBASE not run ./lvd datasets fetch treebase and then ./lvd reproduce --data DIR");
    assertThat(collections.get(1))
        .contains("simulated alignments", "1 pair", "./lvd datasets fetch raxml-grove");
    assertThat(collections.subList(2, 4)).allMatch(row -> row.contains("not run"));
    assertThat(page.select("figure"))
        .extracting(Element::id)
        .containsExactly("figure-speedup-empirical");
    assertThat(page.select("#figures tbody tr")).hasSize(9);
  }

  @Test
  void needsNoOtherFileAndHasNoBrokenLink(@TempDir Path path) throws IOException {
    Document page = new Folder(path).table("heights", Folder.HEIGHTS, "yule,100,2,").report();
    assertThat(page.select("[src], script, link:not([href^=data:])")).isEmpty();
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
            "lvd sweep Run, in whole or part, with CPU Two.");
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
        .isEqualTo("Caterpillar, 1,000 taxa 2.00 ms 20.0 µs 100 (no interval) 50.0");
    // On 32 cores: at least 6400 / (6400 / 32 + 100) = 21.3. On 256: 51.2, and at most 6400 / 100.
    assertThat(rows.get(2).text()).endsWith("LvD 6,400 100 64.0 3.76–4.00 21.3–32.0 51.2–64.0");
    assertThat(rows.get(1).text()).endsWith("1.00 1.00–1.00 1.00–1.00 1.00–1.00");
    assertThat(page.select("#edits h3").text()).contains("computed");
  }

  @Test
  void comparesPeersInGeometricMeanOnTheDataSetsThatBothRan(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table(
                "peers",
                Folder.PEERS,
                "a,lvd,1,1,1,1",
                "a,libpll,1,1,2,3",
                "b,lvd,1,1,2,1",
                "b,libpll,1,1,16,27",
                "c,libpll,1,1,1000,1000")
            .report();
    assertThat(page.select("#peers tbody tr").get(0).children().eachText())
        .containsExactly(
            "libpll", "2", "4.00 (2.00 to 8.00)", "9.00 (3.00 to 27.0)", "1.00 (1.00 to 1.00)");
    assertThat(page.select("#peers").text()).contains("Not run: libpll2 and beagle.");
  }
}
