package org.lvd.beast;

import beast.base.evolution.substitutionmodel.GeneralSubstitutionModel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;

/** Follows BEAST's site model with one of LvD's. The rate categories are BEAST's own numbers. */
final class ModelMirror {
  /** Well above the rounding errors that a billion moves leave in a sum of 1. */
  private static final double ROUNDING = 1e-10;

  /**
   * A model for the engine.
   *
   * @param logOfRootTotal what each site gains because BEAST's frequencies need not sum to 1
   */
  record Reading(Model model, double logOfRootTotal) {}

  /** BEAST's numbers at one time. */
  private final class Values {
    final double[] exchange = exchangeabilities.read();
    final double[] frequencies = sites.getSubstitutionModel().getFrequencies().clone();
    final RateCategories categories = new RateCategories(sites);

    Values() throws Unsupported {}

    boolean sameSubstitutionAs(Values other) {
      return Arrays.equals(exchange, other.exchange)
          && Arrays.equals(frequencies, other.frequencies);
    }

    boolean sameAs(Values other) {
      return sameSubstitutionAs(other) && categories.sameAs(other.categories);
    }
  }

  private record Translation(Values values, SubstitutionModel substitution, Reading reading) {}

  private final beast.base.evolution.sitemodel.SiteModel sites;
  private final Alphabet alphabet;
  private final Exchangeabilities exchangeabilities;
  private Translation current;
  private Translation accepted;

  ModelMirror(beast.base.evolution.sitemodel.SiteModel sites, Alphabet alphabet)
      throws Unsupported {
    this.sites = sites;
    this.alphabet = alphabet;
    exchangeabilities = Exchangeabilities.of(sites.getSubstitutionModel());
    current = translate(new Values(), null);
    accepted = current;
  }

  /** Returns BEAST's current model, as the same object for as long as its numbers stay. */
  Reading read() throws Unsupported {
    Values values = new Values();
    if (!values.sameAs(current.values)) {
      boolean same = values.sameSubstitutionAs(current.values);
      current = translate(values, same ? current.substitution : null);
    }
    return current.reading;
  }

  private Translation translate(Values values, @Nullable SubstitutionModel known)
      throws Unsupported {
    double total = Arrays.stream(values.frequencies).sum();
    // A general model then merely runs slower by that sum. The closed forms give no probabilities.
    Unsupported.unless(
        sites.getSubstitutionModel() instanceof GeneralSubstitutionModel
            || Math.abs(total - 1) <= ROUNDING,
        "the frequencies do not sum to 1");
    try {
      SubstitutionModel substitution =
          known != null
              ? known
              : SubstitutionModel.gtr(alphabet, values.exchange, values.frequencies);
      Model model =
          Model.of(
              withCategories(
                  substitution,
                  values.categories,
                  exchangeabilities.speed(values.exchange, values.frequencies)));
      return new Translation(values, substitution, new Reading(model, Math.log(total)));
    } catch (InputException refused) {
      throw new Unsupported(String.valueOf(refused.getMessage()));
    }
  }

  private static SiteModel withCategories(
      SubstitutionModel substitution, RateCategories values, double speed) throws Unsupported {
    double[] rates = values.rates;
    double[] weights = values.weights;
    double totalWeight = values.invariant;
    double meanRate = 0;
    for (int category = 0; category < rates.length; category++) {
      totalWeight += weights[category];
      meanRate += weights[category] * rates[category];
    }
    Unsupported.unless(
        Math.abs(totalWeight - 1) <= ROUNDING, "the rate categories' weights do not sum to 1");
    return SiteModel.of(substitution)
        .withFreeRates(rates, weights)
        .withInvariantProportion(values.invariant)
        .withBranchScaler(meanRate * speed);
  }

  void accept() {
    accepted = current;
  }

  void reject() {
    current = accepted;
  }
}
