package org.lvd.bench.micro;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.lvd.decomposition.Merger;
import org.lvd.decomposition.internal.updating.MergerKernel;

/**
 * The timed call of a microbenchmark.
 *
 * @param action returns something that it computed, which JMH consumes
 * @param repeats how many operations one call makes
 * @param mergers the mean number of mergers in one operation, where the paper's count applies
 */
record Operation(DoubleSupplier action, int repeats, OptionalDouble mergers) {
  /** Enough to hide the call, and few enough to stay in the first-level cache. */
  private static final int MERGERS_PER_CALL = 64;

  static Operation nothing() {
    return new Operation(() -> 0, 1, OptionalDouble.of(0));
  }

  static Operation of(KernelLoop loop) {
    return new Operation(loop.prepare(), loop.entries(), OptionalDouble.empty());
  }

  static Operation mergers(Merger type) {
    MergerKernel kernel = MergerKernel.forBenchmark(type, MERGERS_PER_CALL);
    return new Operation(kernel::run, MERGERS_PER_CALL, OptionalDouble.of(1));
  }
}
