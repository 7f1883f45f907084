package org.lvd.model.internal;

/** Adds multiples of whole arrays. Java 17 vectorises such loops only if they have no offsets. */
public final class Axpy {
  private Axpy() {}

  /** Adds a multiple of some terms, unless the factor is zero. */
  public static void add(double factor, double[] terms, double[] sums) {
    if (factor != 0) {
      for (int at = 0; at < sums.length; at++) {
        sums[at] += factor * terms[at];
      }
    }
  }

  /** Adds four arrays from a first one on, each times its factor. */
  public static void addFour(double[] factors, double[][] terms, int first, double[] sums) {
    double a = factors[first];
    double b = factors[first + 1];
    double c = factors[first + 2];
    double d = factors[first + 3];
    double[] w = terms[first];
    double[] x = terms[first + 1];
    double[] y = terms[first + 2];
    double[] z = terms[first + 3];
    for (int at = 0; at < sums.length; at++) {
      sums[at] += (a * w[at] + b * x[at]) + (c * y[at] + d * z[at]);
    }
  }
}
