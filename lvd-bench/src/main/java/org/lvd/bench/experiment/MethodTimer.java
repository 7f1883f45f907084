package org.lvd.bench.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.lvd.bench.timing.Disagreement;
import org.lvd.bench.timing.Jit;
import org.lvd.bench.timing.RepeatTimer;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.extension.LikelihoodMethod;
import org.lvd.extension.LikelihoodMethod.Evaluation;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * Times further methods. Calls alternate between the tree's lengths and others, all slightly
 * longer, so that no call can be answered from the one before.
 */
final class MethodTimer {
  /** The set-up includes whatever the first evaluation takes beyond a later one. */
  record Times(double setupSeconds, double seconds, double logLikelihood) {}

  private record Rehearsed(String method, Rehearsal.Kind kind) {}

  private static final int CALLS_PER_REHEARSAL = 6;
  private static final long WALL_REHEARSAL_NANOS = 2_000_000_000L;

  private final Set<Rehearsed> rehearsed = new HashSet<>();

  /**
   * Times a method, and checks each value that it gives for the tree's own lengths.
   *
   * @param expected pruning's log-likelihood as its row has it, where it may have been rounded
   * @throws Disagreement if a value is another
   */
  Times time(LikelihoodMethod method, Subject subject, String expected) {
    for (SiteModel part : subject.model().siteModels(subject.alignment().siteCount())) {
      Rehearsed scene = new Rehearsed(method.name(), Rehearsal.Kind.of(part));
      if (!rehearsed.contains(scene)) {
        rehearse(method, Model.of(part));
        rehearsed.add(scene);
      }
    }
    double pruning = Double.parseDouble(expected);
    boolean hasDecimals = Double.isFinite(pruning) && expected.contains(".");
    double rounding = hasDecimals ? new BigDecimal(expected).ulp().doubleValue() : 0;
    DoubleConsumer check = value -> Disagreement.check(method.name(), value, pruning, rounding);
    RepeatTimer timer = RepeatTimer.create(method.usesOtherThreads());
    Times first = firstTimes(method, subject, timer, check);
    double setup =
        timer.timeAgain(
            first.setupSeconds(),
            () -> {
              try (Trial again = new Trial(method, subject, timer, check)) {
                return again.setupSeconds(first.seconds());
              }
            });
    return new Times(setup, first.seconds(), first.logLikelihood());
  }

  /** A method of its own, so that its trial is garbage before the next one needs the heap. */
  private static Times firstTimes(
      LikelihoodMethod method, Subject subject, RepeatTimer timer, DoubleConsumer check) {
    try (Trial trial = new Trial(method, subject, timer, check)) {
      double seconds = timer.time(trial::evaluate);
      return new Times(trial.setupSeconds(seconds), seconds, trial.firstValue);
    }
  }

  private static void rehearse(LikelihoodMethod method, Model model) {
    List<Subject> scenes = Rehearsal.scenes(model);
    checkFollowsTheLengths(method, scenes.get(0));
    RepeatTimer timer = RepeatTimer.create(true);
    Runnable pass =
        () -> {
          for (Subject scene : scenes) {
            try (Trial trial = new Trial(method, scene, timer, value -> {})) {
              for (int call = 0; call < CALLS_PER_REHEARSAL; call++) {
                trial.evaluate();
              }
            }
          }
        };
    if (method.usesOtherThreads()) {
      for (long start = System.nanoTime(); System.nanoTime() - start < WALL_REHEARSAL_NANOS; ) {
        pass.run();
      }
    } else {
      Jit.settle(Rehearsal.QUIET_SECONDS, pass);
    }
  }

  /** A method that ignored the lengths of a call would agree on every run, and be very fast. */
  private static void checkFollowsTheLengths(LikelihoodMethod method, Subject scene) {
    Updating updating = Updating.prepare(scene.alignment(), scene.model());
    Phylogeny tree = scene.tree();
    try (Evaluation evaluation = method.prepare(tree, scene.alignment(), scene.model())) {
      for (Phylogeny variant : List.of(tree, tree.withBranchLengths(longer(tree)))) {
        Disagreement.check(
            method.name()
                + (variant == tree ? ", on a trial tree," : ", on a trial tree with new lengths,"),
            evaluation.logLikelihood(variant.branchLengths()),
            updating.on(Decomposition.pruning(variant)).logLikelihood(),
            0);
      }
    }
  }

  /** Even a length of zero changes. */
  private static double[] longer(Phylogeny tree) {
    return Arrays.stream(tree.branchLengths()).map(length -> 1.01 * length + 1e-12).toArray();
  }

  /** A method that is set up on a subject, and has given its first value. */
  private static final class Trial implements AutoCloseable {
    private final double[] own;
    private final double[] longer;
    private final DoubleConsumer check;
    private final Evaluation evaluation;
    private final double prepareSeconds;
    private final double firstSeconds;
    private final double firstValue;
    private boolean lastWasOwn = true;

    Trial(LikelihoodMethod method, Subject subject, RepeatTimer timer, DoubleConsumer check) {
      own = subject.tree().branchLengths();
      longer = longer(subject.tree());
      this.check = check;
      collectGarbage();
      double start = timer.now();
      evaluation = method.prepare(subject.tree(), subject.alignment(), subject.model());
      double prepared = timer.now();
      firstValue = evaluation.logLikelihood(own);
      firstSeconds = timer.now() - prepared;
      prepareSeconds = prepared - start;
      check.accept(firstValue);
    }

    /** The engine fits itself to the free heap, where the garbage of others must not count. */
    private static void collectGarbage() {
      Runtime runtime = Runtime.getRuntime();
      if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 4) {
        System.gc();
      }
    }

    void evaluate() {
      lastWasOwn = !lastWasOwn;
      double value = evaluation.logLikelihood(lastWasOwn ? own : longer);
      if (lastWasOwn) {
        check.accept(value);
      }
    }

    double setupSeconds(double evaluationSeconds) {
      return prepareSeconds + Math.max(0, firstSeconds - evaluationSeconds);
    }

    @Override
    public void close() {
      evaluation.close();
    }
  }
}
