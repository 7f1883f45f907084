package org.lvd.likelihood.internal.edge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.topology.CentredTree;

/** Scores the three arrangements of the four subtrees around an inner edge. */
final class Interchanges {
  /** One of the four, with the phylogeny's branch that leads to it. */
  private record Arm(int branch, Branch start) {}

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
        score(node, node, List.of(first, second, uncle, last)),
        score(first.branch, uncle.branch, List.of(uncle, second, first, last)),
        score(second.branch, uncle.branch, List.of(first, uncle, second, last)));
  }

  private Arm arm(int near, int far) {
    int branch = tree.hasBranchTo(near, far) ? near : far;
    return new Arm(
        branch,
        newton.start(outside.end(far, near), tree.branchLength(branch), tree.restOfEdge(branch)));
  }

  /** Fits the inner branch, and then the four others in turn. The first two meet at the node. */
  private Trial score(int one, int other, List<Arm> arms) {
    int mark = arithmetic.mark();
    List<Branch> outer = arms.stream().map(arm -> arm.start.copy()).toList();
    Branch inner = newton.start(pair(outer, 0), tree.branchLength(node), tree.restOfEdge(node));
    inner.setLength(newton.fit(inner, outer.get(2).partial, outer.get(3).partial));
    fitPair(outer, 2, inner.partial);
    Partial back = pair(outer, 2).across(inner.length + inner.rest);
    fitPair(outer, 0, back);
    double log = arithmetic.logLikelihood(back, outer.get(0).partial, outer.get(1).partial);
    Map<Integer, Double> lengths = new HashMap<>(Map.of(node, inner.length));
    IntStream.range(0, arms.size())
        .forEach(at -> lengths.put(arms.get(at).branch, outer.get(at).length));
    arithmetic.releaseSince(mark);
    return new Trial(one, other, log, lengths);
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
