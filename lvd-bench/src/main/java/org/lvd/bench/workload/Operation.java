package org.lvd.bench.workload;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/**
 * Work that can be repeated for ever.
 *
 * @param action takes the next step, and returns something that it computed
 * @param steps how many make a round, which ends where it began
 * @param repeats how many operations one step makes
 * @param mergers the mean number of mergers in one operation, where the paper's count applies
 */
public record Operation(DoubleSupplier action, int steps, int repeats, OptionalDouble mergers) {
  static Operation of(DoubleSupplier action, int repeats) {
    return new Operation(action, 1, repeats, OptionalDouble.empty());
  }

  static Operation cycle(int steps, IntToDoubleFunction step) {
    int[] next = {0};
    DoubleSupplier action =
        () -> {
          int now = next[0];
          next[0] = now + 1 == steps ? 0 : now + 1;
          return step.applyAsDouble(now);
        };
    return new Operation(action, steps, 1, OptionalDouble.empty());
  }

  Operation merging(double count) {
    return new Operation(action, steps, repeats, OptionalDouble.of(count));
  }

  /** Takes a whole round, and returns the sum of its values. */
  public double round() {
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      sum += action.getAsDouble();
    }
    return sum;
  }
}
