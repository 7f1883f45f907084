package org.lvd.likelihood.internal.engine;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Splits a full evaluation into subtrees that threads take whole, and the rest above them. */
final class Schedule {
  /** More tasks even out the threads' shares, and leave more to be done after them. */
  private static final int TASKS_PER_THREAD = 6;

  /** A subtree below this share of the largest allowed is not worth handing out. */
  private static final int SMALLEST_SHARE = 32;

  /** The last component of each subtree, most work first. */
  final int[] tasks;

  /** The components in no task, in order, without the centre. */
  final int[] rest;

  Schedule(Circuit circuit, Workload workload, int threads) {
    double limit = workload.work() / (TASKS_PER_THREAD * threads);
    tasks =
        IntStream.range(0, threads == 1 ? 0 : circuit.root())
            .filter(
                top -> workload.below(top) <= limit && workload.below(circuit.parents[top]) > limit)
            .filter(top -> workload.below(top) >= limit / SMALLEST_SHARE)
            .boxed()
            .sorted(Comparator.comparingDouble(top -> -workload.below(top)))
            .mapToInt(Integer::intValue)
            .toArray();
    boolean[] taken = new boolean[circuit.size()];
    for (int top : tasks) {
      java.util.Arrays.fill(taken, circuit.starts[top], top + 1, true);
    }
    rest = IntStream.range(0, circuit.root()).filter(component -> !taken[component]).toArray();
  }
}
