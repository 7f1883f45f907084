package org.lvd.bench.gate.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.bench.workload.Variant;

class TasksTest {
  @TempDir static Path folder;
  private static final Map<String, DoubleSupplier> TASKS = new HashMap<>();

  @BeforeAll
  static void prepare() {
    for (Case one : Case.values()) {
      one.write(folder);
    }
    Suite.OF_LVD.forEach(suite -> TASKS.putAll(Tasks.of(suite, folder)));
  }

  /**
   * Each revision times its own copy of a task, so one whose steps change needs a new name. These
   * are the sums of the log-likelihoods that the steps of 02ff228 give.
   */
  @ParameterizedTest
  @CsvSource({
    "yule/lvd, -16925.674256008475",
    "protein/pruning, -1664.2848327268118",
    "yule/engine_full, -33891.32465015733",
    "yule/engine_edit, -2172708.51749996",
    "yule/engine_nni, -542220.2443635565",
    "yule/engine_spr, -274282.80445504555",
    "protein/engine_nni, -53276.22744964862",
    "protein/engine_spr, -26769.04247155727"
  })
  void aTaskTakesTheReleasedSteps(String name, double sum) {
    // Edits start from the lengths that the full evaluations leave.
    assertThat(TASKS.get("yule/engine_full").getAsDouble()).isNegative();
    assertThat(TASKS.get(name).getAsDouble()).isCloseTo(sum, within(1e-4));
  }

  /** A move or a fitted length that was kept would change the next run's value. */
  @ParameterizedTest
  @CsvSource({
    "protein/engine_nni",
    "protein/engine_spr",
    "protein/engine_gradient",
    "uniform/engine_branch_fits",
    "caterpillar/engine_regrafts"
  })
  void aTaskDoesTheSameWorkAtEachRun(String name) {
    double first = TASKS.get(name).getAsDouble();
    assertThat(first).isFinite().isNegative();
    assertThat(TASKS.get(name).getAsDouble()).isCloseTo(first, within(1e-3));
  }

  /** The task reads the value twice: at lengths near the true ones, and after the fits. */
  @Test
  void theFitsGain() {
    double atTheTruth = Case.UNIFORM.read(folder).updater(Variant.PRUNING).logLikelihood();
    assertThat(TASKS.get("uniform/engine_branch_fits").getAsDouble()).isGreaterThan(2 * atTheTruth);
  }
}
