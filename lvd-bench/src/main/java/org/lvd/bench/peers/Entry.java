package org.lvd.bench.peers;

import org.lvd.bench.workload.Measure;

/** An engine with a thread count: one row of {@code peers.csv} per data set. */
record Entry(EngineName engine, int threads) {
  /** Returns whether it is timed on a measure. A fit has one thread. */
  boolean has(Measure measure) {
    return engine.has(measure) && (measure != Measure.FIT || threads == 1);
  }

  @Override
  public String toString() {
    return threads == 1 ? engine.toString() : engine + " (" + threads + " threads)";
  }
}
