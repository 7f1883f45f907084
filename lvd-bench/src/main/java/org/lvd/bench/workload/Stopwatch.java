package org.lvd.bench.workload;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * Times one step by the wall clock, less what other processes took of the core. Without that, a
 * busy machine would inflate every step that outlasts a time slice, and so flatter quick engines.
 * The thread's CPU clock is slow to read, so it is read outside the interval and only caps it.
 */
public final class Stopwatch {
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final boolean capped;
  private long cpuStart;
  private long wallStart;

  /** Work on several threads is timed by the wall clock alone, as is all work off Linux. */
  public Stopwatch(int threadCount) {
    capped = threadCount == 1 && "Linux".equals(System.getProperty("os.name"));
  }

  /** Starts an interval. */
  public void start() {
    cpuStart = threads.getCurrentThreadCpuTime();
    wallStart = System.nanoTime();
  }

  /** Returns the time since the start. */
  public double seconds() {
    long wall = System.nanoTime() - wallStart;
    long cpu = threads.getCurrentThreadCpuTime() - cpuStart;
    return 1e-9 * (double) (capped && cpu > 0 ? Math.min(wall, cpu) : wall);
  }
}
