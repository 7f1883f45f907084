package org.lvd.bench.gate.probe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * The tasks that are timed in one JVM. What the JIT learns from one suite cannot disturb another.
 *
 * <p>A revision that lacks a class or a method that a suite uses is not timed on that suite. So
 * work that is new to the library gets a constant here and a class of its own, and is then held.
 */
public enum Suite {
  /** The types share one method. Compiled at another moment, one of them moves by a fifth. */
  MERGERS(0.035, true),
  UPDATING(0.035, false),

  /** Compiled in the background, it can be a half slower for a JVM's whole life. */
  ENGINE(0.07, true),

  /** The engine's moves and gradient, which release 1.0.0 lacks. */
  SEARCH(0.07, true),

  /** The engine's branch fits and scored regrafts, which release 1.1.0 lacks. */
  FITTING(0.07, true);

  private final double expectedNoise;
  private final boolean waitsForCompiler;

  Suite(double expectedNoise, boolean waitsForCompiler) {
    this.expectedNoise = expectedNoise;
    this.waitsForCompiler = waitsForCompiler;
  }

  /** Returns the standard deviation of a log ratio between pairs of JVMs, on the high side. */
  public double expectedNoise() {
    return expectedNoise;
  }

  /** Returns the options that this suite's JVMs need. */
  public List<String> flags() {
    return waitsForCompiler ? List.of("-Xbatch") : List.of();
  }

  /** Prepares the tasks, by name, on the cases in a folder. Each does the same work at each run. */
  Map<String, DoubleSupplier> tasks(Path folder) {
    return switch (this) {
      case MERGERS -> MergerTasks.prepare();
      case UPDATING -> UpdatingTasks.prepare(folder);
      case ENGINE -> EngineTasks.prepare(folder);
      case SEARCH -> SearchTasks.prepare(folder);
      case FITTING -> FittingTasks.prepare(folder);
    };
  }
}
