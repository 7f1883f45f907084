package org.lvd.bench.workload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lvd.plots.internal.tables.Fields;

/**
 * One contender's runs of a script. Its times are medians: a minimum would favour whoever is quick
 * enough to run more laps.
 */
public final class Laps {
  private static final double TOLERANCE = 1e-9;

  /**
   * In units of log-likelihood. A fit that stops 1e-4 short of its top moves the later ones by more
   * than that. Such errors have either sign, so they grow as the root of the number of fits.
   */
  private static final double FIT_TOLERANCE = 0.02;

  /** A regraft's three fits start far from their tops, where they move each other much more. */
  private static final double REGRAFT_TOLERANCE = 0.2;

  private static final String IF_FLAT =
      " (if the data are saturated, a fit has no one answer; leave this out of --measures)";

  private final List<Script.Action> actions;
  private final List<List<Step>> laps = new ArrayList<>();

  Laps(Script script) {
    actions = script.actions();
  }

  void add(List<Step> lap) {
    laps.add(lap);
  }

  /**
   * Returns the time of a measure's step, if the script times any. That is the median of all where
   * they are alike, and otherwise the mean over the steps of each one's median, or for regrafts
   * over all that were scored.
   */
  public Optional<Double> seconds(Measure measure) {
    List<Integer> steps =
        IntStream.range(0, actions.size())
            .filter(step -> actions.get(step).timed() && actions.get(step).measure() == measure)
            .boxed()
            .toList();
    int count = steps.stream().mapToInt(this::count).sum();
    if (count == 0) {
      return Optional.empty();
    }
    return Optional.of(
        measure.stepsAreAlike()
            ? median(steps.stream().flatMap(this::runsOf))
            : steps.stream().mapToDouble(step -> median(runsOf(step))).sum() / count);
  }

  /** The fits share the time of the value that is read after them. */
  private int count(int step) {
    Script.Change change = actions.get(step).change();
    if (change instanceof Script.Regrafts) {
      return laps.get(0).get(step).values();
    }
    return change instanceof Script.AfterFits ? 0 : 1;
  }

  /** Returns the times that there are, by their columns. */
  public Map<String, Object> columns() {
    Map<String, Object> columns = new HashMap<>();
    for (Measure measure : Measure.values()) {
      seconds(measure).ifPresent(time -> columns.put(measure.column(), Fields.measured(time)));
    }
    return columns;
  }

  private Stream<Step> runsOf(int step) {
    return laps.stream().map(lap -> lap.get(step));
  }

  private static double median(Stream<Step> steps) {
    return new Median().evaluate(steps.mapToDouble(Step::seconds).toArray());
  }

  /**
   * Describes the first step, of any lap, whose value differs from the other's first lap. The one's
   * script may be the start of the other's.
   */
  public Optional<String> disagreementWith(Laps other) {
    List<Step> expected = other.laps.get(0);
    for (List<Step> lap : laps) {
      for (int step = 0; step < Math.min(lap.size(), expected.size()); step++) {
        Step found = lap.get(step);
        Step wanted = expected.get(step);
        if (found.values() != wanted.values()) {
          return Optional.of(
              found.values() + " values against " + wanted.values() + " " + name(step));
        }
        double gap = Math.abs(found.logLikelihood() - wanted.logLikelihood());
        if (!(agree(found, wanted) || gap <= slack(step))) {
          return Optional.of(
              describe(name(step), found, wanted) + (slack(step) > 0 ? IF_FLAT : ""));
        }
      }
    }
    return Optional.empty();
  }

  private double slack(int step) {
    Script.Change change = actions.get(step).change();
    if (change instanceof Script.AfterFits fits) {
      return FIT_TOLERANCE * Math.sqrt(fits.count());
    }
    return change instanceof Script.Regrafts ? REGRAFT_TOLERANCE : 0;
  }

  private String name(int step) {
    Measure measure = actions.get(step).measure();
    long number = actions.stream().limit(step + 1L).filter(one -> one.measure() == measure).count();
    return "after step " + number + " of the measure " + measure;
  }

  /** Returns whether two log-likelihoods are the same to nine digits. NaN agrees with nothing. */
  public static boolean agree(Step one, Step other) {
    double a = one.logLikelihood();
    double b = other.logLikelihood();
    return a == b || Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.min(-a, -b));
  }

  /** Words a disagreement. */
  public static String describe(String when, Step found, Step expected) {
    return String.format(
        Locale.ROOT,
        "lnL %.9f against %.9f %s",
        found.logLikelihood(),
        expected.logLikelihood(),
        when);
  }
}
