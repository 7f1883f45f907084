package org.lvd.bench.edits;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;

/**
 * Repeats work until the JIT has settled. Vector code runs about a hundred times slower before it
 * is compiled, and how long that takes depends on the machine, so no fixed time will do.
 */
public final class Jit {
  private static final double LONGEST_SECONDS = 20;

  private Jit() {}

  /** Runs the work until the compiler has been idle for the given time. */
  public static void settle(double quietSeconds, Runnable work) {
    Clocks start = Clocks.read();
    Clocks before;
    Clocks after = start;
    do {
      before = after;
      do {
        work.run();
      } while (System.nanoTime() * 1e-9 - before.wall < quietSeconds);
      after = Clocks.read();
    } while (!after.quietSince(before) && after.wall - start.wall < LONGEST_SECONDS);
  }

  /**
   * Readings in seconds.
   *
   * @param program CPU time of the Java threads
   * @param process CPU time of all threads, the compiler's included
   * @param compiled time of the compilations that have finished
   * @param collected time spent collecting garbage, times the number of cores
   */
  private record Clocks(
      double wall, double program, double process, double compiled, double collected) {
    static Clocks read() {
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
      return new Clocks(
          System.nanoTime() * 1e-9,
          Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum() * 1e-9,
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
              * 1e-9,
          compiler == null ? 0 : compiler.getTotalCompilationTime() * 1e-3,
          ManagementFactory.getGarbageCollectorMXBeans().stream()
                  .mapToDouble(collector -> collector.getCollectionTime() * 1e-3)
                  .sum()
              * Runtime.getRuntime().availableProcessors());
    }

    /** A long compilation shows only as CPU time until it ends, so both clocks must stand still. */
    boolean quietSince(Clocks before) {
      double worked = program - before.program;
      double background = process - before.process - worked - (collected - before.collected);
      return compiled - before.compiled <= 0.05 * (wall - before.wall)
          && background <= 0.25 * worked;
    }
  }
}
