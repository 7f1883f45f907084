package org.lvd.likelihood.internal.fit;

/**
 * The highest values that some climbs have reached. They never change.
 *
 * @param log the log-likelihood, which is negative infinity before the first climb
 * @param converged whether the values are a maximum, to within the tolerance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Top(Unknowns unknowns, double[] values, double log, boolean converged) {
  static Top none(Unknowns unknowns) {
    return new Top(unknowns, unknowns.start(), Double.NEGATIVE_INFINITY, false);
  }
}
