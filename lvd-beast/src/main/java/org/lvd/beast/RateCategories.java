package org.lvd.beast;

import beast.base.evolution.sitemodel.SiteModel;
import beast.base.evolution.substitutionmodel.JukesCantor;
import beast.base.inference.parameter.RealParameter;
import java.util.Arrays;

/** The rates over sites at one time, as BEAST's Java likelihood has them. */
final class RateCategories {
  /** The proportion of invariant sites, which are in none of the categories. */
  final double invariant;

  final double[] rates;
  final double[] weights;

  RateCategories(SiteModel sites) {
    invariant = sites.getProportionInvariant();
    // BEAST's Java likelihood turns this category off. We cannot: BEAGLE may share the site model.
    int first = sites.hasPropInvariantCategory && invariant > 0 ? 1 : 0;
    int asked = sites.shapeParameterInput.get() == null ? 1 : sites.gammaCategoryCount.get();
    // When the proportion falls to 0, the site model hands its category to the variable sites.
    boolean hasOneTooMany = invariant == 0 && sites.getCategoryCount() > Math.max(1, asked);
    SiteModel source = hasOneTooMany ? withoutInvariantSites(sites) : sites;
    int end = source.getCategoryCount();
    rates = Arrays.copyOfRange(source.getCategoryRates(null), first, end);
    weights = Arrays.copyOfRange(source.getCategoryProportions(null), first, end);
  }

  /** It has parameters of its own, so that nothing in the analysis comes to depend on it. */
  private static SiteModel withoutInvariantSites(SiteModel sites) {
    SiteModel copy = new SiteModel();
    copy.substModelInput.setValue(new JukesCantor(), copy);
    copy.gammaCategoryCount.setValue(sites.gammaCategoryCount.get(), copy);
    if (sites.shapeParameterInput.get() != null) {
      copy.shapeParameterInput.setValue(fixed(sites.shapeParameterInput.get()), copy);
    }
    if (sites.muParameterInput.get() != null) {
      copy.muParameterInput.setValue(fixed(sites.muParameterInput.get()), copy);
    }
    copy.initAndValidate();
    return copy;
  }

  private static RealParameter fixed(RealParameter parameter) {
    return new RealParameter(new Double[] {parameter.getValue()});
  }

  boolean sameAs(RateCategories other) {
    return invariant == other.invariant
        && Arrays.equals(rates, other.rates)
        && Arrays.equals(weights, other.weights);
  }
}
