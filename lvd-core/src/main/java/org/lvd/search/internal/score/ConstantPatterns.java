package org.lvd.search.internal.score;

import java.util.Arrays;
import org.lvd.alignment.Alignment;
import org.lvd.internal.numerics.Correction;
import org.lvd.internal.numerics.WideSum;

/**
 * One part's constant pattern of each state, in double precision. They may stand for millions of
 * sites, whose weight would multiply the rounding of a float. One object serves one thread.
 *
 * <p>A partial is by pattern. It has a value for each category and state, and last an exponent.
 */
final class ConstantPatterns {
  final int part;
  final Correction correction;
  private final Tile tile;
  private final EigenModel model;
  private final int states;
  private final int size;
  private final double[] matrix;

  /** What lies at the last end that was read. */
  private final double[][] atEnd;

  ConstantPatterns(Tile tile, Correction correction, EigenModel model) {
    this.tile = tile;
    part = tile.part;
    this.correction = correction;
    this.model = model;
    states = model.states;
    size = model.categories * states;
    matrix = new double[states * states];
    atEnd = blank();
  }

  double[][] blank() {
    return new double[states][size + 1];
  }

  /** Returns the size of a partial. */
  long bytes() {
    return states * (8L * size + 24);
  }

  private void read(End end) {
    Partial one = end.one();
    Partial other = end.other();
    for (int pattern = 0; pattern < states; pattern++) {
      double[] values = atEnd[pattern];
      if (one == null || other == null) {
        Beyond cut = tile.beyond(end.tip());
        for (int at = 0; at < size; at++) {
          values[at] =
              cut != null
                  ? cut.values[at / states][at % states][pattern]
                  : at % states == pattern ? 1 : 0;
        }
        values[size] = 0;
      } else {
        double[] left = one.constants[part][pattern];
        double[] right = other.constants[part][pattern];
        for (int at = 0; at < size; at++) {
          values[at] = left[at] * right[at];
        }
        values[size] = left[size] + right[size];
      }
    }
  }

  /** Writes the partial of an end across a branch. */
  void carry(End end, double length, Partial out) {
    read(end);
    double[][] near = out.constants[part];
    for (int category = 0, first = 0; first < size; category++, first += states) {
      model.transitions(category, length, matrix);
      for (int pattern = 0; pattern < states; pattern++) {
        for (int from = 0; from < states; from++) {
          near[pattern][first + from] = Math.max(dot(matrix, from, atEnd[pattern], first), 0);
        }
      }
    }
    for (int pattern = 0; pattern < states; pattern++) {
      double[] values = near[pattern];
      double sum = Double.MIN_NORMAL;
      for (int at = 0; at < size; at++) {
        sum += values[at];
      }
      int power = Math.getExponent(sum);
      for (int at = 0; at < size; at++) {
        values[at] *= WideSum.powerOfTwo(-power);
      }
      values[size] = atEnd[pattern][size] + power;
    }
  }

  private double dot(double[] rows, int row, double[] values, int first) {
    double sum = 0;
    for (int state = 0; state < states; state++) {
      sum += rows[row * states + state] * values[first + state];
    }
    return sum;
  }

  /** Their part in a {@link BranchFit}, which it follows step by step. */
  final class Branch {
    double log;
    double slope;
    double curvature;

    private final double[][] first = blank();
    private final double[][] terms = new double[states][model.categories * (states - 1)];
    private final double[] atZero = new double[states];
    private final long[] exponents = new long[states];
    private final double[] values = new double[states];
    private final double[] slopes = new double[states];

    void from(End end) {
      read(end);
      for (int pattern = 0; pattern < states; pattern++) {
        System.arraycopy(atEnd[pattern], 0, first[pattern], 0, size + 1);
      }
    }

    void to(End end) {
      read(end);
      for (int pattern = 0; pattern < states; pattern++) {
        double[] one = first[pattern];
        double[] other = atEnd[pattern];
        exponents[pattern] = (long) (one[size] + other[size]);
        atZero[pattern] = 0;
        for (int category = 0, term = 0; category < model.categories; category++) {
          int start = category * states;
          double[] rows = model.exactProjections[category];
          for (int state = 0; state < states; state++) {
            atZero[pattern] +=
                model.exactPriors[category][state] * one[start + state] * other[start + state];
          }
          for (int k = 0; k < states - 1; k++) {
            terms[pattern][term++] = dot(rows, k, one, start) * dot(rows, k, other, start);
          }
        }
      }
    }

    void evaluate(double length) {
      System.arraycopy(atZero, 0, values, 0, states);
      Arrays.fill(slopes, 0);
      int term = 0;
      for (double[] decays : model.decays) {
        for (double decay : decays) {
          double change = Math.expm1(decay * length);
          for (int pattern = 0; pattern < states; pattern++) {
            values[pattern] += change * terms[pattern][term];
            slopes[pattern] += decay * (1 + change) * terms[pattern][term];
          }
          term++;
        }
      }
      log = 0;
      slope = 0;
      curvature = 0;
      if (correction.pools()) {
        long exponent = correction.poolExponent(values, exponents);
        double value = correction.poolValue(values, exponents, exponent);
        log = correction.poolLog(value, exponent);
        add(correction.poolWeight(), value, correction.poolSlope(slopes, exponents, exponent));
        return;
      }
      for (int pattern = 0; pattern < states; pattern++) {
        double value = Math.max(values[pattern], Double.MIN_NORMAL);
        double weight = correction.weight(pattern);
        log += weight * (Math.log(value) + (double) exponents[pattern] * WideSum.LN_2);
        add(weight, values[pattern], slopes[pattern]);
      }
    }

    /**
     * Returns the sites of each state that a pool stands for, at the last length. With those as
     * ordinary weights, whatever gains also gains under the pool, as in EM.
     */
    double[] expectedCounts() {
      long exponent = correction.poolExponent(values, exponents);
      double each =
          Math.abs(correction.poolWeight())
              / Math.max(correction.poolValue(values, exponents, exponent), Double.MIN_NORMAL);
      double[] counts = new double[states];
      Arrays.setAll(
          counts,
          at ->
              values[at] > 0
                  ? Math.min(
                      each * WideSum.scale(values[at], exponents[at] - exponent),
                      Alignment.MAX_WEIGHT)
                  : 0);
      return counts;
    }

    /** A negative weight adds no curvature, so that a step still leads uphill. */
    private void add(double weight, double value, double change) {
      double ratio = value > 0 ? change / value : 0;
      slope += weight * ratio;
      curvature -= Math.max(weight, 0) * ratio * ratio;
    }
  }
}
