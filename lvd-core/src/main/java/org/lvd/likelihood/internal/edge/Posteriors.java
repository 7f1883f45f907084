package org.lvd.likelihood.internal.edge;

import java.util.Arrays;
import java.util.List;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.forward.LogLikelihoodSum;
import org.lvd.likelihood.internal.forward.ScaledLikelihoods;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.model.SiteModel;

/** Posteriors by block and pattern: a share of the likelihood at a node, over the whole. */
final class Posteriors {
  private final Outside outside;
  private final Arithmetic arithmetic;
  private final CentredTree tree;

  Posteriors(Outside outside) {
    this.outside = outside;
    arithmetic = outside.arithmetic;
    tree = outside.tree;
  }

  /** Returns the probability of each state at a node, by block, state and pattern. */
  double[][][] states(int node) {
    List<Partial> three = around(node);
    double[][][] all = new double[arithmetic.blocks.size()][][];
    for (int block = 0; block < all.length; block++) {
      arithmetic.logLikelihood(block, three.get(0), three.get(1), three.get(2));
      PreparedModel model = arithmetic.models.get(block);
      int lanes = model.kernel().lanes;
      Junction[] meeting = arithmetic.meeting(block, three.get(0), three.get(1), three.get(2));
      all[block] = new double[model.sites().alphabet().stateCount()][];
      for (int state = 0; state < all[block].length; state++) {
        int own = state;
        all[block][state] =
            share(block, meeting, (group, at) -> at / lanes == own ? 1 : 0, 1L << state);
      }
    }
    return all;
  }

  /** Returns the mean of the rates, whose prior mean is 1, by block and pattern. */
  double[][] rates() {
    List<Partial> three = around(tree.centre());
    double[][] all = new double[arithmetic.blocks.size()][];
    for (int block = 0; block < all.length; block++) {
      arithmetic.logLikelihood(block, three.get(0), three.get(1), three.get(2));
      PreparedModel model = arithmetic.models.get(block);
      SiteModel unscaled = model.sites().withBranchScaler(1);
      int lanes = model.kernel().lanes;
      all[block] =
          share(
              block,
              arithmetic.meeting(block, three.get(0), three.get(1), three.get(2)),
              (group, at) ->
                  unscaled.rate(Math.min(group * lanes + at % lanes, unscaled.categoryCount() - 1)),
              0);
    }
    return all;
  }

  /** A tip is its own data across no length. The root lies on an edge, and has no third partial. */
  private List<Partial> around(int node) {
    boolean root = node == tree.resolved().root();
    if (!root && !tree.isTip(node)) {
      int next = tree.beyond(node);
      outside.focusOn(node);
      return List.of(
          outside.from(next, node), outside.beside(node, next, 0), outside.beside(node, next, 1));
    }
    int one = root ? tree.childOfRoot() : node;
    int other = tree.beyond(one);
    outside.focusOn(tree.isTip(one) ? other : one);
    double length = root ? tree.branchLength(one) : 0;
    double rest = root ? tree.branchLength(other) : tree.length(one);
    return List.of(
        outside.end(one, other).across(length),
        outside.end(other, one).across(rest),
        arithmetic.ones);
  }

  /** Gives a factor on each of a group's weights, which are by state and lane. */
  @FunctionalInterface
  private interface Factors {
    double at(int group, int place);
  }

  /**
   * The evaluator must hold the whole likelihoods. Invariant sites count for the states of a mask.
   */
  private double[] share(int block, Junction[] meeting, Factors factors, long invariantStates) {
    PreparedModel model = arithmetic.models.get(block);
    LogLikelihoodSum sum = arithmetic.evaluators.get(block).sum();
    ScaledLikelihoods part = new ScaledLikelihoods(sum.sums.values.length);
    arithmetic.join(
        block,
        meeting,
        group -> {
          double[] weights = model.groups().get(group).rootWeights.clone();
          Arrays.setAll(weights, at -> weights[at] * factors.at(group, at));
          return weights;
        },
        part);
    sum.addInvariants(part, model.sites(), invariantStates);
    double[] shares = new double[part.values.length];
    for (int entry = 0; entry < shares.length; entry++) {
      shares[sum.pattern(entry)] =
          WideSum.scale(
              part.values[entry] / sum.sums.values[entry],
              part.exponents[entry] - sum.sums.exponents[entry]);
    }
    return shares;
  }
}
