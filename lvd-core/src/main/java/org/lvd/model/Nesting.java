package org.lvd.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lvd.model.FreeModel.Value;

/**
 * Decides whether one model is a special case of another, as a likelihood-ratio test needs. In
 * doubt it is not. Counted frequencies are no maximum of the likelihood, so both must count alike,
 * or neither.
 */
public final class Nesting {
  /** One part of a model. */
  private record Side(FreeModel whole, int part) {
    PartModel model() {
      return whole.start().partModels().get(part);
    }

    SiteModel sites() {
      return model().siteModel();
    }

    boolean frees(Value value) {
      return whole.isFree(part, value);
    }

    boolean countsFrequencies() {
      return model().counting() != null && !frees(Value.FREQUENCIES);
    }
  }

  private final Side narrow;
  private final Side wide;

  private Nesting(Side narrow, Side wide) {
    this.narrow = narrow;
    this.wide = wide;
  }

  /**
   * Tells whether the wide model can take all values of the narrow one, if only in the limit.
   *
   * @param fitted the narrow model's fit. It matters only where the wide model has bounds that the
   *     narrow one lacks: M1a holds M0 while omega is at most 1
   */
  public static boolean holds(FreeModel narrow, Model fitted, FreeModel wide) {
    return narrow.start().layout().sameSitesAs(wide.start().layout())
        && !narrow.start().hasTreeLengths()
        && !wide.start().hasTreeLengths()
        && IntStream.range(0, fitted.partCount())
            .allMatch(
                part ->
                    new Nesting(new Side(narrow, part), new Side(wide, part))
                        .holds(fitted.partModels().get(part).siteModel()));
  }

  private boolean holds(SiteModel fitted) {
    return narrow.sites().alphabet().equals(wide.sites().alphabet())
        && matrices(fitted)
        && categories()
        && invariantSites()
        && scaler()
        && rest();
  }

  private boolean matrices(SiteModel fitted) {
    SiteClasses few = narrow.sites().classes().orElse(null);
    SiteClasses more = wide.sites().classes().orElse(null);
    if (few == null || more == null) {
      return few == null && more == null && exchangeRates() && frequencies();
    }
    if (!narrow.frees(Value.SITE_CLASSES) || !wide.frees(Value.SITE_CLASSES)) {
      return false;
    }
    if (few instanceof CodonClasses codons && more instanceof CodonClasses others) {
      return others.holds(codons, fitted.classList().get(0).omega().orElseThrow());
    }
    return few.toString().equals(more.toString())
        && few.parameters().size() == more.parameters().size()
        && IntStream.range(0, few.parameters().size())
            .allMatch(at -> more.parameters().get(at).free() || !few.parameters().get(at).free());
  }

  private boolean exchangeRates() {
    boolean free = narrow.frees(Value.EXCHANGE_RATES);
    double[] rates =
        free
            ? Arrays.stream(narrow.model().free().rateClasses()).asDoubleStream().toArray()
            : narrow.sites().substitution().exchangeabilities();
    if (!wide.frees(Value.EXCHANGE_RATES)) {
      return !free && Arrays.equals(rates, wide.sites().substitution().exchangeabilities());
    }
    int[] classes = wide.model().free().rateClasses();
    Map<Integer, Double> rateOfClass = new HashMap<>();
    return IntStream.range(0, rates.length)
        .allMatch(
            pair -> rateOfClass.computeIfAbsent(classes[pair], key -> rates[pair]) == rates[pair]);
  }

  private boolean frequencies() {
    if (narrow.countsFrequencies() || wide.countsFrequencies()) {
      return narrow.countsFrequencies()
          && wide.countsFrequencies()
          && Objects.equals(narrow.model().counting(), wide.model().counting());
    }
    return wide.frees(Value.FREQUENCIES)
        || (!narrow.frees(Value.FREQUENCIES)
            && IntStream.range(0, wide.sites().alphabet().stateCount())
                .allMatch(
                    state -> narrow.sites().frequency(state) == wide.sites().frequency(state)));
  }

  private boolean categories() {
    SiteModel few = ratesOf(narrow);
    SiteModel more = ratesOf(wide);
    if (wide.frees(Value.FREE_RATES)) {
      return few.categoryCount() <= more.categoryCount();
    } else if (wide.frees(Value.GAMMA_SHAPE)) {
      return few.categoryCount() == 1
          || (!narrow.frees(Value.FREE_RATES)
              && few.gammaShape().isPresent()
              && few.equals(more.withGammaShape(few.gammaShape().getAsDouble())));
    }
    return !narrow.frees(Value.FREE_RATES) && !narrow.frees(Value.GAMMA_SHAPE) && few.equals(more);
  }

  private boolean invariantSites() {
    if (narrow.model().countsInvariant() || wide.model().countsInvariant()) {
      return narrow.model().countsInvariant() && wide.model().countsInvariant();
    }
    return allows(
        Value.INVARIANT_PROPORTION,
        narrow.sites().invariantProportion() == wide.sites().invariantProportion());
  }

  private boolean scaler() {
    return allows(
        Value.BRANCH_SCALER, narrow.sites().branchScaler() == wide.sites().branchScaler());
  }

  private boolean allows(Value value, boolean equal) {
    return wide.frees(value) || (!narrow.frees(value) && equal);
  }

  /** Whatever else a site model says, such as a correction for ascertainment, must agree. */
  private boolean rest() {
    return ratesOf(narrow)
        .withCategories(RateCategories.UNIFORM)
        .equals(ratesOf(wide).withCategories(RateCategories.UNIFORM));
  }

  /** Returns a site model with the same matrix, invariant sites and scaler for both sides. */
  private SiteModel ratesOf(Side side) {
    return side.sites()
        .withSubstitution(wide.sites().substitution(0))
        .withInvariantProportion(0)
        .withBranchScaler(1);
  }
}
