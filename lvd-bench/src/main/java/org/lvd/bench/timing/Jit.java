package org.lvd.bench.timing;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Repeats work until the JIT has settled. Vector code runs about a hundred times slower before it
 * is compiled, and how long that takes depends on the machine, so no fixed time will do. The work
 * may have threads of its own, and may make garbage.
 */
public final class Jit {
  private static final int MOST_WINDOWS = 50;

  private Jit() {}

  /** Runs the work until the compiler has been idle for the given CPU time of this thread. */
  public static void settle(double quietSeconds, Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Clocks before = Clocks.read(threads);
    for (int window = 0; window < MOST_WINDOWS; window++) {
      long start = threads.getCurrentThreadCpuTime();
      do {
        work.run();
      } while ((double) (threads.getCurrentThreadCpuTime() - start) < 1e9 * quietSeconds);
      Clocks after = Clocks.read(threads);
      if (after.quietSince(before)) {
        return;
      }
      before = after;
    }
  }

  /** Runs evaluations in turn in the same way. */
  @SuppressWarnings("ReturnValueIgnored") // They run to be compiled.
  public static void settle(double quietSeconds, List<DoubleSupplier> evaluations) {
    settle(quietSeconds, () -> evaluations.forEach(DoubleSupplier::getAsDouble));
  }

  /**
   * Readings in seconds.
   *
   * @param program CPU time of the Java threads
   * @param process CPU time of all threads, the compiler's included
   * @param compiled time of the compilations that have finished
   * @param collected time spent collecting garbage, times the number of cores
   */
  private record Clocks(double program, double process, double compiled, double collected) {
    /** The process's CPU time advances in steps of this size. */
    private static final double TICK = 0.01;

    static Clocks read(ThreadMXBean threads) {
      CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
      OperatingSystemMXBean system =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
      long program = Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum();
      double collected =
          ManagementFactory.getGarbageCollectorMXBeans().stream()
              .mapToDouble(collector -> 1e-3 * (double) collector.getCollectionTime())
              .sum();
      return new Clocks(
          1e-9 * (double) program,
          1e-9 * (double) system.getProcessCpuTime(),
          compiler == null ? 0 : 1e-3 * (double) compiler.getTotalCompilationTime(),
          collected * system.getAvailableProcessors());
    }

    /** A long compilation shows only as CPU time until it ends, so both clocks must stand still. */
    boolean quietSince(Clocks before) {
      double worked = program - before.program;
      double background = process - before.process - worked - (collected - before.collected);
      return compiled - before.compiled <= TICK + 0.05 * worked
          && background <= TICK + 0.15 * worked;
    }
  }
}
