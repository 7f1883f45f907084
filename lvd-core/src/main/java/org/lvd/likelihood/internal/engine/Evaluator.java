package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import org.lvd.alignment.internal.Patterns;

/** Evaluates one block of patterns, either on a stack of tables or on the stored ones. */
final class Evaluator {
  final Workload workload;
  final Total total;
  private final Circuit circuit;
  private final SubPatterns subPatterns;
  private Schedule schedule;
  private Stacks stacks;
  private final long stackValues;

  Evaluator(Circuit circuit, SubPatterns subPatterns, Patterns patterns) {
    this.circuit = circuit;
    this.subPatterns = subPatterns;
    workload =
        new Workload(circuit, subPatterns.counts(), patterns.alignment().alphabet().stateCount());
    total = new Total(patterns, subPatterns.entryOfPattern());
    schedule = new Schedule(circuit, workload, 1);
    stacks = new Stacks(circuit, schedule, 1);
    stackValues = stacks.values(workload);
  }

  /** Returns the memory that evaluation takes without a store, whatever the number of threads. */
  long bytes(Setting setting) {
    // Doubled for exponents, slack and the stacks of other threads.
    return workload.entries() * SubPatterns.ENTRY_BYTES
        + 2 * stackValues * setting.kernel().lanes * Double.BYTES;
  }

  /** Computes everything and keeps nothing but the result. */
  void sweep(double[] lengths, Setting setting, Crew crew) {
    seat(crew);
    for (int layer = 0; layer < setting.layers().length; layer++) {
      Pass pass = new Pass(circuit, subPatterns, lengths, setting, layer, crew);
      pass.computeAll(schedule, stacks.tables);
      pass.close(stacks.tables[0], total);
    }
  }

  /** Recomputes what is stale in the store. */
  void refresh(Store store, double[] lengths, Setting setting, Crew crew) {
    int count = store.takeStale();
    for (int layer = 0; layer < setting.layers().length; layer++) {
      Pass pass = new Pass(circuit, subPatterns, lengths, setting, layer, crew);
      if (count == circuit.root()) {
        seat(crew);
        Table[][] views = new Table[crew.size()][];
        Arrays.fill(views, store.tables[layer]);
        pass.computeAll(schedule, views);
      } else {
        pass.compute(store.stale, count, store.tables[layer]);
      }
      pass.close(store.tables[layer], total);
    }
  }

  private void seat(Crew crew) {
    if (stacks.tables.length != crew.size()) {
      schedule = new Schedule(circuit, workload, crew.size());
      stacks = new Stacks(circuit, schedule, crew.size());
    }
  }
}
