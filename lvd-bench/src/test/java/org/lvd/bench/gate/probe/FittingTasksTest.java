package org.lvd.bench.gate.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FittingTasksTest {
  /** Lengths that were kept would be fitted further in the next run, and raise its value. */
  @Test
  void eachTaskDoesTheSameWorkAtEachRunAndTheFitsGain(@TempDir Path folder) {
    Case.UNIFORM.write(folder);
    Map<String, DoubleSupplier> tasks = FittingTasks.of(Case.UNIFORM, folder);
    assertThat(tasks).containsOnlyKeys("uniform/engine_branch_fits", "uniform/engine_regrafts");
    for (DoubleSupplier task : tasks.values()) {
      assertThat(task.getAsDouble()).isNegative().isCloseTo(task.getAsDouble(), within(1e-6));
    }
    assertThat(tasks.values().iterator().next().getAsDouble())
        .isGreaterThan(Case.UNIFORM.read(folder).engine().logLikelihood() + 1);
  }
}
