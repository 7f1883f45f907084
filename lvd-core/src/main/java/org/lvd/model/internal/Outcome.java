package org.lvd.model.internal;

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
  /**
   * The sites that the run scored.
   *
   * @param count their number, or 0 if the report does not say
   */
  public record Sites(int count, boolean weighted, boolean constantAdded) {
    public static final Sites PLAIN = new Sites(0, false, false);
  }

  /** A number, and a unit of its last digit. */
  public record Printed(double value, double unit) {
    /** A whole unit leaves room for the rounding of the lengths that make up a sum. */
    public boolean admits(double other) {
      return Math.abs(other - value) <= unit;
    }
  }
}
