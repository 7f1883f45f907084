package org.lvd.likelihood.internal.plan;

import java.util.IntSummaryStatistics;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * What a decomposition costs per category, in multiply-adds.
 *
 * @param total the work of a full evaluation
 * @param span the work on the most costly path from an edge to the centre
 * @param perEdit about the mean work on such a path
 * @param height the most junctions above any edge
 * @param componentsPerEdit the mean number of junctions above an edge
 * @param entries those of all junctions
 */
public record WorkEstimate(
    double total, double span, double perEdit, int height, double componentsPerEdit, long entries) {
  /** The multiply-adds in one {@code expm1}. */
  private static final int EXPM1 = 20;

  /** Counts the work as the decomposition is now. */
  public static WorkEstimate of(SubPatterns subPatterns) {
    JunctionTree junctions = subPatterns.junctions();
    IntList order = junctions.order();
    double[] paths = new double[junctions.size()];
    int[] depths = new int[junctions.size()];
    IntSummaryStatistics edgeDepths = new IntSummaryStatistics();
    double total = 0;
    double span = 0;
    double perEdit = 0;
    long entries = 0;
    for (int at = order.size() - 1; at >= 0; at--) {
      int component = order.get(at);
      double own = own(subPatterns, component);
      boolean root = component == junctions.root();
      paths[component] = own + (root ? 0 : paths[junctions.parent(component)]);
      depths[component] = root ? 0 : depths[junctions.parent(component)] + 1;
      total += own;
      span = Math.max(span, paths[component]);
      perEdit += own * junctions.tips(component) / junctions.tree().tipCount();
      if (junctions.isEdge(component)) {
        edgeDepths.accept(depths[component]);
      } else {
        entries += subPatterns.count(component);
      }
    }
    return new WorkEstimate(
        total, span, perEdit, edgeDepths.getMax(), edgeDepths.getAverage(), entries);
  }

  /** Returns the work of one component, without that of its parts. */
  static double own(SubPatterns subPatterns, int component) {
    JunctionTree junctions = subPatterns.junctions();
    int states = subPatterns.states();
    int values = subPatterns.values(component);
    if (junctions.isEdge(component)) {
      return (states - 1.0) * (states * states + EXPM1)
          + (junctions.isSegment(component) ? 0 : values);
    }
    return values * (component == junctions.root() ? 3.0 : states + 1.0);
  }
}
