package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.plots.internal.claims.StatesAnswer;
import org.lvd.plots.internal.data.StatesRun;

class StatesReportTest {
  @TempDir Path path;

  /** The plan ties with pruning. */
  private static String answer(int replicates, double onYule, double onCaterpillar) {
    List<StatesRun> runs = new ArrayList<>();
    for (int replicate = 0; replicate < replicates; replicate++) {
      double scatter = 1 + 0.001 * replicate;
      runs.add(new StatesRun("yule", 9, 9, 0.1, 4, "lvd", 0.1 * scatter));
      runs.add(new StatesRun("yule", 9, 9, 0.1, 20, "lvd", onYule * scatter));
      runs.add(new StatesRun("caterpillar", 9, 9, 0.1, 61, "lvd", onCaterpillar * scatter));
      runs.add(new StatesRun("yule", 9, 9, 0.1, 20, "lvd-planned", 1.01 * scatter));
    }
    List<String> sentences = StatesAnswer.of(runs);
    return sentences.get(sentences.size() - 1);
  }

  @Test
  void theAnswerFollowsTheRowsOfManyStates() {
    assertThat(answer(3, 0.2, 0.3)).startsWith("Yes").contains("in 2 of 2", "shows no gain");
    assertThat(answer(3, 0.2, 2)).contains("not on every tree");
    assertThat(answer(3, 1, 2)).contains("do not show");
    assertThat(answer(3, 2, 2)).startsWith("No,");
    assertThat(answer(2, 0.2, 0.3)).contains("no answer yet");
  }

  @Test
  void theReportHasTheStatesAndTheFits() throws IOException {
    Folder folder =
        new Folder(path)
            .table(
                "states",
                "shape,taxa,sites,height,replicate,states,decomposition,speedup",
                "yule,9,9,0.1,1,61,lvd,0.1",
                "yule,9,9,0.1,2,61,lvd,0.4")
            .table(
                "fits",
                "collection,dataset,program,model,cpu_seconds,unfinished_after_seconds,lnl",
                "c,<b>,lvd,GY,2,,-5",
                "c,<b>,codeml-0,GY,,50,");
    assertThat(folder.report().select("#states").text()).contains("At 61 states", "of 0.20 (");
    assertThat(folder.report().select("#fits").text())
        .contains("c/<b> under GY: codeml-0 takes at least 25.0 times", "not finished after 50.0");
  }
}
