package org.lvd.likelihood.internal.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lvd.model.SiteModel;

/**
 * What reverse passes find for some patterns of one part, each slope with all else held. Arrays
 * beyond the detail stay zero.
 */
public final class PartSlopes {
  final SiteModel model;
  final Detail detail;

  /** By edge. */
  final double[] byLength;

  final double[] changes;

  /** By each category's {@link SiteModel#rate}. */
  final double[] byRate;

  /** By category and state: the slope by the product of weight and frequency at the centre. */
  final double[] byRootWeight;

  /** By state: the slope by the product of the invariant proportion and the frequency. */
  final double[] byInvariantWeight;

  /** For each rate matrix, by rows: the slope by each rate off the diagonal. */
  final double[][] byMatrix;

  /** Starts at zero, for a tree of so many edges. */
  public PartSlopes(SiteModel model, int edges, Detail detail) {
    this.model = model;
    this.detail = detail;
    int states = model.alphabet().stateCount();
    byLength = new double[edges];
    changes = new double[edges];
    byRate = new double[model.categoryCount()];
    byRootWeight = new double[byRate.length * states];
    byInvariantWeight = new double[states];
    byMatrix =
        new double[detail == Detail.MATRICES ? model.substitutions().size() : 0][states * states];
  }

  /** Adds those of other patterns. */
  public void add(PartSlopes other) {
    List<double[]> sums = arrays();
    List<double[]> terms = other.arrays();
    for (int array = 0; array < sums.size(); array++) {
      double[] sum = sums.get(array);
      double[] term = terms.get(array);
      for (int at = 0; at < sum.length; at++) {
        sum[at] += term[at];
      }
    }
  }

  /** Marks every slope as undefined, as it is where the likelihood is zero. */
  public void fillWithNan() {
    arrays().forEach(array -> Arrays.fill(array, Double.NaN));
  }

  private List<double[]> arrays() {
    List<double[]> all =
        new ArrayList<>(List.of(byLength, changes, byRate, byRootWeight, byInvariantWeight));
    all.addAll(List.of(byMatrix));
    return all;
  }

  boolean isFinite() {
    double sum = 0;
    for (double slope : byLength) {
      sum += slope;
    }
    return Double.isFinite(sum);
  }
}
