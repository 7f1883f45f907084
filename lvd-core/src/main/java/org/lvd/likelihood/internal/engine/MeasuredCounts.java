package org.lvd.likelihood.internal.engine;

import org.lvd.alignment.internal.Patterns;

/** The true numbers of sub-patterns, found by indexing the two extreme decompositions. */
final class MeasuredCounts implements Planner.Counts {
  private final int[] clades;
  private final int[] segments;

  MeasuredCounts(Unrooted tree, Patterns patterns, int[] rowOfTip) {
    clades = byNode(tree, Planner.pruning(tree), patterns, rowOfTip);
    segments = byNode(tree, Planner.balanced(tree), patterns, rowOfTip);
  }

  private static int[] byNode(Unrooted tree, Circuit circuit, Patterns patterns, int[] rowOfTip) {
    int[] counts = Indexer.count(circuit, patterns, rowOfTip);
    int[] byNode = new int[tree.size()];
    for (int component = 0; component < circuit.root(); component++) {
      if (!circuit.isEdge(component)) {
        byNode[circuit.nodes[component]] = counts[component];
      }
    }
    return byNode;
  }

  @Override
  public double clade(int node) {
    return clades[node];
  }

  @Override
  public double segment(int top, int middle, int bud) {
    return segments[middle];
  }
}
