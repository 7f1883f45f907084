package org.lvd.search.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tips' states at the sites that are informative for parsimony, with Fitch's operations on 64
 * sites at once. An array has, for each 64 sites, one word for each state. It is immutable.
 */
public final class StateSets {
  /** Is told of a change. Where a set has several states, one stands for it. */
  @FunctionalInterface
  interface Changes {
    void add(int site, int from, int to);
  }

  /** A heavier pattern counts this often. Parsimony only guides, and its time should be bounded. */
  private static final int MOST_COPIES = 256;

  /** The summed weights of all sites. */
  public final double sites;

  /** The packed sites. In the rest of the last word, all tips agree. */
  final int informativeSites;

  final int states;
  private final long[][] tips;

  /** By tip, the changes on its branch at the other sites. */
  private final double[] ownChanges;

  public StateSets(List<Tile> tiles) {
    int count = tiles.get(0).tipCount();
    states = tiles.stream().mapToInt(tile -> tile.alphabet.stateCount()).max().orElseThrow();
    ownChanges = new double[count];
    List<int[]> copies = new ArrayList<>();
    double total = 0;
    for (Tile tile : tiles) {
      copies.add(copiesOf(tile));
      for (float weight : tile.weights) {
        total += weight;
      }
    }
    sites = total;
    informativeSites = copies.stream().flatMapToInt(Arrays::stream).sum();
    int words = (informativeSites + 63) / 64;
    tips = new long[count][];
    Arrays.setAll(tips, tip -> pack(tip, tiles, copies, words));
  }

  /** Returns how often each pattern is packed, and counts the changes of those that are not. */
  private int[] copiesOf(Tile tile) {
    long[] once = new long[tile.size];
    long[] twice = new long[tile.size];
    for (int tip = 0; tip < ownChanges.length; tip++) {
      long[] masks = tile.masks(tip);
      for (int at = 0; at < masks.length; at++) {
        if (Long.bitCount(masks[at]) == 1) {
          twice[at] |= once[at] & masks[at];
          once[at] |= masks[at];
        }
      }
    }
    int[] copies = new int[tile.size];
    for (int at = 0; at < copies.length; at++) {
      if (Long.bitCount(twice[at]) > 1) {
        copies[at] = (int) Math.min(Math.ceil(tile.weights[at]), MOST_COPIES);
      }
    }
    int[] others =
        IntStream.range(0, tile.size)
            .filter(at -> Long.bitCount(twice[at]) <= 1 && Long.bitCount(once[at]) > 1)
            .toArray();
    for (int tip = 0; tip < ownChanges.length; tip++) {
      long[] masks = tile.masks(tip);
      for (int at : others) {
        ownChanges[tip] += (masks[at] & twice[at]) == 0 ? tile.weights[at] : 0;
      }
    }
    return copies;
  }

  private long[] pack(int tip, List<Tile> tiles, List<int[]> copies, int words) {
    long[] sets = new long[words * states];
    int site = 0;
    for (int tile = 0; tile < tiles.size(); tile++) {
      long[] masks = tiles.get(tile).masks(tip);
      int[] counts = copies.get(tile);
      for (int at = 0; at < masks.length; at++) {
        for (int copy = counts[at]; copy > 0; copy--, site++) {
          for (long mask = masks[at]; mask != 0; mask &= mask - 1) {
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

  /**
   * Returns for each tip the share of its informative sites at which it lacks the commonest state.
   * One more site counts as such, so that a short fragment does not seem near.
   */
  public double[] remoteness() {
    long[] commonest = commonest();
    long[] others = Arrays.stream(commonest).map(word -> ~word).toArray();
    double[] shares = new double[tips.length];
    for (int tip = 0; tip < shares.length; tip++) {
      int unlike = cost(tips[tip], commonest, commonest);
      int like = cost(tips[tip], others, others) - Math.floorMod(-informativeSites, 64);
      shares[tip] = (unlike + 1.0) / (unlike + like + 1);
    }
    return shares;
  }

  private long[] commonest() {
    int[][] counts = new int[64][tips[0].length];
    for (long[] tip : tips) {
      for (int at = 0; at < tip.length; at++) {
        for (long bits = tip[at]; bits != 0; bits &= bits - 1) {
          counts[Long.numberOfTrailingZeros(bits)][at]++;
        }
      }
    }
    long[] commonest = blank();
    for (int bit = 0; bit < 64; bit++) {
      for (int word = 0; word < commonest.length; word += states) {
        int best = word;
        for (int at = word; at < word + states; at++) {
          best = counts[bit][at] > counts[bit][best] ? at : best;
        }
        commonest[best] |= 1L << bit;
      }
    }
    return commonest;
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

  /**
   * Tells of each change that a clade adds on the branch between two others, and returns at how
   * many of them those two differ as well.
   */
  int forEachChange(long[] clade, long[] one, long[] other, Changes changes) {
    int secondChanges = 0;
    for (int word = 0; word < clade.length; word += states) {
      long shared = 0;
      long inBoth = 0;
      long inEither = 0;
      for (int at = word; at < word + states; at++) {
        shared |= one[at] & other[at];
        inBoth |= one[at] & other[at] & clade[at];
        inEither |= (one[at] | other[at]) & clade[at];
      }
      secondChanges += Long.bitCount(~(shared | inEither));
      for (long bits = ~(inBoth | (~shared & inEither)); bits != 0; bits &= bits - 1) {
        long bit = Long.lowestOneBit(bits);
        changes.add(
            word / states * 64 + Long.numberOfTrailingZeros(bit),
            firstState(one, (shared & bit) == 0 ? one : other, word, bit),
            firstState(clade, clade, word, bit));
      }
    }
    return secondChanges;
  }

  /** Returns the first state that two sets share at a site, as they must. */
  private static int firstState(long[] one, long[] other, int word, long bit) {
    int at = word;
    while ((one[at] & other[at] & bit) == 0) {
      at++;
    }
    return at - word;
  }
}
