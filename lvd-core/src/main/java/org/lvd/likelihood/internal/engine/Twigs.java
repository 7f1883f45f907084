package org.lvd.likelihood.internal.engine;

/**
 * The small subtrees at the bottom of a circuit. Recomputing one in the cache is about as quick as
 * fetching its tables from memory, so only its top is stored.
 */
final class Twigs {
  /** With this bound an edit still recomputes O(log n) components. */
  private static final int MOST_COMPONENTS = 64;

  /** The most work in a twig, as a share of the mean edit's. */
  private static final double SHARE_OF_EDIT = 0.08;

  /** The top of each component's twig, or the component itself if it is above the twigs. */
  private final int[] tops;

  private final boolean[] inTwig;

  Twigs(Circuit circuit, Workload workload) {
    tops = new int[circuit.size()];
    inTwig = new boolean[circuit.size()];
    tops[circuit.root()] = circuit.root();
    for (int component = circuit.root() - 1; component >= 0; component--) {
      int parent = circuit.parents[component];
      boolean small =
          component - circuit.starts[component] < MOST_COMPONENTS
              && workload.below(component) <= SHARE_OF_EDIT * workload.workPerEdit();
      inTwig[component] = small || circuit.isEdge(component);
      tops[component] = inTwig[parent] ? tops[parent] : component;
    }
  }

  /** Returns the lowest stored component that holds this one. */
  int stored(int component) {
    return tops[component];
  }

  boolean isStored(int component) {
    return tops[component] == component;
  }

  boolean contains(int component) {
    return inTwig[component];
  }
}
