package org.lvd.likelihood;

import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.plan.WorkEstimate;

/**
 * What a {@link TreeLikelihood} costs, counted and not timed. The engine fuses the two mergers at a
 * node of the tree, and they count as one component here.
 *
 * @param height the most components above one edge, which an edit of that edge recomputes
 * @param subPatterns the distinct sub-patterns of all components
 * @param componentsPerEdit the mean number of components above an edge
 * @param work the multiply-adds of a full evaluation
 * @param span the multiply-adds on the most costly chain of components that depend on each other
 * @param bytes the memory for the sub-patterns and the partial likelihoods that fast edits keep
 */
public record Cost(
    int height, long subPatterns, double componentsPerEdit, double work, double span, long bytes) {
  /** Sums the costs of an engine's blocks, which can run side by side. */
  static Cost of(Engine engine) {
    Cost cost = new Cost(0, 0, 0, 0, 0, 0);
    for (Engine.PieceCost piece : engine.costs()) {
      WorkEstimate work = piece.work();
      cost =
          new Cost(
              work.height(),
              cost.subPatterns + work.entries(),
              work.componentsPerEdit(),
              cost.work + work.total() * piece.categories(),
              Math.max(cost.span, work.span() * piece.categories()),
              cost.bytes + piece.bytes());
    }
    return cost;
  }
}
