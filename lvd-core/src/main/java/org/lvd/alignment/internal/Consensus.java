package org.lvd.alignment.internal;

import java.util.Arrays;
import org.lvd.alignment.Alignment;

/**
 * A frequent code of each column, packed like a row, so that one XOR compares a word of sites. Sets
 * of sites are packed the same way, as <em>flags</em>: the lowest bit of a site's field.
 */
final class Consensus {
  /** How many evenly spaced rows vote. Odd, so that two codes cannot tie. */
  private static final int VOTERS = 63;

  private final Alignment alignment;
  private final int bits;
  private final int bitsLog;
  private final long flags;
  private final long lowBits;
  private final long[] words;

  Consensus(Alignment alignment) {
    this.alignment = alignment;
    bits = alignment.alphabet().bitsPerCode();
    bitsLog = Integer.numberOfTrailingZeros(bits);
    flags = Long.divideUnsigned(-1L, (1L << bits) - 1);
    lowBits = ~(flags << (bits - 1));
    words = new long[alignment.wordCount()];
    long[] votes = new long[Math.min(VOTERS, alignment.rowCount())];
    int[] tally = new int[alignment.alphabet().codeCount()];
    for (int index = 0; index < words.length; index++) {
      for (int voter = 0; voter < votes.length; voter++) {
        votes[voter] =
            alignment.word((int) ((long) voter * alignment.rowCount() / votes.length), index);
      }
      words[index] = elect(votes, tally);
    }
  }

  private long elect(long[] votes, int[] tally) {
    long dissent = 0;
    for (long vote : votes) {
      dissent |= vote ^ votes[0];
    }
    long elected = votes[0];
    for (long open = nonZero(dissent); open != 0; open &= open - 1) {
      int shift = Long.numberOfTrailingZeros(open);
      Arrays.fill(tally, 0);
      for (long vote : votes) {
        tally[codeAt(vote, shift)]++;
      }
      int winner = 0;
      for (int code = 1; code < tally.length; code++) {
        winner = tally[code] > tally[winner] ? code : winner;
      }
      elected ^= (long) (codeAt(elected, shift) ^ winner) << shift;
    }
    return elected;
  }

  /** Flags the fields that are not zero: adding carries their low bits into their top bit. */
  private long nonZero(long word) {
    return ((((word & lowBits) + lowBits) | word) >>> (bits - 1)) & flags;
  }

  /** Flags the sites at which a row's word of this index differs from the consensus. */
  long differences(long word, int index) {
    return nonZero(word ^ words[index]);
  }

  int code(int site) {
    return codeAt(words[indexOf(site)], shiftOf(site));
  }

  int codeAt(long word, int shift) {
    return (int) (word >>> shift) & ((1 << bits) - 1);
  }

  int site(int index, int shift) {
    return index << (6 - bitsLog) | shift >>> bitsLog;
  }

  int indexOf(int site) {
    return site >>> (6 - bitsLog);
  }

  int shiftOf(int site) {
    return (site << bitsLog) & 63;
  }

  /** Returns flags for all sites. */
  long[] allSites() {
    long[] all = new long[alignment.wordCount()];
    Arrays.fill(all, flags);
    return all;
  }
}
