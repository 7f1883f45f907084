package org.lvd.beast;

import beast.base.evolution.branchratemodel.BranchRateModel;
import beast.base.evolution.sitemodel.SiteModel;
import beast.base.evolution.tree.Node;
import beast.base.evolution.tree.TreeInterface;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.lvd.alignment.Alignment;

/**
 * Plain pruning over BEAST's own transition matrices, with nothing kept between calls. It serves
 * the odd state that the engine refuses, such as one with a negative length, in the middle of a
 * chain: BEAST's own likelihood cannot join one that has begun.
 */
final class DirectPruning {
  private static final double LOG_TWO = Math.log(2);

  private final TreeInterface tree;
  private final BranchRateModel clock;
  private final SiteModel sites;
  private final TipData tips;
  private final Alignment rows;
  private final int states;

  DirectPruning(TreeInterface tree, BranchRateModel clock, SiteModel sites, TipData tips) {
    this.tree = tree;
    this.clock = clock;
    this.sites = sites;
    this.tips = tips;
    rows = tips.alignment();
    states = rows.alphabet().stateCount();
  }

  double logLikelihood() {
    return tips.total(patternLogLikelihoods());
  }

  /** Returns a value for each of BEAST's patterns, without its weight. */
  double[] patternLogLikelihoods() {
    RateCategories categories = new RateCategories(sites);
    double[] sums = new double[rows.siteCount()];
    int[] scales = new int[sums.length];
    for (int category = 0; category < categories.rates.length; category++) {
      add(sums, scales, categories.weights[category], categories.rates[category]);
    }
    if (categories.invariant > 0) {
      add(sums, scales, categories.invariant, 0);
    }
    Arrays.setAll(sums, pattern -> Math.log(sums[pattern]) + scales[pattern] * LOG_TWO);
    return sums;
  }

  /**
   * Adds a category to sums that are scaled by powers of two. They keep their signs: across a
   * negative length, some categories are negative although their total is not.
   */
  private void add(double[] sums, int[] scales, double weight, double rate) {
    double[] frequencies = sites.getSubstitutionModel().getFrequencies();
    int[] exponents = new int[sums.length];
    double[] root = rootPartials(rate, exponents);
    for (int pattern = 0; pattern < sums.length; pattern++) {
      double term = 0;
      for (int state = 0; state < states; state++) {
        term += weight * frequencies[state] * root[pattern * states + state];
      }
      if (term != 0) {
        int own = exponents[pattern];
        int scale = sums[pattern] == 0 ? own : Math.max(scales[pattern], own);
        sums[pattern] =
            Math.scalb(sums[pattern], scales[pattern] - scale) + Math.scalb(term, own - scale);
        scales[pattern] = scale;
      }
    }
  }

  /** Each pattern's values are to be multiplied by two to the power that is added to its entry. */
  private double[] rootPartials(double rate, int[] exponents) {
    Deque<Node> toVisit = new ArrayDeque<>();
    Deque<Node> postOrder = new ArrayDeque<>();
    toVisit.push(tree.getRoot());
    while (!toVisit.isEmpty()) {
      Node node = toVisit.pop();
      postOrder.push(node);
      node.getChildren().forEach(toVisit::push);
    }
    Deque<double[]> finished = new ArrayDeque<>();
    for (Node node : postOrder) {
      double[] partials = node.isLeaf() ? tip(node.getNr()) : finished.pop();
      for (int child = 1; child < node.getChildCount(); child++) {
        multiply(partials, finished.pop(), exponents);
      }
      finished.push(node.isRoot() || rate == 0 ? partials : acrossBranch(node, rate, partials));
    }
    return finished.pop();
  }

  private double[] tip(int row) {
    double[] partials = new double[rows.siteCount() * states];
    Arrays.setAll(
        partials,
        at ->
            (rows.alphabet().stateMask(rows.code(row, at / states)) >> (at % states) & 1) == 0
                ? 0
                : 1);
    return partials;
  }

  private void multiply(double[] partials, double[] other, int[] exponents) {
    for (int pattern = 0; pattern < exponents.length; pattern++) {
      double largest = 0;
      for (int at = pattern * states; at < (pattern + 1) * states; at++) {
        partials[at] *= other[at];
        largest = Math.max(largest, Math.abs(partials[at]));
      }
      int exponent = largest > 0 ? Math.getExponent(largest) : 0;
      exponents[pattern] += exponent;
      for (int at = pattern * states; at < (pattern + 1) * states; at++) {
        partials[at] = Math.scalb(partials[at], -exponent);
      }
    }
  }

  private double[] acrossBranch(Node node, double rate, double[] below) {
    double[] matrix = new double[states * states];
    sites
        .getSubstitutionModel()
        .getTransitionProbabilities(
            node,
            node.getParent().getHeight(),
            node.getHeight(),
            rate * clock.getRateForBranch(node),
            matrix);
    double[] above = new double[below.length];
    for (int first = 0; first < below.length; first += states) {
      for (int from = 0; from < states; from++) {
        for (int to = 0; to < states; to++) {
          above[first + from] += matrix[from * states + to] * below[first + to];
        }
      }
    }
    return above;
  }
}
