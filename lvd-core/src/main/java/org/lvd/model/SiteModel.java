package org.lvd.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.model.SiteClasses.SiteClass;
import org.lvd.model.internal.Values;

/**
 * How the sites of one partition evolve: a substitution model or {@link SiteClasses}, rate
 * categories and a proportion of invariant sites. It is immutable, and every value is known.
 *
 * <pre>{@code
 * SiteModel sites = SiteModel.of(SubstitutionModel.hky(kappa, frequencies)).withGamma(shape, 4);
 * }</pre>
 *
 * <p>Each {@code with} method throws {@link InputException} for a value outside its range.
 */
public final class SiteModel {
  /** Null for a model of one matrix that follows from no named values. */
  private final @Nullable SiteClasses classes;

  private final List<SiteClass> members;
  private final List<SubstitutionModel> substitutions;
  private final RateCategories categories;
  private final double invariantProportion;
  private final double branchScaler;
  private final @Nullable Ascertainment ascertainment;

  private SiteModel(
      @Nullable SiteClasses classes,
      List<SiteClass> members,
      RateCategories categories,
      double invariantProportion,
      double branchScaler,
      @Nullable Ascertainment ascertainment) {
    this.classes = classes;
    this.members = members;
    substitutions = members.stream().map(SiteClass::matrix).toList();
    this.categories = categories;
    this.invariantProportion = invariantProportion;
    this.branchScaler = branchScaler;
    this.ascertainment = ascertainment;
    for (int category = 0; category < categoryCount(); category++) {
      if (Double.isInfinite(rate(category))) {
        throw new InputException("a category's rate exceeds 1e308; lower the branch scaler");
      }
    }
  }

  /** Returns the model in which every site evolves at rate 1. */
  public static SiteModel of(SubstitutionModel substitution) {
    return new SiteModel(null, alone(substitution), RateCategories.UNIFORM, 0, 1, null);
  }

  /** Returns the model in which sites differ only by their classes. */
  public static SiteModel of(SiteClasses classes) {
    return new SiteModel(classes, classes.list(), RateCategories.UNIFORM, 0, 1, null);
  }

  private static List<SiteClass> alone(SubstitutionModel substitution) {
    return List.of(new SiteClass(substitution, 1, 1, OptionalDouble.empty()));
  }

  /** Returns this model with another substitution model, in place of its own or of its classes. */
  public SiteModel withSubstitution(SubstitutionModel other) {
    return new SiteModel(
        null, alone(other), categories, invariantProportion, branchScaler, ascertainment);
  }

  /** Returns this model with classes in place of its substitution model or of its own classes. */
  public SiteModel withClasses(SiteClasses other) {
    return new SiteModel(
        other, other.list(), categories, invariantProportion, branchScaler, ascertainment);
  }

  /** Returns the classes of a mixture or a codon model. */
  public Optional<SiteClasses> classes() {
    return Optional.ofNullable(classes);
  }

  /** Returns the list of those classes, or else one class that has the substitution model. */
  public List<SiteClass> classList() {
    return members;
  }

  /** Returns this model with its first matrix alone, so that its categories are only the rates. */
  public SiteModel withoutClasses() {
    return classes == null ? this : withSubstitution(substitution(0));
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

  RateCategories categories() {
    return categories;
  }

  SiteModel withCategories(RateCategories other) {
    return new SiteModel(classes, members, other, invariantProportion, branchScaler, ascertainment);
  }

  /** Returns this model with the given proportion of invariant sites, from 0 to below 1. */
  public SiteModel withInvariantProportion(double proportion) {
    if (!(proportion >= 0 && proportion < 1)) {
      throw new InputException(
          "the proportion of invariant sites is %s; give one from 0 to below 1"
              .formatted(Values.format(proportion)));
    }
    return new SiteModel(classes, members, categories, proportion, branchScaler, ascertainment);
  }

  /** Returns this model with every branch length multiplied by the given factor. */
  public SiteModel withBranchScaler(double scaler) {
    if (!(scaler >= 0 && Double.isFinite(scaler))) {
      throw new InputException(
          "the branch scaler is %s; give a finite one of 0 or more"
              .formatted(Values.format(scaler)));
    }
    return new SiteModel(classes, members, categories, invariantProportion, scaler, ascertainment);
  }

  /** Returns this model for an alignment from which the constant sites were left out. */
  public SiteModel withAscertainment(Ascertainment other) {
    int states = alphabet().stateCount();
    if (other.kind() == Ascertainment.Kind.STAMATAKIS && other.counts().size() != states) {
      throw new InputException(
          "+ASC_STAM has %s counts; give one for each of the %s states"
              .formatted(other.counts().size(), states));
    }
    return new SiteModel(classes, members, categories, invariantProportion, branchScaler, other);
  }

  /** Returns this model for an alignment of all sites. */
  public SiteModel withoutAscertainment() {
    return new SiteModel(classes, members, categories, invariantProportion, branchScaler, null);
  }

  /** Returns the correction for constant sites that were left out, if there is one. */
  public Optional<Ascertainment> ascertainment() {
    return Optional.ofNullable(ascertainment);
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
    return substitutions.get(category % substitutions.size());
  }

  /** Returns the substitution model of each class, or the only one. */
  public List<SubstitutionModel> substitutions() {
    return substitutions;
  }

  /** Returns the frequency of a state at invariant sites: for a mixture, the classes' mean. */
  public double frequency(int state) {
    if (substitutions.size() == 1) {
      return substitution(0).frequency(state);
    }
    double mean = 0;
    for (SiteClass member : members) {
      mean += member.weight() * member.matrix().frequency(state);
    }
    return mean;
  }

  /**
   * Returns the number of categories, not counting the invariant sites. With classes there is one
   * for each rate and class: all classes at the first rate, then all at the second.
   */
  public int categoryCount() {
    return categories.count() * members.size();
  }

  /**
   * Returns the factor on branch lengths in a category, which may be 0. It includes the branch
   * scaler and the division by the proportion of variable sites.
   */
  public double rate(int category) {
    return categories.rate(category / members.size())
        * members.get(category % members.size()).rate()
        * branchScaler
        / (1 - invariantProportion);
  }

  /** Returns the probability of a category. With {@link #invariantProportion} they sum to 1. */
  public double weight(int category) {
    return categories.weight(category / members.size())
        * members.get(category % members.size()).weight()
        * (1 - invariantProportion);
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
        + (categories.toString().isEmpty() && classes != null && classes.impliesGamma()
            ? "+G1"
            : "")
        + Objects.toString(ascertainment, "")
        + (branchScaler != 1 ? "+BU" + Values.braced(branchScaler) : "");
  }

  /** Tells whether the other model has the same numbers, however it was written. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SiteModel that
        && members.equals(that.members)
        && categories.equals(that.categories)
        && Objects.equals(ascertainment, that.ascertainment)
        && Double.compare(invariantProportion, that.invariantProportion) == 0
        && Double.compare(branchScaler, that.branchScaler) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(members, categories, invariantProportion, branchScaler, ascertainment);
  }

  /** Returns the model in RAxML-NG's notation. */
  @Override
  public String toString() {
    return (classes == null ? substitution() : classes) + rateTerms();
  }
}
