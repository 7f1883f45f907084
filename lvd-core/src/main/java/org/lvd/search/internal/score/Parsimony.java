package org.lvd.search.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.lvd.search.internal.trees.FocusedTree;

/** What a clade costs by Fitch's parsimony, on the branches around the focus of a tree. */
public final class Parsimony {
  /** Is told of a branch, by the node below it. */
  @FunctionalInterface
  public interface Places {
    /**
     * Takes one branch.
     *
     * @param extraChanges those that the clade costs here, less those at the focus
     * @param distance 1 for a branch next to those of the focus
     * @param span the summed lengths of the branches on the way
     */
    void offer(int target, int extraChanges, int distance, double span);
  }

  /** A branch on which parsimony sees no change starts at this many. */
  private static final double LEAST_CHANGES = 0.2;

  /** Changes added to both halves of a branch, so that neither starts far too short. */
  private static final double PRIOR = 0.3;

  /** A rise in cost is beyond chance at so many changes, and so many standard deviations. */
  private static final double MARGIN = 8;

  private static final double SPREAD = 3;

  /** A clade that long branches have drawn astray may have to climb by this share of its cost. */
  private static final double RIDGE = 0.5;

  private final StateSets data;
  private final FocusedTree tree;
  private final long[][] sets;
  private final IntConsumer compute = this::compute;

  /** By distance, the sets of all that lies behind the branch that is being visited. */
  private final List<long[]> behind = new ArrayList<>();

  /** By distance, the span of that branch. */
  private final double[] spans;

  /** The branches to visit, each with its distance and the least cost on the way to it. */
  private final int[] waiting;

  public Parsimony(StateSets data, FocusedTree tree) {
    this.data = data;
    this.tree = tree;
    sets = new long[tree.nodeCount()][];
    for (int node = 0; node < sets.length; node++) {
      sets[node] = tree.isTip(node) ? data.tip(node) : data.blank();
    }
    spans = new double[tree.tips];
    waiting = new int[3 * tree.nodeCount()];
  }

  long[] of(int clade) {
    if (!tree.isTip(clade) && !tree.isFresh(clade, FocusedTree.Value.STATE_SETS)) {
      tree.refresh(clade, FocusedTree.Value.STATE_SETS, node -> true, compute);
    }
    return sets[clade];
  }

  private void compute(int node) {
    if (!tree.isTip(node)) {
      data.merge(sets[tree.child(node, 0)], sets[tree.child(node, 1)], sets[node]);
    }
  }

  /** Returns the changes on a branch at the focus. */
  public int changes(int clade) {
    return data.cost(
        of(clade), of(tree.other(tree.focus(), clade, 0)), of(tree.other(tree.focus(), clade, 1)));
  }

  /** Returns the changes of the whole tree at the informative sites. */
  public long total() {
    long[] total = {0};
    forEachChange((site, from, to) -> total[0]++);
    return total[0];
  }

  /** Tells of each change in the tree. */
  void forEachChange(StateSets.Changes changes) {
    int top = tree.neighbour(tree.focus(), 0);
    forEachChange(top, changes);
    for (int node : tree.innerNodes()) {
      int above = node == tree.focus() ? top : tree.parent(node);
      long[] other = of(tree.other(node, above, 1));
      data.forEachChange(of(tree.other(node, above, 0)), other, other, changes);
    }
  }

  /** Tells of each change on a branch at the focus. */
  void forEachChange(int clade, StateSets.Changes changes) {
    long[] one = of(tree.other(tree.focus(), clade, 0));
    data.forEachChange(of(clade), one, of(tree.other(tree.focus(), clade, 1)), changes);
  }

  /** Sets every length to the branch's changes per site. */
  public void setLengths() {
    for (int joint : tree.innerNodes()) {
      tree.focusOn(joint);
      for (int which = 0; which < 3; which++) {
        int node = tree.neighbour(joint, which);
        tree.setLength(node, weighed(node, changes(node)) / data.sites);
      }
    }
  }

  private double weighed(int node, int changes) {
    return Math.max(withOwn(node, changes), LEAST_CHANGES);
  }

  /** Adds a tip's changes at the sites that are not informative. */
  double withOwn(int node, int changes) {
    return changes + (tree.isTip(node) ? data.ownChanges(node) : 0);
  }

  /**
   * Returns the share of a branch's changes that lie below the point where a clade at the focus
   * would join it. The branch must have been offered.
   */
  public double lowerShare(int clade, int target) {
    long[] near = behind(clade, target);
    double lower = weighed(target, data.cost(of(target), of(clade), near)) + PRIOR;
    return lower
        / (lower + Math.max(data.cost(near, of(clade), of(target)), LEAST_CHANGES) + PRIOR);
  }

  /** It recurses no deeper than the radius of a regraft. */
  private long[] behind(int clade, int node) {
    int joint = tree.focus();
    if (tree.parent(node) == joint) {
      return of(tree.other(joint, clade, 0) + tree.other(joint, clade, 1) - node);
    }
    data.merge(behind(clade, tree.parent(node)), of(tree.sibling(node)), behind.get(0));
    return behind.get(0);
  }

  /** Offers the regrafts of a clade at the focus, within a radius and in preorder. */
  public void regrafts(int clade, int radius, Places places) {
    int one = tree.other(tree.focus(), clade, 0);
    int other = tree.other(tree.focus(), clade, 1);
    int here = changes(clade);
    descend(of(clade), one, of(other), here, radius, places);
    descend(of(clade), other, of(one), here, radius, places);
  }

  /** Offers the branches of the tree for a tip that is not in it. */
  public void additions(int tip, Places places) {
    long[] rest = data.blank();
    for (int which = 0; which < 3; which++) {
      int top = tree.neighbour(tree.focus(), which);
      data.merge(of(tree.other(tree.focus(), top, 0)), of(tree.other(tree.focus(), top, 1)), rest);
      int here = data.cost(sets[tip], of(top), rest);
      places.offer(top, here, 0, 0);
      descend(
          sets[tip],
          top,
          rest,
          here,
          Integer.MAX_VALUE,
          (target, extra, distance, span) -> places.offer(target, here + extra, distance, span));
    }
  }

  /** A descent ends where the cost has risen too far above the least on its way. */
  private void descend(long[] clade, int top, long[] rest, int here, int radius, Places places) {
    int size = push(0, top, 1, here);
    while (size > 0) {
      int least = waiting[--size];
      int distance = waiting[--size];
      int target = waiting[--size];
      if (behind.size() < distance) {
        behind.add(data.blank());
      }
      long[] near = behind.get(distance - 1);
      data.merge(distance == 1 ? rest : behind.get(distance - 2), of(tree.sibling(target)), near);
      int cost = data.cost(clade, near, of(target));
      spans[distance] = spans[distance - 1] + tree.length(tree.parent(target));
      places.offer(target, cost - here, distance, spans[distance]);
      if (distance < radius && cost - least <= MARGIN + SPREAD * Math.sqrt(least) + RIDGE * least) {
        size = push(size, target, distance + 1, Math.min(least, cost));
      }
    }
  }

  private int push(int size, int node, int distance, int least) {
    int at = size;
    for (int which = 0; which < 2 && !tree.isTip(node); which++) {
      waiting[at++] = tree.child(node, which);
      waiting[at++] = distance;
      waiting[at++] = least;
    }
    return at;
  }
}
