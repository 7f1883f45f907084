package org.lvd.bench.experiment;

import java.util.Map;

/** Either side of a timing in {@code methods.csv}: a method, or its baseline. */
public interface Contender {
  /** Returns its name in options and rows. */
  String name();

  /** Returns whether it must be timed by the wall clock. */
  default boolean usesOtherThreads() {
    return false;
  }

  /** Checks it on trial data, before it is first timed on their kind of model. */
  default void examine(Subject scene) {}

  /** Does all that lies between the loaded data and the first evaluation. */
  Ready prepare(Subject subject);

  /** A contender that is set up on one subject. */
  interface Ready extends AutoCloseable {
    /** Does one whole evaluation, and returns the log-likelihood at the tree's own lengths. */
    double evaluate();

    /** Returns the values of further columns. */
    default Map<String, Object> describe() {
      return Map.of();
    }

    @Override
    default void close() {}
  }
}
