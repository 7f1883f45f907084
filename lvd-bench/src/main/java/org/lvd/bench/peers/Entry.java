package org.lvd.bench.peers;

/** An engine with a thread count: one row of {@code peers.csv} per data set. */
record Entry(EngineName engine, int threads) {
  @Override
  public String toString() {
    return threads == 1 ? engine.toString() : engine + " (" + threads + " threads)";
  }
}
