package org.lvd.likelihood;

/** A way to compute a likelihood. All give the same result to rounding. */
public enum Algorithm {
  /** The fastest way known: the engine, which computes each distinct sub-pattern once. */
  AUTO,
  /** The paper's updating on the balanced decomposition of its Algorithm 1. */
  LVD,
  /** The paper's updating on the decomposition that is Felsenstein's pruning. */
  PRUNING,
  /** The paper's updating on a decomposition that is chosen by its cost on the alignment. */
  PLANNED
}
