package org.lvd.likelihood.internal.engine;

import org.lvd.alignment.internal.Patterns;

/** Evaluates one block of patterns, either on a stack of tables or on the stored ones. */
final class Evaluator {
  final Footprint footprint;
  final SubPatterns subPatterns;
  final Total total;

  private final Circuit circuit;

  private Schedule schedule;
  private int threads = 1;

  /** The tables of a sweep, and the lanes that they have room for. */
  private Table[] stack = {};

  private int stackLanes;

  Evaluator(Circuit circuit, SubPatterns subPatterns, Patterns patterns) {
    this.circuit = circuit;
    this.subPatterns = subPatterns;
    Workload workload =
        new Workload(circuit, subPatterns.counts(), patterns.alignment().alphabet().stateCount());
    total = new Total(patterns, subPatterns.entryOfPattern());
    schedule = new Schedule(circuit, workload, threads);
    footprint = Footprint.of(circuit, workload, schedule);
  }

  /** Returns the schedule for a crew. A block always gets crews of one size. */
  Schedule schedule(Crew crew) {
    if (threads != crew.size()) {
      threads = crew.size();
      schedule = new Schedule(circuit, footprint.workload(), threads);
      stackLanes = 0;
    }
    return schedule;
  }

  Pass pass(Lengths lengths, Setting setting, int layer, Crew crew) {
    return new Pass(circuit, subPatterns, lengths, setting, layer, crew);
  }

  /** Computes everything and keeps nothing but the result. */
  void sweep(Lengths lengths, Setting setting, Crew crew, Arena arena) {
    Schedule plan = schedule(crew);
    if (stackLanes < setting.kernel().lanes) {
      stackLanes = setting.kernel().lanes;
      stack =
          new Stacks(circuit, footprint.workload(), plan, component -> false)
              .tables(arena, stackLanes);
    }
    for (int layer = 0; layer < setting.layers().length; layer++) {
      Pass pass = pass(lengths, setting, layer, crew);
      pass.computeAll(plan, stack);
      pass.close(stack, total);
    }
  }

  /** Recomputes what is stale in the store. */
  void refresh(Store store, Lengths lengths, Setting setting, Crew crew) {
    int first = store.takeStale();
    for (int layer = 0; layer < setting.layers().length; layer++) {
      Pass pass = pass(lengths, setting, layer, crew);
      if (first == 0) {
        pass.computeAll(schedule(crew), store.tables[layer]);
      } else {
        pass.compute(store.stale, first, store.tables[layer]);
      }
      pass.close(store.tables[layer], total);
    }
  }
}
