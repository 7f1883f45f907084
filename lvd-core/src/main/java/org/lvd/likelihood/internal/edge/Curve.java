package org.lvd.likelihood.internal.edge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lvd.alignment.internal.Patterns;
import org.lvd.internal.numerics.Correction;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.forward.CentreJoin;
import org.lvd.likelihood.internal.forward.LogLikelihoodSum;
import org.lvd.likelihood.internal.forward.ScaledLikelihoods;
import org.lvd.likelihood.internal.kernel.CategoryGroup;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.kernel.VectorRateSlopes;
import org.lvd.model.SiteModel;

/**
 * The log-likelihood as a function of one edge's length, near one length. One pass over the
 * partials gives each pattern's likelihood as a parabola, which is exact to the third order in the
 * expected changes per site. Slopes at nearby lengths then cost a few operations per pattern.
 *
 * <p>The rate matrix is {@code jumpRate * (J - I)} for a matrix J of probabilities. So the
 * derivatives are differences of three ordinary likelihoods, with J applied never, once and twice,
 * and are right under any model and any rescaling.
 */
final class Curve {
  /** No state is left faster than this, in any category. */
  final double jumpRate;

  private final Arithmetic arithmetic;

  /** By block and group. */
  private final double[][][] jumps;

  /** By block, the kernel that does without them, where there is one. */
  private final List<Optional<VectorRateSlopes>> shortcuts;

  /** By block, and then by the order of the derivative. */
  private final ScaledLikelihoods[][] likelihoods;

  private final double[][][] parabolas;
  private final double[][] weights;
  private final double[] sums = new double[2];
  private boolean possible;

  Curve(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    double fastest =
        arithmetic.models.stream().mapToDouble(model -> fastest(model.sites())).max().orElseThrow();
    jumpRate = fastest > 0 ? fastest : 1;
    jumps =
        arithmetic.models.stream()
            .map(model -> model.groups().stream().map(this::jumps).toArray(double[][]::new))
            .toArray(double[][][]::new);
    shortcuts = arithmetic.models.stream().map(Curve::shortcut).toList();
    weights = new double[jumps.length][];
    likelihoods = new ScaledLikelihoods[jumps.length][3];
    parabolas = new double[jumps.length][3][];
    for (int block = 0; block < jumps.length; block++) {
      Patterns patterns = arithmetic.blocks.get(block).patterns;
      LogLikelihoodSum sum = arithmetic.evaluators.get(block).sum();
      weights[block] = new double[(patterns.count() + 3) & -4];
      Arrays.setAll(
          weights[block],
          entry -> entry < patterns.count() ? patterns.weight(sum.pattern(entry)) : 0);
      for (int order = 0; order < 3; order++) {
        likelihoods[block][order] = new ScaledLikelihoods(weights[block].length);
        parabolas[block][order] = likelihoods[block][order].values;
      }
      Arrays.fill(parabolas[block][0], 1);
    }
  }

  private static Optional<VectorRateSlopes> shortcut(PreparedModel model) {
    return model.kernel().hasVectorsOfLanes() && model.groups().size() == 1
        ? Optional.of(new VectorRateSlopes(model.kernel(), model.groups().get(0)))
        : Optional.empty();
  }

  private static double fastest(SiteModel model) {
    double fastest = 0;
    for (int category = 0; category < model.categoryCount(); category++) {
      for (int state = 0; state < model.alphabet().stateCount(); state++) {
        fastest =
            Math.max(
                fastest, -model.rate(category) * model.substitution(category).rate(state, state));
      }
    }
    return fastest;
  }

  private double[] jumps(CategoryGroup group) {
    return group.layOut(
        (lane, model, from, to) ->
            (from == to ? 1 : 0) + group.rates[lane] * model.rate(from, to) / jumpRate);
  }

  /**
   * Takes the parabolas at a length.
   *
   * @param across one end, across an edge of that length
   * @param one with {@code other}, the partials that meet at the other end
   * @throws Underflow if they need rescaling and had none
   */
  void expand(Partial across, Partial one, Partial other) {
    int mark = arithmetic.mark();
    List<Partial> orders = new ArrayList<>(List.of(across));
    possible = true;
    for (int block = 0; block < jumps.length; block++) {
      if (!expandAtOnce(block, across, one, other)) {
        while (orders.size() < 3) {
          orders.add(arithmetic.times(jumps, orders.get(orders.size() - 1)));
        }
        expandByJumps(block, orders, one, other);
      }
      Correction correction = arithmetic.blocks.get(block).correction;
      if (correction != null && correction.pools()) {
        pool(block, correction);
      }
    }
    arithmetic.releaseSince(mark);
  }

  private boolean expandAtOnce(int block, Partial across, Partial one, Partial other) {
    if (shortcuts.get(block).isEmpty()) {
      return false;
    }
    Junction meeting = arithmetic.meeting(block, one, other, across)[0];
    if (meeting.hasWideFactor()
        || !CentreJoin.withSlopes(
            meeting,
            arithmetic.models.get(block),
            across.counts[block],
            arithmetic.ones.tables[block][0],
            shortcuts.get(block).get(),
            likelihoods[block],
            arithmetic.workers)) {
      return false;
    }
    addInvariants(block, 0);
    shareExponents(block);
    return true;
  }

  private void expandByJumps(int block, List<Partial> orders, Partial one, Partial other) {
    PreparedModel model = arithmetic.models.get(block);
    Junction[] meeting = arithmetic.meeting(block, one, other, orders.get(0));
    for (int order = 0; order < 3; order++) {
      for (int group = 0; group < meeting.length; group++) {
        meeting[group] = meeting[group].withLower(orders.get(order).tables[block][group]);
      }
      arithmetic.join(
          block,
          meeting,
          group -> model.groups().get(group).rootWeights,
          likelihoods[block][order]);
      addInvariants(block, order);
    }
    shareExponents(block);
    Correction correction = arithmetic.blocks.get(block).correction;
    double[] never = parabolas[block][0];
    double[] once = parabolas[block][1];
    double[] twice = parabolas[block][2];
    for (int entry = 0; entry < meeting[0].entries(); entry++) {
      if (never[entry] < LogLikelihoodSum.TRUSTED && !model.rescales()) {
        throw new Underflow();
      }
      possible &= never[entry] > 0 || (correction != null && correction.pools());
      double first = once[entry] - never[entry];
      twice[entry] = (twice[entry] - once[entry] - first) * jumpRate * jumpRate;
      once[entry] = first * jumpRate;
    }
  }

  /** Leaves the parabola of a pool at the block's first entry, and makes the others level. */
  private void pool(int block, Correction correction) {
    double[][] orders = parabolas[block];
    int count = arithmetic.blocks.get(block).patterns.count();
    Arrays.fill(orders[0], count, orders[0].length, 0);
    long[] exponents = likelihoods[block][0].exponents;
    long exponent = correction.poolExponent(orders[0], exponents);
    for (int order = 0; order < 3; order++) {
      orders[order][0] =
          order == 0
              ? correction.poolValue(orders[0], exponents, exponent)
              : correction.poolSlope(orders[order], exponents, exponent);
      Arrays.fill(orders[order], 1, orders[order].length, order == 0 ? 1 : 0);
    }
    weights[block][0] = correction.poolWeight();
    possible &= orders[0][0] > 0;
  }

  private void addInvariants(int block, int order) {
    arithmetic
        .evaluators
        .get(block)
        .sum()
        .addInvariants(likelihoods[block][order], arithmetic.models.get(block).sites(), -1L);
  }

  /**
   * Brings each pattern's three values to the power of two of its likelihood, which then cancels.
   */
  private void shareExponents(int block) {
    ScaledLikelihoods[] orders = likelihoods[block];
    int count =
        arithmetic.models.get(block).rescales() ? arithmetic.blocks.get(block).patterns.count() : 0;
    for (int entry = 0; entry < count; entry++) {
      long power = orders[0].exponents[entry];
      for (int order = 1; order < 3; order++) {
        if (orders[order].exponents[entry] != power) {
          orders[order].values[entry] =
              WideSum.scale(orders[order].values[entry], orders[order].exponents[entry] - power);
        }
      }
    }
  }

  /**
   * Returns the slope at a length that differs so much from the parabolas', or NaN if the
   * likelihood is zero. Where a parabola has fallen below zero the slope is infinite, and points
   * back.
   */
  double slope(double step) {
    Arrays.fill(sums, 0);
    boolean positive = true;
    for (int block = 0; block < jumps.length; block++) {
      positive &=
          arithmetic
              .models
              .get(block)
              .kernel()
              .addLogSlopes(parabolas[block], weights[block], step, sums);
    }
    return !possible
        ? Double.NaN
        : positive ? sums[0] : Math.copySign(Double.POSITIVE_INFINITY, -step);
  }

  /** Returns the curvature where the last slope was taken. */
  double curvature() {
    return possible ? sums[1] : Double.NaN;
  }
}
