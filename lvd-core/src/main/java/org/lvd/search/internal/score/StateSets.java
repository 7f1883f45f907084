package org.lvd.search.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Patterns;

/**
 * The tips' states at the sites that are informative for parsimony, with Fitch's operations on 64
 * sites at once. An array has, for each 64 sites, one word for each state. It is immutable.
 */
public final class StateSets {
  /** A heavier pattern counts this often. Parsimony only guides, and its time should be bounded. */
  private static final int MOST_COPIES = 256;

  /** The summed weights of all sites. */
  public final double sites;

  private final int states;
  private final long[][] tips;

  /** By tip, the changes on its branch at the other sites. */
  private final double[] ownChanges;

  public StateSets(List<Patterns> parts) {
    int count = parts.get(0).alignment().rowCount();
    states = parts.stream().mapToInt(part -> alphabet(part).stateCount()).max().orElseThrow();
    ownChanges = new double[count];
    List<int[]> copies = new ArrayList<>();
    double weight = 0;
    for (Patterns part : parts) {
      copies.add(copiesOf(part));
      for (int pattern = 0; pattern < part.count(); pattern++) {
        weight += part.weight(pattern);
      }
    }
    sites = weight;
    int words = (copies.stream().flatMapToInt(Arrays::stream).sum() + 63) / 64;
    tips = new long[count][];
    Arrays.setAll(tips, tip -> pack(tip, parts, copies, words));
  }

  private static Alphabet alphabet(Patterns part) {
    return part.alignment().alphabet();
  }

  /** Returns how often each pattern is packed, and counts the changes of those that are not. */
  private int[] copiesOf(Patterns part) {
    long[] once = new long[part.count()];
    long[] twice = new long[part.count()];
    for (int tip = 0; tip < ownChanges.length; tip++) {
      for (int pattern = 0; pattern < once.length; pattern++) {
        long mask = alphabet(part).stateMask(part.code(tip, pattern));
        if (Long.bitCount(mask) == 1) {
          twice[pattern] |= once[pattern] & mask;
          once[pattern] |= mask;
        }
      }
    }
    int[] copies = new int[part.count()];
    for (int pattern = 0; pattern < copies.length; pattern++) {
      if (Long.bitCount(twice[pattern]) > 1) {
        copies[pattern] = (int) Math.min(Math.ceil(part.weight(pattern)), MOST_COPIES);
      } else if (Long.bitCount(once[pattern]) > 1) {
        for (int tip = 0; tip < ownChanges.length; tip++) {
          boolean differs =
              (alphabet(part).stateMask(part.code(tip, pattern)) & twice[pattern]) == 0;
          ownChanges[tip] += differs ? part.weight(pattern) : 0;
        }
      }
    }
    return copies;
  }

  private long[] pack(int tip, List<Patterns> parts, List<int[]> copies, int words) {
    long[] sets = new long[words * states];
    int site = 0;
    for (int at = 0; at < parts.size(); at++) {
      Patterns part = parts.get(at);
      for (int pattern = 0; pattern < part.count(); pattern++) {
        for (int copy = copies.get(at)[pattern]; copy > 0; copy--, site++) {
          long mask = alphabet(part).stateMask(part.code(tip, pattern));
          for (; mask != 0; mask &= mask - 1) {
            sets[site / 64 * states + Long.numberOfTrailingZeros(mask)] |= 1L << site;
          }
        }
      }
    }
    for (; site < 64 * words; site++) {
      sets[site / 64 * states] |= 1L << site;
    }
    return sets;
  }

  public int tipCount() {
    return tips.length;
  }

  long[] tip(int tip) {
    return tips[tip];
  }

  double ownChanges(int tip) {
    return ownChanges[tip];
  }

  long[] blank() {
    return new long[tips[0].length];
  }

  /** Writes the sets of the node above two others. */
  void merge(long[] one, long[] other, long[] out) {
    if (states == 4) {
      for (int at = 0; at < out.length - 3; at += 4) {
        long a = one[at] & other[at];
        long c = one[at + 1] & other[at + 1];
        long g = one[at + 2] & other[at + 2];
        long t = one[at + 3] & other[at + 3];
        long apart = ~(a | c | g | t);
        out[at] = a | (apart & (one[at] | other[at]));
        out[at + 1] = c | (apart & (one[at + 1] | other[at + 1]));
        out[at + 2] = g | (apart & (one[at + 2] | other[at + 2]));
        out[at + 3] = t | (apart & (one[at + 3] | other[at + 3]));
      }
      return;
    }
    for (int word = 0; word < out.length; word += states) {
      long shared = 0;
      for (int at = word; at < word + states; at++) {
        shared |= one[at] & other[at];
      }
      for (int at = word; at < word + states; at++) {
        out[at] = (one[at] & other[at]) | (~shared & (one[at] | other[at]));
      }
    }
  }

  /** Returns the changes that a clade adds on the branch between two others. */
  int cost(long[] clade, long[] one, long[] other) {
    int changes = 0;
    for (int word = 0; word < clade.length; word += states) {
      long shared = 0;
      long inBoth = 0;
      long inEither = 0;
      // A constant bound lets the compiler unroll the loop for DNA.
      for (int state = 0; states == 4 && state < 4; state++) {
        int at = word + state;
        shared |= one[at] & other[at];
        inBoth |= one[at] & other[at] & clade[at];
        inEither |= (one[at] | other[at]) & clade[at];
      }
      for (int at = word; states != 4 && at < word + states; at++) {
        shared |= one[at] & other[at];
        inBoth |= one[at] & other[at] & clade[at];
        inEither |= (one[at] | other[at]) & clade[at];
      }
      changes += Long.bitCount(~(inBoth | (~shared & inEither)));
    }
    return changes;
  }
}
