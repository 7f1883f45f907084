package org.lvd.likelihood.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.gradient.Slopes;
import org.lvd.model.FreeModel;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;

/** All that one fit looks for, as one array of values: the lengths' first, then each part's. */
public final class Unknowns {
  /**
   * Values as they are reported.
   *
   * @param scale the factor on the given lengths, or 1 unless that was fitted
   * @param atBounds a clause for each value that is on a bound
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Estimate(
      double[] lengths, double scale, List<SiteModel> models, List<String> atBounds) {}

  final LengthUnknowns lengths;
  final List<RateClasses> classes;
  final Matrix matrix;
  final List<PartUnknowns> parts = new ArrayList<>();
  private final FreeModel model;
  private final List<Partition> partitions;
  private final Unknown[] all;

  /** Lists the unknowns, given the partitions of the model's start. */
  public Unknowns(LengthUnknowns lengths, FreeModel model, List<Partition> partitions) {
    this(
        lengths,
        model,
        partitions,
        IntStream.range(0, partitions.size())
            .mapToObj(part -> RateClasses.of(model, part, partitions.get(part).siteModel()))
            .toList(),
        Matrix.OWN);
  }

  private Unknowns(
      LengthUnknowns lengths,
      FreeModel model,
      List<Partition> partitions,
      List<RateClasses> classes,
      Matrix matrix) {
    this.lengths = lengths;
    this.model = model;
    this.partitions = partitions;
    this.classes = classes;
    this.matrix = matrix;
    List<Unknown> listed = new ArrayList<>(lengths.unknowns());
    for (int part = 0; part < partitions.size(); part++) {
      parts.add(
          new PartUnknowns(model, part, partitions.get(part), classes.get(part), matrix, listed));
    }
    all = listed.toArray(Unknown[]::new);
  }

  /** Returns whether the rate classes of some part are known for having several maxima. */
  boolean isHard() {
    return classes.stream().anyMatch(RateClasses::isHard);
  }

  /**
   * Returns the unknowns of the widest models that have fewer rate classes. All parts give up a
   * value together, but while some are hard the others stay as they are.
   */
  List<Unknowns> nested() {
    boolean hard = isHard();
    List<List<RateClasses>> choices =
        classes.stream()
            .map(
                own ->
                    own.isHard() == hard && !own.nested().isEmpty() ? own.nested() : List.of(own))
            .toList();
    return IntStream.range(0, choices.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(at -> choices.stream().map(each -> each.get(at % each.size())).toList())
        .filter(narrower -> !narrower.equals(classes))
        .map(narrower -> new Unknowns(lengths, model, partitions, narrower, matrix))
        .toList();
  }

  /** Returns the unknowns under a restriction on the matrices, if that leaves fewer. */
  Optional<Unknowns> under(Matrix narrower) {
    return Optional.of(new Unknowns(lengths, model, partitions, classes, narrower))
        .filter(fewer -> fewer.all.length < all.length);
  }

  /** Returns the unknowns with one class of sites in each part, if some part has more. */
  Optional<Unknowns> merged() {
    return parts.stream().anyMatch(part -> part.siteClasses.hasSeveral())
        ? Optional.of(new Unknowns(lengths, model, partitions, classes, Matrix.MERGED))
        : Optional.empty();
  }

  /** Returns the starts that the parts' classes take from the fit of the {@link #merged} ones. */
  List<double[]> startsFrom(Unknowns merged, double[] theirs) {
    List<SiteModel> fitted = merged.models(theirs);
    List<double[]> starts = new ArrayList<>();
    for (boolean more = true; more; ) {
      double[] values = adopt(merged, theirs);
      more = false;
      for (int part = 0; part < parts.size(); part++) {
        more |= parts.get(part).siteClasses.start(values, fitted.get(part), starts.size());
      }
      starts.add(values);
    }
    return starts;
  }

  /** Returns these unknowns' values for those of a nested model, or of a wider ordinary one. */
  double[] adopt(Unknowns other, double[] theirs) {
    if (other.classes.equals(classes) && other.matrix.equals(matrix)) {
      return theirs.clone();
    }
    double[] values = Arrays.copyOf(theirs, all.length);
    for (int part = 0; part < parts.size(); part++) {
      parts.get(part).adopt(values, other.parts.get(part), theirs);
    }
    return values;
  }

  /**
   * Returns the values for another fit's lengths and its model of each part. They give the same
   * likelihood if that fit's model is nested in this one.
   */
  double[] adopt(double[] edgeLengths, List<SiteModel> models) {
    double[] unknowns = lengths.valuesFor(edgeLengths);
    // Only the products of lengths and scalers matter, so a held scaler decides the lengths' unit.
    double factor = lengths.factorToHold(unknowns);
    for (int part = 0; part < parts.size(); part++) {
      double ratio =
          models.get(part).branchScaler() / partitions.get(part).siteModel().branchScaler();
      boolean decides = !parts.get(part).hasFreeScaler() && ratio > 0 && Double.isFinite(ratio);
      factor = decides ? ratio : factor;
    }
    factor = lengths.count() > 0 ? factor : 1;
    double[] values = Arrays.copyOf(unknowns, all.length);
    lengths.stretch(values, factor);
    for (int part = 0; part < parts.size(); part++) {
      SiteModel theirs = models.get(part);
      parts.get(part).adopt(values, theirs.withBranchScaler(theirs.branchScaler() / factor));
    }
    return values;
  }

  /** Makes each part faster by its factor, or by their mean where it has no free scaler. */
  void stretch(double[] values, double[] factors) {
    double sum = 0;
    for (int part = 0; part < parts.size(); part++) {
      sum += parts.get(part).sites() * factors[part];
    }
    double shared = hasScalers() || lengths.count() == 0 || sum == 0 ? 1 : sum / sites();
    lengths.stretch(values, shared);
    for (int part = 0; part < parts.size(); part++) {
      parts.get(part).stretch(values, factors[part] / shared);
    }
  }

  /** Returns whether there are several parts, and each can reach its own top on held lengths. */
  boolean hasSeparateParts() {
    return parts.size() > 1 && (hasScalers() || lengths.count() == 0);
  }

  private boolean hasScalers() {
    return parts.stream().allMatch(PartUnknowns::hasFreeScaler);
  }

  /** Returns the weight of all sites. */
  public double sites() {
    return parts.stream().mapToDouble(PartUnknowns::sites).sum();
  }

  /** Returns the weight of all sites of the partitions. */
  public static double sites(List<Partition> partitions) {
    return partitions.stream().mapToDouble(part -> PartUnknowns.weightOf(part.alignment())).sum();
  }

  /** Returns the number of independent values that the data decide. */
  public int parameterCount() {
    return lengths.independentCount() + model.parameterCount() - (scalersFloat() ? 1 : 0);
  }

  /** Returns whether a factor can pass between all scalers and all lengths without effect. */
  private boolean scalersFloat() {
    return lengths.count() > 0 && hasScalers();
  }

  boolean hasFreeMatrix(int part) {
    return part < parts.size() && parts.get(part).hasFreeMatrix();
  }

  /** Returns the models' first values, and lengths that owe nothing to the given ones. */
  double[] start() {
    double[] values = new double[all.length];
    lengths.startAfresh(values);
    parts.forEach(part -> part.start(values));
    return values;
  }

  List<SiteModel> models(double[] values) {
    List<SiteModel> models = new ArrayList<>();
    for (PartUnknowns part : parts) {
      models.add(part.model(values));
    }
    return models;
  }

  double[] valuesAt(double[] position) {
    double[] values = new double[all.length];
    for (int at = 0; at < all.length; at++) {
      values[at] = all[at].value(position[at]);
    }
    return values;
  }

  /** Returns what the optimiser needs to know of the given values. */
  Point point(double[] values, double logLikelihood, List<SiteModel> models, Slopes slopes) {
    int size = all.length;
    double[] slope = new double[size];
    double[] curvature = new double[size];
    lengths.read(values, slopes, slope, curvature);
    for (int part = 0; part < parts.size(); part++) {
      parts.get(part).read(values, models.get(part), slopes.parts.get(part), slope, curvature);
    }
    double[] position = new double[size];
    double[] lowest = new double[size];
    double[] highest = new double[size];
    boolean finite = true;
    for (int at = 0; at < size; at++) {
      double exposure = curvature[at];
      position[at] = all[at].position(values[at]);
      lowest[at] = all[at].lowestStep(values[at], exposure);
      highest[at] = all[at].highestStep(values[at], exposure);
      slope[at] *= 2 * position[at];
      curvature[at] = 4 * exposure;
      finite &= Double.isFinite(slope[at] + exposure);
    }
    double height = finite ? logLikelihood : Double.NEGATIVE_INFINITY;
    return new Point(position, height, slope, curvature, lowest, highest);
  }

  /** Returns the values in their usual form, in which the scalers have mean 1 over the sites. */
  Estimate estimate(double[] found) {
    double[] values = found.clone();
    List<String> atBounds = new ArrayList<>();
    lengths.atBound(values, false).ifPresent(atBounds::add);
    lengths.atBound(values, true).ifPresent(atBounds::add);
    double factor = scalersFloat() ? meanScaler(values) : 1;
    for (int at = 0; at < parts.size(); at++) {
      PartUnknowns part = parts.get(at);
      String where = parts.size() == 1 ? "" : "in '" + partitions.get(at).name() + "', ";
      part.tidy(values, factor).forEach(clause -> atBounds.add(where + clause));
    }
    lengths.tidy(values, factor);
    return new Estimate(
        lengths.lengths(values), lengths.scale(values), models(values), List.copyOf(atBounds));
  }

  private double meanScaler(double[] values) {
    return parts.stream()
            .mapToDouble(part -> part.sites() * part.model(values).branchScaler())
            .sum()
        / sites();
  }
}
