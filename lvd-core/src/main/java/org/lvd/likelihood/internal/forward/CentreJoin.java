package org.lvd.likelihood.internal.forward;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.kernel.VectorRateSlopes;
import org.lvd.likelihood.internal.kernel.WideArithmetic;
import org.lvd.likelihood.internal.store.ScaleSteps;
import org.lvd.likelihood.internal.store.Table;

/** Joins the three partials at a node into each pattern's likelihood, group by group. */
public final class CentreJoin {
  /** What a lane counts for when it is this many steps behind the first; the last is zero. */
  private static final double[] SHARES =
      IntStream.rangeClosed(0, 16)
          .mapToDouble(steps -> steps < 16 ? WideSum.powerOfTwo(-ScaleSteps.BITS * steps) : 0)
          .toArray();

  /** What the last group added, unless it was the first. */
  final ScaledLikelihoods ofGroup;

  CentreJoin(int patterns) {
    ofGroup = new ScaledLikelihoods(patterns);
  }

  /**
   * Adds one group's categories to a total.
   *
   * @param weights by state and lane
   * @param first whether the total starts afresh
   */
  public void add(
      Junction centre,
      PreparedModel model,
      double[] weights,
      boolean first,
      ScaledLikelihoods total,
      Workers workers) {
    int pieces = ForwardPass.pieces(centre, model, workers);
    workers.run(
        pieces,
        (alone, piece) -> {
          int end = ForwardPass.bound(centre, piece + 1, pieces);
          for (int from = ForwardPass.bound(centre, piece, pieces); from < end; ) {
            int to = Math.min(from + LogLikelihoodSum.CHUNK, end);
            join(centre, model, weights, from, to, first ? total : ofGroup, alone);
            for (int entry = from; entry < to && !first; entry++) {
              total.add(entry, ofGroup.values[entry], ofGroup.exponents[entry], alone.sum);
            }
            from = to;
          }
        });
  }

  private static void join(
      Junction centre,
      PreparedModel model,
      double[] weights,
      int from,
      int to,
      ScaledLikelihoods out,
      Workers alone) {
    int lanes = model.kernel().lanes;
    boolean wide = centre.hasWideFactor();
    if (!wide) {
      model.kernel().sumStates(centre, weights, from, to, alone.laneSums[0]);
      sumLanes(centre, alone.laneSums[0], lanes, from, to, out);
    }
    for (int entry = from; entry < to && model.rescales(); entry++) {
      if (wide || out.values[entry] < LogLikelihoodSum.TRUSTED) {
        WideArithmetic arithmetic = new WideArithmetic(model.kernel());
        alone.sum.clear();
        for (int lane = 0; lane < lanes; lane++) {
          arithmetic.addLane(centre, weights, entry, lane, alone.sum);
        }
        out.set(entry, alone.sum);
      }
    }
  }

  /**
   * Writes the likelihoods with their slopes and curvatures, and returns false if one is so small
   * that only {@link #add} can be trusted.
   */
  public static boolean withSlopes(
      Junction centre,
      PreparedModel model,
      int lowerEntries,
      Table ones,
      VectorRateSlopes kernel,
      ScaledLikelihoods[] orders,
      Workers workers) {
    Table applied =
        VectorRateSlopes.areFew(lowerEntries, centre)
            ? workers.takeScratch(48 * lowerEntries)
            : null;
    if (applied != null) {
      Table matrices = workers.takeScratch(3 * 64);
      kernel.applyPowers(centre.lower(), lowerEntries, ones, matrices, applied, workers.scratch);
      workers.store.give(matrices);
    }
    double[][] sums = workers.laneSums;
    boolean trusted = true;
    for (int from = 0; from < centre.entries(); from += LogLikelihoodSum.CHUNK) {
      int to = Math.min(from + LogLikelihoodSum.CHUNK, centre.entries());
      kernel.sum(centre, applied, from, to, sums);
      for (int order = 0; order < orders.length && model.rescales(); order++) {
        sumLanes(centre, sums[order], 4, from, to, orders[order]);
      }
      for (int order = 0; order < orders.length && !model.rescales(); order++) {
        sumFours(sums[order], from, to, orders[order].values);
      }
      double[] values = orders[0].values;
      for (int entry = from; entry < to; entry++) {
        if (values[entry] < LogLikelihoodSum.TRUSTED) {
          trusted = false;
        }
      }
    }
    if (applied != null) {
      workers.store.give(applied);
    }
    return trusted;
  }

  private static void sumLanes(
      Junction centre, double[] sums, int lanes, int from, int to, ScaledLikelihoods out) {
    if (centre.hasScaledFactor()) {
      centre.addSteps(from, to, out.exponents);
      sumScaledLanes(sums, lanes, from, to, out);
      return;
    }
    Arrays.fill(out.exponents, from, to, 0);
    if (lanes == 1) {
      System.arraycopy(sums, 0, out.values, from, to - from);
    } else {
      sumFours(sums, from, to, out.values);
    }
  }

  private static void sumFours(double[] sums, int from, int to, double[] values) {
    for (int at = 0; at < to - from; at++) {
      values[from + at] = (sums[4 * at] + sums[4 * at + 1]) + (sums[4 * at + 2] + sums[4 * at + 3]);
    }
  }

  /** Finds each entry's steps in its exponent, and leaves its power of two there. */
  private static void sumScaledLanes(
      double[] sums, int lanes, int from, int to, ScaledLikelihoods out) {
    for (int entry = from, at = 0; entry < to; entry++) {
      long word = out.exponents[entry];
      long least = Long.MAX_VALUE;
      for (int lane = 0; lane < lanes; lane++) {
        least = Math.min(least, ScaleSteps.of(word, lane, lanes));
      }
      double sum = 0;
      for (int lane = 0; lane < lanes; lane++) {
        long behind = ScaleSteps.of(word, lane, lanes) - least;
        sum += sums[at++] * SHARES[(int) Math.min(behind, SHARES.length - 1)];
      }
      out.values[entry] = sum;
      out.exponents[entry] = least * -ScaleSteps.BITS;
    }
  }
}
