package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tables that are kept between edits, with a journal of what the open proposal touched.
 *
 * <p>A touched component is recomputed into its twin, so rejecting swaps the two back. Once the
 * memory for twins is spent, it is overwritten instead, and recomputed after a rejection.
 */
final class Store implements Memory {
  /** The component's tables hold the current state. If not, neither do its ancestors'. */
  private static final byte CURRENT = 1;

  private static final byte TOUCHED = 2;

  /** A touched component's accepted tables still exist, in place or in the twins. */
  private static final byte RESTORABLE = 4;

  private static final byte SWAPPED = 8;

  /** By layer and component. */
  final Table[][] tables;

  /** {@link #takeStale} fills the end of this list. */
  final int[] stale;

  private final Circuit circuit;
  private final Twigs twigs;
  private final Workload workload;
  private final Arena arena;
  private final int lanes;
  private final int[] stored;
  private final @Nullable Table[][] twins;
  private long spareValues;

  private final byte[] states;
  private final int[] journal;
  private int journalSize;

  /** Twins may take the given number of values per rate category. */
  Store(Footprint footprint, Schedule schedule, Setting setting, Arena arena, long spareValues) {
    circuit = footprint.circuit();
    workload = footprint.workload();
    twigs = footprint.twigs();
    this.arena = arena;
    this.spareValues = spareValues;
    lanes = setting.kernel().lanes;
    Stacks stacks = new Stacks(circuit, workload, schedule, twigs::isStored);
    tables = new Table[setting.layers().length][];
    Arrays.setAll(tables, layer -> stacks.tables(arena, lanes));
    twins = new Table[tables.length][circuit.size()];
    stored = IntStream.range(0, circuit.root()).filter(twigs::isStored).toArray();
    stale = new int[circuit.root()];
    states = new byte[circuit.size()];
    journal = new int[stored.length];
  }

  private boolean is(int component, byte state) {
    return (states[component] & state) != 0;
  }

  @Override
  public void touchEdge(int edge) {
    int component = twigs.stored(circuit.componentOfEdge[edge]);
    while (component != circuit.root() && (is(component, CURRENT) || !is(component, TOUCHED))) {
      touch(component);
      component = circuit.parents[component];
    }
  }

  @Override
  public void touchAll() {
    for (int component : stored) {
      touch(component);
    }
  }

  private void touch(int component) {
    if (is(component, TOUCHED)) {
      states[component] &= ~CURRENT;
    } else {
      states[component] = is(component, CURRENT) ? TOUCHED | RESTORABLE : TOUCHED;
      journal[journalSize++] = component;
    }
  }

  /**
   * Lists the components to recompute, children first, and readies their tables. The caller must
   * then recompute them.
   *
   * @return where they start in {@link #stale}
   */
  int takeStale() {
    int first = stale.length;
    int component = circuit.root() - 1;
    while (component >= 0) {
      if (is(component, CURRENT)) {
        component = circuit.starts[component] - 1;
      } else {
        if (is(component, RESTORABLE) && !is(component, SWAPPED)) {
          setAside(component);
        }
        states[component] |= CURRENT;
        int last = twigs.contains(component) ? circuit.starts[component] : component;
        while (component >= last) {
          stale[--first] = component--;
        }
      }
    }
    return first;
  }

  private void setAside(int component) {
    if (twins[0][component] == null) {
      if (workload.values(component) > spareValues) {
        states[component] &= ~RESTORABLE;
        return;
      }
      spareValues -= workload.values(component);
    }
    swap(component);
    states[component] |= SWAPPED;
  }

  private void swap(int component) {
    for (int layer = 0; layer < tables.length; layer++) {
      Table twin = twins[layer][component];
      twins[layer][component] = tables[layer][component];
      tables[layer][component] =
          twin == null ? arena.table(workload.values(component) * lanes) : twin;
    }
  }

  @Override
  public void accept() {
    while (journalSize > 0) {
      states[journal[--journalSize]] &= CURRENT;
    }
  }

  @Override
  public void reject() {
    for (int at = 0; at < journalSize; at++) {
      int component = journal[at];
      if (is(component, SWAPPED)) {
        swap(component);
      }
      states[component] = is(component, RESTORABLE) ? CURRENT : 0;
    }
    while (journalSize > 0) {
      int component = journal[--journalSize];
      while (!is(component, CURRENT) && is(circuit.parents[component], CURRENT)) {
        component = circuit.parents[component];
        states[component] = 0;
      }
    }
  }
}
