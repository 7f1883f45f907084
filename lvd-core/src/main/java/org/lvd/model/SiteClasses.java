package org.lvd.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lvd.InputException;

/**
 * Classes of sites that each have their own rate matrix, as a function of some named values: a
 * mixture, or a codon model, which may have a single class. It is immutable. In a {@link SiteModel}
 * every class meets every rate category.
 */
public abstract class SiteClasses {
  /**
   * One class.
   *
   * @param weight its probability among the variable sites
   * @param rate its factor on branch lengths. The weighted mean is 1
   * @param omega the ratio of nonsynonymous to synonymous rates, under a codon model
   */
  public record SiteClass(
      SubstitutionModel matrix, double weight, double rate, OptionalDouble omega) {}

  /**
   * One value, with the bounds within which a fit keeps it. Of shares, only the ratios matter.
   *
   * @param name such as "kappa" or "the weight of class 2"
   * @param free whether a model string for fitting left it out
   */
  public record Parameter(String name, double value, double lower, double upper, boolean free) {
    Parameter with(double other) {
      return new Parameter(name, other, lower, upper, free);
    }
  }

  SiteClasses() {}

  /**
   * Returns a mixture. Its weights are normalised to sum 1, and its rates to mean 1.
   *
   * @throws InputException unless the matrices have one alphabet, and each a weight and a rate
   */
  public static SiteClasses mixture(
      List<SubstitutionModel> matrices, double[] weights, double[] rates) {
    return MatrixMixture.of(matrices, weights, rates);
  }

  /** Returns the classes. */
  public abstract List<SiteClass> list();

  /** Returns the values from which the classes follow. */
  public abstract List<Parameter> parameters();

  /** Returns the classes for other values, one for each of the {@link #parameters}. */
  public abstract SiteClasses with(double[] values);

  /** Returns one class that is like them all, on which a fit finds its first lengths cheaply. */
  public abstract SiteClasses merged();

  /** Returns the values from which a fit should climb, given the fit of the {@link #merged} one. */
  public List<double[]> starts(SiteClasses merged) {
    return List.of(valuesFrom(merged));
  }

  /**
   * Returns the values that come nearest to other classes, and that give the same where those are
   * nested in these.
   */
  public double[] valuesFrom(SiteClasses other) {
    return parameters().stream()
        .mapToDouble(own -> other.value(own.name()).orElse(own.value()))
        .toArray();
  }

  /** Returns the value of a name. */
  public Optional<Double> value(String name) {
    return parameters().stream()
        .filter(each -> each.name().equals(name))
        .map(Parameter::value)
        .findFirst();
  }

  /** Returns the number of independent values that are free or counted. */
  abstract int parameterCount();

  /** Tells whether some frequencies are stand-ins until they are counted. */
  abstract boolean needsData();

  /** Returns these classes with their frequencies counted in the data. */
  abstract SiteClasses counted(SiteCounts counts);

  /** Tells whether they are one held matrix under several sets of frequencies. */
  boolean differOnlyInProfiles() {
    return false;
  }

  /** Tells whether their string has gamma rates unless it names other rates. */
  boolean impliesGamma() {
    return false;
  }

  /** Returns the start of a model string, which the terms for rates follow. */
  @Override
  public abstract String toString();
}
