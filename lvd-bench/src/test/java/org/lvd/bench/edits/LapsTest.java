package org.lvd.bench.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lvd.io.Trees;
import org.lvd.tree.Phylogeny;

class LapsTest {
  private static List<Step> timed(double... seconds) {
    return Arrays.stream(seconds).mapToObj(time -> new Step(time, -1)).toList();
  }

  private static Laps giving(double... values) {
    Laps laps = new Laps(1);
    laps.add(Arrays.stream(values).mapToObj(value -> new Step(1, value)).toList());
    return laps;
  }

  @Test
  void anInterruptionMovesNoTimeButACostlyEditCounts() {
    Laps laps = new Laps(2);
    laps.add(timed(10, 99, 1, 1, 7));
    laps.add(timed(10, 10, 99, 1, 7));
    laps.add(timed(9, 10, 1, 1, 99));
    assertThat(laps.fullSeconds()).isEqualTo(10);
    assertThat(laps.editSeconds()).isEqualTo(3);
  }

  @Test
  void namesTheFirstStepThatDiffers() {
    Laps expected = giving(-1000, -1001, -1002);
    assertThat(giving(-1000.0000001, -1001, -1002).disagreementWith(expected)).isEmpty();
    assertThat(giving(-1000.00001, -1001, -1002).disagreementWith(expected).orElseThrow())
        .contains("full evaluation 1");
    assertThat(giving(-1000, -1001, -1001).disagreementWith(expected).orElseThrow())
        .contains("edit 2");
  }

  @Test
  void underflowAndNanAgreeWithNoNumber() {
    double impossible = Double.NEGATIVE_INFINITY;
    assertThat(giving(impossible).disagreementWith(giving(-5))).isPresent();
    assertThat(giving(-5).disagreementWith(giving(impossible))).isPresent();
    assertThat(giving(Double.NaN).disagreementWith(giving(Double.NaN))).isPresent();
    assertThat(giving(impossible).disagreementWith(giving(impossible))).isEmpty();
  }

  @Test
  void everyStepOfAScriptChangesWhatItSetsEvenOnZeroLengths() {
    Phylogeny tree = Trees.parse("((a:0,b:0.1):0,(c:1e-9,d:2):0.3);");
    Script script = Script.draw(tree, 200, 1);
    double[] lengths = tree.branchLengths();
    for (int lap = 0; lap < 2; lap++) {
      for (double[] full : script.fulls()) {
        for (int edge = 0; edge < lengths.length; edge++) {
          assertThat(full[edge]).isNotEqualTo(lengths[edge]);
          lengths[edge] = full[edge];
        }
      }
      for (Script.Edit edit : script.edits()) {
        assertThat(edit.length()).isNotEqualTo(lengths[edit.edge()]);
        lengths[edit.edge()] = edit.length();
      }
    }
    assertThat(script.edits().stream().map(Script.Edit::edge).distinct()).hasSize(6);
  }
}
