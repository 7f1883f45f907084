package org.lvd.bench.timing;

import java.time.Duration;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/** Runs code until the JIT has finished compiling it. */
public final class WarmUp {
  private static final long SLICE_NANOS = Duration.ofMillis(200).toNanos();
  private static final int MOST_SLICES = 40;

  private WarmUp() {}

  /** Runs the evaluations in turn until a whole slice of time passes with the compiler idle. */
  public static void on(List<DoubleSupplier> evaluations) {
    BackgroundLoad background = BackgroundLoad.ofThisJvm();
    LongSupplier clock = Clocks.finest();
    int slices = 0;
    do {
      background.reset();
      long start = clock.getAsLong();
      while (clock.getAsLong() - start < SLICE_NANOS) {
        evaluations.forEach(DoubleSupplier::getAsDouble);
      }
      slices++;
    } while (background.wasBusy() && slices < MOST_SLICES);
  }
}
