package org.lvd.likelihood.internal.gradient;

import java.util.Arrays;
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

  /** The model's categories alone. */
  private final SiteModel plain;

  ModelSlopes(PartSlopes slopes, double changes) {
    SiteModel model = slopes.model;
    this.changes = changes;
    plain = model.withBranchScaler(1).withInvariantProportion(0);
    int states = model.alphabet().stateCount();
    double invariant = model.invariantProportion();
    double variable = 1 - invariant;
    double stretch = model.branchScaler() / variable;
    double[] byWeight = new double[model.categoryCount()];
    double[] byOwnInvariants = new double[model.categoryCount()];
    byFrequency = new double[slopes.byMatrix.length][states];
    double byStretch = 0;
    double byVariable = 0;
    double byInvariants = 0;
    double rates = 0;
    for (int category = 0; category < model.categoryCount(); category++) {
      for (int state = 0; state < states; state++) {
        double frequency = model.substitution(category).frequency(state);
        double byRoot = slopes.byRootWeight[category * states + state];
        byWeight[category] += frequency * byRoot;
        byOwnInvariants[category] += frequency * slopes.byInvariantWeight[state];
        if (byFrequency.length > 0) {
          byFrequency[category % byFrequency.length][state] +=
              model.weight(category) * byRoot
                  + product(invariant * plain.weight(category), slopes.byInvariantWeight[state]);
        }
      }
      byStretch += product(plain.rate(category), slopes.byRate[category]);
      byVariable += product(plain.weight(category), byWeight[category]);
      byInvariants += product(plain.weight(category), byOwnInvariants[category]);
      rates += product(plain.weight(category) * plain.rate(category), byWeight[category]);
    }
    // A weight times the slope by that weight is the number of sites that it explains.
    double sites = variable * byVariable + product(invariant, byInvariants);
    meanRate = sites > 0 ? rates / sites : 1;
    double byLogStretch = product(stretch, byStretch);
    byBranchScaler = byStretch / variable;
    byInvariantProportion = byInvariants + byLogStretch / variable - byVariable;
    byCategoryRate = new double[model.categoryCount()];
    byCategoryWeight = new double[model.categoryCount()];
    for (int category = 0; category < model.categoryCount(); category++) {
      byCategoryRate[category] =
          product(stretch, slopes.byRate[category]) - plain.weight(category) * byLogStretch;
      byCategoryWeight[category] =
          variable * (byWeight[category] - byVariable)
              + (1 - plain.rate(category)) * byLogStretch
              + (invariant == 0 ? 0 : invariant * (byOwnInvariants[category] - byInvariants));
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
