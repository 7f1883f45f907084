package org.lvd.likelihood.internal.engine;

import java.util.Arrays;

/** The lengths of the phylogeny's branches and of the engine's edges, with a journal of changes. */
final class Lengths {
  /** Indexed by the engine's edge. */
  final double[] edges;

  private final Unrooted tree;
  private final double[] branches;

  /** A changed branch's accepted length; NaN for the others. */
  private final double[] accepted;

  private final int[] journal;
  private int journalSize;

  Lengths(Unrooted tree, double[] branches) {
    this.tree = tree;
    this.branches = branches;
    edges = new double[tree.size()];
    Arrays.setAll(edges, edge -> tree.length(edge, branches));
    accepted = new double[branches.length];
    Arrays.fill(accepted, Double.NaN);
    journal = new int[branches.length];
  }

  double branch(int branch) {
    return branches[branch];
  }

  /** Changes a branch and returns the edge that changed with it, if any. */
  int set(int branch, double length) {
    if (Double.isNaN(accepted[branch])) {
      accepted[branch] = branches[branch];
      journal[journalSize++] = branch;
    }
    return write(branch, length);
  }

  void setAll(double[] lengths) {
    for (int branch = 0; branch < lengths.length; branch++) {
      set(branch, lengths[branch]);
    }
  }

  private int write(int branch, double length) {
    branches[branch] = length;
    int edge = tree.edgeOf(branch);
    if (edge != Unrooted.NONE) {
      edges[edge] = tree.length(edge, branches);
    }
    return edge;
  }

  void accept() {
    while (journalSize > 0) {
      accepted[journal[--journalSize]] = Double.NaN;
    }
  }

  void reject() {
    for (int at = 0; at < journalSize; at++) {
      write(journal[at], accepted[journal[at]]);
    }
    accept();
  }
}
