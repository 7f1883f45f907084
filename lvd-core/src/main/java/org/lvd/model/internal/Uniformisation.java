package org.lvd.model.internal;

import java.util.Arrays;

/**
 * Transition matrices as a Poisson mixture of the powers of a jump matrix, squared up to the length
 * of a long branch. Nothing is subtracted, so each entry keeps its relative precision however small
 * the rates and frequencies are, and an impossible change has probability exactly zero. On short
 * branches a few powers suffice, which for codons is also far less work than a spectral sum.
 *
 * <p>Its matrices go by columns, and are padded with zeros to a multiple of four states. It is safe
 * to share between threads.
 */
public final class Uniformisation {
  private static final double MOST_EXPECTED_JUMPS = 8;

  /** What is left out of the series is below this share of the least probability. */
  private static final double NEGLIGIBLE = 1e-16;

  private final int states;
  private final int padded;
  private final double jumpRate;
  private final double[] jumps;

  /** The fewest jumps within which each state reaches all that it can reach. */
  private final int reach;

  /** The least positive entry in the sum of the powers up to that one. */
  private final double least;

  private volatile double[][] powers;

  /** Prepares a row-major rate matrix. */
  public Uniformisation(double[] rates, int states) {
    this.states = states;
    padded = (states + 3) & -4;
    double fastest = 1;
    double[] sum = new double[padded * padded];
    for (int state = 0; state < states; state++) {
      fastest = Math.max(fastest, -rates[state * (states + 1)]);
      sum[state * (padded + 1)] = 1;
    }
    jumpRate = fastest;
    jumps = sum.clone();
    for (int from = 0; from < states; from++) {
      for (int to = 0; to < states; to++) {
        jumps[to * padded + from] += rates[from * states + to] / jumpRate;
      }
    }
    powers = new double[][] {sum.clone(), jumps};
    int steps = 0;
    while (addsEntries(powers(steps + 2)[steps + 1], sum)) {
      Axpy.add(1, powers[++steps], sum);
    }
    reach = steps;
    double smallest = 1;
    for (double entry : sum) {
      smallest = entry > 0 && entry < smallest ? entry : smallest;
    }
    least = smallest;
  }

  private static boolean addsEntries(double[] power, double[] sum) {
    for (int at = 0; at < sum.length; at++) {
      if (sum[at] == 0 && power[at] > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns at least so many powers, from the identity on. Threads that race repeat the work. */
  private double[][] powers(int count) {
    double[][] known = powers;
    if (known.length >= count) {
      return known;
    }
    double[][] more = Arrays.copyOf(known, count);
    for (int power = known.length; power < count; power++) {
      more[power] = product(more[power - 1], jumps);
    }
    powers = more;
    return more;
  }

  /** Returns the rate of jumps, of which some change nothing. */
  public double jumpRate() {
    return jumpRate;
  }

  /** Returns the probabilities of no jump, of one and so on, as far as they matter, in fours. */
  public double[] weights(double expected) {
    double[] weights = new double[16];
    weights[0] = Math.exp(-expected);
    for (int count = 1; ; count++) {
      weights = count < weights.length ? weights : Arrays.copyOf(weights, 2 * count);
      weights[count] = weights[count - 1] * expected / count;
      // From twice the mean on, a weight exceeds all that follow it together.
      if (count > reach
          && count % 4 == 0
          && count >= 2 * expected
          && 2 * weights[count] <= NEGLIGIBLE * least * Math.min(weights[0], weights[reach])) {
        return Arrays.copyOf(weights, count);
      }
    }
  }

  /** Writes the row-major transition matrix of a branch, without padding. */
  public void exponentiate(double length, double[] out) {
    double[] matrix = new double[padded * padded];
    byColumns(length, matrix);
    for (int from = 0; from < states; from++) {
      for (int to = 0; to < states; to++) {
        out[from * states + to] = matrix[to * padded + from];
      }
    }
  }

  /** Fills an array of the padded size with the transition matrix of a branch. */
  public void byColumns(double length, double[] out) {
    double expected = Math.min(jumpRate * length, Double.MAX_VALUE);
    int squarings = 0;
    for (; expected > MOST_EXPECTED_JUMPS; expected /= 2) {
      squarings++;
    }
    double[] weights = weights(expected);
    double[][] terms = powers(weights.length);
    Arrays.fill(out, 0);
    for (int power = 0; power < weights.length; power += 4) {
      Axpy.addFour(weights, terms, power, out);
    }
    for (; squarings > 0; squarings--) {
      normaliseRows(product(out, out), out);
    }
  }

  /** Keeps squaring from doubling the rounding errors. */
  private void normaliseRows(double[] matrix, double[] out) {
    for (int row = 0; row < states; row++) {
      double sum = 0;
      for (int entry = row; entry < matrix.length; entry += padded) {
        sum += matrix[entry];
      }
      for (int entry = row; entry < matrix.length; entry += padded) {
        out[entry] = matrix[entry] / sum;
      }
    }
  }

  /** Returns the product of two matrices. The zeros of the second cost nothing. */
  private double[] product(double[] left, double[] right) {
    double[][] columns = new double[states][];
    Arrays.setAll(columns, via -> Arrays.copyOfRange(left, via * padded, (via + 1) * padded));
    double[] product = new double[left.length];
    double[] column = new double[padded];
    for (int to = 0; to < states; to++) {
      Arrays.fill(column, 0);
      for (int via = 0; via < states; via++) {
        Axpy.add(right[to * padded + via], columns[via], column);
      }
      System.arraycopy(column, 0, product, to * padded, padded);
    }
    return product;
  }
}
