package org.lvd.model.internal.report;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a run found, and on what.
 *
 * @param laterGain how much its fitting may have gained after it printed the model
 * @param tree in Newick
 */
public record Outcome(
    OptionalDouble logLikelihood,
    double laterGain,
    Optional<String> tree,
    Optional<Printed> treeLength,
    Sites sites) {
  /** Matches the rest of a line that is one plain number. */
  static final String DECIMAL = "(\\d{1,20}\\.\\d{1,30})$";

  /**
   * The sites that the run scored.
   *
   * @param count their number, or 0 if the report does not say
   */
  public record Sites(int count, boolean weighted, boolean constantAdded) {
    static final Sites PLAIN = new Sites(0, false, false);
  }

  /** A number, and a unit of its last digit. */
  public record Printed(double value, double unit) {
    static Printed of(Line line) {
      return new Printed(line.number(1), new BigDecimal(line.text(1)).ulp().doubleValue());
    }

    /** A whole unit leaves room for the rounding of the lengths that make up a sum. */
    public boolean admits(double other) {
      return Math.abs(other - value) <= unit;
    }
  }

  static OptionalDouble valueOf(Optional<Line> line) {
    return line.stream().mapToDouble(found -> found.number(1)).findFirst();
  }
}
