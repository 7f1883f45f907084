package org.lvd.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.alignment.GeneticCode;
import org.lvd.model.internal.Values;

/**
 * A codon model. As in codeml, its classes share their synonymous rates, and a branch's length is
 * the mean number of changes per codon.
 */
final class CodonClasses extends SiteClasses {
  static final String KAPPA = "kappa";

  /** The second start of a class under positive selection: few sites, with a high omega. */
  private static final double FEW_SITES = 0.005;

  private static final double HIGH_OMEGA = 12;

  /** Omega at the start is a mean of the sites, of which most lie well below it. */
  private static final double CONSERVED = 0.3;

  private final CodonMatrix matrix;
  private final Omegas omegas;
  private final List<Parameter> parameters;
  private final List<SiteClass> classes = new ArrayList<>();

  CodonClasses(CodonMatrix matrix, Omegas omegas, List<Parameter> parameters) {
    this.matrix = matrix;
    this.omegas = omegas;
    this.parameters = List.copyOf(parameters);
    double kappa = value(KAPPA).orElse(1.0);
    double[] each = omegas.omegas(this::own);
    double[] flows = new double[each.length];
    for (int at = 0; at < each.length; at++) {
      // Where only one codon occurs nothing changes, and any rate will do.
      flows[at] = Math.max(matrix.flow(kappa, each[at]), Double.MIN_NORMAL);
    }
    RateCategories shares = RateCategories.free(flows, omegas.weights(this::own));
    for (int at = 0; at < each.length; at++) {
      double omega = each[at];
      classes.add(
          new SiteClass(
              matrix.at(kappa, omega, () -> head(List.of(omega))),
              shares.weight(at),
              shares.rate(at),
              OptionalDouble.of(omega)));
    }
  }

  private double own(String name) {
    return value(name).orElseThrow();
  }

  @Override
  public List<SiteClass> list() {
    return List.copyOf(classes);
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public SiteClasses with(double[] values) {
    return new CodonClasses(
        matrix,
        omegas,
        IntStream.range(0, parameters.size())
            .mapToObj(at -> parameters.get(at).with(values[at]))
            .toList());
  }

  @Override
  public SiteClasses merged() {
    Stream<Parameter> kappa = parameters.stream().filter(each -> each.name().equals(KAPPA));
    return new CodonClasses(
        matrix, Omegas.M0, Stream.concat(Stream.of(Omegas.free("omega")), kappa).toList());
  }

  @Override
  public List<double[]> starts(SiteClasses merged) {
    double mean = Math.min(merged.value("omega").orElseThrow(), 1);
    double[] usual = super.valuesFrom(merged);
    set(usual, "omega0", CONSERVED * mean);
    set(usual, "q", value("p").orElse(1.0) * (2 / mean - 1));
    double[] rare = usual.clone();
    set(rare, "p2", FEW_SITES);
    set(rare, "omega2", HIGH_OMEGA);
    return omegas.shares().contains("p2") ? List.of(usual, rare) : List.of(usual);
  }

  /** A class that the other model lacks gets no sites. */
  @Override
  public double[] valuesFrom(SiteClasses other) {
    double[] values = super.valuesFrom(other);
    if (other instanceof CodonClasses) {
      set(values, KAPPA, other.value(KAPPA).orElse(1.0));
      other.value("omega").ifPresent(omega -> set(values, omega > 1 ? "omega2" : "omega0", omega));
      String all = other.value("omega").orElse(0.0) > 1 && value("p2").isPresent() ? "p2" : "p0";
      for (String share : omegas.shares()) {
        set(values, share, other.value(share).orElse(share.equals(all) ? 1.0 : 0.0));
      }
    }
    return values;
  }

  private void set(double[] values, String name, double value) {
    for (int at = 0; at < values.length; at++) {
      values[at] = parameters.get(at).name().equals(name) ? value : values[at];
    }
  }

  /** Tells whether other classes are a special case of these, given their first fitted omega. */
  boolean holds(CodonClasses narrow, double omega) {
    boolean open = omegas.written.stream().allMatch(name -> parameter(name).free());
    return matrix.kind.byNucleotide == narrow.matrix.kind.byNucleotide
        && matrix.frequencies.toString().equals(narrow.matrix.frequencies.toString())
        && allows(narrow, KAPPA)
        && (omegas == narrow.omegas
            ? omegas.written.stream().allMatch(name -> allows(narrow, name))
            : open && omegas.holds(narrow.omegas, omega));
  }

  private boolean allows(CodonClasses narrow, String name) {
    Parameter own = parameter(name);
    Parameter other = narrow.parameter(name);
    return own.free() || (!other.free() && own.value() == other.value());
  }

  /** Only kappa may be missing, and is then 1. */
  private Parameter parameter(String name) {
    return parameters.stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseGet(() -> Omegas.held(name, 1));
  }

  @Override
  int parameterCount() {
    List<String> free = parameters.stream().filter(Parameter::free).map(Parameter::name).toList();
    return free.size() - (free.contains("p0") ? 1 : 0) + matrix.frequencies.parameterCount();
  }

  @Override
  boolean needsData() {
    return matrix.frequencies.needsData();
  }

  @Override
  SiteClasses counted(SiteCounts counts) {
    CodonFrequencies found = matrix.frequencies.counted(counts);
    return new CodonClasses(new CodonMatrix(matrix.kind, found), omegas, parameters);
  }

  /** Returns the terms before that of the classes, given omega if there is only one. */
  private String head(List<Double> omega) {
    double[] values =
        Stream.concat(omega.stream(), value(KAPPA).stream()).mapToDouble(each -> each).toArray();
    GeneticCode code = matrix.code();
    return matrix.kind
        + (values.length == 0 ? "" : Values.braced(values))
        + matrix.frequencies
        + (code == GeneticCode.STANDARD ? "" : "+CODE{" + code.number() + "}");
  }

  @Override
  public String toString() {
    if (omegas == Omegas.M0) {
      return head(List.of(own("omega")));
    }
    double total = omegas.shares().stream().mapToDouble(this::own).sum();
    double[] values =
        omegas.written.stream()
            .mapToDouble(name -> own(name) / (omegas.shares().contains(name) ? total : 1))
            .toArray();
    return head(List.of()) + "+" + omegas + Values.braced(values);
  }
}
