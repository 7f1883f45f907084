package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Gives each component a slot for its table. Unless the table is to be kept, its slot is used again
 * as soon as its parent has read it, so a full evaluation needs few and stays in the cache.
 */
final class Stacks {
  private final int[] slots;

  /** The most values per lane in each slot. */
  private final int[] sizes;

  private int slotCount;

  Stacks(Circuit circuit, Workload workload, Schedule schedule, IntPredicate kept) {
    slots = new int[circuit.size()];
    sizes = new int[circuit.size()];
    int[] free = new int[circuit.size()];
    for (int[] share : schedule.shares) {
      assign(circuit, share, kept, free);
    }
    assign(circuit, schedule.crown, kept, free);
    for (int component = 0; component < circuit.root(); component++) {
      sizes[slots[component]] = Math.max(sizes[slots[component]], workload.values(component));
    }
    slots[circuit.root()] = slotCount++;
  }

  private void assign(Circuit circuit, int[] components, IntPredicate kept, int[] free) {
    int firstSlot = slotCount;
    int freeCount = 0;
    for (int component : components) {
      slots[component] = freeCount == 0 || kept.test(component) ? slotCount++ : free[--freeCount];
      for (int role = 0; role < 3 && !circuit.isEdge(component); role++) {
        int child = circuit.child(component, role);
        if (slots[child] >= firstSlot && !kept.test(child)) {
          free[freeCount++] = slots[child];
        }
      }
    }
  }

  /** Returns the number of values per lane in all slots. */
  long values() {
    return Arrays.stream(sizes).asLongStream().sum();
  }

  /** Allocates the slots and returns each component's table. */
  Table[] tables(Arena arena, int lanes) {
    Table[] bySlot = new Table[slotCount];
    Arrays.setAll(bySlot, slot -> arena.table(sizes[slot] * lanes));
    return Arrays.stream(slots).mapToObj(slot -> bySlot[slot]).toArray(Table[]::new);
  }
}
