package org.lvd.likelihood.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.internal.fit.Matrix.Frequencies;
import org.lvd.likelihood.internal.gradient.ModelSlopes;
import org.lvd.model.Ascertainment;
import org.lvd.model.FreeModel;
import org.lvd.model.FreeModel.Value;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.model.internal.Values;

/**
 * The unknowns of one part's model, at their place among the values. Only the ratios matter within
 * a list of rates, frequencies or weights, and yet each member is an unknown, so that all are
 * alike.
 */
final class PartUnknowns {
  /** Keeps the exposure of a rate positive where a frequency is zero. */
  private static final double LEAST_MEETING = 1e-5;

  final RateUnknowns siteRates;
  final ClassUnknowns siteClasses;
  private final FreeModel free;
  private final int part;
  private final SiteModel start;
  private final Alignment alignment;
  private final double sites;
  private final int[] classes;
  private final Run rates;
  private final Run frequencies;
  private final Run scaler;

  /** Appends a part's unknowns to a list, for its own model or for a nested one. */
  PartUnknowns(
      FreeModel free,
      int part,
      Partition partition,
      RateClasses variation,
      Matrix matrix,
      List<Unknown> listed) {
    this.free = free;
    this.part = part;
    SiteModel given = partition.siteModel().withoutClasses();
    int states = free.isFree(part, Value.FREQUENCIES) ? given.alphabet().stateCount() : 0;
    start =
        states > 0 && matrix.frequencies() == Frequencies.EQUAL
            ? given.withSubstitution(given.substitution().withFrequencies(Values.equal(states)))
            : given;
    alignment = partition.alignment();
    sites = weightOf(alignment);
    classes = matrix.classesWithin(free.rateClasses(part));
    rates = Run.appended(listed, countOf(classes), Unknown.rate(sites));
    frequencies =
        Run.appended(
            listed, matrix.frequencies() == Frequencies.FREE ? states : 0, Unknown.share(sites));
    siteRates = new RateUnknowns(variation, start, sites, listed);
    siteClasses =
        new ClassUnknowns(
            partition.siteModel(),
            free.isFree(part, Value.SITE_CLASSES),
            matrix.merged(),
            sites,
            listed);
    scaler =
        Run.appended(listed, free.isFree(part, Value.BRANCH_SCALER) ? 1 : 0, Unknown.rate(sites));
  }

  static double weightOf(Alignment alignment) {
    return IntStream.range(0, alignment.siteCount()).mapToDouble(alignment::weight).sum();
  }

  private static int countOf(int[] classes) {
    return Arrays.stream(classes).max().orElse(-1) + 1;
  }

  /** Returns for each class the rate of one of its pairs. */
  private static double[] byClass(int[] classes, double[] pairRates) {
    double[] classRates = new double[countOf(classes)];
    for (int pair = 0; pair < classes.length; pair++) {
      classRates[classes[pair]] = pairRates[pair];
    }
    return classRates;
  }

  private static double[] frequenciesOf(SubstitutionModel matrix) {
    return IntStream.range(0, matrix.stateCount()).mapToDouble(matrix::frequency).toArray();
  }

  /** Returns the weight of the part's sites. */
  double sites() {
    return sites;
  }

  /** Returns the sum over the part's sites, by their weights. */
  double sum(double[] bySite) {
    return IntStream.range(0, bySite.length)
        .filter(site -> alignment.weight(site) > 0)
        .mapToDouble(site -> alignment.weight(site) * bySite[site])
        .sum();
  }

  boolean hasFreeMatrix() {
    return rates.isFree() || frequencies.isFree() || siteClasses.changesMatrices();
  }

  boolean hasFreeScaler() {
    return scaler.isFree();
  }

  void start(double[] values) {
    startRates(values);
    frequencies.set(values, frequenciesOf(start.substitution()));
    scaler.set(values, start.branchScaler());
  }

  private void startRates(double[] values) {
    rates.set(values, byClass(classes, start.substitution().exchangeabilities()));
    siteRates.start(values);
    siteClasses.start(values);
  }

  /** Writes the values that the part has among other unknowns. */
  void adopt(double[] values, PartUnknowns other, double[] theirs) {
    rates.set(values, byClass(classes, other.pairRates(theirs)));
    frequencies.set(values, other.stateShares(theirs));
    siteRates.adopt(values, other.siteRates, theirs);
    siteClasses.adopt(values, other.siteClasses.model(other.start, theirs));
    scaler.set(values, other.scaler.of(theirs));
  }

  /** Writes the values of another model, which stay the same if that is nested in this one. */
  void adopt(double[] values, SiteModel other) {
    SubstitutionModel matrix = other.substitution(0);
    rates.setRatios(values, meanByClass(matrix), rates.count());
    frequencies.setRatios(values, frequenciesOf(matrix), 1);
    siteRates.adopt(values, other.withoutClasses());
    siteClasses.adopt(values, other);
    scaler.set(values, other.branchScaler());
  }

  /** Returns for each class the rate that keeps the number of changes among its pairs. */
  private double[] meanByClass(SubstitutionModel matrix) {
    double[] pairRates = matrix.exchangeabilities();
    double[] means = byClass(classes, pairRates);
    double[] meetings = new double[means.length];
    for (int one = 0, pair = 0; pair < classes.length; one++) {
      for (int other = one + 1; other < matrix.stateCount(); other++, pair++) {
        double meeting = matrix.frequency(one) * matrix.frequency(other) + LEAST_MEETING;
        int own = classes[pair];
        meetings[own] += meeting;
        means[own] += (pairRates[pair] - means[own]) * meeting / meetings[own];
      }
    }
    return means;
  }

  /** Writes a random start, with the frequencies and the scaler as they are. */
  void scatter(double[] values, Random random) {
    startRates(values);
    rates.scatter(values, random);
    siteRates.scatter(values, random);
  }

  /** Multiplies the scaler, if it is free. */
  void stretch(double[] values, double factor) {
    scaler.set(values, factor * scaler.sum(values));
  }

  SiteModel model(double[] values) {
    SiteModel varied = siteRates.model(values);
    SiteModel model =
        rates.isFree() || frequencies.isFree()
            ? varied.withSubstitution(matrix(values))
            : siteClasses.model(varied, values);
    return scaler.isFree() ? model.withBranchScaler(values[scaler.from()]) : model;
  }

  private SubstitutionModel matrix(double[] values) {
    SubstitutionModel matrix =
        rates.isFree()
            ? free.substitution(part, byClass(free.rateClasses(part), pairRates(values)))
            : start.substitution();
    double[] wanted = stateShares(values);
    return Arrays.equals(wanted, frequenciesOf(matrix)) ? matrix : matrix.withFrequencies(wanted);
  }

  private double[] stateShares(double[] values) {
    return frequencies.isFree() ? frequencies.of(values) : frequenciesOf(start.substitution());
  }

  private double[] pairRates(double[] values) {
    return Arrays.stream(classes).mapToDouble(own -> values[rates.from() + own]).toArray();
  }

  /** Writes the slope and the exposure of each unknown. */
  void read(
      double[] values, SiteModel model, ModelSlopes slopes, double[] slope, double[] exposure) {
    double events = slopes.changes + 1;
    if (rates.isFree()) {
      readRates(model.substitution(), slopes, events, slope, exposure);
    }
    double total = frequencies.sum(values);
    double counted =
        model
            .ascertainment()
            .filter(own -> own.kind() == Ascertainment.Kind.STAMATAKIS)
            .map(Ascertainment::total)
            .orElse(0.0);
    for (int state = 0; state < frequencies.count(); state++) {
      slope[frequencies.from() + state] = slopes.byFrequency[0][state] / total;
      exposure[frequencies.from() + state] = (sites + counted + events) / total;
    }
    siteRates.read(values, slopes, slope, exposure);
    siteClasses.read(values, model, slopes, slope, exposure);
    if (scaler.isFree()) {
      slope[scaler.from()] = slopes.byBranchScaler;
      exposure[scaler.from()] = events / (values[scaler.from()] + scaler.range().offset());
    }
  }

  private void readRates(
      SubstitutionModel matrix,
      ModelSlopes slopes,
      double events,
      double[] slope,
      double[] exposure) {
    double[] pairRates = matrix.exchangeabilities();
    double flow = 0;
    for (int one = 0, pair = 0; one < matrix.stateCount(); one++) {
      for (int other = one + 1; other < matrix.stateCount(); other++, pair++) {
        double meeting = matrix.frequency(one) * matrix.frequency(other) + LEAST_MEETING;
        slope[rates.from() + classes[pair]] += slopes.byExchangeability[0][pair];
        exposure[rates.from() + classes[pair]] += meeting;
        flow += meeting * pairRates[pair];
      }
    }
    for (int at = rates.from(); at < rates.from() + rates.count(); at++) {
      exposure[at] *= events / flow;
    }
  }

  /**
   * Puts the values as RAxML-NG writes them: the last pair's rate is 1, shares sum to 1, and the
   * mean rate is 1. The scaler gives up the given factor.
   *
   * @return a clause for each value that was on a bound
   */
  List<String> tidy(double[] values, double factor) {
    List<String> clauses = new ArrayList<>();
    rates.nameBounds(values, at -> "the rate " + pairsOf(at), clauses);
    frequencies.nameBounds(
        values, at -> "the frequency of " + start.alphabet().symbol(at), clauses);
    siteRates.tidy(values, clauses);
    siteClasses.nameBounds(values, clauses);
    scaler.nameBounds(values, at -> "the branch scaler", clauses);
    rates.divide(values, rates.isFree() ? values[rates.from() + classes[classes.length - 1]] : 1);
    frequencies.divide(values, frequencies.sum(values));
    scaler.divide(values, factor);
    return clauses;
  }

  private String pairsOf(int rateClass) {
    List<String> pairs = new ArrayList<>();
    int states = start.alphabet().stateCount();
    for (int one = 0, pair = 0; one < states; one++) {
      for (int other = one + 1; other < states; other++, pair++) {
        if (classes[pair] == rateClass) {
          pairs.add(start.alphabet().symbol(one) + "-" + start.alphabet().symbol(other));
        }
      }
    }
    return String.join(" = ", pairs);
  }
}
