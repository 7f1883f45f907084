package org.lvd.io.internal;

import java.util.Arrays;
import org.lvd.alignment.Alignment;
import org.lvd.tree.Phylogeny;

/** The length in substitutions that an alignment suggests for a tree, to within a small factor. */
final class Parsimony {
  /** Sites are sampled until they are so many and show so many changes, or cost too much. */
  static final int LEAST_SITES = 100;

  private static final int ENOUGH_CHANGES = 400;
  private static final long MOST_STEPS = 50_000_000;

  /** A prime above any number of sites, so that its multiples meet each site once. */
  private static final long STRIDE = 2_654_435_761L;

  private final Phylogeny tree;
  private final Alignment rows;
  private final long[] states;
  private final int[] knownBelow;
  private long changes;

  /** The lengths, summed over the sites, of the branches that join tips with a known state. */
  private double spanned;

  private Parsimony(Phylogeny tree, Alignment rows) {
    this.tree = tree;
    this.rows = rows;
    states = new long[tree.nodeCount()];
    knownBelow = new int[tree.nodeCount()];
  }

  /**
   * Returns the total length at which the tree would expect as many changes as Fitch's method
   * counts, and one more. It is not finite if the alignment has nothing to say.
   *
   * @param rows one for each tip, in order
   */
  static double suggestedLength(Phylogeny tree, Alignment rows) {
    Parsimony count = new Parsimony(tree, rows);
    long most = Math.min(rows.siteCount(), LEAST_SITES + MOST_STEPS / tree.nodeCount());
    for (long step = 0;
        step < most && (step < LEAST_SITES || count.changes < ENOUGH_CHANGES);
        step++) {
      int site = (int) (step * STRIDE % rows.siteCount());
      if (rows.weight(site) > 0) {
        count.add(site);
      }
    }
    return Arrays.stream(tree.branchLengths()).sum() * (double) (count.changes + 1) / count.spanned;
  }

  private void add(int site) {
    long any = rows.alphabet().stateMask(rows.alphabet().unknown());
    Arrays.fill(states, any);
    Arrays.fill(knownBelow, 0);
    int known = 0;
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      states[tip] = rows.alphabet().stateMask(rows.code(tip, site));
      knownBelow[tip] = states[tip] == any ? 0 : 1;
      known += knownBelow[tip];
    }
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      int parent = tree.parent(edge);
      long shared = states[parent] & states[edge];
      changes += shared == 0 ? 1 : 0;
      states[parent] = shared == 0 ? states[parent] | states[edge] : shared;
      knownBelow[parent] += knownBelow[edge];
      spanned += knownBelow[edge] > 0 && knownBelow[edge] < known ? tree.branchLength(edge) : 0;
    }
  }
}
