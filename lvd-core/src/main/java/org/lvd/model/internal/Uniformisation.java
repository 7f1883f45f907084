package org.lvd.model.internal;

import java.util.Arrays;

/**
 * Transition matrices as a Poisson mixture of the powers of a jump matrix, squared up to the
 * branch's length. Nothing is subtracted, so each entry keeps its relative precision however small
 * the rates and frequencies are, and an impossible change has probability exactly zero.
 */
public final class Uniformisation {
  private static final double MOST_EXPECTED_JUMPS = 0.5;

  /** Terms kept beyond the longest path between two states: 0.5^16 / 16! is below 1e-18. */
  private static final int EXTRA_TERMS = 16;

  private final int states;
  private final double jumpRate;
  private final double[][] powers;

  /** Prepares a row-major rate matrix. */
  public Uniformisation(double[] rates, int states) {
    this.states = states;
    double fastest = 1;
    for (int state = 0; state < states; state++) {
      fastest = Math.max(fastest, -rates[state * states + state]);
    }
    jumpRate = fastest;
    powers = new double[states + EXTRA_TERMS][rates.length];
    for (int state = 0; state < states; state++) {
      powers[0][state * states + state] = 1;
    }
    Arrays.setAll(powers[1], entry -> powers[0][entry] + rates[entry] / jumpRate);
    for (int power = 2; power < powers.length; power++) {
      multiply(powers[power - 1], powers[1], powers[power]);
    }
  }

  /** Writes the row-major transition matrix of a branch. */
  public void exponentiate(double length, double[] out) {
    double jumps = Math.min(jumpRate * length, Double.MAX_VALUE);
    int squarings = 0;
    for (; jumps > MOST_EXPECTED_JUMPS; jumps /= 2) {
      squarings++;
    }
    double[] matrix = new double[states * states];
    double weight = 1;
    for (int power = 0; power < powers.length; power++) {
      double[] term = powers[power];
      for (int entry = 0; entry < matrix.length; entry++) {
        matrix[entry] += weight * term[entry];
      }
      weight *= jumps / (power + 1);
    }
    normaliseRows(matrix, out);
    for (; squarings > 0; squarings--) {
      multiply(out, out, matrix);
      normaliseRows(matrix, out);
    }
  }

  /** Stands in for the factor exp(-jumps), and keeps squaring from doubling the rounding errors. */
  private void normaliseRows(double[] matrix, double[] out) {
    for (int row = 0; row < matrix.length; row += states) {
      double sum = 0;
      for (int entry = row; entry < row + states; entry++) {
        sum += matrix[entry];
      }
      for (int entry = row; entry < row + states; entry++) {
        out[entry] = matrix[entry] / sum;
      }
    }
  }

  private void multiply(double[] left, double[] right, double[] product) {
    Arrays.fill(product, 0);
    for (int from = 0; from < states; from++) {
      for (int via = 0; via < states; via++) {
        double factor = left[from * states + via];
        for (int to = 0; to < states; to++) {
          product[from * states + to] += factor * right[via * states + to];
        }
      }
    }
  }
}
