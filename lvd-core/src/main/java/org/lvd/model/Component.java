package org.lvd.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lvd.model.FreeModel.Value;
import org.lvd.model.SiteClasses.Parameter;

/** The matrix of one class of a mixture, as a function of the values that its string left out. */
final class Component {
  private static final double LEAST_RATE = 1e-4;
  private static final double LEAST_FREQUENCY = 1e-6;

  private final PartModel model;
  private final int rateCount;

  /** The free exchange rates and then the free frequencies, or else those of a codon matrix. */
  final List<Parameter> parameters = new ArrayList<>();

  Component(PartModel model) {
    this.model = model;
    int[] classes = model.free().rateClasses();
    rateCount = Arrays.stream(classes).max().orElse(-1) + 1;
    double[] rates = new double[rateCount];
    double[] pairRates = matrix().exchangeabilities();
    for (int pair = 0; pair < classes.length; pair++) {
      rates[classes[pair]] = pairRates[pair];
    }
    for (int at = 0; at < rateCount; at++) {
      String name = "exchange rate " + (at + 1);
      parameters.add(new Parameter(name, rates[at], LEAST_RATE, 1 / LEAST_RATE, true));
    }
    for (int state = 0; hasFreeFrequencies() && state < matrix().stateCount(); state++) {
      String name = "the frequency of " + matrix().alphabet().symbol(state);
      parameters.add(new Parameter(name, matrix().frequency(state), LEAST_FREQUENCY, 100, true));
    }
    model.siteModel().classes().ifPresent(codons -> parameters.addAll(codons.parameters()));
  }

  Component(SubstitutionModel matrix) {
    this(new PartModel(SiteModel.of(matrix), null));
  }

  SubstitutionModel matrix() {
    return model.siteModel().substitution();
  }

  private boolean hasFreeFrequencies() {
    return model.free().values().contains(Value.FREQUENCIES);
  }

  /** Tells whether the exchange rates are, or may become, unlike those of the matrix's name. */
  boolean hasOwnRates() {
    return rateCount > 0 || model.siteModel().classes().isPresent();
  }

  /** Tells whether the first parameters of both components mean the same. */
  boolean hasRatesLike(Component other) {
    return Arrays.equals(model.free().rateClasses(), other.model.free().rateClasses())
        && (rateCount > 0 || parameters.size() == other.parameters.size());
  }

  /** Returns this very component unless the values differ from its own. */
  Component with(double[] values) {
    if (IntStream.range(0, values.length)
        .allMatch(at -> values[at] == parameters.get(at).value())) {
      return this;
    }
    SiteModel sites = model.siteModel();
    if (sites.classes().isPresent()) {
      return new Component(model.with(SiteModel.of(sites.classes().get().with(values))));
    }
    Function<double[], SubstitutionModel> family = model.free().matrix();
    SubstitutionModel rates = family == null ? matrix() : family.apply(relative(values));
    double[] frequencies =
        hasFreeFrequencies()
            ? Arrays.copyOfRange(values, rateCount, values.length)
            : IntStream.range(0, rates.stateCount()).mapToDouble(matrix()::frequency).toArray();
    return new Component(model.with(SiteModel.of(rates.withFrequencies(frequencies))));
  }

  /** As RAxML-NG writes them, the last pair's rate is 1. */
  private double[] relative(double[] values) {
    int[] classes = model.free().rateClasses();
    double unit = values[classes[classes.length - 1]];
    return Arrays.stream(values, 0, rateCount).map(rate -> rate / unit).toArray();
  }

  /** Returns a component with the same exchange rates, free or held, and with held frequencies. */
  Component withFrequencies(double[] frequencies) {
    if (model.siteModel().classes().isPresent()) {
      return this;
    }
    FreeValues free = model.free();
    return new Component(
        new PartModel(SiteModel.of(matrix().withFrequencies(frequencies)), null)
            .withFree(
                free.matrix() == null
                    ? FreeValues.NONE
                    : FreeValues.ofRates(free.rateClasses(), free.matrix())));
  }

  /** Leaves out frequencies that are merely {@link #isCounted counted}, which classes share. */
  int parameterCount() {
    return Math.max(0, rateCount - 1)
        + (hasFreeFrequencies() ? matrix().stateCount() - 1 : 0)
        + model.siteModel().classes().map(SiteClasses::parameterCount).orElse(0);
  }

  boolean isCounted() {
    return model.counting() != null && !hasFreeFrequencies();
  }

  boolean needsData() {
    return model.counting() != null
        || model.siteModel().classes().filter(SiteClasses::needsData).isPresent();
  }

  Component counted(SiteCounts counts) {
    return needsData() ? new Component(model.with(model.bind(counts)).withCounting(null)) : this;
  }

  /** Returns the term for the frequencies, without its plus sign. */
  String profile() {
    String term = toString().substring(matrix().name().length());
    return term.isEmpty() ? "FU" : term.substring(1);
  }

  @Override
  public String toString() {
    return model.toString();
  }
}
