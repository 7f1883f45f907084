package org.lvd.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/**
 * What models count in an alignment, each site by its weight. Each count is made at most once, when
 * first needed.
 */
final class SiteCounts {
  private final Alignment alignment;
  private double @Nullable [] codes;
  private @Nullable Double constantShare;
  private @Nullable Integer constantCount;

  SiteCounts(Alignment alignment) {
    this.alignment = alignment;
  }

  Alphabet alphabet() {
    return alignment.alphabet();
  }

  /** Returns how often each code occurs. */
  synchronized double[] codes() {
    if (codes == null) {
      codes = alignment.isWeighted() ? weighCodes() : countCodes();
    }
    return codes;
  }

  /** Returns the frequency of each state. */
  double[] frequencies(Counting rule) {
    return rule.frequencies(alignment.alphabet(), codes());
  }

  /** Returns the share of sites at which exactly one state fits every sequence. */
  synchronized double constantShare() {
    if (constantShare == null) {
      double all = IntStream.range(0, alignment.siteCount()).mapToDouble(alignment::weight).sum();
      constantShare = all > 0 ? constantSites().mapToDouble(alignment::weight).sum() / all : 0;
    }
    return constantShare;
  }

  /** Refuses the sites that a correction says are absent. */
  synchronized void requireVariable(Ascertainment correction) {
    if (constantCount == null) {
      constantCount = ConstantSites.in(alignment).length;
    }
    if (constantCount > 0) {
      throw new InputException(
          "+ASC is for variable sites alone, but %s of the %s sites %s constant, or may be through gaps and ambiguity codes; leave them out with --variable-sites (ConstantSites.leftOut in Java), or leave out +ASC"
              .formatted(constantCount, alignment.siteCount(), constantCount == 1 ? "is" : "are"));
    }
    if (correction.total() > 0
        && IntStream.range(0, alignment.siteCount())
            .allMatch(site -> alignment.weight(site) == 0)) {
      throw new InputException("no variable site is left for " + correction + "; leave it out");
    }
  }

  private IntStream constantSites() {
    Alphabet alphabet = alignment.alphabet();
    long[] shared = new long[alignment.siteCount()];
    Arrays.fill(shared, alphabet.stateMask(alphabet.unknown()));
    for (int row = 0; row < alignment.rowCount(); row++) {
      for (int site = 0; site < shared.length; site++) {
        if (shared[site] != 0) {
          shared[site] &= alphabet.stateMask(alignment.code(row, site));
        }
      }
    }
    return IntStream.range(0, shared.length).filter(site -> Long.bitCount(shared[site]) == 1);
  }

  private double[] weighCodes() {
    double[] totals = new double[alignment.alphabet().codeCount()];
    for (int row = 0; row < alignment.rowCount(); row++) {
      for (int site = 0; site < alignment.siteCount(); site++) {
        totals[alignment.code(row, site)] += alignment.weight(site);
      }
    }
    return totals;
  }

  private double[] countCodes() {
    int bits = alignment.alphabet().bitsPerCode();
    long[] bytes = countBytes();
    long[] totals = new long[1 << bits];
    for (int value = 0; value < bytes.length; value++) {
      for (int shift = 0; shift < Byte.SIZE; shift += bits) {
        totals[(value >>> shift) & (totals.length - 1)] += bytes[value];
      }
    }
    long padding = (long) alignment.wordCount() * (Long.SIZE / bits) - alignment.siteCount();
    totals[0] -= padding * alignment.rowCount();
    return Arrays.stream(totals).asDoubleStream().toArray();
  }

  private long[] countBytes() {
    long[] bytes = new long[1 << Byte.SIZE];
    int words = alignment.wordCount();
    for (int row = 0; row < alignment.rowCount(); row++) {
      for (int index = 0; index < words; index++) {
        long word = alignment.word(row, index);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
          bytes[(int) (word >>> shift) & 0xFF]++;
        }
      }
    }
    return bytes;
  }
}
