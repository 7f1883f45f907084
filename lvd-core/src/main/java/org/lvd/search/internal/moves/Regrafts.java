package org.lvd.search.internal.moves;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.ArrayList;
import java.util.List;
import org.lvd.search.internal.score.BranchFit;
import org.lvd.search.internal.score.BranchFit.Top;
import org.lvd.search.internal.score.End;
import org.lvd.search.internal.score.Partial;
import org.lvd.search.internal.score.Partials;
import org.lvd.search.internal.score.Pruning;
import org.lvd.search.internal.trees.FocusedTree;

/** Scores regrafts of a clade at the focus by likelihood, without moving it. */
final class Regrafts {
  /** A place for the clade, with the lengths of its own branch and of the target's two halves. */
  record Graft(int target, double own, double lower, double upper, double logLikelihood) {}

  /** The tolerances of the first fit of the clade's branch, and of the two others. */
  private static final double ROUGH = 0.5;

  private static final double FINE = 0.05;

  private final FocusedTree tree;
  private final Pruning pruning;
  private final Partials partials;
  private final BranchFit moved;
  private final BranchFit halves;
  private final Partial own;
  private final Partial lower;
  private final Partial upper;

  /** The inner nodes on the way to the last target, and at each the partial of all behind it. */
  private final List<Integer> path = new ArrayList<>();

  private final List<Partial> behind = new ArrayList<>();
  private int clade = NONE;

  Regrafts(FocusedTree tree, Pruning pruning, Partials partials) {
    this.tree = tree;
    this.pruning = pruning;
    this.partials = partials;
    moved = new BranchFit(pruning);
    halves = new BranchFit(pruning);
    own = pruning.blank();
    lower = pruning.blank();
    upper = pruning.blank();
  }

  /** Chooses the clade. */
  void lift(int next) {
    clade = next;
    path.clear();
    moved.from(partials.below(clade));
  }

  /**
   * Puts the clade on a branch, at a share of its length, and fits its own from a start.
   *
   * @param worthFitting the log-likelihood above which the branch's halves are fitted too
   */
  Graft score(int target, double lowerShare, double start, double worthFitting) {
    Partial rest = behind.get(walkTo(tree.parent(target)));
    int side = tree.sibling(target);
    double below = tree.length(target) * lowerShare;
    double above = tree.length(target) - below;
    pruning.carryLast(End.of(rest, partials.of(side)), above, upper);
    pruning.carryLast(partials.below(target), below, lower);
    Top first = moved.to(End.of(lower, upper), start, ROUGH);
    if (first.logLikelihood() < worthFitting) {
      return new Graft(target, first.length(), below, above, first.logLikelihood());
    }
    pruning.carryLast(partials.below(clade), first.length(), own);
    End near = End.of(rest, partials.of(side));
    Top second = halves.from(near).to(End.of(own, lower), above, FINE);
    pruning.carryLast(near, second.length(), upper);
    Top third = halves.from(partials.below(target)).to(End.of(own, upper), below, FINE);
    pruning.carryLast(partials.below(target), third.length(), lower);
    Top last = moved.to(End.of(lower, upper), first.length(), FINE);
    return new Graft(target, last.length(), third.length(), second.length(), last.logLikelihood());
  }

  /** Returns a node's place in the path. It recurses no deeper than the radius of a regraft. */
  private int walkTo(int node) {
    int known = path.indexOf(node);
    if (known >= 0) {
      return known;
    }
    int joint = tree.focus();
    int place = tree.parent(node) == joint ? 0 : walkTo(tree.parent(node)) + 1;
    path.subList(place, path.size()).clear();
    path.add(node);
    if (behind.size() == place) {
      behind.add(pruning.blank());
    }
    if (place == 0) {
      int rest = tree.other(joint, clade, 0) + tree.other(joint, clade, 1) - node;
      pruning.carry(partials.below(rest), tree.length(rest) + tree.length(node), behind.get(0));
    } else {
      End end = End.of(behind.get(place - 1), partials.of(tree.sibling(node)));
      pruning.carry(end, tree.length(node), behind.get(place));
    }
    return place;
  }

  /** Makes a move that was scored for this clade. */
  void apply(Graft graft) {
    int above = tree.parent(graft.target);
    tree.regraft(clade, graft.target);
    tree.setLength(clade, graft.own);
    tree.setLength(graft.target, graft.lower);
    tree.setLength(above, graft.upper);
  }
}
