package org.lvd.likelihood.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * The few tables that a full evaluation needs when nothing is kept: each is used again as soon as
 * its parent has read it, and so stays in the cache.
 */
final class Stacks {
  /** For each seat of the crew, the table of each component. */
  final Table[][] tables;

  Stacks(Circuit circuit, Schedule schedule, int seats) {
    Table[] shared = new Table[circuit.size()];
    Deque<Table> free = new ArrayDeque<>();
    for (int top : schedule.tasks) {
      shared[top] = new Table();
    }
    for (int component : schedule.rest) {
      assign(circuit, component, shared, free);
    }
    shared[circuit.root()] = new Table();
    tables = new Table[seats][];
    for (int seat = 0; seat < seats; seat++) {
      tables[seat] = shared.clone();
      free.clear();
      for (int top : schedule.tasks) {
        for (int component = circuit.starts[top]; component < top; component++) {
          assign(circuit, component, tables[seat], free);
        }
        releaseChildren(circuit, top, tables[seat], free);
      }
    }
  }

  private static void assign(Circuit circuit, int component, Table[] tables, Deque<Table> free) {
    tables[component] = free.isEmpty() ? new Table() : free.pop();
    releaseChildren(circuit, component, tables, free);
  }

  private static void releaseChildren(
      Circuit circuit, int component, Table[] tables, Deque<Table> free) {
    for (int role = 0; role < 3 && !circuit.isEdge(component); role++) {
      free.push(tables[circuit.child(component, role)]);
    }
  }

  /** Returns the number of values per rate category that seat 0's tables grow to. */
  long values(Workload workload) {
    Map<Table, Integer> sizes = new IdentityHashMap<>();
    for (int component = 0; component < tables[0].length - 1; component++) {
      sizes.merge(tables[0][component], workload.values(component), Math::max);
    }
    return sizes.values().stream().mapToLong(Integer::longValue).sum();
  }
}
