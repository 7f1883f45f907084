package org.lvd.bench.gate.probe;

import java.util.List;

/**
 * The tasks that are timed in one JVM. What the JIT learns from one suite cannot disturb another.
 */
public enum Suite {
  /** The types share one method. Compiled at another moment, one of them moves by a fifth. */
  MERGERS,
  UPDATING,
  /** Compiled in the background, it can be a half slower for a JVM's whole life. */
  ENGINE,
  /** The engine's moves and gradient. */
  SEARCH,
  /** The engine's branch fits and scored regrafts. */
  FITS,
  /** The methods of an extension, which is on the class path. */
  METHODS,
  /** The same by the wall clock and on all cores, where one of them uses other threads. */
  THREADED_METHODS;

  /** Those that measure LvD itself. */
  public static final List<Suite> OF_LVD = List.of(MERGERS, UPDATING, ENGINE, SEARCH, FITS);

  /** Returns the standard deviation of a log ratio between pairs of JVMs, on the high side. */
  public double expectedNoise() {
    return this == MERGERS || this == UPDATING ? 0.035 : 0.07;
  }

  /** Returns the options that this suite's JVMs need. */
  public List<String> flags() {
    return this == UPDATING ? List.of() : List.of("-Xbatch");
  }

  /** Fits are slow, so they take two cases of one kernel. */
  List<Case> cases() {
    return switch (this) {
      case MERGERS -> List.of();
      case FITS -> List.of(Case.CATERPILLAR, Case.UNIFORM);
      default -> List.of(Case.values());
    };
  }
}
