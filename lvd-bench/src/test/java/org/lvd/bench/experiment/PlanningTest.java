package org.lvd.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.bench.simulation.Shapes;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;

class PlanningTest {
  private static Experiment sweep(Preset preset) {
    Methods none = new Methods(List.of(), UpdatingContender.PRUNING, 1);
    return new Sweep(preset.grid(1), Shapes.BUILT_IN, BranchLengths.PAPER, Model.parse("JC"), none)
        .plan();
  }

  @Test
  void thePapersGridGoesRoundByRound() {
    List<String> runs = sweep(Preset.PAPER).runNames();
    assertThat(runs.stream().distinct()).hasSize(14_400);
    assertThat(runs.subList(0, 144)).allMatch(run -> run.endsWith(" replicate=1"));
    assertThat(runs.get(144)).endsWith(" replicate=2");
  }

  @Test
  void seedsAreTheDocumentedHash() {
    // printf '1 shape=yule taxa=100 sites=1000 height=0.1 replicate=1' | sha256sum
    Grid grid = Preset.QUICK.grid(1);
    assertThat(grid.seedOf(grid.cells().get(0))).isEqualTo(0x74509724502fL);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 100})
  void shardsHoldEachRunOnceAndCostAboutTheSame(int count) {
    Experiment whole = sweep(Preset.PAPER);
    List<Run> all = new ArrayList<>();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    for (List<Run> part : Shard.split(whole.runs(), count)) {
      all.addAll(part);
      seconds.accept(Experiment.total(part).seconds());
      assertThat(part.stream().map(run -> (Integer) run.key().get(4)).toList()).isSorted();
    }
    assertThat(all.stream().distinct().count()).isEqualTo(all.size()).isEqualTo(14_400);
    assertThat(seconds.getMax() / seconds.getMin()).isLessThan(1.01);
  }

  @Test
  void changedTipsGoFromOneToAll() {
    assertThat(Updates.changedTipCounts(50)).containsExactly(1, 2, 3, 5, 7, 10, 20, 30, 50);
    assertThat(Updates.changedTipCounts(1000)).endsWith(700, 1000);
  }
}
