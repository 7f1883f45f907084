package org.lvd.likelihood.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.gradient.ModelSlopes;
import org.lvd.model.SiteClasses;
import org.lvd.model.SiteClasses.Parameter;
import org.lvd.model.SiteClasses.SiteClass;
import org.lvd.model.SiteModel;

/**
 * The unknowns of one part's classes of sites. Their slopes follow from those by the matrices,
 * rates and weights, and from differences of the classes themselves, which need no data.
 */
final class ClassUnknowns {
  /** The step of those differences, as a share of the value. */
  private static final double STEP = 1e-5;

  private static final double LEAST_EXPOSURE = 1e-3;

  /** A parameter's place among the classes' own. */
  private record Free(int index, String name, Run run) {}

  private final @Nullable SiteClasses start;
  private final double sites;
  private final List<Free> free = new ArrayList<>();
  private final boolean changesMatrices;

  /** Appends the unknowns to a list, for the model's classes or for one that stands for them. */
  ClassUnknowns(
      SiteModel model, boolean isFree, boolean merged, double sites, List<Unknown> listed) {
    this.sites = sites;
    boolean several = model.classList().size() > 1;
    start = model.classes().map(own -> merged && several ? own.merged() : own).orElse(null);
    List<Parameter> all = start == null || !isFree ? List.of() : start.parameters();
    for (int at = 0; at < all.size(); at++) {
      Parameter each = all.get(at);
      if (each.free()) {
        Unknown range = new Unknown(each.lower(), each.upper(), Unknown.offset(sites));
        free.add(new Free(at, each.name(), Run.appended(listed, 1, range)));
      }
    }
    changesMatrices = free.stream().anyMatch(this::changesMatrices);
  }

  private boolean changesMatrices(Free one) {
    SiteClasses own = Objects.requireNonNull(start);
    double[] values = valuesOf(own);
    values[one.index] = values[one.index] * (1 - STEP);
    return !SiteModel.of(own.with(values))
        .substitutions()
        .equals(SiteModel.of(own).substitutions());
  }

  boolean changesMatrices() {
    return changesMatrices;
  }

  boolean hasSeveral() {
    return start != null && start.list().size() > 1;
  }

  private static double[] valuesOf(SiteClasses classes) {
    return classes.parameters().stream().mapToDouble(Parameter::value).toArray();
  }

  void start(double[] values) {
    if (start != null) {
      set(values, valuesOf(start));
    }
  }

  /** Writes one of the starts from a fit with merged classes, and returns whether more follow. */
  boolean start(double[] values, SiteModel merged, int number) {
    if (start == null || !hasSeveral() || free.isEmpty()) {
      return false;
    }
    List<double[]> starts = start.starts(merged.classes().orElseThrow());
    set(values, starts.get(Math.min(number, starts.size() - 1)));
    return number + 1 < starts.size();
  }

  /** Writes the values of another model, which stay the same if that is nested in this one. */
  void adopt(double[] values, SiteModel other) {
    if (start != null) {
      set(values, other.classes().map(start::valuesFrom).orElse(valuesOf(start)));
    }
  }

  private void set(double[] values, double[] own) {
    free.forEach(one -> one.run.set(values, own[one.index]));
  }

  /** Returns a model with the classes that the values give, if the part has any. */
  SiteModel model(SiteModel model, double[] values) {
    if (start == null) {
      return model;
    }
    double[] own = valuesOf(start);
    free.forEach(one -> own[one.index] = values[one.run.from()]);
    return model.withClasses(free.isEmpty() ? start : start.with(own));
  }

  /** Writes the slope and the exposure of each unknown. */
  void read(
      double[] values, SiteModel model, ModelSlopes slopes, double[] slope, double[] exposure) {
    for (Free one : free) {
      int at = one.run.from();
      Unknown range = one.run.range();
      double step = STEP * (values[at] + range.offset());
      double[] low = values.clone();
      double[] high = values.clone();
      low[at] = range.clamp(values[at] - step);
      high[at] = range.clamp(values[at] + step);
      double width = high[at] - low[at];
      SiteModel below = model(model, low);
      SiteModel above = model(model, high);
      slope[at] = slopes.gain(below, above) / width;
      double information =
          IntStream.range(0, below.classList().size())
              .mapToDouble(
                  each ->
                      distance(
                          below.classList().get(each),
                          above.classList().get(each),
                          slopes.changes + 1))
              .sum();
      exposure[at] = Math.max(information / width / width * (step / STEP), LEAST_EXPOSURE);
    }
  }

  /** Returns twice the lnL that a class would lose by a small change, if all events were seen. */
  @SuppressWarnings("ReferenceEquality") // Only to save work.
  private double distance(SiteClass one, SiteClass other, double events) {
    double sum = sites * distance(one.weight(), other.weight());
    if (one.matrix() == other.matrix()) {
      return sum + events * one.weight() * distance(one.rate(), other.rate());
    }
    int states = one.matrix().stateCount();
    for (int from = 0; from < states; from++) {
      double frequency = one.matrix().frequency(from);
      double rates = 0;
      for (int to = 0; to < states; to++) {
        rates +=
            distance(
                one.rate() * one.matrix().rate(from, to),
                other.rate() * other.matrix().rate(from, to));
      }
      sum +=
          one.weight()
              * (events * frequency * rates
                  + sites * distance(frequency, other.matrix().frequency(from)));
    }
    return sum;
  }

  private static double distance(double one, double other) {
    return one + other > 0 ? 2 * (one - other) * (one - other) / (one + other) : 0;
  }

  void nameBounds(double[] values, List<String> clauses) {
    free.forEach(one -> one.run.nameBounds(values, at -> one.name, clauses));
  }
}
