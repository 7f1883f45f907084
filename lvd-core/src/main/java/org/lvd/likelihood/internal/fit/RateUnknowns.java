package org.lvd.likelihood.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.likelihood.internal.fit.Mixture.Regrouping;
import org.lvd.likelihood.internal.fit.Mixture.Sites;
import org.lvd.likelihood.internal.fit.RateClasses.Invariant;
import org.lvd.likelihood.internal.fit.RateClasses.Kind;
import org.lvd.likelihood.internal.gradient.ModelSlopes;
import org.lvd.model.SiteModel;
import org.lvd.model.internal.DiscreteGamma;
import org.lvd.model.internal.Values;

/** The unknowns of one part that say how the rate varies among its sites. */
final class RateUnknowns {
  /** The range is so wide that a category can stand for invariant sites, or for very few others. */
  private static final Unknown RATE = new Unknown(1e-9, 1e9, 1e-3);

  /** The unknown is the number of invariant sites for each variable one, which has no ceiling. */
  private static final Unknown ODDS = new Unknown(0, 1e9, 1);

  private static final double FIRST_ODDS = 0.25;
  private static final double VARIANCE_OFFSET = 0.3;

  /** The lowest that RAxML-NG reads. The fastest of four categories then has all the changes. */
  private static final double USUAL_LEAST_SHAPE = 0.02;

  /** The share of its events that a mixture's value can be told from. */
  private static final double OVERLAP = 0.3;

  /** With so many changes per unit of variance, a site's category is half known. */
  private static final double TELLING_CHANGES = 30;

  private final SiteModel start;
  private final double sites;

  /** The unknown is one over the shape, in which the likelihood does not flatten out. */
  private final Run variance;

  private final Run rates;
  private final Run weights;
  private final Run odds;

  /** Appends the unknowns to a list, given a model that has those classes or wider ones. */
  RateUnknowns(RateClasses classes, SiteModel widest, double sites, List<Unknown> listed) {
    this.sites = sites;
    int count = classes.count();
    SiteModel counted =
        count == widest.categoryCount()
            ? widest
            : widest.withGamma(widest.gammaShape().orElse(1), count);
    start = classes.invariant() == Invariant.HELD ? counted : counted.withInvariantProportion(0);
    Unknown range =
        new Unknown(1 / DiscreteGamma.LARGEST_SHAPE, 1 / leastShape(count), VARIANCE_OFFSET);
    variance = Run.appended(listed, classes.kind() == Kind.GAMMA ? 1 : 0, range);
    rates = Run.appended(listed, classes.kind() == Kind.FREE ? count : 0, RATE);
    weights = Run.appended(listed, rates.count(), Unknown.share(sites));
    odds = Run.appended(listed, classes.invariant() == Invariant.FREE ? 1 : 0, ODDS);
  }

  /** More categories need a lower shape until the fastest has all the changes. */
  private static double leastShape(int count) {
    double share = count <= 4 ? 1 : Math.log(1 - 1.0 / count) / Math.log(0.75);
    return Math.max(USUAL_LEAST_SHAPE * share, 2 * DiscreteGamma.SMALLEST_SHAPE);
  }

  void start(double[] values) {
    variance.set(values, 1 / start.gammaShape().orElse(1));
    odds.set(values, FIRST_ODDS);
    SiteModel plain = start.withBranchScaler(1).withInvariantProportion(0);
    rates.set(values, IntStream.range(0, rates.count()).mapToDouble(plain::rate).toArray());
    weights.set(values, Values.equal(start.categoryCount()));
  }

  /** Returns the part's first model with the rates that the values give. */
  SiteModel model(double[] values) {
    SiteModel model = start;
    if (variance.isFree()) {
      model = model.withGammaShape(1 / values[variance.from()]);
    } else if (rates.isFree()) {
      model = model.withFreeRates(rates.of(values), weights.of(values));
    }
    return odds.isFree()
        ? model.withInvariantProportion(values[odds.from()] / (1 + values[odds.from()]))
        : model;
  }

  /** Returns a model's categories, and those of its invariant sites that are not held here. */
  private Mixture mixture(SiteModel model) {
    SiteModel plain = model.withBranchScaler(1);
    double held = odds.isFree() ? 0 : start.invariantProportion();
    double invariant = Math.max(plain.invariantProportion() - held, 0);
    List<Sites> all = new ArrayList<>();
    if (odds.isFree() || invariant > 0) {
      all.add(new Sites(0, invariant));
    }
    for (int at = 0; at < plain.categoryCount(); at++) {
      if (plain.weight(at) > 0) {
        all.add(new Sites(plain.rate(at), plain.weight(at)));
      }
    }
    return new Mixture(all);
  }

  /** Writes free categories. The slowest class becomes the invariant one, if that is free. */
  private void set(double[] values, Mixture mixture) {
    List<Sites> all = mixture.resized(odds.count() + rates.count()).classes();
    List<Sites> variable = all.subList(odds.count(), all.size());
    double[] shares = variable.stream().mapToDouble(Sites::weight).toArray();
    double total = Arrays.stream(shares).sum();
    odds.set(values, all.get(0).weight() / total);
    rates.set(values, variable.stream().mapToDouble(each -> each.rate() * total).toArray());
    weights.set(values, Values.normalised(shares));
  }

  /** Writes the rates of another model. A nested one's stay the same, and a wider one's nearly. */
  void adopt(double[] values, SiteModel other) {
    variance.set(values, 1 / other.gammaShape().orElse(DiscreteGamma.LARGEST_SHAPE));
    odds.set(values, other.invariantProportion() / (1 - other.invariantProportion()));
    if (rates.isFree()) {
      set(values, mixture(other));
    }
  }

  /** Writes the rates that other unknowns of the part have. One on a bound stays exactly there. */
  void adopt(double[] values, RateUnknowns other, double[] theirs) {
    adopt(values, other.model(theirs));
    variance.set(values, other.variance.sum(theirs));
    if (!rates.isFree()) {
      odds.set(values, other.odds.sum(theirs));
    }
  }

  void scatter(double[] values, Random random) {
    Stream.of(variance, rates, weights, odds).forEach(run -> run.scatter(values, random));
  }

  /** Changes free categories into others with the same mean rate. */
  void regroup(double[] values, Regrouping regrouping) {
    if (rates.isFree()) {
      set(values, mixture(model(values)).regrouped(regrouping));
    }
  }

  /** Writes the slope and the exposure of each unknown. */
  void read(double[] values, ModelSlopes slopes, double[] slope, double[] exposure) {
    double changes = slopes.changes;
    double events = changes + 1;
    double telling = Math.min(sites, changes) + 1;
    if (variance.isFree()) {
      double value = values[variance.from()];
      double shifted = value + VARIANCE_OFFSET;
      double perSite = changes / Math.max(sites, 1);
      // Sites with many changes are sure of their categories, and so pin the categories' rates.
      double pinned = shifted * changes * perSite / (perSite * value + TELLING_CHANGES) / 4;
      slope[variance.from()] = -slopes.byGammaShape() / (value * value);
      exposure[variance.from()] = Math.max(OVERLAP * telling / shifted, pinned);
    }
    double total = weights.sum(values);
    double mean = meanRate(values);
    for (int at = 0; at < rates.count(); at++) {
      double weight = values[weights.from() + at] / total;
      slope[rates.from() + at] = slopes.byCategoryRate[at] / mean;
      exposure[rates.from() + at] = OVERLAP * events * weight / mean;
      slope[weights.from() + at] = slopes.byCategoryWeight[at] / total;
      exposure[weights.from() + at] = (OVERLAP * events + telling) / total;
    }
    if (odds.isFree()) {
      double variable = 1 / (1 + values[odds.from()]);
      slope[odds.from()] = slopes.byInvariantProportion * variable * variable;
      exposure[odds.from()] = telling * variable;
    }
  }

  private double meanRate(double[] values) {
    double sum = 0;
    for (int at = 0; at < rates.count(); at++) {
      sum += values[weights.from() + at] * values[rates.from() + at];
    }
    return sum / weights.sum(values);
  }

  /**
   * Sorts free categories by their rates, names the values that are on a bound, and gives the
   * weights a sum and the rates a mean of 1.
   */
  void tidy(double[] values, List<String> clauses) {
    List<Sites> sorted =
        new Mixture(
                IntStream.range(0, rates.count())
                    .mapToObj(
                        at -> new Sites(values[rates.from() + at], values[weights.from() + at]))
                    .toList())
            .classes();
    rates.set(values, sorted.stream().mapToDouble(Sites::rate).toArray());
    weights.set(values, sorted.stream().mapToDouble(Sites::weight).toArray());
    for (double value : variance.of(values)) {
      if (value == variance.range().lower() || value == variance.range().upper()) {
        clauses.add(Run.atBound("the gamma shape", value == variance.range().lower()));
      }
    }
    rates.nameBounds(values, at -> "the rate of category " + (at + 1), clauses);
    weights.nameBounds(values, at -> "the weight of category " + (at + 1), clauses);
    odds.nameBounds(values, at -> "the proportion of invariant sites", clauses);
    rates.divide(values, meanRate(values));
    weights.divide(values, weights.sum(values));
  }
}
