package org.lvd.bench.timing;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.LongSupplier;

/** Chooses the clock that evaluations are timed by. */
final class Clocks {
  private static final long FINE_NANOS = 10_000;
  private static final int TRIALS = 100;

  private Clocks() {}

  /**
   * Returns the calling thread's CPU time, which leaves out what other processes take of the core.
   * Where that advances in coarse ticks, as on Windows, returns the wall clock.
   */
  static LongSupplier finest() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    LongSupplier cpu = threads::getCurrentThreadCpuTime;
    return threads.isCurrentThreadCpuTimeSupported() && isFine(cpu) ? cpu : System::nanoTime;
  }

  static boolean isFine(LongSupplier clock) {
    for (int trial = 0; trial < TRIALS; trial++) {
      long start = clock.getAsLong();
      long step = clock.getAsLong() - start;
      if (step > 0 && step < FINE_NANOS) {
        return true;
      }
    }
    return false;
  }
}
