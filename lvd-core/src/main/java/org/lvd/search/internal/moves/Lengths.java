package org.lvd.search.internal.moves;

import org.lvd.search.internal.score.BranchFit;
import org.lvd.search.internal.score.End;
import org.lvd.search.internal.score.Partials;
import org.lvd.search.internal.score.Pruning;
import org.lvd.search.internal.trees.FocusedTree;

/** Fits a tree's branches one at a time. Each method returns the log-likelihood. */
final class Lengths {
  private static final double TOLERANCE = 0.02;

  private final FocusedTree tree;
  private final Partials partials;
  private final BranchFit fit;

  Lengths(FocusedTree tree, Pruning pruning, Partials partials) {
    this.tree = tree;
    this.partials = partials;
    fit = new BranchFit(pruning);
  }

  /** Fits a branch at the focus. */
  double fit(int clade) {
    fit.from(partials.below(clade));
    int joint = tree.focus();
    End near = partials.meeting(tree.other(joint, clade, 0), tree.other(joint, clade, 1));
    BranchFit.Top top = fit.to(near, tree.length(clade), TOLERANCE);
    tree.setLength(clade, top.length());
    return top.logLikelihood();
  }

  /** Fits the three branches of an inner node, which becomes the focus. */
  double fitAround(int joint) {
    tree.focusOn(joint);
    fit(tree.neighbour(joint, 0));
    fit(tree.neighbour(joint, 1));
    return fit(tree.neighbour(joint, 2));
  }

  /** Fits the branches of some inner nodes. */
  double fitAround(int[] joints) {
    double log = Double.NaN;
    for (int joint : joints) {
      log = fitAround(joint);
    }
    return log;
  }
}
