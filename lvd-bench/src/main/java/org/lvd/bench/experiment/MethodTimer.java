package org.lvd.bench.experiment;

import static org.lvd.plots.internal.tables.Fields.measured;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.lvd.bench.experiment.Contender.Ready;
import org.lvd.bench.timing.Disagreement;
import org.lvd.bench.timing.PairedTimer;
import org.lvd.bench.timing.PairedTimer.Round;
import org.lvd.bench.timing.PairedTimer.Timing;

/**
 * Times a method against its baseline on one subject: an evaluation, and the way from the loaded
 * data to a first answer. Nothing here tells the two sides apart.
 *
 * @param expected pruning's log-likelihood, which every value of either must equal
 * @param rounding how far its row may have rounded it
 */
record MethodTimer(PairedTimer timer, Subject subject, double expected, double rounding) {
  /** A contender that has given its first answer. */
  private record Trial(Ready ready, DoubleSupplier evaluation, Timing first)
      implements AutoCloseable {
    @Override
    public void close() {
      ready.close();
    }
  }

  /**
   * Returns the measured columns of the method's row.
   *
   * @throws Disagreement if a value is not the expected one
   */
  Map<String, Object> time(Contender method, Contender baseline, boolean baselineLeads) {
    Map<String, Object> row = new HashMap<>();
    List<Round> rounds = timeEvaluations(method, baseline, baselineLeads, row);
    Round later = rounds.get(1);
    Round first =
        timer.timeAgain(
            rounds.get(0), () -> firstAnswer(baseline), () -> firstAnswer(method), !baselineLeads);
    double baselineSeconds = measured(later.first().seconds());
    double seconds = measured(later.second().seconds());
    double baselineSetup = measured(Math.max(0, first.first().seconds() - baselineSeconds));
    double setup = measured(Math.max(0, first.second().seconds() - seconds));
    row.putAll(
        Map.of(
            "method",
            method.name(),
            "setup_seconds",
            setup,
            "seconds",
            seconds,
            "lnl",
            later.second().logLikelihood(),
            "baseline",
            baseline.name(),
            "baseline_setup_seconds",
            baselineSetup,
            "baseline_seconds",
            baselineSeconds,
            "speedup",
            baselineSeconds / seconds,
            "speedup_with_setup",
            (baselineSetup + baselineSeconds) / (setup + seconds)));
    return row;
  }

  /**
   * Returns a round of first answers and one of later evaluations. It is a method of its own, so
   * that its trials are garbage before the next ones need the heap.
   */
  private List<Round> timeEvaluations(
      Contender method, Contender baseline, boolean baselineLeads, Map<String, Object> row) {
    try (Trial leader = start(baselineLeads ? baseline : method);
        Trial follower = start(baselineLeads ? method : baseline)) {
      Trial base = baselineLeads ? leader : follower;
      Trial own = baselineLeads ? follower : leader;
      Round later = timer.time(base.evaluation, own.evaluation, baselineLeads);
      row.putAll(own.ready.describe());
      return List.of(new Round(base.first, own.first), later);
    }
  }

  private Timing firstAnswer(Contender contender) {
    try (Trial trial = start(contender)) {
      return trial.first;
    }
  }

  private Trial start(Contender contender) {
    collectGarbage();
    String name = contender.name();
    double start = timer.now();
    Ready ready = contender.prepare(subject);
    DoubleSupplier evaluation =
        () -> {
          double value = ready.evaluate();
          Disagreement.check(name, value, expected, rounding);
          return value;
        };
    double value = evaluation.getAsDouble();
    return new Trial(ready, evaluation, new Timing(timer.now() - start, value));
  }

  /** The engine fits itself to the free heap, where the garbage of others must not count. */
  private static void collectGarbage() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 4) {
      System.gc();
    }
  }
}
