package org.lvd.model.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What a report says that its run found, and on what.
 *
 * @param composite PhyML's composite log-likelihood, where nothing else tells the frequencies
 * @param tree in Newick
 * @param siteCount how many sites the run scored, or 0 if the report does not say
 */
public record Outcome(
    Rounding rounding,
    OptionalDouble logLikelihood,
    OptionalDouble composite,
    Optional<String> tree,
    Optional<Printed> treeLength,
    int siteCount,
    Set<Trait> traits) {

  /** Why a run's log-likelihood may not be that of its model on the plain alignment. */
  public enum Trait {
    WEIGHTED,
    CONSTANT_SITES_ADDED,
    /** It fitted the model once more after printing it. */
    FITTED_LATER,
    /** It takes some constant protein sites that have gaps for variable ones. */
    GAPS_MAY_VARY
  }

  /** A number, and a unit of its last digit. */
  public record Printed(double value, double unit) {
    /** A whole unit leaves room for the rounding of the lengths that make up a sum. */
    public boolean admits(double other) {
      return Math.abs(other - value) <= unit;
    }
  }
}
