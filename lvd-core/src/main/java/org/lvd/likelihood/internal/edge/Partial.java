package org.lvd.likelihood.internal.edge;

import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;

/** The likelihood of all that lies beyond one edge of a node, given the node's state. */
final class Partial {
  /** By block and group. */
  final Table[][] tables;

  /** By block, the entry of each pattern. Patterns are in the order of the centre's entries. */
  final int[][] entries;

  /** By block, the number of entries. */
  final int[] counts;

  /** When this falls to zero its tables go back to the store. It never does for a component's. */
  int holders = 1;

  Partial(Table[][] tables, int[][] entries, int[] counts) {
    this.tables = tables;
    this.entries = entries;
    this.counts = counts;
  }

  void hold() {
    holders++;
  }

  void release(Store store) {
    if (--holders == 0) {
      for (Table[] groups : tables) {
        store.give(groups);
      }
    }
  }
}
