package org.lvd.bench.workload;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.lvd.bench.timing.Disagreement;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.Merger;
import org.lvd.decomposition.internal.updating.MergerKernel;
import org.lvd.decomposition.internal.updating.Updater;
import org.lvd.extension.LikelihoodMethod;
import org.lvd.extension.LikelihoodMethod.Evaluation;
import org.lvd.tree.Phylogeny;

/** The operations that {@code micro} and {@code check} repeat. */
public final class Workloads {
  /** Enough to hide the call, and few enough to stay in the first-level cache. */
  private static final int MERGERS_PER_CALL = 64;

  private Workloads() {}

  /** Nothing: the cost of the harness. */
  public static Operation nothing() {
    return Operation.of(() -> 0, 1).merging(0);
  }

  /** One merger of the paper's updating, on four states and one rate. */
  public static Operation mergers(Merger type) {
    MergerKernel kernel = MergerKernel.forBenchmark(type, MERGERS_PER_CALL);
    return Operation.of(kernel::run, MERGERS_PER_CALL).merging(1);
  }

  /** One entry or transition matrix in an inner loop of the engine. */
  public static Operation kernel(String loop) {
    KernelLoop named = KernelLoop.valueOf(loop.toUpperCase(Locale.ROOT));
    return Operation.of(named.prepare(), named.entries());
  }

  /** The core's arithmetic or memory at full speed. */
  public static Operation limit(String limit) {
    return Limit.valueOf(limit.toUpperCase(Locale.ROOT)).operation();
  }

  /** Building a decomposition tree. */
  public static Operation decompose(Phylogeny tree, Variant variant) {
    return Operation.of(() -> variant.decompose(tree).size(), 1).merging(tree.edgeCount() - 1);
  }

  /** The paper's updating on the first site, with every merger computed. */
  public static Operation siteFromScratch(Simulated data, Variant variant) {
    return Operation.of(data.updater(variant)::evaluateFirstPattern, 1)
        .merging(data.tree().edgeCount() - 1);
  }

  /**
   * The same after one of so many random tips changed. Each takes another state and then its own
   * again, so that the site does not drift to noise that needs rescaling.
   */
  public static Operation tipUpdate(Simulated data, Variant variant, int draws, long seed) {
    Updater updater = data.updater(variant);
    updater.evaluateFirstPattern();
    int[] tips = new Random(seed).ints(draws, 0, data.tree().tipCount()).toArray();
    int[] own = Arrays.stream(tips).map(tip -> data.alignment().code(tip, 0)).toArray();
    Decomposition decomposition = variant.decompose(data.tree());
    return Operation.cycle(
            2 * draws, step -> updater.changeTip(tips[step / 2], own[step / 2] ^ (1 - step % 2)))
        .merging(Arrays.stream(tips).map(decomposition::mergersAbove).average().orElseThrow());
  }

  /** The paper's updating over the whole tour. */
  public static Operation tour(Simulated data, Variant variant) {
    return Operation.of(data.updater(variant)::logLikelihood, 1);
  }

  /** The engine on the actions of a {@link Script#round}. A step that reads no value gives 0. */
  public static Operation engine(Engine engine, List<Script.Action> round) {
    return Operation.cycle(
        round.size(),
        step -> {
          double value = engine.take(round.get(step));
          return engine.values() == 0 ? 0 : value;
        });
  }

  /**
   * Someone's method, on the tree's lengths and on longer ones in turn. Each value is checked.
   *
   * @param data has row i of the alignment for tip i
   * @param setUp whether each step prepares the method anew
   * @throws org.lvd.InputException if it declines the data
   */
  public static Operation method(LikelihoodMethod method, Simulated data, boolean setUp) {
    Phylogeny tree = data.tree();
    double[][] lengths = {
      tree.branchLengths(), Arrays.stream(tree.branchLengths()).map(own -> 1.01 * own).toArray()
    };
    double[] expected =
        Arrays.stream(lengths)
            .map(all -> new Simulated(tree.withBranchLengths(all), data.alignment(), data.model()))
            .mapToDouble(one -> one.updater(Variant.PRUNING).logLikelihood())
            .toArray();
    Evaluation kept = method.prepare(tree, data.alignment(), data.model());
    return Operation.cycle(
        lengths.length,
        step -> {
          Evaluation used = setUp ? method.prepare(tree, data.alignment(), data.model()) : kept;
          double value = used.logLikelihood(lengths[step]);
          if (setUp) {
            used.close();
          }
          Disagreement.check(method.name(), value, expected[step], 0);
          return value;
        });
  }
}
