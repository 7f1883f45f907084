package org.lvd.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.model.internal.PublishedProfiles;
import org.lvd.model.internal.Values;

/** Matrices, each with a weight and a rate. */
final class MatrixMixture extends SiteClasses {
  static final String MIX = "MIX";
  static final String FMIX = "FMIX";

  /** Classes with free matrices have many maxima, and equal ones would never part. */
  private static final int SCATTERED_STARTS = 3;

  private static final double SCATTER = 0.5;

  /** How it is written: MIX, FMIX, LG4M, LG4X, or a set of profiles such as C20. */
  private final String form;

  private final List<Component> components;
  private final ClassShares shares;
  private final List<SiteClass> classes;

  /** Made on first use. Threads that race only repeat the work. */
  private @Nullable List<Parameter> parameters;

  MatrixMixture(String form, List<Component> components, ClassShares shares) {
    if (components.stream().map(each -> each.matrix().alphabet()).distinct().count() != 1) {
      throw new InputException("the rate matrices of a mixture must have one alphabet");
    }
    this.form = form;
    this.components = components;
    this.shares = shares;
    RateCategories all = shares.normalised();
    classes =
        indices()
            .mapToObj(
                at ->
                    new SiteClass(
                        components.get(at).matrix(),
                        all.weight(at),
                        all.rate(at),
                        OptionalDouble.empty()))
            .toList();
  }

  static MatrixMixture of(List<SubstitutionModel> matrices, double[] weights, double[] rates) {
    return held(matrices.stream().map(Component::new).toList(), weights, rates);
  }

  private static MatrixMixture held(List<Component> components, double[] weights, double[] rates) {
    double[] checked = Values.checked(weights, components.size(), "class weights");
    return new MatrixMixture(
        MIX, components, new ClassShares(checked, rates.clone(), null, false, false));
  }

  private IntStream indices() {
    return IntStream.range(0, components.size());
  }

  @Override
  public List<SiteClass> list() {
    return classes;
  }

  /** Those of each matrix come first, and then the weights and rates. */
  @Override
  public List<Parameter> parameters() {
    List<Parameter> made = parameters;
    if (made == null) {
      List<Parameter> all = new ArrayList<>();
      for (int at = 0; at < components.size(); at++) {
        for (Parameter own : components.get(at).parameters) {
          String name = own.name() + " in " + name(at);
          all.add(new Parameter(name, own.value(), own.lower(), own.upper(), own.free()));
        }
      }
      all.addAll(shares.parameters(this::name));
      made = List.copyOf(all);
      parameters = made;
    }
    return made;
  }

  /** A published profile keeps its name when +F puts a class before it. */
  private String name(int at) {
    int number = at + 1 - (hasExtraClass() ? 1 : 0);
    return !isPublishedSet() ? "class " + number : number == 0 ? "class +F" : form + "pi" + number;
  }

  private boolean isPublishedSet() {
    return form.startsWith("C");
  }

  private boolean hasExtraClass() {
    return isPublishedSet() && components.size() > PublishedProfiles.size(form);
  }

  @Override
  public SiteClasses with(double[] values) {
    List<Component> changed = new ArrayList<>();
    int from = 0;
    for (Component each : components) {
      int to = from + each.parameters.size();
      changed.add(each.with(Arrays.copyOfRange(values, from, to)));
      from = to;
    }
    return new MatrixMixture(
        form, changed, shares.with(Arrays.copyOfRange(values, from, values.length)));
  }

  @Override
  public SiteClasses merged() {
    double[] mean = new double[classes.get(0).matrix().stateCount()];
    Arrays.setAll(mean, SiteModel.of(this)::frequency);
    double[] one = {1};
    return held(List.of(components.get(0).withFrequencies(mean)), one, one);
  }

  @Override
  public List<double[]> starts(SiteClasses merged) {
    double[] own = parameters().stream().mapToDouble(Parameter::value).toArray();
    List<Parameter> found = ((MatrixMixture) merged).components.get(0).parameters;
    int count = components.stream().mapToInt(each -> each.parameters.size()).sum();
    Random random = new Random(1);
    List<double[]> starts = new ArrayList<>();
    while (starts.size() < (count == 0 ? 1 : SCATTERED_STARTS)) {
      double[] start = own.clone();
      int at = 0;
      for (Component each : components) {
        boolean alike = each.hasRatesLike(components.get(0));
        for (int index = 0; index < each.parameters.size(); index++, at++) {
          double centre = alike && index < found.size() ? found.get(index).value() : own[at];
          start[at] = centre * StrictMath.exp(SCATTER * random.nextGaussian());
        }
      }
      starts.add(start);
    }
    return starts;
  }

  @Override
  int parameterCount() {
    boolean counted = components.stream().anyMatch(Component::isCounted);
    return components.stream().mapToInt(Component::parameterCount).sum()
        + (counted ? classes.get(0).matrix().stateCount() - 1 : 0)
        + shares.parameterCount();
  }

  @Override
  boolean needsData() {
    return components.stream().anyMatch(Component::needsData);
  }

  @Override
  SiteClasses counted(SiteCounts counts) {
    return new MatrixMixture(
        form, components.stream().map(each -> each.counted(counts)).toList(), shares);
  }

  @Override
  boolean differOnlyInProfiles() {
    return isPublishedSet() || form.equals(FMIX);
  }

  @Override
  boolean impliesGamma() {
    return isPublishedSet();
  }

  @Override
  public String toString() {
    double[] weights = classes.stream().mapToDouble(SiteClass::weight).toArray();
    String matrix = classes.get(0).matrix().name();
    RateCategories gamma = shares.gamma();
    if (form.startsWith("LG4")) {
      double[] rates = classes.stream().mapToDouble(SiteClass::rate).toArray();
      return form + (gamma != null ? gamma : RateCategories.free(rates, weights));
    } else if (gamma != null) {
      return components.stream().map(Component::toString).collect(joining(",", "MIX{", "}*"))
          + gamma.toString().substring(1);
    } else if (isPublishedSet()) {
      return matrix
          + "+"
          + form
          + (PublishedProfiles.areWeightsOf(form, weights) ? "" : Values.braced(weights))
          + (hasExtraClass() ? "+" + components.get(0).profile() : "");
    }
    return form.equals(FMIX)
        ? matrix + "+FMIX" + listed(Component::profile, PublishedProfiles.aboveFloor(weights))
        : MIX + listed(Component::toString, weights);
  }

  private String listed(Function<Component, String> text, double[] weights) {
    return indices()
        .mapToObj(
            at ->
                String.join(
                    ":",
                    text.apply(components.get(at)),
                    Values.format(classes.get(at).rate()),
                    Values.format(weights[at])))
        .collect(joining(",", "{", "}"));
  }
}
