package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which processor timed each row, and what that does to the speed-ups. */
class ProcessorsTest {
  private static final String SWEEP =
      "shape,taxa,sites,height,replicate,seed,speedup,pruning_mergers,lvd_mergers";
  private static final String MACHINES =
      "experiment,shape,taxa,sites,height,replicate,collection,dataset,method,cpu";

  @TempDir Path path;

  private Document report(String... machines) throws IOException {
    return new Folder(path)
        .table(
            "sweep",
            SWEEP,
            "star,10,100,0.0001,1,11,1,2,1",
            "star,10,100,0.0001,2,12,4,8,1",
            "star,10,100,0.0001,3,13,3,4,1",
            "star,10,100,0.0001,4,14,6,8,1",
            "star,20,100,0.0001,1,15,999,1,1")
        .table("machines", MACHINES, machines)
        .report();
  }

  @Test
  void rowsAreCountedByProcessor() throws IOException {
    Document page =
        report(
            "sweep,star,10,100,0.0001,1,,,,old",
            "sweep,star,10,100,0.0001,1,,,engine,new",
            "sweep,star,10,100,0.0001,2,,,,old",
            "sweep,star,10,100,0.0001,3,,,,new",
            "sweep,star,10,100,0.0001,4,,,,new",
            "sweep,star,20,100,0.0001,1,,,,old",
            "empirical,empirical,200,9,,,treebase,a,,new");
    assertThat(page.select("#run tbody tr").eachText()).containsExactly("new 2 1 1", "old 3 0 0");
  }

  @Test
  void oneProcessorSaysNothingOfOthers() throws IOException {
    Document page = report("sweep,star,10,100,0.0001,1,,,,old");
    assertThat(page.select("#run").text()).contains("old 1 0 0", "With one processor");
    assertThat(page.select("#cpu-notice")).isEmpty();
  }

  /** Yule trees at one height: three replicates of each size at 1.05, and one at a given value. */
  private Document gridWithLastReplicateOn(String cpu, double speedup) throws IOException {
    List<String> sweep = new ArrayList<>();
    List<String> machines = new ArrayList<>();
    for (int taxa : List.of(100, 1000, 10_000)) {
      for (int sites : List.of(1000, 10_000, 100_000)) {
        for (int replicate = 1; replicate <= 4; replicate++) {
          String run = "yule," + taxa + "," + sites + ",0.1," + replicate;
          sweep.add(run + ",7," + (replicate == 4 ? speedup : 1.05) + ",2,1");
          machines.add("sweep," + run + ",,,," + (replicate == 4 ? cpu : "old"));
        }
      }
    }
    return new Folder(path)
        .table("sweep", SWEEP, sweep)
        .table("machines", MACHINES, machines)
        .report();
  }

  @Test
  void aVerdictThatAnotherProcessorTurnsIsNamed() throws IOException {
    Document page = gridWithLastReplicateOn("new", 2.05);
    assertThat(page.select("#verdicts #cpu-notice").text()).contains("9 runs", "changes 1 verdict");
    assertThat(page.select("#cpu-notice").text())
        .endsWith("Yule trees, Height 0.1, to “reproduced”.");
  }

  @Test
  void anotherProcessorThatTurnsNoVerdictIsMentioned() throws IOException {
    assertThat(gridWithLastReplicateOn("new", 1.06).select("#cpu-notice").text())
        .contains("9 runs", "changes no verdict");
  }

  @Test
  void theSameRunsOnOneProcessorNeedNoNotice() throws IOException {
    assertThat(gridWithLastReplicateOn("old", 2.05).select("#cpu-notice")).isEmpty();
  }

  @Test
  void leavingOutOnePartOfACollectionDoesNotTouchTheOther() throws IOException {
    Document page =
        new Folder(path)
            .table(
                "empirical",
                "collection,dataset,taxa,speedup,model",
                "hogenom-a,x,200,1.25,JC",
                "hogenom-a,y,200,1.25,JC",
                "hogenom-b,x,200,2,JC")
            .table(
                "machines",
                MACHINES,
                "empirical,empirical,200,9,,,hogenom-a,x,,old",
                "empirical,empirical,200,9,,,hogenom-a,y,,old",
                "empirical,empirical,200,9,,,hogenom-b,x,,new")
            .report();
    assertThat(page.select("#cpu-notice").text())
        .contains("2 verdicts", "hogenom-b, to “not run”")
        .doesNotContain("hogenom-a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AMD EPYC (vendor_id AuthenticAMD; cpu family 26; model 2) | AMD EPYC (Zen 5)",
        "AMD EPYC (vendor_id AuthenticAMD; cpu family 25; model 1) | AMD EPYC (Zen 3)",
        "AMD64 Family 25 Model 17 Stepping 1, AuthenticAMD | AMD (Zen 4)",
        "Intel(R) Xeon(R) (vendor_id GenuineIntel; cpu family 6; model 143) | Intel Xeon (Sapphire Rapids)",
        "Intel(R) Core(TM) i7-9700 (vendor_id GenuineIntel; cpu family 6; model 158) | Intel Core i7-9700",
        "aarch64 (CPU implementer 0x41; CPU part 0xd0c) | aarch64 (Neoverse N1)",
        "AMD EPYC (vendor_id AuthenticAMD; cpu family 99; model 1) | AMD EPYC (vendor_id AuthenticAMD; cpu family 99; model 1)"
      })
  void aStoredProcessorGetsTheNameThatPeopleUse(String recorded, String name) throws IOException {
    assertThat(
            report("sweep,star,10,100,0.0001,1,,,,\"" + recorded + '"')
                .select("#run tbody th")
                .text())
        .isEqualTo(name);
  }
}
