package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Every component's tables, kept between edits, with a journal of what the open proposal touched.
 *
 * <p>A touched component is recomputed into its twin, so rejecting swaps the two back. Once the
 * memory for twins is spent, it is overwritten instead, and recomputed after a rejection.
 */
final class Store {
  /** By layer and component. */
  final Table[][] tables;

  /** The list that {@link #takeStale} fills. */
  final int[] stale;

  private final Circuit circuit;
  private final Workload workload;
  private final @Nullable Table[][] twins;
  private long spareValues;

  /** Whether a component's tables hold the current state. If not, neither do its ancestors'. */
  private final boolean[] current;

  private final boolean[] touched;

  /** Whether a touched component's accepted tables still exist, in place or in the twins. */
  private final boolean[] restorable;

  private final boolean[] swapped;
  private final int[] journal;
  private int journalSize;

  /** Twins may take the given number of values per rate category. */
  Store(Circuit circuit, Workload workload, int layers, long spareValues) {
    this.circuit = circuit;
    this.workload = workload;
    this.spareValues = spareValues;
    int size = circuit.size();
    tables = new Table[layers][size];
    twins = new Table[layers][size];
    for (Table[] layer : tables) {
      Arrays.setAll(layer, component -> new Table());
    }
    stale = new int[size];
    current = new boolean[size];
    touched = new boolean[size];
    restorable = new boolean[size];
    swapped = new boolean[size];
    journal = new int[size];
  }

  /** Records that an edge changed. */
  void touchEdge(int edge) {
    int component = circuit.componentOfEdge[edge];
    while (component != circuit.root() && (current[component] || !touched[component])) {
      touch(component);
      component = circuit.parents[component];
    }
  }

  /** Records that everything changed. */
  void touchAll() {
    for (int component = 0; component < circuit.root(); component++) {
      touch(component);
    }
  }

  private void touch(int component) {
    if (!touched[component]) {
      touched[component] = true;
      restorable[component] = current[component];
      journal[journalSize++] = component;
    }
    current[component] = false;
  }

  /**
   * Lists the components to recompute, children first, and readies their tables. The caller must
   * then recompute them.
   */
  int takeStale() {
    int count = listStaleChildren(circuit.root(), 0);
    for (int at = 0; at < count; at++) {
      count = listStaleChildren(stale[at], count);
    }
    Arrays.sort(stale, 0, count);
    for (int at = 0; at < count; at++) {
      int component = stale[at];
      if (restorable[component] && !swapped[component]) {
        setAside(component);
      }
      current[component] = true;
    }
    return count;
  }

  private int listStaleChildren(int component, int listed) {
    int count = listed;
    for (int role = 0; role < 3 && !circuit.isEdge(component); role++) {
      if (!current[circuit.child(component, role)]) {
        stale[count++] = circuit.child(component, role);
      }
    }
    return count;
  }

  private void setAside(int component) {
    if (twins[0][component] == null) {
      if (workload.values(component) > spareValues) {
        restorable[component] = false;
        return;
      }
      spareValues -= workload.values(component);
    }
    swap(component);
    swapped[component] = true;
  }

  private void swap(int component) {
    for (int layer = 0; layer < tables.length; layer++) {
      Table twin = twins[layer][component];
      twins[layer][component] = tables[layer][component];
      tables[layer][component] = twin == null ? new Table() : twin;
    }
  }

  void accept() {
    while (journalSize > 0) {
      int component = journal[--journalSize];
      touched[component] = false;
      restorable[component] = false;
      swapped[component] = false;
    }
  }

  void reject() {
    for (int at = 0; at < journalSize; at++) {
      int component = journal[at];
      if (swapped[component]) {
        swap(component);
      }
      current[component] = restorable[component];
    }
    for (int at = 0; at < journalSize; at++) {
      int component = journal[at];
      while (!current[component] && current[circuit.parents[component]]) {
        component = circuit.parents[component];
        current[component] = false;
      }
    }
    accept();
  }
}
