package org.lvd.bench.workload;

import java.util.List;

/** A likelihood engine that has been prepared for one data set and one {@link Script}. */
public interface Contender extends AutoCloseable {
  /** Returns the preparation, from a loaded alignment to the value at the tree's own lengths. */
  Step preparation();

  /** Returns what it does in a lap. */
  Script script();

  /** Runs before the first lap, untimed. Whatever can be found once and kept is found here. */
  default void rehearse() {
    lap();
  }

  /** Runs the script once, and returns its steps in order. */
  List<Step> lap();

  /** Frees what the garbage collector cannot. */
  @Override
  default void close() {}
}
