package org.lvd.likelihood.internal.forward;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.internal.Patterns;
import org.lvd.internal.numerics.Correction;
import org.lvd.internal.numerics.Invariants;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.model.SiteModel;

/**
 * Turns the patterns' likelihoods into the log-likelihood. Patterns are summed in chunks of a fixed
 * size and the chunks in order, so the result does not depend on which thread took which.
 */
public final class LogLikelihoodSum {
  /** A product of this many mantissas cannot overflow, and takes one logarithm. */
  public static final int CHUNK = 128;

  /**
   * Above this, whatever was lost to underflow is below the last bit. That holds with no rescaling
   * at all: partials are then probabilities, and so are their coefficients in a site's likelihood,
   * so each underflow moves it by under 2^-1074.
   */
  public static final double TRUSTED = 0x1p-960;

  /** With these binary places to spare, a chain does not turn rescaling off and on by turns. */
  private static final int MARGIN = 100;

  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);

  private final Patterns patterns;
  private final int[] entryOfPattern;
  private final int[] patternOfEntry;

  /** By chunk and binary digit, the entries of the patterns whose weight has that digit set. */
  private final int[][][] digits;

  /** The patterns whose weight is not whole. */
  private final int[] fractional;

  /** The likelihood of each entry of the centre. */
  public final ScaledLikelihoods sums;

  private final double[] chunkLogs;

  /** The entries at which all tips allow some state; found on first use. */
  private int @Nullable [] constant;

  /** Null unless these are the constant patterns of a correction. */
  private final @Nullable Correction correction;

  /** The same if it pools them, with the pool's likelihood. */
  private final @Nullable Correction pool;

  private double poolValue;
  private long poolExponent;

  LogLikelihoodSum(SubPatterns subPatterns, @Nullable Correction correction) {
    this.correction = correction;
    pool = correction != null && correction.pools() ? correction : null;
    patterns = subPatterns.patterns();
    int count = patterns.count();
    entryOfPattern = IntStream.range(0, count).map(subPatterns::entryOf).toArray();
    patternOfEntry = new int[count];
    for (int pattern = 0; pattern < count; pattern++) {
      patternOfEntry[entryOfPattern[pattern]] = pattern;
    }
    sums = new ScaledLikelihoods(count);
    chunkLogs = new double[(count + CHUNK - 1) / CHUNK];
    fractional =
        IntStream.range(0, count).filter(pattern -> patterns.weight(pattern) % 1 > 0).toArray();
    digits = new int[chunkLogs.length][][];
    Arrays.setAll(digits, chunk -> digits(chunk * CHUNK, Math.min((chunk + 1) * CHUNK, count)));
  }

  private int[][] digits(int from, int to) {
    long largest =
        (long) IntStream.range(from, to).mapToDouble(patterns::weight).max().orElseThrow();
    return IntStream.range(0, Long.SIZE - Long.numberOfLeadingZeros(largest))
        .mapToObj(
            digit ->
                IntStream.range(from, to)
                    .filter(pattern -> ((long) patterns.weight(pattern) >>> digit & 1) != 0)
                    .map(pattern -> entryOfPattern[pattern])
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Adds the invariant sites' part to some likelihoods, for the states of a mask. */
  public void addInvariants(ScaledLikelihoods out, SiteModel model, long states) {
    if (model.invariantProportion() == 0) {
      return;
    }
    if (constant == null) {
      constant =
          IntStream.range(0, patternOfEntry.length)
              .filter(entry -> patterns.sharedStates(patternOfEntry[entry]) != 0)
              .toArray();
    }
    WideSum scratch = new WideSum();
    for (int entry : constant) {
      double term = Invariants.term(patterns.sharedStates(patternOfEntry[entry]) & states, model);
      if (term > 0) {
        out.add(entry, term, 0, scratch);
      }
    }
  }

  /** Returns the pattern that an entry of the root stands for. */
  public int pattern(int entry) {
    return patternOfEntry[entry];
  }

  /** Returns the invariant sites' part of an entry's likelihood. */
  public double invariant(int entry, SiteModel model) {
    return Invariants.term(patterns, patternOfEntry[entry], model);
  }

  /** Returns the power of two of an entry's likelihood. */
  public long magnitude(int entry) {
    return sums.exponents[entry] + Math.getExponent(sums.values[entry]);
  }

  /** Returns whether every likelihood is far above the smallest that needs no rescaling. */
  public boolean isFarFromUnderflow() {
    return IntStream.range(0, patternOfEntry.length)
        .allMatch(entry -> magnitude(entry) > Math.getExponent(TRUSTED) + MARGIN);
  }

  /** Takes the logarithms, once every category is added to every entry. */
  public void finish(boolean rescaled) {
    for (int chunk = 0; chunk < chunkLogs.length; chunk++) {
      double log = 0;
      for (int digit = digits[chunk].length - 1; digit >= 0; digit--) {
        log = 2 * log + logOfProduct(digits[chunk][digit], rescaled);
      }
      chunkLogs[chunk] = log;
    }
    for (int pattern : fractional) {
      double log = logOfProduct(new int[] {entryOfPattern[pattern]}, rescaled);
      chunkLogs[pattern / CHUNK] += patterns.weight(pattern) % 1 * log;
    }
    if (pool != null && !Double.isNaN(chunkLogs[0])) {
      poolExponent = pool.poolExponent(sums.values, sums.exponents);
      poolValue = pool.poolValue(sums.values, sums.exponents, poolExponent);
      chunkLogs[0] = pool.poolLog(poolValue, poolExponent);
    }
  }

  /**
   * Returns the slope of the total by an entry's likelihood, but for its {@link #slopeExponent}.
   */
  public double slope(int entry) {
    return pool == null
        ? patterns.weight(patternOfEntry[entry]) / sums.values[entry]
        : Math.abs(pool.poolWeight()) / poolValue;
  }

  /** Returns the power of two that goes with that slope. */
  public long slopeExponent(int entry) {
    return pool == null ? -sums.exponents[entry] : -poolExponent;
  }

  private double logOfProduct(int[] entries, boolean rescaled) {
    long least = rescaled ? 1 : Double.doubleToRawLongBits(TRUSTED);
    double[] values = sums.values;
    double product = 1;
    long exponent = (long) -Double.MAX_EXPONENT * entries.length;
    for (int entry : entries) {
      long bits = Double.doubleToRawLongBits(values[entry]);
      if (bits < least) {
        return rescaled ? Double.NEGATIVE_INFINITY : Double.NaN;
      }
      product *= Double.longBitsToDouble((bits & MANTISSA) | ONE);
      exponent += (bits >>> 52) + (rescaled ? sums.exponents[entry] : 0);
    }
    return Math.log(product) + (double) exponent * WideSum.LN_2;
  }

  /** Returns the log-likelihood, or NaN if a pattern needed rescaling and had none. */
  public double total() {
    double log = 0;
    for (double chunk : chunkLogs) {
      log += chunk;
    }
    return log;
  }

  /** Returns the log-likelihood of each pattern. */
  public double[] logs() {
    double[] logs = new double[entryOfPattern.length];
    Arrays.setAll(logs, this::log);
    return logs;
  }

  /** Returns the log-likelihood of a pattern, or what a correction adds to each of its sites. */
  public double log(int pattern) {
    return correction == null ? sums.log(entryOfPattern[pattern]) : total() / correction.sites();
  }
}
