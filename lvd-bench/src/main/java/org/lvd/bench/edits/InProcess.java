package org.lvd.bench.edits;

import java.util.ArrayList;
import java.util.List;

/** A contender that runs in this JVM, whose steps are timed here. */
public abstract class InProcess implements Contender {
  private final Script script;
  private final Stopwatch watch;

  protected InProcess(Script script, int threads) {
    this.script = script;
    watch = new Stopwatch(threads);
  }

  /** Sets every length and returns the log-likelihood. */
  public abstract double full(double[] lengths);

  /** Sets one length for good and returns the log-likelihood. */
  public abstract double edit(int edge, double length);

  @Override
  public final List<Step> lap() {
    List<Step> steps = new ArrayList<>(script.stepCount());
    for (double[] lengths : script.fulls()) {
      watch.start();
      double value = full(lengths);
      steps.add(new Step(watch.seconds(), value));
    }
    for (Script.Edit edit : script.edits()) {
      watch.start();
      double value = edit(edit.edge(), edit.length());
      steps.add(new Step(watch.seconds(), value));
    }
    return steps;
  }

  /** Times a preparation, by the wall clock so that the collector's pauses count. */
  protected static Step stepSince(long startNanoseconds, double logLikelihood) {
    return new Step((System.nanoTime() - startNanoseconds) * 1e-9, logLikelihood);
  }
}
