package org.lvd.likelihood.internal.edge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.topology.CentredTree;

/** Scores the three arrangements of the four subtrees around an inner edge. */
final class Interchanges {
  /** A fit by pattern ends after a round that gains less lnL, or after that many. */
  private static final double LEAST_GAIN = 0.02;

  /** It also ends after one that gains less than this share of what the NNI is behind. */
  private static final double LEAST_SHARE = 0.03;

  private static final int MOST_ROUNDS = 5;

  /** One of the four, with the phylogeny's branch that leads to it. */
  private record Arm(int branch, Branch start) {}

  /** The arms after two subtrees are swapped. The first two meet at the node. */
  private record Arrangement(int one, int other, List<Arm> arms) {}

  private final Outside outside;
  private final Arithmetic arithmetic;
  private final Newton newton;
  private final CentredTree tree;
  private final int node;

  /** Prepares for the edge of a node's branch. Three edges must meet at each of its ends. */
  Interchanges(Outside outside, Newton newton, int node) {
    this.outside = outside;
    arithmetic = outside.arithmetic;
    this.newton = newton;
    tree = outside.tree;
    this.node = node;
  }

  /** Returns the arrangement as it is, and then each child of the node swapped with one uncle. */
  List<Trial> run() {
    return arrangements().stream().map(each -> score(each, tree.branchLength(node))).toList();
  }

  /**
   * Returns the log-likelihoods of the same three by block and pattern, once their lengths have
   * settled. After one round an NNI can be 0.5 short of its maximum, which a test would take for
   * evidence.
   */
  List<double[][]> patternLogs() {
    List<Arrangement> three = arrangements();
    double own = score(three.get(0), tree.branchLength(node)).logLikelihood();
    return List.of(lastLogs(), settle(three.get(1), own), settle(three.get(2), own));
  }

  private double[][] settle(Arrangement start, double own) {
    Trial last = score(start, tree.branchLength(node));
    boolean gains = true;
    for (int round = 1; round < MOST_ROUNDS && gains; round++) {
      int mark = arithmetic.mark();
      Map<Integer, Double> lengths = last.lengths();
      List<Arm> arms =
          start.arms.stream().map(arm -> new Arm(arm.branch, arm.start.copy())).toList();
      arms.forEach(arm -> arm.start.setLength(Objects.requireNonNull(lengths.get(arm.branch))));
      Trial next =
          score(
              new Arrangement(start.one, start.other, arms),
              Objects.requireNonNull(lengths.get(node)));
      arithmetic.releaseSince(mark);
      gains =
          next.logLikelihood() - last.logLikelihood()
              > Math.max(LEAST_GAIN, LEAST_SHARE * (own - next.logLikelihood()));
      last = next;
    }
    return lastLogs();
  }

  private double[][] lastLogs() {
    return arithmetic.evaluators.stream().map(block -> block.sum().logs()).toArray(double[][]::new);
  }

  private List<Arrangement> arrangements() {
    int other = tree.beyond(node);
    outside.focusOn(node);
    Arm first = arm(node, tree.otherNeighbour(node, other, 0));
    Arm second = arm(node, tree.otherNeighbour(node, other, 1));
    int which =
        tree.hasBranchTo(tree.otherNeighbour(other, node, 0), other)
                && tree.otherNeighbour(other, node, 0) != tree.beyond(other)
            ? 0
            : 1;
    Arm uncle = arm(other, tree.otherNeighbour(other, node, which));
    Arm last = arm(other, tree.otherNeighbour(other, node, 1 - which));
    return List.of(
        new Arrangement(node, node, List.of(first, second, uncle, last)),
        new Arrangement(first.branch, uncle.branch, List.of(uncle, second, first, last)),
        new Arrangement(second.branch, uncle.branch, List.of(first, uncle, second, last)));
  }

  private Arm arm(int near, int far) {
    int branch = tree.hasBranchTo(near, far) ? near : far;
    return new Arm(
        branch,
        newton.start(outside.end(far, near), tree.branchLength(branch), tree.restOfEdge(branch)));
  }

  /** Fits the inner branch, and then the four others in turn. */
  private Trial score(Arrangement arrangement, double innerLength) {
    List<Arm> arms = arrangement.arms;
    int mark = arithmetic.mark();
    List<Branch> outer = arms.stream().map(arm -> arm.start.copy()).toList();
    Branch inner = newton.start(pair(outer, 0), innerLength, tree.restOfEdge(node));
    inner.setLength(newton.fit(inner, outer.get(2).partial, outer.get(3).partial));
    fitPair(outer, 2, inner.partial);
    Partial back = pair(outer, 2).across(inner.length + inner.rest);
    fitPair(outer, 0, back);
    double log = arithmetic.logLikelihood(back, outer.get(0).partial, outer.get(1).partial);
    Map<Integer, Double> lengths = new HashMap<>(Map.of(node, inner.length));
    IntStream.range(0, arms.size())
        .forEach(at -> lengths.put(arms.get(at).branch, outer.get(at).length));
    arithmetic.releaseSince(mark);
    return new Trial(arrangement.one, arrangement.other, log, lengths);
  }

  private End pair(List<Branch> outer, int first) {
    return arithmetic.end(outer.get(first).partial, outer.get(first + 1).partial);
  }

  private void fitPair(List<Branch> outer, int first, Partial third) {
    for (int at = first; at < first + 2; at++) {
      outer.get(at).setLength(newton.fit(outer.get(at), third, outer.get(at ^ 1).partial));
    }
  }
}
