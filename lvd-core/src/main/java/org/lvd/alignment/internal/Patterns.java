package org.lvd.alignment.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/**
 * The distinct columns of an alignment with their weights, numbered in order of first appearance.
 * This is a view: a pattern is read at its first site, and no row is copied. It is thread-safe.
 *
 * <p>Excluded sites have no pattern. If all are excluded, one pattern of unknown states and weight
 * 0 stands in for them, so that there is always a pattern.
 */
public final class Patterns {
  private static final int NONE = -1;

  private final Alignment alignment;
  private final Consensus consensus;

  /** Numbers patterns as in the whole alignment. A slice subtracts {@link #offset}. */
  private final int[] patternOfSite;

  private final int offset;
  private final int[] firstSites;
  private final double[] weights;

  /** The words of a row that hold a first site, and the flags of those sites. */
  private final int[] wordIndices;

  private final long[] wordFlags;

  private volatile long @Nullable [] sharedStates;

  private Patterns(
      Alignment alignment,
      Consensus consensus,
      int[] patternOfSite,
      int offset,
      int[] firstSites,
      double[] weights) {
    this.alignment = alignment;
    this.consensus = consensus;
    this.patternOfSite = patternOfSite;
    this.offset = offset;
    this.firstSites = firstSites;
    this.weights = weights;
    int[] indices = new int[Math.min(firstSites.length, alignment.wordCount())];
    long[] flags = new long[indices.length];
    int words = 0;
    for (int site : firstSites) {
      if (words == 0 || indices[words - 1] != consensus.indexOf(site)) {
        indices[words++] = consensus.indexOf(site);
      }
      flags[words - 1] |= 1L << consensus.shiftOf(site);
    }
    wordIndices = Arrays.copyOf(indices, words);
    wordFlags = Arrays.copyOf(flags, words);
  }

  /** Compresses an alignment exactly, in time linear in its packed size. */
  public static Patterns of(Alignment alignment) {
    Consensus consensus = new Consensus(alignment);
    int[] patternOfSite = Refinement.patternOfSite(alignment, consensus);
    if (alignment.isWeighted()) {
      dropExcluded(alignment, patternOfSite);
    }
    int count = Arrays.stream(patternOfSite).max().orElseThrow() + 1;
    if (count == 0) {
      return standIn(alignment);
    }
    int[] firstSites = new int[count];
    double[] weights = new double[count];
    for (int site = patternOfSite.length - 1; site >= 0; site--) {
      if (patternOfSite[site] != NONE) {
        firstSites[patternOfSite[site]] = site;
        weights[patternOfSite[site]] += alignment.weight(site);
      }
    }
    return new Patterns(alignment, consensus, patternOfSite, 0, firstSites, weights);
  }

  /** Numbers the patterns afresh, by their first appearance at a site that counts. */
  private static void dropExcluded(Alignment alignment, int[] patternOfSite) {
    int[] numbers = new int[patternOfSite.length];
    Arrays.fill(numbers, NONE);
    int count = 0;
    for (int site = 0; site < patternOfSite.length; site++) {
      boolean counts = alignment.weight(site) > 0;
      if (counts && numbers[patternOfSite[site]] == NONE) {
        numbers[patternOfSite[site]] = count++;
      }
      patternOfSite[site] = counts ? numbers[patternOfSite[site]] : NONE;
    }
  }

  private static Patterns standIn(Alignment excluded) {
    int sites = excluded.siteCount();
    List<String> gaps = Collections.nCopies(excluded.rowCount(), "-".repeat(sites));
    Alignment blank = Alignment.of(excluded.alphabet(), excluded.names(), gaps);
    return new Patterns(blank, new Consensus(blank), new int[sites], 0, new int[1], new double[1]);
  }

  /** Returns the patterns from {@code from} up to but excluding {@code to}, renumbered from 0. */
  public Patterns slice(int from, int to) {
    Objects.checkFromToIndex(from, to, count());
    return new Patterns(
        alignment,
        consensus,
        patternOfSite,
        offset + from,
        Arrays.copyOfRange(firstSites, from, to),
        Arrays.copyOfRange(weights, from, to));
  }

  /** Returns the alignment that was compressed. */
  public Alignment alignment() {
    return alignment;
  }

  /** Returns the number of patterns. */
  public int count() {
    return weights.length;
  }

  /** Returns the summed weights of the sites that show the pattern. It need not be whole. */
  public double weight(int pattern) {
    return weights[pattern];
  }

  /**
   * Returns the pattern of a site, or -1 if the site is excluded or its pattern lies outside this
   * slice.
   */
  public int patternOfSite(int site) {
    int pattern = patternOfSite[site] - offset;
    return pattern >= 0 && pattern < count() ? pattern : NONE;
  }

  /** Returns the site at which a pattern first appears. */
  public int firstSite(int pattern) {
    return firstSites[pattern];
  }

  /** Returns the code of a pattern in a row. */
  public int code(int row, int pattern) {
    return alignment.code(row, firstSites[pattern]);
  }

  /** Returns a frequent code of the pattern: the commonest in a sample of rows. */
  public int commonCode(int pattern) {
    return consensus.code(firstSites[pattern]);
  }

  /**
   * Lists the patterns at which a row differs from {@link #commonCode}, in ascending order, with
   * the row's codes there. Both arrays need room for {@link #count()} entries.
   *
   * @return how many were listed
   */
  public int differences(int row, int[] patternsOut, byte[] codesOut) {
    Consensus common = consensus;
    int found = 0;
    for (int at = 0; at < wordIndices.length; at++) {
      int index = wordIndices[at];
      long word = alignment.word(row, index);
      long differing = common.differences(word, index) & wordFlags[at];
      for (; differing != 0; differing &= differing - 1) {
        int shift = Long.numberOfTrailingZeros(differing);
        patternsOut[found] = patternOfSite[common.site(index, shift)] - offset;
        codesOut[found++] = (byte) common.codeAt(word, shift);
      }
    }
    return found;
  }

  /** Returns the states that every row allows at a pattern: bit s is set for state s. */
  public long sharedStates(int pattern) {
    long[] shared = sharedStates;
    if (shared == null) {
      shared = findSharedStates();
      sharedStates = shared;
    }
    return shared[pattern];
  }

  private long[] findSharedStates() {
    Alphabet alphabet = alignment.alphabet();
    long[] shared = new long[count()];
    Arrays.setAll(shared, pattern -> alphabet.stateMask(commonCode(pattern)));
    long[] open = wordFlags.clone();
    for (int row = 0; row < alignment.rowCount(); row++) {
      for (int at = 0; at < wordIndices.length; at++) {
        int index = wordIndices[at];
        long word = alignment.word(row, index);
        long differing = consensus.differences(word, index) & open[at];
        for (; differing != 0; differing &= differing - 1) {
          int shift = Long.numberOfTrailingZeros(differing);
          int pattern = patternOfSite[consensus.site(index, shift)] - offset;
          shared[pattern] &= alphabet.stateMask(consensus.codeAt(word, shift));
          open[at] ^= shared[pattern] == 0 ? 1L << shift : 0;
        }
      }
    }
    return shared;
  }
}
