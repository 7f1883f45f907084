package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;

/**
 * The rate categories that a kernel computes together, one per lane, with the model laid out for
 * it. Lanes left over repeat the last category at weight zero.
 */
final class Layer {
  /** Keeps the shortest branch's probabilities well above the floor. */
  private static final double MARGIN = 0x1p20;

  final SubstitutionModel substitution;
  final double[] rates;

  /** Frequency times category weight, by state and lane. */
  final double[] rootWeights;

  /** Eigenvalue times rate, by eigenvalue and lane, padded to whole vectors. */
  final double[] decays;

  /** The largest magnitude among the decays. */
  final double fastestDecay;

  /** The identity and then each projector, laid out like a segment. */
  final Table projectors;

  /**
   * Each projector is a column times a row. These are the columns, and then the rows, each laid out
   * like a segment of one lane.
   */
  final Table factors;

  /** The shortest positive length for which the spectral sum is accurate and respects the floor. */
  private final double shortestSpectral;

  private Layer(
      SiteModel model, int first, int lanes, Table projectors, Table factors, double leastRate) {
    this.factors = factors;
    substitution = model.substitution();
    this.projectors = projectors;
    int states = substitution.stateCount();
    double[] eigenvalues = substitution.eigenvalues();
    rates = new double[lanes];
    rootWeights = new double[states * lanes];
    decays = new double[states * lanes];
    double slowest = Double.MAX_VALUE;
    for (int lane = 0; lane < lanes; lane++) {
      int category = Math.min(first + lane, model.categoryCount() - 1);
      double weight = category == first + lane ? model.weight(category) : 0;
      rates[lane] = model.rate(category);
      slowest = rates[lane] > 0 ? Math.min(slowest, rates[lane]) : slowest;
      for (int state = 0; state < states; state++) {
        rootWeights[state * lanes + lane] = weight * substitution.frequency(state);
      }
      for (int k = 0; k < eigenvalues.length; k++) {
        decays[k * lanes + lane] = eigenvalues[k] * rates[lane];
      }
    }
    fastestDecay = -Arrays.stream(decays).min().orElseThrow();
    shortestSpectral =
        substitution.isWellConditioned() && leastRate > 0
            ? MARGIN * Table.FLOOR / leastRate / slowest
            : Double.NaN;
  }

  /** Splits a model's categories into layers. */
  static Layer[] of(SiteModel model, int lanes, Arena arena) {
    SubstitutionModel substitution = model.substitution();
    int states = substitution.stateCount();
    int size = states * states * lanes;
    double[] eigenvalues = substitution.eigenvalues();
    Table projectors = arena.table(states * size);
    Table factors = arena.table(2 * states * states);
    double[] rateMatrix = new double[states * states];
    for (int k = 0; k < eigenvalues.length; k++) {
      double[] projector = substitution.projector(k);
      factorise(projector, k, states, factors);
      for (int at = 0; at < size; at++) {
        int from = at / lanes % states;
        int to = at / lanes / states;
        projectors.values[projectors.origin + at] = from == to ? 1 : 0;
        projectors.values[projectors.origin + (k + 1) * size + at] = projector[from * states + to];
      }
      for (int at = 0; at < rateMatrix.length; at++) {
        rateMatrix[at] += eigenvalues[k] * projector[at];
      }
    }
    double leastRate = Double.MAX_VALUE;
    for (double rate : rateMatrix) {
      leastRate = Math.min(leastRate, Math.abs(rate));
    }
    Layer[] layers = new Layer[(model.categoryCount() + lanes - 1) / lanes];
    for (int layer = 0; layer < layers.length; layer++) {
      layers[layer] = new Layer(model, layer * lanes, lanes, projectors, factors, leastRate);
    }
    return layers;
  }

  private static void factorise(double[] projector, int k, int states, Table factors) {
    int pivot = 0;
    for (int state = 1; state < states; state++) {
      pivot = projector[state * (states + 1)] > projector[pivot * (states + 1)] ? state : pivot;
    }
    for (int state = 0; state < states; state++) {
      factors.values[factors.origin + k * states + state] = projector[state * states + pivot];
      factors.values[factors.origin + (states + state) * states + k] =
          projector[pivot * states + state] / projector[pivot * (states + 1)];
    }
  }

  /** Returns whether the sum over {@link #projectors} may be used for this length. */
  boolean isSpectral(double length) {
    return length >= shortestSpectral || (length == 0 && !Double.isNaN(shortestSpectral));
  }
}
