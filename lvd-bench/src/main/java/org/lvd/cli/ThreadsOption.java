package org.lvd.cli;

import org.lvd.InputException;
import picocli.CommandLine.Option;

/** How many threads compute a likelihood. */
final class ThreadsOption {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: one per processor). Any number gives the same result.")
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);

  int count() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "--threads is " + threads + "; give a number from 1 to " + MOST_THREADS);
    }
    return threads;
  }
}
