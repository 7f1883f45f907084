package org.lvd.internal.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.model.Ascertainment;
import org.lvd.model.SiteModel;

/**
 * What a part's {@link Ascertainment} adds to its log-likelihood, given one constant pattern for
 * each state. Under Stamatakis's they are ordinary patterns, weighted by the counts. The other two
 * <em>pool</em> them into one: "any constant site" with the count as its weight, or "any variable
 * site" with minus the weight of the part's own sites.
 *
 * <p>A likelihood here is a value times two to the power of an exponent.
 *
 * @param sites the summed weights of the part's own sites
 */
public record Correction(Ascertainment ascertainment, double sites) {
  /** A rarer variable site is lost in the rounding of 1 minus the rest, and is impossible. */
  private static final double RAREST = 1e-10;

  /** Returns a part's correction, unless it has none or that adds nothing. */
  public static Optional<Correction> of(SiteModel model, double sites) {
    return model
        .ascertainment()
        .map(own -> new Correction(own, sites))
        .filter(correction -> correction.unseenSites() > 0);
  }

  /** Does the same for a part's sites. */
  public static Optional<Correction> of(SiteModel model, Alignment part) {
    return model.ascertainment().isEmpty()
        ? Optional.empty()
        : of(model, IntStream.range(0, part.siteCount()).mapToDouble(part::weight).sum());
  }

  /** Returns whether it is Lewis's. */
  public boolean isConditional() {
    return ascertainment.kind() == Ascertainment.Kind.LEWIS;
  }

  /** Returns whether the patterns count as one. */
  public boolean pools() {
    return ascertainment.kind() != Ascertainment.Kind.STAMATAKIS;
  }

  /**
   * Returns the sites that were left out, which lengths must be fine enough for. Without a count,
   * it is as many as n variable sites can tell of: one repeated change stands for about n^2.
   */
  public double unseenSites() {
    return isConditional() ? sites * sites : ascertainment.total();
  }

  /** Returns the weight of a state's pattern, which is 1 in a pool. */
  public double weight(int state) {
    return pools() ? 1 : ascertainment.counts().get(state);
  }

  /** Returns the constant patterns of some sequences, but for any of weight 0. */
  public Patterns patterns(Alignment like) {
    int states = like.alphabet().stateCount();
    byte[] codes = new byte[states];
    IntStream.range(0, states).forEach(state -> codes[state] = (byte) state);
    Alignment.Builder rows = new Alignment.Builder(like.alphabet(), states);
    like.names().forEach(name -> rows.add(name, codes));
    return Patterns.of(
        rows.build().withWeights(IntStream.range(0, states).mapToDouble(this::weight).toArray()));
  }

  /** Returns the weight of the pool. */
  public double poolWeight() {
    return isConditional() ? -sites : ascertainment.total();
  }

  /** Returns the exponent that goes with the pool's value and with its slopes. */
  public long poolExponent(double[] values, long[] exponents) {
    long largest = Long.MIN_VALUE;
    for (int at = 0; at < values.length && !isConditional(); at++) {
      largest = values[at] > 0 ? Math.max(largest, exponents[at]) : largest;
    }
    return largest == Long.MIN_VALUE ? 0 : largest;
  }

  /** Returns the pool's likelihood, given those of the patterns. */
  public double poolValue(double[] values, long[] exponents, long poolExponent) {
    double sum = poolSlope(values, exponents, poolExponent);
    return !isConditional() ? sum : 1 + sum >= RAREST ? 1 + sum : 0;
  }

  /** Returns a derivative of the pool's likelihood, given those of the patterns. */
  public double poolSlope(double[] slopes, long[] exponents, long poolExponent) {
    double sum = 0;
    for (int at = 0; at < slopes.length; at++) {
      sum += WideSum.scale(slopes[at], exponents[at] - poolExponent);
    }
    return isConditional() ? -sum : sum;
  }

  /** Returns what a pool adds to the log-likelihood. */
  public double poolLog(double value, long exponent) {
    return value == 0
        ? Double.NEGATIVE_INFINITY
        : poolWeight() * (Math.log(value) + (double) exponent * WideSum.LN_2);
  }

  /** Returns the same, given the logarithms of the patterns' likelihoods. */
  public double poolLog(double[] logs) {
    long[] exponents =
        Arrays.stream(logs).mapToLong(log -> log < -500 ? (int) (log / WideSum.LN_2) : 0).toArray();
    double[] values = new double[logs.length];
    Arrays.setAll(values, at -> Math.exp(logs[at] - (double) exponents[at] * WideSum.LN_2));
    long exponent = poolExponent(values, exponents);
    return poolLog(poolValue(values, exponents, exponent), exponent);
  }
}
