package org.lvd.bench.workload;

import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.Options;
import org.lvd.likelihood.ScoredMove;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/** Our engine, driven through its public interface as a sampler would drive it. */
public final class Engine extends InProcess {
  /** The DNA model of the benchmarks. No two rates or frequencies are equal. */
  public static final String DNA_MODEL = "GTR{1.2/3.1/0.8/1.1/3.6/1}+FU{0.3/0.2/0.24/0.26}+G4{0.7}";

  /** The protein model of the benchmarks. */
  public static final String PROTEIN_MODEL = "LG+G4{0.7}";

  /** Which decomposition to use, and on how many threads. */
  public record Setting(Variant variant, int threads) {
    Options options() {
      return Options.defaults().withThreads(threads).withCladesOnly(variant == Variant.PRUNING);
    }
  }

  private final TreeLikelihood likelihood;
  private final Step preparation;
  private int values;

  /** Prepares the engine and evaluates once. */
  public Engine(Phylogeny tree, Alignment alignment, Model model, Setting setting, Script script) {
    super(script, setting.threads);
    freeTheHeap();
    long start = System.nanoTime();
    likelihood = TreeLikelihood.of(tree, alignment, model, setting.options());
    preparation = stepSince(start, evaluateAndAccept());
  }

  /** Takes over an object that is in use. */
  public Engine(TreeLikelihood likelihood, Script script) {
    super(script, 1);
    this.likelihood = likelihood;
    preparation = stepSince(System.nanoTime(), evaluateAndAccept());
  }

  /** The engine fits itself to the free heap, where earlier engines' garbage must not count. */
  private static void freeTheHeap() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 4) {
      System.gc();
    }
  }

  /** Returns the object that is timed. */
  public TreeLikelihood likelihood() {
    return likelihood;
  }

  @Override
  public Step preparation() {
    return preparation;
  }

  @Override
  protected double take(int action) {
    return take(script().actions().get(action));
  }

  /** Takes any action, and returns the best of the values that it read. */
  double take(Script.Action next) {
    if (next.change() instanceof Script.Regrafts regrafts) {
      return best(likelihood.scoreRegrafts(regrafts.node(), Script.RADIUS));
    }
    next.change().applyTo(likelihood);
    if (next.change() instanceof Script.Fit) {
      likelihood.accept();
      return best(List.of());
    }
    values = 1;
    if (next.change() instanceof Script.Move) {
      double value = likelihood.logLikelihood();
      likelihood.reject();
      return value;
    }
    if (next.measure() == Measure.GRADIENT) {
      likelihood.branchGradient();
    }
    return evaluateAndAccept();
  }

  private double best(List<ScoredMove> moves) {
    values = moves.size();
    double best = Double.NEGATIVE_INFINITY;
    for (ScoredMove move : moves) {
      best = Math.max(best, move.logLikelihood());
    }
    return best;
  }

  @Override
  protected int values() {
    return values;
  }

  private double evaluateAndAccept() {
    double value = likelihood.logLikelihood();
    likelihood.accept();
    return value;
  }
}
