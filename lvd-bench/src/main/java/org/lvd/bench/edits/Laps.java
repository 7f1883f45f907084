package org.lvd.bench.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * One contender's runs of a script. Its times are medians: a minimum would favour whoever is quick
 * enough to run more laps.
 */
public final class Laps {
  private static final double TOLERANCE = 1e-9;

  private final int fullCount;
  private final List<List<Step>> laps = new ArrayList<>();

  Laps(int fullCount) {
    this.fullCount = fullCount;
  }

  void add(List<Step> lap) {
    laps.add(lap);
  }

  /** Returns the median time of a full evaluation. */
  public double fullSeconds() {
    return median(laps.stream().flatMap(lap -> lap.subList(0, fullCount).stream()));
  }

  /** Returns the mean over the script's edits, which differ in cost, of each one's median time. */
  public double editSeconds() {
    return IntStream.range(fullCount, laps.get(0).size())
        .mapToDouble(step -> median(laps.stream().map(lap -> lap.get(step))))
        .average()
        .orElseThrow();
  }

  private static double median(Stream<Step> steps) {
    return new Median().evaluate(steps.mapToDouble(Step::seconds).toArray());
  }

  /** Describes the first step, of any lap, whose value differs from the other's first lap. */
  public Optional<String> disagreementWith(Laps other) {
    List<Step> expected = other.laps.get(0);
    for (List<Step> lap : laps) {
      for (int step = 0; step < lap.size(); step++) {
        if (!agree(lap.get(step), expected.get(step))) {
          return Optional.of(describe(name(step), lap.get(step), expected.get(step)));
        }
      }
    }
    return Optional.empty();
  }

  private String name(int step) {
    return step < fullCount
        ? "after full evaluation " + (step + 1)
        : "after edit " + (step - fullCount + 1);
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
