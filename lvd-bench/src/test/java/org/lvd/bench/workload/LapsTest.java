package org.lvd.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lvd.io.Trees;
import org.lvd.tree.Phylogeny;

class LapsTest {
  private static List<Step> timed(double... seconds) {
    return Arrays.stream(seconds).mapToObj(time -> new Step(time, -1)).toList();
  }

  private static Laps laps(int fulls, int edits) {
    Script.Change any = new Script.Edit(0, 1);
    List<Script.Action> actions = new ArrayList<>();
    actions.addAll(Collections.nCopies(fulls, new Script.Action(Measure.FULL, any, true)));
    actions.addAll(Collections.nCopies(edits, new Script.Action(Measure.EDIT, any, true)));
    actions.add(new Script.Action(Measure.EDIT, any, false));
    return new Laps(new Script(actions));
  }

  private static Laps giving(double... values) {
    Laps laps = laps(1, values.length - 1);
    laps.add(Arrays.stream(values).mapToObj(value -> new Step(1, value)).toList());
    return laps;
  }

  @Test
  void anInterruptionMovesNoTimeButACostlyEditCounts() {
    Laps laps = laps(2, 3);
    laps.add(timed(10, 99, 1, 1, 7, 50));
    laps.add(timed(10, 10, 99, 1, 7, 50));
    laps.add(timed(9, 10, 1, 1, 99, 50));
    assertThat(laps.seconds(Measure.FULL)).contains(10.0);
    assertThat(laps.seconds(Measure.EDIT)).contains(3.0);
    assertThat(laps.seconds(Measure.NEIGHBOUR_EDIT)).isEmpty();
  }

  @Test
  void namesTheFirstStepThatDiffers() {
    Laps expected = giving(-1000, -1001, -1002);
    assertThat(giving(-1000.0000001, -1001, -1002).disagreementWith(expected)).isEmpty();
    assertThat(giving(-1000.00001, -1001, -1002).disagreementWith(expected).orElseThrow())
        .contains("step 1 of the measure full");
    assertThat(giving(-1000, -1001, -1001).disagreementWith(expected).orElseThrow())
        .contains("step 2 of the measure edit");
  }

  /** Two fits and the value after them, then two subtrees. */
  private static Laps fitting(double afterFits, double bestRegraft, int regrafts) {
    Laps laps =
        new Laps(
            new Script(
                List.of(
                    new Script.Action(Measure.BRANCH_FITS, new Script.Fit(0), true),
                    new Script.Action(Measure.BRANCH_FITS, new Script.Fit(1), true),
                    new Script.Action(Measure.BRANCH_FITS, new Script.AfterFits(2), true),
                    new Script.Action(Measure.REGRAFTS, new Script.Regrafts(0), true),
                    new Script.Action(Measure.REGRAFTS, new Script.Regrafts(1), true))));
    Step fit = new Step(1, Double.NEGATIVE_INFINITY, 0);
    laps.add(
        List.of(
            fit,
            fit,
            new Step(4, afterFits),
            new Step(10, -9, 2),
            new Step(30, bestRegraft, regrafts)));
    return laps;
  }

  @Test
  void fitsAreTimedByBranchAndRegraftsByTarget() {
    assertThat(fitting(-9, -9, 6).seconds(Measure.BRANCH_FITS)).contains(3.0);
    assertThat(fitting(-9, -9, 6).seconds(Measure.REGRAFTS)).contains(5.0);
  }

  @Test
  void fittedValuesMayDifferALittleAndCountsNotAtAll() {
    Laps expected = fitting(-9, -9, 6);
    assertThat(fitting(-9.01, -8.99, 6).disagreementWith(expected)).isEmpty();
    assertThat(fitting(-9.05, -9, 6).disagreementWith(expected).orElseThrow())
        .contains("step 3 of the measure branch-fits");
    assertThat(fitting(-9, -8.7, 6).disagreementWith(expected).orElseThrow())
        .contains("step 2 of the measure regrafts");
    assertThat(fitting(-9, -9, 5).disagreementWith(expected).orElseThrow())
        .contains("5 values against 6");
    assertThat(fitting(Double.NaN, -9, 6).disagreementWith(expected)).isPresent();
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
    List<Script.Edit> edits =
        script.round(Measure.EDIT).stream().map(one -> (Script.Edit) one.change()).toList();
    double[] lengths = tree.branchLengths();
    for (int lap = 0; lap < 2; lap++) {
      for (Script.Action action : script.round(Measure.FULL)) {
        double[] full = ((Script.Lengths) action.change()).byEdge();
        for (int edge = 0; edge < lengths.length; edge++) {
          assertThat(full[edge]).isNotEqualTo(lengths[edge]);
          lengths[edge] = full[edge];
        }
      }
      for (Script.Edit edit : edits) {
        assertThat(edit.length()).isNotEqualTo(lengths[edit.edge()]);
        lengths[edit.edge()] = edit.length();
      }
    }
    assertThat(edits.stream().map(Script.Edit::edge).distinct()).hasSize(6);
  }
}
