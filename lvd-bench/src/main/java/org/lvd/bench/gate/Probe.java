package org.lvd.bench.gate;

import java.util.ArrayList;
import java.util.List;
import org.lvd.bench.edits.Engine;
import org.lvd.bench.edits.Script;
import org.lvd.bench.edits.Simulated;
import org.lvd.bench.edits.Stopwatch;
import org.lvd.bench.edits.Variant;
import org.lvd.bench.timing.Jit;
import org.lvd.likelihood.internal.updating.Updating;

/** The main class of the gate's forks. It times all cases in turns, and prints their ratios. */
final class Probe {
  /** Starts each line of results, since a JVM's flags can make it print other lines. */
  static final String MARK = "ratio ";

  private static final double QUIET_SECONDS = 0.4;
  private static final long TIMING_NANOS = 2_500_000_000L;
  private static final int FEWEST_ROUNDS = 15;

  /** Equal turns give the short tasks enough calls for the JIT to take them up. */
  private static final double TURN_SECONDS = 0.003;

  private record Ratio(String name, Task numerator, Task denominator) {}

  /** Work that is the same at each run, so that all above its best time is disturbance. */
  private static final class Task {
    private final Runnable work;
    private final Stopwatch watch = new Stopwatch(1);
    private double best = Double.POSITIVE_INFINITY;

    Task(Runnable work) {
      this.work = work;
    }

    /** Runs at least twice, since the other tasks have just had the caches. */
    void takeTurn() {
      double spent = 0;
      for (int run = 0; run < 2 || spent < TURN_SECONDS; run++) {
        watch.start();
        work.run();
        double seconds = watch.seconds();
        best = Math.min(best, seconds);
        spent += seconds;
      }
    }
  }

  private final List<Task> tasks = new ArrayList<>();
  private final List<Ratio> ratios = new ArrayList<>();
  private final Task reference = task(new ReferenceLoop()::run);

  public static void main(String[] arguments) {
    Probe probe = new Probe();
    for (Case one : Case.values()) {
      probe.add(one);
    }
    probe.measure();
    for (Ratio ratio : probe.ratios) {
      System.out.println(MARK + ratio.name + " " + ratio.numerator.best / ratio.denominator.best);
    }
  }

  private void add(Case one) {
    Simulated data = one.data();
    Updating updating = Updating.prepare(data.alignment(), data.model());
    Task pruning = task(updating.on(Variant.PRUNING.decompose(data.tree()))::logLikelihood);
    Task lvd = task(updating.on(Variant.LVD.decompose(data.tree()))::logLikelihood);
    Script script = Case.script(data);
    Engine engine = data.engine(Variant.LVD, script);
    Task full = task(() -> script.fulls().forEach(engine::full));
    Task edit = task(() -> editTwice(engine, script));
    ratios.add(new Ratio(one.nameOf("lvd_over_pruning"), lvd, pruning));
    ratios.add(new Ratio(one.nameOf("lvd_over_reference"), lvd, reference));
    ratios.add(new Ratio(one.nameOf("pruning_over_reference"), pruning, reference));
    ratios.add(new Ratio(one.nameOf("engine_full_over_reference"), full, reference));
    ratios.add(new Ratio(one.nameOf("engine_edit_over_reference"), edit, reference));
  }

  /** Uses two lengths for each edge in turn, so that no edit sets the length that it has. */
  private static void editTwice(Engine engine, Script script) {
    script.edits().forEach(edit -> engine.edit(edit.edge(), 2 * edit.length()));
    script.edits().forEach(edit -> engine.edit(edit.edge(), edit.length()));
  }

  private Task task(Runnable work) {
    Task task = new Task(work);
    tasks.add(task);
    return task;
  }

  private void measure() {
    Jit.settle(QUIET_SECONDS, () -> tasks.forEach(Task::takeTurn));
    long start = System.nanoTime();
    for (int round = 0;
        round < FEWEST_ROUNDS || System.nanoTime() - start < TIMING_NANOS;
        round++) {
      tasks.forEach(Task::takeTurn);
    }
  }
}
