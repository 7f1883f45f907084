package org.lvd.bench.workload;

/**
 * One action: how long it took and what it gave.
 *
 * @param logLikelihood the best of those that it read, or minus infinity if it read none
 * @param values how many it read
 */
public record Step(double seconds, double logLikelihood, int values) {
  /** Takes one that read one value. */
  public Step(double seconds, double logLikelihood) {
    this(seconds, logLikelihood, 1);
  }
}
