package org.lvd.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.model.internal.Values;

/** Given matrices, each with a weight and a rate. */
final class MatrixMixture extends SiteClasses {
  private final List<SiteClass> classes;

  private MatrixMixture(List<SiteClass> classes) {
    this.classes = classes;
  }

  static MatrixMixture of(List<SubstitutionModel> matrices, double[] weights, double[] rates) {
    if (matrices.stream().map(SubstitutionModel::alphabet).distinct().count() != 1) {
      throw new InputException("the rate matrices of a mixture must have one alphabet");
    }
    RateCategories shares =
        RateCategories.free(Values.checked(rates, matrices.size(), "class rates"), weights);
    return new MatrixMixture(
        IntStream.range(0, matrices.size())
            .mapToObj(
                at ->
                    new SiteClass(
                        matrices.get(at),
                        shares.weight(at),
                        shares.rate(at),
                        OptionalDouble.empty()))
            .toList());
  }

  @Override
  public List<SiteClass> list() {
    return classes;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public SiteClasses with(double[] values) {
    return this;
  }

  @Override
  public SiteClasses merged() {
    double[] mean = new double[classes.get(0).matrix().stateCount()];
    for (SiteClass each : classes) {
      for (int state = 0; state < mean.length; state++) {
        mean[state] += each.weight() * each.matrix().frequency(state);
      }
    }
    double[] one = {1};
    return of(List.of(classes.get(0).matrix().withFrequencies(mean)), one, one);
  }

  @Override
  int parameterCount() {
    return 0;
  }

  @Override
  boolean needsData() {
    return false;
  }

  @Override
  SiteClasses counted(SiteCounts counts) {
    return this;
  }

  @Override
  public String toString() {
    return classes.stream()
        .map(
            each ->
                each.matrix()
                    + ":"
                    + Values.format(each.rate())
                    + ":"
                    + Values.format(each.weight()))
        .collect(joining(",", "MIX{", "}"));
  }
}
