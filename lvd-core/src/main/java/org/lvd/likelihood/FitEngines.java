package org.lvd.likelihood;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lvd.internal.numerics.Vectors;
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.engine.Purpose;
import org.lvd.likelihood.internal.fit.Linking;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * Supplies the engine for a run of fits. Vector code crawls until the JIT has compiled it, so the
 * scalar kernels serve until the work shows that the wait will pay. Work is counted and not timed,
 * so that a fit can be repeated to the last bit.
 */
final class FitEngines {
  /** The multiply-adds of evaluations after which the vector kernels take over. */
  private static final double WORK_FOR_VECTORS = 1e9;

  /** Few fits take fewer evaluations, so that much work can be foreseen. */
  private static final int FEWEST_EVALUATIONS = 20;

  private final Compressed data;

  /** Measured once: later, the tables of a released engine would count as memory in use. */
  private final Options allowed;

  private @Nullable Engine engine;
  private boolean vectors;
  private double workPerEvaluation;
  private double work;

  FitEngines(Compressed data, Options options) {
    this.data = data;
    allowed = options.fixed();
  }

  /** Returns engines for other data, which go on from the work done here. */
  FitEngines on(Compressed other) {
    FitEngines next = new FitEngines(other, allowed);
    next.vectors = vectors;
    next.work = work;
    return next;
  }

  /** Gives up the engine of the last topology. */
  void release() {
    engine = null;
  }

  /** Returns an engine with the given values. The topology is the same until a release. */
  Engine at(Phylogeny topology, double[] lengths, List<SiteModel> models) {
    if (engine == null) {
      engine = plan(topology, lengths);
    }
    work += workPerEvaluation;
    if (!vectors && work + FEWEST_EVALUATIONS * workPerEvaluation > WORK_FOR_VECTORS) {
      vectors = true;
      if (Vectors.usable()) {
        release();
        engine = plan(topology, lengths);
      }
    }
    engine.setBranchLengths(lengths);
    engine.setModels(Linking.spread(models, data.partitions()));
    engine.accept();
    return engine;
  }

  private Engine plan(Phylogeny topology, double[] lengths) {

    Engine planned =
        data.engine(topology.withBranchLengths(lengths), Purpose.SCORING, allowed, vectors);
    workPerEvaluation = Cost.of(planned).work();
    return planned;
  }
}
