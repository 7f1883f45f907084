package org.lvd.bench.timing;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Watches the CPU time of the JVM's other threads, which are the compiler and the collector. The
 * JIT's own counter would not do: it moves only when a compilation has ended.
 */
final class BackgroundLoad {
  /** A process's CPU time is the sum of two counters that tick every 10 ms. */
  private static final long NOISE_NANOS = Duration.ofMillis(20).toNanos();

  private final LongSupplier otherThreadsNanos;
  private long start;

  BackgroundLoad(LongSupplier otherThreadsNanos) {
    this.otherThreadsNanos = otherThreadsNanos;
  }

  static BackgroundLoad ofThisJvm() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    if (!threads.isCurrentThreadCpuTimeSupported()) {
      return new BackgroundLoad(() -> 0);
    }
    return new BackgroundLoad(
        () ->
            ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos()
                - threads.getCurrentThreadCpuTime());
  }

  void reset() {
    start = otherThreadsNanos.getAsLong();
  }

  /** Returns whether other threads have worked since the last reset. */
  boolean wasBusy() {
    return otherThreadsNanos.getAsLong() - start > NOISE_NANOS;
  }
}
