package org.lvd.model.internal;

import java.util.Arrays;

/** The numbers of a protein model. It is immutable. */
public final class ProteinMatrix {
  public static final int STATES = 20;
  public static final int PAIRS = STATES * (STATES - 1) / 2;

  /** In PAML's order: the lower triangle by rows, then the frequencies. */
  private final double[] numbers;

  public ProteinMatrix(double[] numbers) {
    this.numbers = numbers.clone();
  }

  /** Returns the upper triangle by rows. */
  public double[] rates() {
    return upperTriangle(numbers);
  }

  public double[] frequencies() {
    return Arrays.copyOfRange(numbers, PAIRS, numbers.length);
  }

  /** Returns the upper triangle by rows of the symmetric matrix with the given lower one. */
  public static double[] upperTriangle(double[] lower) {
    double[] upper = new double[PAIRS];
    int pair = 0;
    for (int from = 0; from < STATES; from++) {
      for (int to = from + 1; to < STATES; to++) {
        upper[pair++] = lower[to * (to - 1) / 2 + from];
      }
    }
    return upper;
  }
}
