package org.lvd.model.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.jspecify.annotations.Nullable;

/** A reversible rate matrix as eigenvalues and projectors: P(t) = I + sum of expm1(l t) C. */
public final class Spectrum {
  /** Rounding errors of 1e-16 in the largest terms stay near 1e-10 in terms this much smaller. */
  private static final double SMALLEST_RATIO = 1e-6;

  private final int states;
  private final double[] eigenvalues;
  private final double[][] eigenvectors;
  private final double[] roots;

  /** Kept only once a matrix is asked for: site frequencies make a spectrum for each site. */
  private volatile double @Nullable [][] projectors;

  /** Decomposes a row-major rate matrix that is reversible under the given frequencies. */
  public Spectrum(double[] rates, double[] frequencies) {
    states = frequencies.length;
    EigenDecomposition eigen =
        new EigenDecomposition(new Array2DRowRealMatrix(symmetrise(rates, states), false));
    roots = new double[states];
    Arrays.setAll(roots, state -> Math.sqrt(frequencies[state]));
    eigenvalues = new double[states - 1];
    eigenvectors = new double[states - 1][];
    for (int k = 0; k < states - 1; k++) {
      // The eigenvalues descend, so the first is the zero of the stationary distribution.
      eigenvalues[k] = Math.min(0, eigen.getRealEigenvalue(k + 1));
      eigenvectors[k] = eigen.getEigenvector(k + 1).toArray();
    }
  }

  /** Tells whether the sum keeps about ten digits in every entry at every length. */
  public static boolean isWellConditioned(double[] rates, double[] frequencies) {
    int states = frequencies.length;
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (int from = 0; from < states; from++) {
      if (frequencies[from] < SMALLEST_RATIO) {
        return false;
      }
      largest = Math.max(largest, -rates[from * states + from]);
      for (int to = 0; to < from; to++) {
        smallest = Math.min(smallest, symmetricRate(rates, states, from, to));
      }
    }
    return smallest > SMALLEST_RATIO * largest;
  }

  private static double[][] symmetrise(double[] rates, int states) {
    double[][] symmetric = new double[states][states];
    for (int from = 0; from < states; from++) {
      symmetric[from][from] = rates[from * states + from];
      for (int to = 0; to < from; to++) {
        symmetric[from][to] = symmetricRate(rates, states, from, to);
        symmetric[to][from] = symmetric[from][to];
      }
    }
    return symmetric;
  }

  private static double symmetricRate(double[] rates, int states, int from, int to) {
    return Math.sqrt(rates[from * states + to]) * Math.sqrt(rates[to * states + from]);
  }

  private static double[] project(double[] vector, double[] roots) {
    int states = vector.length;
    double[] projector = new double[states * states];
    for (int from = 0; from < states; from++) {
      double left = roots[from] > 0 ? vector[from] / roots[from] : 0;
      for (int to = 0; to < states; to++) {
        projector[from * states + to] = left * vector[to] * roots[to];
      }
    }
    return projector;
  }

  /** Returns a copy of the eigenvalues, without the zero. */
  public double[] eigenvalues() {
    return eigenvalues.clone();
  }

  /** Returns a copy of the row-major projector of one eigenvalue. */
  public double[] projector(int k) {
    return project(eigenvectors[k], roots);
  }

  /** Writes the row-major transition matrix of a branch. */
  public void exponentiate(double length, double[] out) {
    double[][] all = projectors;
    if (all == null) {
      all = Arrays.stream(eigenvectors).map(each -> project(each, roots)).toArray(double[][]::new);
      projectors = all;
    }
    int size = states * states;
    Arrays.fill(out, 0, size, 0);
    for (int k = 0; k < eigenvalues.length; k++) {
      // expm1 keeps off-diagonal entries accurate on branches far shorter than 1e-8.
      double factor = Math.expm1(eigenvalues[k] * length);
      double[] projector = all[k];
      for (int entry = 0; entry < size; entry++) {
        out[entry] += factor * projector[entry];
      }
    }
    for (int diagonal = 0; diagonal < size; diagonal += states + 1) {
      out[diagonal] += 1;
    }
  }
}
