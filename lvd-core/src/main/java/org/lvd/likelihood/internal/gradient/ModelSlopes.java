package org.lvd.likelihood.internal.gradient;

import java.util.Arrays;
import java.util.List;
import org.lvd.model.SiteClasses.SiteClass;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.model.internal.DiscreteGamma;

/**
 * The chain rule from what a reverse pass finds to the values of one site model. Frequencies,
 * category rates and weights are taken as normalised, and as normalised again after a change.
 */
public final class ModelSlopes {
  /** The logs of gamma rates are so smooth in the log of the shape that this gives eight digits. */
  private static final double SHAPE_STEP = 1e-4;

  /** By rate matrix. These two are empty unless they were asked for. */
  public final double[][] byExchangeability;

  public final double[][] byFrequency;

  public final double[] byCategoryRate;
  public final double[] byCategoryWeight;
  public final double byInvariantProportion;
  public final double byBranchScaler;

  /** This part's share of the expected changes on all branches. */
  public final double changes;

  /** The mean of the sites' posterior rates, without the branch scaler. */
  public final double meanRate;

  /** The model's rate categories alone. */
  private final SiteModel plain;

  private final PartSlopes slopes;

  ModelSlopes(PartSlopes slopes, double changes) {
    SiteModel model = slopes.model;
    this.changes = changes;
    this.slopes = slopes;
    plain = model.withoutClasses().withBranchScaler(1).withInvariantProportion(0);
    int states = model.alphabet().stateCount();
    double invariant = model.invariantProportion();
    double variable = 1 - invariant;
    double stretch = model.branchScaler() / variable;
    List<SiteClass> classes = model.classList();
    double[] byWeight = new double[plain.categoryCount()];
    double[] byRate = new double[plain.categoryCount()];
    byFrequency = new double[slopes.byMatrix.length][states];
    double rates = 0;
    for (int category = 0; category < model.categoryCount(); category++) {
      int step = category / classes.size();
      SiteClass own = classes.get(category % classes.size());
      double byOwnWeight = 0;
      for (int state = 0; state < states; state++) {
        double byRoot = slopes.byRootWeight[category * states + state];
        byOwnWeight += own.matrix().frequency(state) * byRoot;
        if (byFrequency.length > 0) {
          byFrequency[category % byFrequency.length][state] +=
              model.weight(category) * byRoot
                  + product(
                      invariant * plain.weight(step) * own.weight(),
                      slopes.byInvariantWeight[state]);
        }
      }
      byWeight[step] += product(own.weight(), byOwnWeight);
      byRate[step] += product(own.rate(), slopes.byRate[category]);
      rates +=
          product(plain.weight(step) * plain.rate(step) * own.weight() * own.rate(), byOwnWeight);
    }
    double byStretch = 0;
    double byVariable = 0;
    for (int step = 0; step < byRate.length; step++) {
      byStretch += product(plain.rate(step), byRate[step]);
      byVariable += product(plain.weight(step), byWeight[step]);
    }
    double byInvariants = 0;
    for (int state = 0; state < states; state++) {
      byInvariants += model.frequency(state) * slopes.byInvariantWeight[state];
    }
    // A weight times the slope by that weight is the number of sites that it explains.
    double sites = variable * byVariable + product(invariant, byInvariants);
    meanRate = sites > 0 ? rates / sites : 1;
    double byLogStretch = product(stretch, byStretch);
    byBranchScaler = byStretch / variable;
    byInvariantProportion = byInvariants + byLogStretch / variable - byVariable;
    byCategoryRate = new double[byRate.length];
    byCategoryWeight = new double[byRate.length];
    for (int step = 0; step < byRate.length; step++) {
      byCategoryRate[step] = product(stretch, byRate[step]) - plain.weight(step) * byLogStretch;
      byCategoryWeight[step] =
          variable * (byWeight[step] - byVariable) + (1 - plain.rate(step)) * byLogStretch;
    }
    byExchangeability = new double[byFrequency.length][states * (states - 1) / 2];
    for (int matrix = 0; matrix < byFrequency.length; matrix++) {
      if (Double.isNaN(changes)) {
        Arrays.fill(byExchangeability[matrix], Double.NaN);
      } else {
        addMatrix(
            model.substitution(matrix),
            slopes.byMatrix[matrix],
            byExchangeability[matrix],
            byFrequency[matrix]);
        normaliseFrequencies(model.substitution(matrix), byFrequency[matrix]);
      }
    }
  }

  /** Adds up the slopes by the rates that some parts share. Those by their classes are left out. */
  public ModelSlopes(List<ModelSlopes> parts) {
    ModelSlopes first = parts.get(0);
    plain = first.plain;
    slopes = first.slopes;
    byExchangeability = new double[0][];
    byFrequency = new double[0][];
    byCategoryRate = new double[first.byCategoryRate.length];
    byCategoryWeight = new double[byCategoryRate.length];
    for (ModelSlopes part : parts) {
      Arrays.setAll(byCategoryRate, at -> byCategoryRate[at] + part.byCategoryRate[at]);
      Arrays.setAll(byCategoryWeight, at -> byCategoryWeight[at] + part.byCategoryWeight[at]);
    }
    byInvariantProportion = parts.stream().mapToDouble(part -> part.byInvariantProportion).sum();
    byBranchScaler = parts.stream().mapToDouble(part -> part.byBranchScaler).sum();
    changes = parts.stream().mapToDouble(part -> part.changes).sum();
    meanRate = parts.stream().mapToDouble(part -> part.meanRate).average().orElseThrow();
  }

  /** The slope by a value of zero may be infinite, and then counts for nothing in a rescaling. */
  private static double product(double value, double slope) {
    return value == 0 && !Double.isNaN(slope) ? 0 : value * slope;
  }

  /** A rate is an exchangeability times the frequency of its target, over the mean rate. */
  private static void addMatrix(
      SubstitutionModel model,
      double[] byMatrix,
      double[] byExchangeability,
      double[] byFrequency) {
    int states = model.stateCount();
    double[] exchange = model.exchangeabilities();
    double mean = 0;
    double byLogRates = 0;
    for (int one = 0, pair = 0; one < states; one++) {
      for (int other = one + 1; other < states; other++, pair++) {
        byExchangeability[pair] =
            product(model.frequency(other), byMatrix[one * states + other])
                + product(model.frequency(one), byMatrix[other * states + one]);
        mean += 2 * exchange[pair] * model.frequency(one) * model.frequency(other);
        byLogRates += product(exchange[pair], byExchangeability[pair]);
      }
    }
    if (mean == 0) {
      Arrays.fill(byExchangeability, 0);
      return;
    }
    double byFlow = 2 * byLogRates / mean;
    for (int one = 0, pair = 0; one < states; one++) {
      for (int other = one + 1; other < states; other++, pair++) {
        double first = model.frequency(one);
        double second = model.frequency(other);
        double rate = exchange[pair] / mean;
        byExchangeability[pair] = (byExchangeability[pair] - first * second * byFlow) / mean;
        byFrequency[other] += product(rate, byMatrix[one * states + other] - first * byFlow);
        byFrequency[one] += product(rate, byMatrix[other * states + one] - second * byFlow);
      }
    }
  }

  private static void normaliseFrequencies(SubstitutionModel model, double[] byFrequency) {
    double mean = 0;
    for (int state = 0; state < byFrequency.length; state++) {
      mean += product(model.frequency(state), byFrequency[state]);
    }
    for (int state = 0; state < byFrequency.length; state++) {
      byFrequency[state] -= mean;
    }
  }

  /**
   * Returns what the slopes promise for a small step between two models with the categories of this
   * one. Their matrices may differ only if the slopes by those were asked for.
   */
  @SuppressWarnings("ReferenceEquality") // Only to save work.
  public double gain(SiteModel from, SiteModel to) {
    int states = from.alphabet().stateCount();
    double gain = 0;
    for (int category = 0; category < from.categoryCount(); category++) {
      gain += product(to.rate(category) - from.rate(category), slopes.byRate[category]);
      for (int state = 0; state < states; state++) {
        gain +=
            product(
                to.weight(category) * to.substitution(category).frequency(state)
                    - from.weight(category) * from.substitution(category).frequency(state),
                slopes.byRootWeight[category * states + state]);
      }
    }
    for (int state = 0; state < states; state++) {
      gain +=
          product(
              to.invariantProportion() * to.frequency(state)
                  - from.invariantProportion() * from.frequency(state),
              slopes.byInvariantWeight[state]);
    }
    for (int matrix = 0; matrix < slopes.byMatrix.length; matrix++) {
      SubstitutionModel before = from.substitution(matrix);
      SubstitutionModel after = to.substitution(matrix);
      for (int one = 0; one < states && before != after; one++) {
        for (int other = 0; other < states; other++) {
          gain +=
              product(
                  one == other ? 0 : after.rate(one, other) - before.rate(one, other),
                  slopes.byMatrix[matrix][one * states + other]);
        }
      }
    }
    return gain;
  }

  /** Returns the slope by the gamma shape, or 0 if the model has none. */
  public double byGammaShape() {
    if (plain.gammaShape().isEmpty()) {
      return 0;
    }
    double shape = plain.gammaShape().getAsDouble();
    double low = Math.max(DiscreteGamma.SMALLEST_SHAPE, shape / (1 + SHAPE_STEP));
    double high = Math.min(DiscreteGamma.LARGEST_SHAPE, shape * (1 + SHAPE_STEP));
    SiteModel below = plain.withGammaShape(low);
    SiteModel above = plain.withGammaShape(high);
    double difference = 0;
    for (int category = 0; category < byCategoryRate.length; category++) {
      if (below.rate(category) > 0) {
        difference +=
            product(plain.rate(category), byCategoryRate[category])
                * Math.log(above.rate(category) / below.rate(category));
      }
    }
    return difference / Math.log(high / low) / shape;
  }
}
