package org.lvd.beast;

import beast.base.evolution.substitutionmodel.BinaryCovarion;
import java.util.Arrays;

/**
 * Reads BEAST's covarion model from its rate matrix, whose unit of length leaves out the switches.
 */
final class Covarion implements Exchangeabilities {
  private static final int STATES = 4;
  private static final double ROUNDING = 1e-12;

  private final BinaryCovarion model;

  Covarion(BinaryCovarion model) throws Unsupported {
    this.model = model;
    Unsupported.unless(
        model.modeInput.get() != BinaryCovarion.MODE.BEAST
            || !Obstacles.isSampled(model.hfrequenciesInput.get()),
        "the covarion model is not reversible in the mode BEAST with sampled hidden frequencies");
  }

  @Override
  public double[] read() throws Unsupported {
    double[] frequencies = model.getFrequencies();
    double[][] rates;
    // Partitions on several threads may share the model, and this is BEAST's own lock.
    synchronized (model) {
      model.setupRateMatrix();
      rates = Arrays.stream(model.getRateMatrix()).map(double[]::clone).toArray(double[][]::new);
    }
    double[] triangle = new double[STATES * (STATES - 1) / 2];
    for (int from = 0, pair = 0; from < STATES; from++) {
      for (int to = from + 1; to < STATES; to++, pair++) {
        triangle[pair] = rates[from][to] / frequencies[to];
        Unsupported.unless(
            Math.abs(rates[to][from] / frequencies[from] - triangle[pair])
                <= ROUNDING * triangle[pair],
            "the covarion model is not reversible");
      }
    }
    return triangle;
  }

  @Override
  public double speed(double[] exchange, double[] frequencies) {
    double flow = 0;
    for (int from = 0, pair = 0; from < STATES; from++) {
      for (int to = from + 1; to < STATES; to++, pair++) {
        flow += 2 * exchange[pair] * frequencies[from] * frequencies[to];
      }
    }
    return flow / Arrays.stream(frequencies).sum();
  }
}
