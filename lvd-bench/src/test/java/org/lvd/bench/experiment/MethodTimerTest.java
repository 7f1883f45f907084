package org.lvd.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.bench.timing.Disagreement;
import org.lvd.bench.timing.PairedTimer;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/** The clock is simulated, and whoever sets up first finds a cold machine. */
class MethodTimerTest {
  private static final long MILLISECOND = 1_000_000;

  private long now;
  private int open;

  /** Takes so many milliseconds to set up, then twice as long for a first evaluation as later. */
  private Contender taking(String name, long setup, long evaluation, double value) {
    return new Contender() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Ready prepare(Subject subject) {
        now += (now == 0 ? 20 * setup : setup) * MILLISECOND;
        open++;
        return new Ready() {
          private int calls;

          @Override
          public double evaluate() {
            now += (calls++ == 0 ? 2 : 1) * evaluation * MILLISECOND;
            return value;
          }

          @Override
          public void close() {
            open--;
          }
        };
      }
    };
  }

  private Map<String, Object> time(Contender method, Contender baseline, boolean baselineLeads) {
    Model model = Model.parse("JC");
    Phylogeny tree = RandomTrees.sample(Shape.YULE, 3, 1, BranchLengths.CLOCK, 1);
    Subject subject = new Subject(tree, RandomAlignments.evolve(tree, model, 1, 1), model);
    return new MethodTimer(PairedTimer.by(() -> now), subject, -1, 0)
        .time(method, baseline, baselineLeads);
  }

  private static void assertColumn(Map<String, Object> row, String column, double expected) {
    assertThat((double) Objects.requireNonNull(row.get(column)))
        .as(column)
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMethodIsAsFastAsItself(boolean baselineLeads) {
    Contender one = taking("one", 10, 1, -1);
    Map<String, Object> row = time(one, one, baselineLeads);

    assertColumn(row, "speedup", 1);
    assertColumn(row, "speedup_with_setup", 1);
    assertThat(open).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachColumnIsOfItsOwnSide(boolean baselineLeads) {
    Map<String, Object> row =
        time(taking("new", 4, 2, -1), taking("old", 10, 1, -1), baselineLeads);

    assertThat(row).containsEntry("method", "new").containsEntry("baseline", "old");
    assertColumn(row, "seconds", 0.002);
    assertColumn(row, "setup_seconds", 0.006);
    assertColumn(row, "baseline_seconds", 0.001);
    assertColumn(row, "baseline_setup_seconds", 0.011);
    assertColumn(row, "speedup", 0.5);
    assertColumn(row, "speedup_with_setup", 1.5);
  }

  @Test
  void aWrongBaselineIsNamed() {
    assertThatThrownBy(() -> time(taking("new", 1, 1, -1), taking("old", 1, 1, -2), false))
        .isInstanceOf(Disagreement.class)
        .hasMessageContaining("the method old");
  }
}
