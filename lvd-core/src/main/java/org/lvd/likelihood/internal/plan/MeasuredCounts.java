package org.lvd.likelihood.internal.plan;

import java.util.Arrays;
import java.util.List;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatternIndexer;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.JunctionTree;
import org.lvd.likelihood.internal.topology.UndoJournal;

/**
 * The true numbers of sub-patterns, found by indexing the two extreme decompositions. They are
 * summed over the blocks, each by the cost of its entries.
 */
public final class MeasuredCounts implements SubPatternCounts {
  private final double[] clades;
  private final double[] segments;

  /** Measures a whole tree, given each tip's row in the patterns. */
  public MeasuredCounts(CentredTree tree, List<Patterns> blocks, int[] rowOfTip) {
    clades = byNode(DecompositionPlanner.pruning(tree), blocks, rowOfTip);
    segments = byNode(DecompositionPlanner.balanced(tree), blocks, rowOfTip);
  }

  private static double[] byNode(
      DecompositionPlanner planner, List<Patterns> blocks, int[] rowOfTip) {
    JunctionTree junctions = planner.decompose(new UndoJournal());
    double[] sums = new double[junctions.tree().size()];
    for (Patterns patterns : blocks) {
      int[] counts = new SubPatternIndexer(junctions, patterns, rowOfTip).count();
      double states = Table.statesFor(patterns.alignment().alphabet());
      Arrays.setAll(
          sums, node -> sums[node] + states * states * counts[junctions.junctionAt(node)]);
    }
    return sums;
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
