package org.lvd.model;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.model.internal.Values;

/**
 * How the sites of one partition evolve: a substitution model, rate categories and a proportion of
 * invariant sites. It is immutable, and every value is known.
 *
 * <pre>{@code
 * SiteModel sites = SiteModel.of(SubstitutionModel.hky(kappa, frequencies)).withGamma(shape, 4);
 * }</pre>
 *
 * <p>Each {@code with} method throws {@link InputException} for a value outside its range.
 */
public final class SiteModel {
  /** One for all categories, or one for each. */
  private final List<SubstitutionModel> substitutions;

  private final RateCategories categories;
  private final double invariantProportion;
  private final double branchScaler;

  private SiteModel(
      List<SubstitutionModel> substitutions,
      RateCategories categories,
      double invariantProportion,
      double branchScaler) {
    if (substitutions.size() != 1 && substitutions.size() != categories.count()) {
      throw new InputException(
          "there are %s rate matrices for %s categories; give one, or one for each"
              .formatted(substitutions.size(), categories.count()));
    }
    this.substitutions = substitutions;
    this.categories = categories;
    this.invariantProportion = invariantProportion;
    this.branchScaler = branchScaler;
    for (int category = 0; category < categories.count(); category++) {
      if (Double.isInfinite(rate(category))) {
        throw new InputException("a category's rate exceeds 1e308; lower the branch scaler");
      }
    }
  }

  /** Returns the model in which every site evolves at rate 1. */
  public static SiteModel of(SubstitutionModel substitution) {
    return new SiteModel(List.of(substitution), RateCategories.UNIFORM, 0, 1);
  }

  /** Returns this model with another substitution model. */
  public SiteModel withSubstitution(SubstitutionModel other) {
    return withSubstitutions(List.of(other));
  }

  /** Returns this model as a mixture, with a substitution model for each of its categories. */
  public SiteModel withSubstitutions(List<SubstitutionModel> byCategory) {
    if (byCategory.stream().map(SubstitutionModel::alphabet).distinct().count() > 1) {
      throw new InputException("the rate matrices of a mixture must have one alphabet");
    }
    return new SiteModel(List.copyOf(byCategory), categories, invariantProportion, branchScaler);
  }

  /** Returns this model with the category means of a gamma distribution as its rates. */
  public SiteModel withGamma(double shape, int categoryCount) {
    return withCategories(RateCategories.gamma(shape, categoryCount, false));
  }

  /**
   * Returns this model with another gamma shape, and as many means or medians as before.
   *
   * @throws IllegalStateException if it has no {@link #gammaShape}
   */
  public SiteModel withGammaShape(double shape) {
    return withCategories(categories.withShape(shape));
  }

  /** Returns this model with the given categories, normalised to total weight and mean rate 1. */
  public SiteModel withFreeRates(double[] rates, double[] weights) {
    return withCategories(RateCategories.free(rates, weights));
  }

  SiteModel withCategories(RateCategories other) {
    return new SiteModel(substitutions, other, invariantProportion, branchScaler);
  }

  /** Returns this model with the given proportion of invariant sites, from 0 to below 1. */
  public SiteModel withInvariantProportion(double proportion) {
    if (!(proportion >= 0 && proportion < 1)) {
      throw new InputException(
          "the proportion of invariant sites is %s; give one from 0 to below 1"
              .formatted(Values.format(proportion)));
    }
    return new SiteModel(substitutions, categories, proportion, branchScaler);
  }

  /** Returns this model with every branch length multiplied by the given factor. */
  public SiteModel withBranchScaler(double scaler) {
    if (!(scaler >= 0 && Double.isFinite(scaler))) {
      throw new InputException(
          "the branch scaler is %s; give a finite one of 0 or more"
              .formatted(Values.format(scaler)));
    }
    return new SiteModel(substitutions, categories, invariantProportion, scaler);
  }

  /** Returns the alphabet of the substitution model. */
  public Alphabet alphabet() {
    return substitution(0).alphabet();
  }

  /**
   * Returns the substitution model that all categories share.
   *
   * @throws IllegalStateException for a mixture
   */
  public SubstitutionModel substitution() {
    if (substitutions.size() > 1) {
      throw new IllegalStateException("a mixture has a substitution model for each category");
    }
    return substitution(0);
  }

  /** Returns the substitution model of a category. */
  public SubstitutionModel substitution(int category) {
    return substitutions.get(substitutions.size() == 1 ? 0 : category);
  }

  /** Returns the substitution model of all categories, or for a mixture that of each. */
  public List<SubstitutionModel> substitutions() {
    return substitutions;
  }

  /** Returns the frequency of a state at invariant sites: for a mixture, the categories' mean. */
  public double frequency(int state) {
    if (substitutions.size() == 1) {
      return substitution(0).frequency(state);
    }
    double mean = 0;
    for (int category = 0; category < categoryCount(); category++) {
      mean += categories.weight(category) * substitution(category).frequency(state);
    }
    return mean;
  }

  /** Returns the number of rate categories, not counting the invariant sites. */
  public int categoryCount() {
    return categories.count();
  }

  /**
   * Returns the factor on branch lengths in a category, which may be 0. It includes the branch
   * scaler and the division by the proportion of variable sites.
   */
  public double rate(int category) {
    return categories.rate(category) * branchScaler / (1 - invariantProportion);
  }

  /** Returns the probability of a category. With {@link #invariantProportion} they sum to 1. */
  public double weight(int category) {
    return categories.weight(category) * (1 - invariantProportion);
  }

  /** Returns the probability that a site never changes. */
  public double invariantProportion() {
    return invariantProportion;
  }

  /** Returns the shape, if the categories come from a gamma distribution. */
  public OptionalDouble gammaShape() {
    return categories.shape();
  }

  /** Returns the factor on every branch length. */
  public double branchScaler() {
    return branchScaler;
  }

  /** Returns the terms that follow the substitution model and its frequencies. */
  String rateTerms() {
    return (invariantProportion > 0 ? "+IU" + Values.braced(invariantProportion) : "")
        + categories
        + (branchScaler != 1 ? "+BU" + Values.braced(branchScaler) : "");
  }

  /** Tells whether the other model has the same numbers, however it was written. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SiteModel that
        && substitutions.equals(that.substitutions)
        && categories.equals(that.categories)
        && Double.compare(invariantProportion, that.invariantProportion) == 0
        && Double.compare(branchScaler, that.branchScaler) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(substitutions, categories, invariantProportion, branchScaler);
  }

  /** Returns the model in RAxML-NG's notation. */
  @Override
  public String toString() {
    String matrices = substitutions.stream().map(Object::toString).collect(Collectors.joining(","));
    return (substitutions.size() == 1 ? matrices : "MIX{" + matrices + "}") + rateTerms();
  }
}
