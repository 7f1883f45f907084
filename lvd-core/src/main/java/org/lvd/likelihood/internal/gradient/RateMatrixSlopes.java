package org.lvd.likelihood.internal.gradient;

import java.util.Arrays;
import org.lvd.model.SubstitutionModel;

/**
 * Turns the slopes by many transition matrices into those by their one rate matrix.
 *
 * <p>A transition matrix is a Poisson mixture of the powers of the jump matrix, I + Q / jumpRate.
 * So an edge only adds its slopes to those by the first few powers, and one pass back through the
 * powers serves all edges. That is cheaper than taking each edge to the eigenbasis, and needs no
 * care for equal eigenvalues or for rates and frequencies of zero.
 */
final class RateMatrixSlopes {
  /** An edge that expects more jumps is taken as the square of its half. */
  private static final double MOST_JUMPS = 32;

  /** Enough for the most jumps: the next term is below 1e-24 of the largest. */
  private static final int MOST_POWERS = 110;

  private static final double NEGLIGIBLE = 1e-14;

  private final SubstitutionModel substitution;
  private final int states;
  private final int size;
  private final double jumpRate;
  private final double[] jumpsTransposed;

  /** Up to this power, a term may be the first to join two states, and so counts however small. */
  private final int longestPath;

  /** By power from the first on, row and column. */
  private double[] byPower;

  private int powers;
  private final double[] half;
  private final double[] bySquare;
  private final double[] byHalf;

  RateMatrixSlopes(SubstitutionModel substitution) {
    this.substitution = substitution;
    states = substitution.stateCount();
    size = states * states;
    longestPath = substitution.isWellConditioned() ? 1 : states;
    jumpsTransposed = new double[size];
    Arrays.setAll(jumpsTransposed, at -> substitution.rate(at % states, at / states));
    double fastest = 1;
    for (int diagonal = 0; diagonal < size; diagonal += states + 1) {
      fastest = Math.max(fastest, -jumpsTransposed[diagonal]);
    }
    jumpRate = fastest;
    for (int at = 0; at < size; at++) {
      jumpsTransposed[at] = jumpsTransposed[at] / jumpRate + (at % (states + 1) == 0 ? 1 : 0);
    }
    byPower = new double[(longestPath + 1) * size];
    half = new double[size];
    bySquare = new double[size];
    byHalf = new double[size];
  }

  /** Adds the slopes by the transition matrix of the given time. */
  void add(double time, double[] slopes) {
    if (jumpRate * time <= MOST_JUMPS) {
      addToPowers(jumpRate * time, slopes);
      return;
    }
    System.arraycopy(slopes, 0, bySquare, 0, size);
    double left = Math.min(time, Double.MAX_VALUE);
    while (jumpRate * left > MOST_JUMPS) {
      left /= 2;
      substitution.transitionMatrix(left, half);
      transpose(half);
      Arrays.fill(byHalf, 0);
      addProduct(bySquare, half, byHalf);
      addProduct(half, bySquare, byHalf);
      // Rows sum to 1, so a constant in a row of slopes says nothing. Left in, it would double each
      // time and drown the rest.
      for (int at = 0; at < size; at++) {
        bySquare[at] = byHalf[at] - byHalf[at / states * (states + 1)];
      }
    }
    addToPowers(jumpRate * left, bySquare);
  }

  private void addToPowers(double jumps, double[] slopes) {
    double weight = Math.exp(-jumps) * jumps;
    double largest = 0;
    int power = 1;
    for (; power <= MOST_POWERS && weight > NEGLIGIBLE * largest; weight *= jumps / ++power) {
      if (power * size > byPower.length) {
        byPower = Arrays.copyOf(byPower, 2 * byPower.length);
      }
      addMultiple(weight, slopes, 0, byPower, (power - 1) * size, size);
      largest = power >= longestPath && weight > largest ? weight : largest;
    }
    powers = Math.max(powers, power - 1);
  }

  /** Returns the slope by each rate off the diagonal, where the diagonal follows. By rows. */
  double[] finish() {
    double[] trailing = new double[size];
    double[] byJump = new double[size];
    for (int power = powers; power >= 1; power--) {
      double[] next = Arrays.copyOfRange(byPower, (power - 1) * size, power * size);
      addProduct(trailing, jumpsTransposed, next);
      trailing = next;
      next = trailing.clone();
      addProduct(jumpsTransposed, byJump, next);
      byJump = next;
    }
    double[] byRate = new double[size];
    for (int at = 0; at < size; at++) {
      byRate[at] = (byJump[at] - byJump[at / states * (states + 1)]) / jumpRate;
    }
    return byRate;
  }

  private void addProduct(double[] left, double[] right, double[] sum) {
    for (int row = 0; row < size; row += states) {
      for (int via = 0; via < states; via++) {
        addMultiple(left[row + via], right, via * states, sum, row, states);
      }
    }
  }

  private static void addMultiple(
      double factor, double[] terms, int from, double[] sums, int to, int count) {
    for (int at = 0; at < count; at++) {
      sums[to + at] += factor * terms[from + at];
    }
  }

  private void transpose(double[] matrix) {
    for (int row = 0; row < states; row++) {
      for (int column = 0; column < row; column++) {
        double kept = matrix[row * states + column];
        matrix[row * states + column] = matrix[column * states + row];
        matrix[column * states + row] = kept;
      }
    }
  }
}
