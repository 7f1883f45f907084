package org.lvd.bench.workload;

import java.util.Locale;

/**
 * One kind of work that the engine is timed on. Each has its part of a {@link Script} in this
 * order, and its column in the result files. A peer lacks only measures that come after all those
 * that it has, so its script is the start of ours.
 */
public enum Measure {
  /** Every length changes. */
  FULL,
  /** One random branch changes. */
  EDIT,
  /** A branch next to the one before changes, as when an optimiser goes round the tree. */
  NEIGHBOUR_EDIT,
  /** A random nearest-neighbour interchange is scored and rejected. */
  NNI,
  /** A random subtree moves to a random branch, which is scored and rejected. */
  SPR,
  /** Every branch is fitted once, in pre-order. */
  BRANCH_FITS,
  /** One random branch is fitted. */
  FAR_FIT,
  /** A random subtree's regrafts within a radius are scored, each with three branches fitted. */
  REGRAFTS,
  /** Every length changes, and the slopes by all of them are read too. */
  GRADIENT;

  /** Returns the column that holds the time of one step. */
  public String column() {
    return name().toLowerCase(Locale.ROOT) + "_seconds";
  }

  /** Returns whether all its steps do the same work, so that their times are one sample. */
  boolean stepsAreAlike() {
    return this == FULL || this == GRADIENT;
  }

  /** Returns the name in options and messages. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
