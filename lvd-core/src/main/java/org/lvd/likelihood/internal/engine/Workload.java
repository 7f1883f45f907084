package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/** What a circuit costs per rate category, in multiply-adds and in stored values. */
final class Workload {
  /** The multiply-adds in one {@code expm1}. */
  private static final int EXPM1 = 20;

  private final double[] own;
  private final double[] below;
  private final int[] values;
  private final double span;
  private final int height;
  private final double componentsPerEdit;
  private long entries;
  private double workPerEdit;

  Workload(Circuit circuit, int[] counts, int states) {
    own = new double[circuit.size()];
    below = new double[circuit.size()];
    values = new int[circuit.size()];
    double[] spans = new double[circuit.size()];
    for (int component = 0; component < circuit.size(); component++) {
      values[component] = counts[component] * states * (circuit.isSegment(component) ? states : 1);
      if (circuit.isEdge(component)) {
        own[component] =
            (states - 1.0) * (states * states + EXPM1)
                + (circuit.isSegment(component) ? 0 : values[component]);
      } else {
        own[component] = values[component] * (component == circuit.root() ? 3.0 : states + 1.0);
        entries += counts[component];
      }
      below[component] += own[component];
      spans[component] += own[component];
      workPerEdit += own[component] * (component + 1 - circuit.starts[component]) / circuit.size();
      if (component != circuit.root()) {
        int parent = circuit.parents[component];
        below[parent] += below[component];
        spans[parent] = Math.max(spans[parent], spans[component]);
      }
    }
    span = spans[circuit.root()];
    int[] depths = new int[circuit.size()];
    IntSummaryStatistics edgeDepths = new IntSummaryStatistics();
    for (int component = circuit.root() - 1; component >= 0; component--) {
      depths[component] = depths[circuit.parents[component]] + 1;
      if (circuit.isEdge(component)) {
        edgeDepths.accept(depths[component]);
      }
    }
    height = edgeDepths.getMax();
    componentsPerEdit = edgeDepths.getAverage();
  }

  double own(int component) {
    return own[component];
  }

  /** Returns the work of a component and all that it is made of. */
  double below(int component) {
    return below[component];
  }

  /** Returns the number of values in a component's table. */
  int values(int component) {
    return values[component];
  }

  int mostValues() {
    return Arrays.stream(values).max().orElseThrow();
  }

  double work() {
    return below[below.length - 1];
  }

  /** Returns the work on the most costly path from an edge to the centre. */
  double span() {
    return span;
  }

  int height() {
    return height;
  }

  double componentsPerEdit() {
    return componentsPerEdit;
  }

  /** Returns the number of entries of all junctions. */
  long entries() {
    return entries;
  }

  /** Returns about the mean work on the path from an edge to the centre. */
  double workPerEdit() {
    return workPerEdit;
  }
}
