package org.lvd.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lvd.model.SiteClasses.Parameter;
import org.lvd.model.internal.Values;

/**
 * The weights and the rates of a mixture's classes. It is immutable.
 *
 * @param gamma the distribution of which each class has one category, if there is one
 * @param freeRates whether the rates, or the shape of that distribution, are to be fitted
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ClassShares(
    double[] weights,
    double[] rates,
    @Nullable RateCategories gamma,
    boolean freeWeights,
    boolean freeRates) {
  private static final double LEAST = 1e-7;
  private static final double MOST = 100;
  private static final double LEAST_SHAPE = 0.02;

  /** Gives each class one of the categories. */
  static ClassShares of(RateCategories categories, boolean isGamma, boolean free) {
    double[] weights = new double[categories.count()];
    double[] rates = new double[categories.count()];
    Arrays.setAll(weights, categories::weight);
    Arrays.setAll(rates, categories::rate);
    return new ClassShares(weights, rates, isGamma ? categories : null, free && !isGamma, free);
  }

  /** Returns the weights with a sum of 1, and the rates with a mean of 1. */
  RateCategories normalised() {
    return RateCategories.free(Values.checked(rates, weights.length, "class rates"), weights);
  }

  /** Returns the shape, or else the weights and any free rates, given each class's name. */
  List<Parameter> parameters(IntFunction<String> names) {
    if (gamma != null) {
      double shape = gamma.shape().orElseThrow();
      return List.of(new Parameter("the gamma shape", shape, LEAST_SHAPE, MOST, freeRates));
    }
    List<Parameter> all = new ArrayList<>();
    double[] shares = Values.normalised(weights);
    for (int at = 0; at < weights.length; at++) {
      all.add(
          new Parameter("the weight of " + names.apply(at), shares[at], LEAST, MOST, freeWeights));
    }
    for (int at = 0; freeRates && at < rates.length; at++) {
      all.add(new Parameter("the rate of " + names.apply(at), rates[at], LEAST, MOST, true));
    }
    return all;
  }

  ClassShares with(double[] values) {
    int count = weights.length;
    return gamma != null
        ? of(gamma.withShape(values[0]), true, freeRates)
        : new ClassShares(
            Arrays.copyOf(values, count),
            freeRates ? Arrays.copyOfRange(values, count, 2 * count) : rates,
            null,
            freeWeights,
            freeRates);
  }

  int parameterCount() {
    int each = gamma != null ? 1 : weights.length - 1;
    return (freeWeights ? each : 0) + (freeRates ? each : 0);
  }
}
