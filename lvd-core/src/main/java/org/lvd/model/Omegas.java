package org.lvd.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.lvd.InputException;
import org.lvd.model.SiteClasses.Parameter;
import org.lvd.model.internal.DiscreteBeta;
import org.lvd.model.internal.Values;

/** How omega varies among the sites of a codon model, by codeml's names. */
enum Omegas {
  M0("omega"),
  M1a("p0", "omega0"),
  M2a("p0", "p1", "omega0", "omega2"),
  M7("p", "q"),
  M8("p0", "p", "q", "omega2");

  private static final int BETA_CLASSES = 10;
  private static final double LEAST_OMEGA = 1e-6;
  private static final double LEAST_SHARE = 1e-9;

  /** The other bounds are codeml's. */
  private static final Map<String, Parameter> FIRST =
      Map.of(
          "omega", new Parameter("omega", 0.4, LEAST_OMEGA, 999, true),
          "omega0", new Parameter("omega0", 0.1, LEAST_OMEGA, 1, true),
          "omega2", new Parameter("omega2", 3, 1, 999, true),
          "p", new Parameter("p", 0.5, 0.005, 99, true),
          "q", new Parameter("q", 1, 0.005, 99, true),
          "p0", new Parameter("p0", 0.7, LEAST_SHARE, 100, true),
          "p1", new Parameter("p1", 0.25, LEAST_SHARE, 100, true),
          "p2", new Parameter("p2", 0.05, LEAST_SHARE, 100, true));

  /** The values in a term's braces, in codeml's order. The last share is what the others leave. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> written;

  Omegas(String... written) {
    this.written = List.of(written);
  }

  /** Returns the names of the shares. The class under positive selection always has p2. */
  List<String> shares() {
    return switch (this) {
      case M0, M7 -> List.of();
      case M1a -> List.of("p0", "p1");
      case M2a -> List.of("p0", "p1", "p2");
      case M8 -> List.of("p0", "p2");
    };
  }

  /** Tells whether another is a special case of this one, given its omega if it has only one. */
  boolean holds(Omegas narrow, double omega) {
    return switch (this) {
      case M0, M7 -> false;
      case M1a -> narrow == M0 && omega <= 1;
      case M2a -> narrow == M0 || narrow == M1a;
      case M8 -> narrow == M7;
    };
  }

  /** Returns a value that is free, at its first guess. */
  static Parameter free(String name) {
    return FIRST.getOrDefault(name, new Parameter(name, 2, 1e-4, 999, true));
  }

  /** Returns a value that is held, if its model allows it. */
  static Parameter held(String name, double value) {
    boolean beta = name.equals("p") || name.equals("q");
    double least = beta ? 1e-3 : name.equals("omega2") ? 1 : 0;
    double most = name.matches("p\\d|omega0") ? 1 : 1e6;
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "%s is %s; give a value from %s to %s"
              .formatted(name, Values.format(value), Values.format(least), Values.format(most)));
    }
    return new Parameter(name, value, least, most, false);
  }

  /** Returns the omega of each class. */
  double[] omegas(ToDoubleFunction<String> value) {
    return switch (this) {
      case M0 -> new double[] {value.applyAsDouble("omega")};
      case M1a -> new double[] {value.applyAsDouble("omega0"), 1};
      case M2a -> new double[] {value.applyAsDouble("omega0"), 1, value.applyAsDouble("omega2")};
      case M7 ->
          DiscreteBeta.medians(value.applyAsDouble("p"), value.applyAsDouble("q"), BETA_CLASSES);
      case M8 -> followed(M7.omegas(value), value.applyAsDouble("omega2"));
    };
  }

  /** Returns the weight of each class, up to a factor. */
  double[] weights(ToDoubleFunction<String> value) {
    return switch (this) {
      case M0 -> Values.equal(1);
      case M1a, M2a -> shares().stream().mapToDouble(value).toArray();
      case M7 -> Values.equal(BETA_CLASSES);
      case M8 -> {
        double[] beta = new double[BETA_CLASSES];
        Arrays.fill(beta, value.applyAsDouble("p0") / BETA_CLASSES);
        yield followed(beta, value.applyAsDouble("p2"));
      }
    };
  }

  private static double[] followed(double[] values, double last) {
    double[] all = Arrays.copyOf(values, values.length + 1);
    all[values.length] = last;
    return all;
  }
}
