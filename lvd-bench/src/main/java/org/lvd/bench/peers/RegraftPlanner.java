package org.lvd.bench.peers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lvd.bench.peers.Evaluation.Fit;
import org.lvd.bench.peers.Evaluation.Operation;
import org.lvd.bench.peers.Evaluation.Partial;
import org.lvd.bench.peers.Unrooted.End;
import org.lvd.bench.workload.Script;

/**
 * Plans the regrafts of one subtree for a library whose partials all face it. Each target takes one
 * partial on the way out, and one for each of its three fits. All go into spare buffers.
 */
final class RegraftPlanner {
  /** One spare partial for the graft, and one for each distance from the subtree. */
  static final int SPARES = 1 + Script.RADIUS;

  private final Unrooted tree;
  private final double[] lengths;
  private final FitBounds bounds;
  private final Function<End, Partial> partials;
  private final BiFunction<Integer, Integer, Partial> spares;
  private final int subtree;

  /** The spare matrices. */
  private final int own;

  private final int lower;
  private final int upper;
  private final int joined;

  /** The matrices and partials that the next evaluation is to compute. */
  private final Map<Integer, Double> matrices = new LinkedHashMap<>();

  private final List<Operation> operations = new ArrayList<>();
  private final List<Evaluation> planned = new ArrayList<>();

  /** Takes the lengths by edge, and what gives a spare partial for a place and a matrix. */
  RegraftPlanner(
      Unrooted tree,
      double[] lengths,
      FitBounds bounds,
      Function<End, Partial> partials,
      BiFunction<Integer, Integer, Partial> spares,
      int subtree) {
    this.tree = tree;
    this.lengths = lengths;
    this.bounds = bounds;
    this.partials = partials;
    this.spares = spares;
    this.subtree = subtree;
    own = tree.tree().root();
    lower = own + 1;
    upper = own + 2;
    joined = own + 3;
  }

  /** Takes the operations that turn the partials to the subtree, which has a target. */
  List<Evaluation> plan(List<Operation> journey) {
    operations.addAll(journey);
    End joint = new End(tree.across(subtree, subtree), subtree);
    End one = tree.input(joint, 0);
    End other = tree.input(joint, 1);
    matrices.put(joined, tree.length(one.branch(), lengths) + tree.length(other.branch(), lengths));
    enter(one, partials.apply(other).through(joined), 1);
    enter(other, partials.apply(one).through(joined), 1);
    return planned;
  }

  /** Tries the branches beyond an end, given all that lies behind it but the subtree. */
  private void enter(End end, Partial behind, int distance) {
    if (distance > Script.RADIUS || end.node() < tree.tree().tipCount()) {
      return;
    }
    for (int which = 0; which < 2; which++) {
      End next = tree.input(end, which);
      Partial far = partials.apply(next);
      Partial near = spares.apply(distance, next.branch());
      operations.add(new Operation(near, behind, partials.apply(tree.input(end, 1 - which)), true));
      // The root's branch is two edges, and each is a target.
      if (tree.branchOf(next.node()) == next.branch()) {
        graft(next.node(), far, near);
      }
      if (tree.branchOf(end.node()) == next.branch()) {
        graft(end.node(), near, far);
      }
      enter(next, near, distance + 1);
    }
  }

  /** The two halves of the target's branch start with one matrix. */
  private void graft(int target, Partial below, Partial above) {
    Fit lowerFit = bounds.fit(lengths[target] / 2, 0, false);
    Fit upperFit = bounds.fit(lengths[target] / 2, tree.rest(target, lengths), true);
    int first = lowerFit.start() == upperFit.start() ? upper : lower;
    matrices.put(first, lowerFit.start());
    matrices.put(upper, upperFit.start());
    Partial moved = partials.apply(new End(subtree, subtree)).through(own);
    fit(moved, below.through(first), above.through(upper), bounds.fit(lengths[subtree], 0, false));
    fit(below.through(lower), moved, above.through(upper), lowerFit);
    fit(above.through(upper), moved, below.through(lower), upperFit);
  }

  private void fit(Partial far, Partial one, Partial other, Fit fit) {
    Partial near = spares.apply(0, far.branch());
    operations.add(new Operation(near, one, other, true));
    int[] places = matrices.keySet().stream().mapToInt(place -> place).toArray();
    double[] values = matrices.values().stream().mapToDouble(length -> length).toArray();
    planned.add(new Evaluation(places, values, List.copyOf(operations), near, far).fitting(fit));
    matrices.clear();
    operations.clear();
  }
}
