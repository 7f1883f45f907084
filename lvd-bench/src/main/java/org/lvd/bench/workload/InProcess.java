package org.lvd.bench.workload;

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

  /** Takes the script's action of that index, and returns the log-likelihood. */
  protected abstract double take(int action);

  /** Returns how many values the last action read, of which it returned the best. */
  protected int values() {
    return 1;
  }

  @Override
  public final Script script() {
    return script;
  }

  @Override
  public final List<Step> lap() {
    int actionCount = script.actions().size();
    List<Step> steps = new ArrayList<>(actionCount);
    for (int action = 0; action < actionCount; action++) {
      watch.start();
      double value = take(action);
      steps.add(new Step(watch.seconds(), value, values()));
    }
    return steps;
  }

  /** Times a preparation, by the wall clock so that the collector's pauses count. */
  protected static Step stepSince(long startNanoseconds, double logLikelihood) {
    return new Step(Race.secondsSince(startNanoseconds), logLikelihood);
  }
}
