package org.lvd.likelihood.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.likelihood.internal.fit.Mixture.Regrouping;
import org.lvd.likelihood.internal.gradient.Slopes;
import org.lvd.model.SiteModel;

/**
 * One fit: chooses the starts to climb from, and keeps the highest top.
 *
 * <p>A model with fewer rate classes is fitted just as it would be on its own, and its top is a
 * start of the wider model. That is why the wider one cannot end below it.
 */
public final class Search {
  /**
   * How a fit ended.
   *
   * @param converged whether it tried all its starts, and the values are a maximum
   */
  public record Result(Unknowns.Estimate estimate, boolean converged) {}

  /** The lengths of another fit, with its model for each of this fit's parts. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Start(double[] lengths, List<SiteModel> models) {}

  private record Nesting(List<RateClasses> classes, Matrix matrix) {}

  /** Another fit is climbed from if it is this much higher, which also ends a tie of two. */
  private static final double LEAST_LEAD = 1e-4;

  /** Rounds of EM on the lengths. They are quick to find each one's size, and slow after that. */
  private static final int FIRST_ROUNDS = 2;

  /** An ordinary model's nested one is fitted if, unfitted, it is within this of the top. */
  private static final double NEAR = 10;

  /** Other lengths are tried again, up to so many times, if they have gained this much. */
  private static final double GAIN_TO_REPEAT = 1;

  private static final int MOST_ROUNDS = 3;

  /** Sites with so many substitutions are sure of their categories. */
  private static final double SURE_SUBSTITUTIONS = 10;

  /** About the ratio of the rates of neighbouring categories. */
  private static final double CATEGORY_STEP = 3;

  /** The mean substitutions on a branch, in the fastest category, that call for random starts. */
  private static final double NEAR_SATURATION = 0.4;

  private static final int MOST_RANDOM_STARTS = 12;

  /** Random starts end once so many have come back to within this of the top. */
  private static final int RETURNS = 3;

  private static final double SAME_HEIGHT = 0.1;

  /** The random starts are at most this over the product of branches, sites and pairs of states. */
  private static final double RANDOM_WORK = 1e7;

  private static final long SEED = 1;

  private final Surface surface;
  private final Climber climber;
  private final Map<Nesting, Top> tops = new HashMap<>();

  /** Prepares a fit that has converged when steps gain less than the tolerance. */
  public Search(Surface surface, double tolerance) {
    this.surface = surface;
    climber = new Climber(surface, tolerance);
  }

  /**
   * Runs the fit.
   *
   * @throws InputException if the values that are held make the data impossible
   */
  public Result run(Unknowns unknowns) {
    return possible(top(unknowns));
  }

  /**
   * Makes one climb, from the given start.
   *
   * @throws InputException as {@link #run} does
   */
  public Result from(Unknowns unknowns, Start start) {
    double[] values = unknowns.adopt(unknowns.lengths.bounded(start.lengths), start.models);
    return possible(climber.higher(Top.none(unknowns), values));
  }

  private Result possible(Top top) {
    if (surface.bestLog() == Double.NEGATIVE_INFINITY) {
      throw new InputException(
          "some sites are impossible whatever is fitted; look for held rates or frequencies of zero,"
              + " and for different states joined by held branches of length zero."
              + " Under +F no change passes through a codon that the data lack, so a short gene needs +F3X4");
    }
    return result(top);
  }

  /**
   * Climbs from the other fits whose values, as far as the unknowns can take them, pass a height.
   */
  public Optional<Result> above(double log, Unknowns unknowns, List<Start> others) {
    Top top = Top.none(unknowns);
    for (Start other : others) {
      double[] start = unknowns.adopt(other.lengths, other.models);
      if (surface.logLikelihood(unknowns, start) > Math.max(log, top.log()) + LEAST_LEAD) {
        top = climber.higher(top, start);
      }
    }
    return surface.bestLog() > log + LEAST_LEAD ? Optional.of(result(top)) : Optional.empty();
  }

  private Result result(Top top) {
    Unknowns unknowns = top.unknowns();
    boolean converged = top.converged() && !surface.isStopped();
    return new Result(
        unknowns.estimate(converged ? top.values() : surface.best(unknowns)), converged);
  }

  private Top top(Unknowns unknowns) {
    Nesting nesting = new Nesting(unknowns.classes, unknowns.matrix);
    Top top = tops.get(nesting);
    if (top == null) {
      Optional<Unknowns> merged = unknowns.merged();
      top =
          merged.isPresent()
              ? fromMerged(unknowns, top(merged.get()))
              : unknowns.isHard() ? hard(unknowns) : ordinary(unknowns);
      tops.put(nesting, top);
    }
    return top;
  }

  /**
   * Classes of sites multiply the work, so the lengths and the rates try most of their starts on
   * one class, and of the climbs with all classes only the best is finished.
   */
  private Top fromMerged(Unknowns unknowns, Top merged) {
    Top top = Top.none(unknowns);
    for (double[] start : unknowns.startsFrom(merged.unknowns(), merged.values())) {
      top = climber.roughlyHigher(top, start);
    }
    double[] shaken = top.values().clone();
    top = unknowns.lengths.shake(shaken) ? climber.roughlyHigher(top, shaken) : top;
    return climber.higher(Top.none(unknowns), top.values());
  }

  private Top ordinary(Unknowns unknowns) {
    Top top = fromRandomStarts(firstTop(unknowns));
    for (Unknowns nested : unknowns.nested()) {
      if (isNear(nested, top)) {
        top = climber.higher(top, unknowns.adopt(nested, top(nested).values()));
      }
    }
    return top;
  }

  private Top firstTop(Unknowns unknowns) {
    return fromOtherLengths(climber.higher(Top.none(unknowns), firstStart(unknowns)));
  }

  private Top hard(Unknowns unknowns) {
    List<Top> narrower =
        unknowns.nested().stream()
            .map(this::top)
            .sorted(Comparator.comparingDouble(Top::log).reversed())
            .toList();
    Top top = Top.none(unknowns);
    for (int at = 0; at < narrower.size(); at++) {
      double[] start = unknowns.adopt(narrower.get(at).unknowns(), narrower.get(at).values());
      top = at == 0 ? climber.higher(top, start) : climber.higherByPart(top, start);
    }
    for (Regrouping regrouping : Regrouping.values()) {
      double[] start = top.values().clone();
      unknowns.parts.forEach(part -> part.siteRates.regroup(start, regrouping));
      top = Arrays.equals(start, top.values()) ? top : climber.higherByPart(top, start);
    }
    return fromRandomStarts(fromOtherLengths(top));
  }

  /** Returns lengths from a few rounds of EM, or the given ones if they are better. */
  private double[] firstStart(Unknowns unknowns) {
    double[] fresh = unknowns.start();
    double[] given = fresh.clone();
    double freshLog = Double.NEGATIVE_INFINITY;
    int rounds = unknowns.lengths.count() > 0 ? FIRST_ROUNDS : 0;
    for (int round = 0; round < rounds && !surface.isStopped(); round++) {
      Surface.Sloped found = surface.slopes(unknowns, fresh);
      freshLog = found.log();
      unknowns.lengths.reestimate(fresh, found.slopes());
    }
    boolean givenIsBetter =
        unknowns.lengths.startAsGiven(given) && surface.logLikelihood(unknowns, given) > freshLog;
    return givenIsBetter ? given : fresh;
  }

  /** Looks for maxima that have the same changes on other branches, or in other categories. */
  private Top fromOtherLengths(Top first) {
    Top top = first;
    for (int round = 0; round < MOST_ROUNDS && top.log() > Double.NEGATIVE_INFINITY; round++) {
      double before = top.log();
      double[] shaken = top.values().clone();
      top = top.unknowns().lengths.shake(shaken) ? climber.higher(top, shaken) : top;
      top = fromNextCategories(top, CATEGORY_STEP);
      // A fit comes from short lengths, so a part is too fast only if others have drawn it along.
      top = top.unknowns().hasSeparateParts() ? fromNextCategories(top, 1 / CATEGORY_STEP) : top;
      if (top.log() < before + GAIN_TO_REPEAT) {
        break;
      }
    }
    return top;
  }

  /**
   * Where sites are sure of their categories, no slope leads to the maximum at which each has the
   * next one. That lies at another overall rate, unless each category's own rate is free.
   */
  private Top fromNextCategories(Top top, double factor) {
    Unknowns unknowns = top.unknowns();
    double[] lengths = unknowns.lengths.lengths(top.values());
    List<SiteModel> models = unknowns.models(top.values());
    double[] factors = new double[models.size()];
    for (int part = 0; part < factors.length; part++) {
      boolean sure = substitutions(lengths, models.get(part).branchScaler()) > SURE_SUBSTITUTIONS;
      factors[part] = sure && unknowns.classes.get(part).hasTiedRates() ? factor : 1;
    }
    double[] start = top.values().clone();
    unknowns.stretch(start, factors);
    return Arrays.equals(start, top.values()) ? top : climber.higherByPart(top, start);
  }

  /** Small data near saturation have many maxima, which follow no rule. */
  private Top fromRandomStarts(Top first) {
    Unknowns unknowns = first.unknowns();
    double[] lengths = unknowns.lengths.lengths(first.values());
    List<SiteModel> models = unknowns.models(first.values());
    if (models.stream().noneMatch(model -> isNearSaturation(model, lengths))) {
      return first;
    }
    int states = models.get(0).alphabet().stateCount();
    double affordable = RANDOM_WORK / (unknowns.sites() * lengths.length * states * states);
    Random random = new Random(SEED);
    Top top = first;
    int returns = 0;
    for (int left = (int) Math.min(MOST_RANDOM_STARTS, affordable);
        left > 0 && returns < RETURNS;
        left--) {
      double[] start = top.values().clone();
      unknowns.lengths.scatter(start, random);
      unknowns.parts.forEach(part -> part.scatter(start, random));
      Top other = climber.against(top, start);
      double gain = other.log() - top.log();
      returns = gain > SAME_HEIGHT ? 0 : gain > -SAME_HEIGHT ? returns + 1 : returns;
      top = climber.higher(top, other);
    }
    return affordable >= 1 ? fromNestedMatrices(top) : top;
  }

  /**
   * Counted frequencies are the likeliest to pass a wider model, so they get a whole fit. The usual
   * matrices get the first climbs of one.
   */
  private Top fromNestedMatrices(Top first) {
    Unknowns unknowns = first.unknowns();
    List<Top> narrower = new ArrayList<>();
    unknowns.under(unknowns.matrix.counted()).map(this::top).ifPresent(narrower::add);
    for (Matrix usual : unknowns.matrix.usual()) {
      unknowns.under(usual).map(this::firstTop).ifPresent(narrower::add);
    }
    Top top = first;
    for (Top nested : narrower) {
      top = climber.higher(top, unknowns.adopt(nested.unknowns(), nested.values()));
    }
    return top;
  }

  private static boolean isNearSaturation(SiteModel model, double[] lengths) {
    double fastest =
        IntStream.range(0, model.categoryCount()).mapToDouble(model::rate).max().orElse(1);
    return substitutions(lengths, fastest) > NEAR_SATURATION * lengths.length;
  }

  /** Returns those of a site of the given rate, with no more than one counted on a branch. */
  private static double substitutions(double[] lengths, double rate) {
    return Arrays.stream(lengths).map(length -> Math.min(rate * length, 1)).sum();
  }

  /** Tries a nested model on the top's lengths, at the mean rate that the sites have there. */
  private boolean isNear(Unknowns nested, Top top) {
    if (surface.isStopped() || top.log() == Double.NEGATIVE_INFINITY) {
      return false;
    }
    Slopes slopes = surface.slopes(top.unknowns(), top.values()).slopes();
    double[] values = nested.adopt(top.unknowns(), top.values());
    nested.stretch(values, slopes.parts.stream().mapToDouble(part -> part.meanRate).toArray());
    return surface.logLikelihood(nested, values) > top.log() - NEAR;
  }
}
