package org.lvd.bench.peers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lvd.bench.peers.Evaluation.Operation;
import org.lvd.bench.peers.Evaluation.Partial;
import org.lvd.bench.peers.Unrooted.End;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Script;
import org.lvd.tree.Phylogeny;

/**
 * The least work that takes a pruning library through a script, found before any clock runs. The
 * root is at the centre, except that it moves to each branch of a walk along neighbours, to each
 * that is fitted, and to each subtree whose regrafts are scored.
 *
 * @param first at the tree's own lengths
 * @param lap those of each action of the script
 * @param partialCount how many numbers the partials use
 * @param spareCount the most spare partials that one action needs
 */
record Plan(Evaluation first, List<List<Evaluation>> lap, int partialCount, int spareCount) {
  /** A move changes up to three lengths. A regraft has three, and the joined branches' too. */
  static final int SPARE_MATRICES = 4;

  static Plan of(Phylogeny tree, Script script, FitBounds bounds) {
    Planner planner = new Planner(tree, bounds);
    Evaluation first = planner.setAll(tree.branchLengths());
    List<List<Evaluation>> lap = new ArrayList<>();
    MovePlanner moves = new MovePlanner(planner.unrooted, first, planner::number);
    for (Script.Action action : script.actions()) {
      if (action.change() instanceof Script.Move move) {
        lap.add(List.of(moves.plan(move, planner.lengths)));
      } else if (action.change() instanceof Script.Regrafts regrafts) {
        lap.add(planner.regrafts(regrafts.node()));
      } else {
        lap.add(List.of(planner.follow(action)));
      }
    }
    int spareCount =
        lap.stream()
            .flatMap(List::stream)
            .flatMap(evaluation -> evaluation.operations().stream())
            .mapToInt(operation -> operation.result().node() + 1 - tree.root())
            .reduce(0, Math::max);
    return new Plan(first, lap, planner.numbers.size(), spareCount);
  }

  /** Follows a library that holds one partial per inner node, which faces the root. */
  private static final class Planner {
    private static final int STALE = -1;

    private final Phylogeny tree;
    private final Unrooted unrooted;
    private final FitBounds bounds;
    private final int centre;
    private final double[] lengths;

    /** The branch that each inner node's partial faces, unless it is out of date. */
    private final int[] facing;

    private final Map<Object, Integer> numbers = new HashMap<>();
    private int root;

    /** The branch at each node that leads to the centre, and the nodes on the way there. */
    private final int[] inward;

    private final int[] depths;

    /**
     * Whether a partial that faces away from the centre goes into the spare buffer of its depth.
     * Those stay in the cache, and the ones that face the centre keep their values and repeats.
     */
    private boolean outwardIsSpare;

    Planner(Phylogeny tree, FitBounds bounds) {
      this.bounds = bounds;
      this.tree = tree;
      unrooted = new Unrooted(tree);
      centre = unrooted.centre();
      lengths = tree.branchLengths();
      facing = new int[tree.nodeCount()];
      inward = new int[tree.nodeCount()];
      depths = new int[tree.nodeCount()];
      Deque<Integer> reached = new ArrayDeque<>(List.of(centre, across(centre)));
      reached.forEach(node -> inward[node] = centre);
      while (!reached.isEmpty()) {
        int node = reached.pop();
        for (int branch : tree.isTip(node) ? new int[0] : unrooted.beside(inward[node], node)) {
          int next = unrooted.across(branch, node);
          inward[next] = branch;
          depths[next] = depths[node] + 1;
          reached.push(next);
        }
      }
    }

    Evaluation follow(Script.Action action) {
      if (action.change() instanceof Script.Edit edit) {
        int branch = unrooted.branchOf(edit.edge());
        lengths[edit.edge()] = edit.length();
        outdateFrom(branch);
        return evaluate(action.measure() == Measure.NEIGHBOUR_EDIT ? branch : centre, branch);
      }
      if (action.change() instanceof Script.Fit fit) {
        outwardIsSpare = true;
        int edge = fit.edge();
        Evaluation there = evaluate(unrooted.branchOf(edge));
        return there.fitting(bounds.fit(lengths[edge], unrooted.rest(edge, lengths), false));
      }
      if (action.change() instanceof Script.AfterFits) {
        return evaluate(root);
      }
      return setAll(((Script.Lengths) action.change()).byEdge());
    }

    /** No length has changed, so no partial that faces the centre is computed, nor the joint's. */
    List<Evaluation> regrafts(int node) {
      outwardIsSpare = true;
      List<Operation> journey = new ArrayList<>(evaluate(node).operations());
      Partial unneeded = partial(new End(across(node), node));
      journey.removeIf(one -> !one.newRepeats() || one.result().equals(unneeded));
      facing[across(node)] = STALE;
      return new RegraftPlanner(unrooted, lengths, bounds, this::partial, this::spare, node)
          .plan(journey);
    }

    Evaluation setAll(double[] all) {
      outwardIsSpare = false;
      System.arraycopy(all, 0, lengths, 0, all.length);
      Arrays.fill(facing, STALE);
      return evaluate(centre, unrooted.branches());
    }

    /** The partials that hold a branch are those on its way to the root. */
    private void outdateFrom(int edited) {
      int branch = edited;
      int node = facing[branch] == branch || tree.isTip(branch) ? across(branch) : branch;
      while (branch != root) {
        branch = facing[node];
        facing[node] = STALE;
        node = unrooted.across(branch, node);
      }
    }

    private int across(int branch) {
      return unrooted.across(branch, branch);
    }

    private Evaluation evaluate(int newRoot, int... changed) {
      root = newRoot;
      End near = new End(across(root), root);
      End far = new End(root, root);
      List<Operation> operations = new ArrayList<>();
      Deque<End> wanted = new ArrayDeque<>(List.of(near, far));
      while (!wanted.isEmpty()) {
        End one = wanted.pop();
        if (!tree.isTip(one.node()) && facing[one.node()] != one.branch()) {
          facing[one.node()] = one.branch();
          End left = unrooted.input(one, 0);
          End right = unrooted.input(one, 1);
          operations.add(new Operation(partial(one), partial(left), partial(right), isSpare(one)));
          wanted.push(left);
          wanted.push(right);
        }
      }
      Collections.reverse(operations);
      double[] values =
          Arrays.stream(changed).mapToDouble(branch -> unrooted.length(branch, lengths)).toArray();
      return new Evaluation(changed, values, operations, partial(near), partial(far));
    }

    private boolean isSpare(End end) {
      return outwardIsSpare && end.branch() != inward[end.node()];
    }

    /** The first evaluation meets each node once, facing the centre. */
    private Partial partial(End end) {
      if (isSpare(end)) {
        return spare(RegraftPlanner.SPARES + depths[end.node()], end.branch());
      }
      if (numbers.size() < tree.root()) {
        numbers.putIfAbsent(end, end.node());
      }
      return new Partial(end.node(), end.branch(), number(end));
    }

    private Partial spare(int place, int matrix) {
      return new Partial(tree.root() + place, matrix, number(new MovePlanner.Spare(place)));
    }

    private int number(Object key) {
      return numbers.computeIfAbsent(key, unseen -> numbers.size());
    }
  }
}
