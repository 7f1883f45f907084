package org.lvd.likelihood.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.gradient.Detail;
import org.lvd.likelihood.internal.gradient.Slopes;
import org.lvd.model.SiteModel;

/** The likelihood as one fit sees it. It counts the evaluations, and keeps the best of them all. */
public final class Surface {
  private final BiFunction<double[], List<SiteModel>, Engine> engines;
  private final BiPredicate<Integer, Double> goesOn;
  private int evaluations;
  private boolean stopped;
  private double bestLog = Double.NEGATIVE_INFINITY;
  private Function<Unknowns, double[]> best = Unknowns::start;

  /**
   * Prepares for a fit.
   *
   * @param engines gives an engine that has the given lengths and models
   * @param goesOn is told the number of evaluations and the best log-likelihood after each
   */
  public Surface(
      BiFunction<double[], List<SiteModel>, Engine> engines, BiPredicate<Integer, Double> goesOn) {
    this.engines = engines;
    this.goesOn = goesOn;
  }

  /** Returns whether the fit was told to stop. */
  public boolean isStopped() {
    return stopped;
  }

  /** Returns the number of likelihoods so far, with or without slopes. */
  public int evaluations() {
    return evaluations;
  }

  /** Returns the highest log-likelihood so far. */
  double bestLog() {
    return bestLog;
  }

  /** Returns the best values so far, given unknowns in which all that were tried are nested. */
  double[] best(Unknowns widest) {
    return best.apply(widest);
  }

  /** Returns the log-likelihood, or negative infinity once the fit is stopped. */
  double logLikelihood(Unknowns unknowns, double[] values) {
    return stopped ? Double.NEGATIVE_INFINITY : record(unknowns, values, engine(unknowns, values));
  }

  /** Returns each part's log-likelihood, or zeros once the fit is stopped. */
  double[] logLikelihoodByPart(Unknowns unknowns, double[] values) {
    double[] logs = new double[unknowns.parts.size()];
    if (!stopped) {
      Engine engine = engine(unknowns, values);
      double[][] bySite = engine.siteLogLikelihoods();
      Arrays.setAll(logs, part -> unknowns.parts.get(part).sum(bySite[part]));
      record(unknowns, values, engine);
    }
    return logs;
  }

  /** A log-likelihood with its slopes, but for those by the rate matrices. */
  record Sloped(double log, Slopes slopes) {}

  Sloped slopes(Unknowns unknowns, double[] values) {
    Engine engine = engine(unknowns, values);
    Slopes slopes = Linking.pooled(engine.slopes(part -> Detail.CATEGORIES), unknowns);
    return new Sloped(record(unknowns, values, engine), slopes);
  }

  Point point(Unknowns unknowns, double[] values) {
    List<SiteModel> models = unknowns.models(values);
    Engine engine = engines.apply(unknowns.lengths.lengths(values), models);
    Slopes slopes =
        engine.slopes(part -> unknowns.hasFreeMatrix(part) ? Detail.MATRICES : Detail.CATEGORIES);
    double log = record(unknowns, values, engine);
    return unknowns.point(values, log, models, Linking.pooled(slopes, unknowns));
  }

  private Engine engine(Unknowns unknowns, double[] values) {
    return engines.apply(unknowns.lengths.lengths(values), unknowns.models(values));
  }

  private double record(Unknowns unknowns, double[] values, Engine engine) {
    double log = engine.logLikelihood();
    if (log > bestLog) {
      double[] kept = values.clone();
      bestLog = log;
      best = widest -> widest.adopt(unknowns, kept);
    }
    stopped = !goesOn.test(++evaluations, bestLog);
    return log;
  }
}
