package org.lvd.likelihood.internal.engine;

import java.util.Arrays;

/** The lengths of the phylogeny's branches, with a journal of the open proposal. */
final class Lengths {
  private final Unrooted tree;
  private final double[] current;
  private final double[] accepted;
  private final int[] journal;

  /** A full journal stands for every branch. */
  private int journalSize;

  Lengths(Unrooted tree, double[] branches) {
    this.tree = tree;
    current = branches.clone();
    accepted = branches.clone();
    journal = new int[branches.length];
  }

  double branch(int branch) {
    return current[branch];
  }

  /** Returns the length of an edge of the engine's tree. */
  double edge(int edge) {
    return tree.length(edge, current);
  }

  double mean() {
    return Arrays.stream(current).average().orElseThrow();
  }

  void set(int branch, double length) {
    current[branch] = length;
    if (journalSize < journal.length) {
      journal[journalSize++] = branch;
    }
  }

  void setAll(double[] lengths) {
    System.arraycopy(lengths, 0, current, 0, current.length);
    journalSize = journal.length;
  }

  /** Returns whether more than half of the given lengths differ from the current ones. */
  boolean mostDiffer(double[] lengths) {
    int left = lengths.length / 2;
    for (int branch = 0; branch < lengths.length && left >= 0; branch++) {
      left -= lengths[branch] == current[branch] ? 0 : 1;
    }
    return left < 0;
  }

  void accept() {
    copyChanged(current, accepted);
  }

  void reject() {
    copyChanged(accepted, current);
  }

  private void copyChanged(double[] from, double[] to) {
    if (journalSize == journal.length) {
      System.arraycopy(from, 0, to, 0, to.length);
    } else {
      for (int at = 0; at < journalSize; at++) {
        to[journal[at]] = from[journal[at]];
      }
    }
    journalSize = 0;
  }
}
