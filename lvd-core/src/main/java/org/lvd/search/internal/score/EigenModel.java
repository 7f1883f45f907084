package org.lvd.search.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;

/**
 * One part's model in its eigenvectors. Invariant sites are a category of rate zero, and states are
 * padded to a multiple of four. It is immutable.
 */
final class EigenModel {
  /**
   * Rarer states and slower exchanges are raised to this share, which single precision can hold.
   */
  private static final double LEAST_SHARE = 1e-6;

  final int states;
  final int padded;
  final int categories;

  /** By category and state, the probability of both. */
  final float[][] priors;

  /** By category, the eigenvalues but for the zero, times the rate. */
  final double[][] decays;

  /**
   * By category, the matrix that gives a partial's coordinate along each eigenvector, times the
   * root of the category's weight.
   */
  final float[][] projections;

  /** These two in double precision, and without padding. */
  final double[][] exactPriors;

  final double[][] exactProjections;

  /** By category and eigenvalue: see {@link SubstitutionModel#projector}. */
  private final double[][][] projectors;

  EigenModel(SiteModel model) {
    states = model.alphabet().stateCount();
    padded = (states + 3) & -4;
    categories = model.categoryCount() + (model.invariantProportion() > 0 ? 1 : 0);
    priors = new float[categories][padded];
    decays = new double[categories][];
    projections = new float[categories][(states - 1) * padded];
    projectors = new double[categories][][];
    exactPriors = new double[categories][states];
    exactProjections = new double[categories][(states - 1) * states];
    List<SubstitutionModel> matrices = new ArrayList<>();
    model.substitutions().forEach(matrix -> matrices.add(tempered(matrix)));
    for (int category = 0; category < categories; category++) {
      boolean varies = category < model.categoryCount();
      SubstitutionModel matrix = matrices.get(category % matrices.size());
      double weight = varies ? model.weight(category) : model.invariantProportion();
      double rate = varies ? model.rate(category) : 0;
      decays[category] =
          Arrays.stream(matrix.eigenvalues()).map(value -> Math.min(value, 0) * rate).toArray();
      projectors[category] =
          IntStream.range(0, states - 1).mapToObj(matrix::projector).toArray(double[][]::new);
      for (int state = 0; state < states; state++) {
        exactPriors[category][state] =
            weight * (varies ? matrix.frequency(state) : model.frequency(state));
        priors[category][state] = (float) exactPriors[category][state];
      }
      for (int k = 0; k < states - 1; k++) {
        setProjection(category, k, matrix, weight);
      }
    }
  }

  private static SubstitutionModel tempered(SubstitutionModel matrix) {
    double[] frequencies =
        IntStream.range(0, matrix.stateCount()).mapToDouble(matrix::frequency).toArray();
    return SubstitutionModel.gtr(
        matrix.alphabet(), raised(matrix.exchangeabilities()), raised(frequencies));
  }

  private static double[] raised(double[] values) {
    double least = LEAST_SHARE * Arrays.stream(values).max().orElseThrow();
    return Arrays.stream(values).map(value -> Math.max(value, least)).toArray();
  }

  /** A projector's entry is u(from) u(to) frequency(to), so each of its rows is a multiple. */
  private void setProjection(int category, int k, SubstitutionModel matrix, double weight) {
    double[] projector = projectors[category][k];
    int row = 0;
    for (int state = 1; state < states; state++) {
      row = projector[state * (states + 1)] > projector[row * (states + 1)] ? state : row;
    }
    double factor = Math.sqrt(weight * matrix.frequency(row) / projector[row * (states + 1)]);
    for (int state = 0; state < states; state++) {
      exactProjections[category][k * states + state] = factor * projector[row * states + state];
      projections[category][k * padded + state] =
          (float) exactProjections[category][k * states + state];
    }
  }

  /** Writes the transition probabilities of a category, in padded rows. */
  void transitions(int category, double length, double[] scratch, float[] out) {
    transitions(category, length, scratch);
    for (int from = 0; from < states; from++) {
      for (int to = 0; to < states; to++) {
        out[from * padded + to] = (float) Math.max(scratch[from * states + to], 0);
      }
    }
  }

  /** Writes them in double precision, where rounding may leave one just below zero. */
  void transitions(int category, double length, double[] scratch) {
    int size = states * states;
    Arrays.fill(scratch, 0, size, 0);
    for (int k = 0; k < states - 1; k++) {
      double factor = Math.expm1(decays[category][k] * length);
      double[] projector = projectors[category][k];
      for (int at = 0; at < size; at++) {
        scratch[at] += factor * projector[at];
      }
    }
    for (int from = 0; from < states; from++) {
      scratch[from * (states + 1)] += 1;
    }
  }
}
