package org.lvd.bench.peers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.lvd.bench.peers.Evaluation.Operation;
import org.lvd.bench.peers.Evaluation.Partial;
import org.lvd.bench.peers.Unrooted.End;
import org.lvd.bench.workload.Script;
import org.lvd.bench.workload.Topology;

/**
 * Plans moves for a library whose partials all face the centre. What a move changes goes into spare
 * matrices and partials, so that rejecting it takes no work at all.
 *
 * <p>Site repeats depend on a partial's tips alone. One that has the tips of a partial of the
 * unmoved tree goes into that one's twin, whose repeats are known.
 */
final class MovePlanner {
  private record Twin(long tips) {}

  /** The key of a partial whose buffer serves any tips. */
  record Spare(int place) {}

  private final Unrooted unmoved;
  private final int centre;
  private final ToIntFunction<Object> numbering;

  /** The branch at each node that leads to the centre. */
  private final int[] inward;

  /** The tips behind each node, as a sum of one random number per tip. */
  private final long[] tipSums;

  private final Set<Long> knownTips = new HashSet<>();

  /**
   * Takes the evaluation of the whole tree, and what gives each distinct key a partial's number.
   */
  MovePlanner(Unrooted unmoved, Evaluation whole, ToIntFunction<Object> numbering) {
    this.unmoved = unmoved;
    this.numbering = numbering;
    centre = whole.root();
    inward = new int[unmoved.tree().root()];
    tipSums = new SplittableRandom(1).longs(inward.length).toArray();
    inward[whole.near().node()] = centre;
    inward[whole.far().node()] = centre;
    for (Operation operation : whole.operations()) {
      Partial left = operation.left();
      Partial right = operation.right();
      inward[left.node()] = left.branch();
      inward[right.node()] = right.branch();
      tipSums[operation.result().node()] = tipSums[left.node()] + tipSums[right.node()];
      knownTips.add(tipSums[operation.result().node()]);
    }
  }

  /** Plans a move from the given lengths, by edge. */
  Evaluation plan(Script.Move move, double[] lengths) {
    return new Trial(move, lengths).evaluation();
  }

  private final class Trial {
    private final Unrooted moved;
    private final BitSet stale = new BitSet();
    private final List<Double> newLengths = new ArrayList<>();
    private final Map<Integer, Integer> spareMatrices = new HashMap<>();
    private final Map<Integer, Partial> computed = new HashMap<>();
    private final long[] tips = tipSums.clone();
    private final List<Operation> operations = new ArrayList<>();

    Trial(Script.Move move, double[] before) {
      Topology tree = unmoved.tree().copy();
      double[] after = before.clone();
      move.applyTo(tree, after);
      moved = new Unrooted(tree);
      for (int branch = 0; branch < tree.root(); branch++) {
        boolean was = unmoved.branchOf(branch) == branch;
        boolean is = moved.branchOf(branch) == branch;
        double length = moved.length(branch, after);
        boolean sameLength = was && is && length == unmoved.length(branch, before);
        if (is && !sameLength) {
          giveSpareMatrix(branch, length);
        }
        if (was
            && !(sameLength && moved.across(branch, branch) == unmoved.across(branch, branch))) {
          outdateFrom(branch);
        }
      }
    }

    /** The two halves of the target's branch share a matrix. */
    private void giveSpareMatrix(int branch, double length) {
      if (!newLengths.contains(length)) {
        newLengths.add(length);
      }
      spareMatrices.put(branch, inward.length + newLengths.indexOf(length));
    }

    private void outdateFrom(int changed) {
      int branch = changed;
      int node = inward[branch] == branch ? unmoved.across(branch, branch) : branch;
      while (branch != centre) {
        stale.set(node);
        branch = inward[node];
        node = unmoved.across(branch, node);
      }
    }

    Evaluation evaluation() {
      int root = moved.branchOf(centre);
      End near = new End(moved.across(root, root), root);
      End far = new End(root, root);
      Deque<End> wanted = new ArrayDeque<>(List.of(near, far));
      Deque<End> childrenFirst = new ArrayDeque<>();
      while (!wanted.isEmpty()) {
        End end = wanted.pop();
        if (stale.get(end.node())) {
          childrenFirst.push(end);
          inputs(end).forEach(wanted::push);
        }
      }
      childrenFirst.forEach(this::compute);
      return new Evaluation(
          spareMatrices.values().stream().distinct().sorted().mapToInt(matrix -> matrix).toArray(),
          newLengths.stream().mapToDouble(length -> length).toArray(),
          operations,
          partial(near),
          partial(far));
    }

    private List<End> inputs(End end) {
      return List.of(moved.input(end, 0), moved.input(end, 1));
    }

    private void compute(End end) {
      List<End> inputs = inputs(end);
      tips[end.node()] = tips[inputs.get(0).node()] + tips[inputs.get(1).node()];
      boolean newRepeats = !knownTips.contains(tips[end.node()]);
      int place = operations.size();
      int number = numbering.applyAsInt(newRepeats ? new Spare(place) : new Twin(tips[end.node()]));
      Partial result = new Partial(inward.length + place, matrix(end), number);
      computed.put(end.node(), result);
      operations.add(
          new Operation(result, partial(inputs.get(0)), partial(inputs.get(1)), newRepeats));
    }

    private int matrix(End end) {
      return spareMatrices.getOrDefault(end.branch(), end.branch());
    }

    private Partial partial(End end) {
      return computed.getOrDefault(end.node(), new Partial(end.node(), matrix(end), end.node()));
    }
  }
}
