package org.lvd.likelihood.internal.edge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.lvd.likelihood.internal.topology.CentredTree;

/**
 * Scores the regrafts of one subtree, going outwards from its place with the partial of all that
 * lies behind.
 */
final class Regrafts {
  /**
   * An edge that is still to be tried.
   *
   * @param behind the partial at its near end from where the subtree was, without the subtree
   * @param side the near end's third neighbour
   * @param distance the phylogeny's branches between it and where the subtree was
   */
  private record Place(Partial behind, int near, int far, int side, int distance) {}

  private final Outside outside;
  private final Arithmetic arithmetic;
  private final Newton newton;
  private final CentredTree tree;
  private final int subtree;
  private final int radius;
  private final Deque<Place> places = new ArrayDeque<>();
  private final List<Trial> trials = new ArrayList<>();

  Regrafts(Outside outside, Newton newton, int subtree, int radius) {
    this.outside = outside;
    arithmetic = outside.arithmetic;
    this.newton = newton;
    tree = outside.tree;
    this.subtree = subtree;
    this.radius = radius;
  }

  List<Trial> run() {
    int joint = tree.beyond(subtree);
    if (tree.isTip(joint)) {
      return trials;
    }
    outside.focusOn(joint);
    Branch moved = newton.start(outside.end(subtree, joint), lengthBetween(subtree, joint), 0);
    int mark = arithmetic.mark();
    for (int which = 0; which < 2; which++) {
      int near = tree.otherNeighbour(joint, subtree, which);
      int behind = tree.otherNeighbour(joint, subtree, 1 - which);
      if (!tree.isTip(near)) {
        double joined =
            Math.min(lengthBetween(near, joint) + lengthBetween(behind, joint), Double.MAX_VALUE);
        enter(near, joint, outside.end(behind, joint).across(joined), 0);
      }
      while (!places.isEmpty()) {
        arithmetic.releaseSince(mark);
        visit(places.pop(), moved);
      }
    }
    return trials;
  }

  private double lengthBetween(int one, int other) {
    return tree.length(tree.edgeBetween(one, other));
  }

  /** The smaller clade comes first, so that few partials wait. */
  private void enter(int node, int from, Partial behind, int distance) {
    int one = tree.otherNeighbour(node, from, 0);
    int other = tree.otherNeighbour(node, from, 1);
    int larger = tipsBeyond(node, one) >= tipsBeyond(node, other) ? one : other;
    for (int far : new int[] {larger, one + other - larger}) {
      behind.hold();
      places.push(new Place(behind, node, far, one + other - far, distance));
    }
  }

  private int tipsBeyond(int node, int neighbour) {
    return tree.parent(neighbour) == node
        ? tree.tips(neighbour)
        : tree.tipCount() - tree.tips(node);
  }

  private void visit(Place place, Branch moved) {
    End near = arithmetic.end(place.behind, outside.from(place.side, place.near));
    int distance = place.distance;
    if (tree.isPartOfPhylogeny(tree.edgeBetween(place.near, place.far))) {
      distance++;
      End far = outside.end(place.far, place.near);
      if (tree.hasBranchTo(place.far, place.near)) {
        graft(moved, place.far, far, near);
      }
      if (tree.hasBranchTo(place.near, place.far)) {
        graft(moved, place.near, near, far);
      }
    }
    if (distance < radius && !tree.isTip(place.far)) {
      enter(place.far, place.near, near.across(lengthBetween(place.near, place.far)), distance);
    }
    place.behind.release(arithmetic.workers.store);
  }

  /**
   * Puts the subtree at the middle of a target's branch, and fits the three branches there in turn.
   */
  private void graft(Branch moved, int target, End below, End above) {
    int mark = arithmetic.mark();
    double half = tree.branchLength(target) / 2;
    Branch lower = newton.start(below, half, 0);
    Branch upper = newton.start(above, half, tree.restOfEdge(target));
    Branch own = moved.copy();
    own.setLength(newton.fit(own, lower.partial, upper.partial));
    lower.setLength(newton.fit(lower, own.partial, upper.partial));
    upper.setLength(newton.fit(upper, own.partial, lower.partial));
    double log = arithmetic.logLikelihood(own.partial, lower.partial, upper.partial);
    trials.add(
        new Trial(
            subtree,
            target,
            log,
            Map.of(
                subtree,
                own.length,
                target,
                lower.length,
                tree.resolved().ownParent(subtree),
                upper.length)));
    arithmetic.releaseSince(mark);
  }
}
