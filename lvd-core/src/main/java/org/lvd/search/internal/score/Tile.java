package org.lvd.search.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Patterns;

/** Some patterns of one part, few enough to work on within the cache. It is immutable. */
public final class Tile {
  private static final int MOST_PATTERNS = 1024;

  /** So many floats can be multiplied without overflow of a double. */
  private static final int FACTORS = 8;

  /** Weights are summed as whole numbers of this size, which is exact and quick. */
  static final double WEIGHT_UNIT = 0x1p-12;

  final int part;
  final int size;

  /** In ascending order. */
  final float[] weights;

  final long[] wholeWeights;
  private final Alphabet alphabet;

  /** By tip and pattern. */
  private final byte[][] codes;

  private Tile(int part, Patterns patterns, int[] members) {
    this.part = part;
    size = members.length;
    alphabet = patterns.alignment().alphabet();
    weights = new float[size];
    wholeWeights = new long[size];
    for (int at = 0; at < size; at++) {
      weights[at] = (float) patterns.weight(members[at]);
      wholeWeights[at] = Math.round(weights[at] / WEIGHT_UNIT);
    }
    codes = new byte[patterns.alignment().rowCount()][size];
    for (int tip = 0; tip < codes.length; tip++) {
      for (int at = 0; at < size; at++) {
        codes[tip][at] = (byte) patterns.code(tip, members[at]);
      }
    }
  }

  /** Cuts each part into tiles of about equal size. */
  public static List<Tile> of(List<Patterns> parts) {
    List<Tile> tiles = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      Patterns patterns = parts.get(part);
      int[] order =
          IntStream.range(0, patterns.count())
              .boxed()
              .sorted(Comparator.comparingDouble(patterns::weight))
              .mapToInt(Integer::intValue)
              .toArray();
      int count = (order.length + MOST_PATTERNS - 1) / MOST_PATTERNS;
      int size = (order.length + count - 1) / count;
      for (int from = 0; from < order.length; from += size) {
        int to = Math.min(from + size, order.length);
        tiles.add(new Tile(part, patterns, Arrays.copyOfRange(order, from, to)));
      }
    }
    return tiles;
  }

  /** Writes a row for each state, with a value where the tip allows it, and else the floor. */
  void expand(int tip, float value, float[][] rows) {
    for (float[] row : rows) {
      Arrays.fill(row, Rows.FLOOR);
    }
    byte[] own = codes[tip];
    for (int at = 0; at < size; at++) {
      for (long mask = alphabet.stateMask(own[at] & 0xff); mask != 0; mask &= mask - 1) {
        rows[Long.numberOfTrailingZeros(mask)][at] = value;
      }
    }
  }

  /** Returns the weighted sum of the logarithms of a row. */
  double logSum(float[] row) {
    double sum = 0;
    for (int at = 0; at < size; ) {
      float weight = weights[at];
      double product = 1;
      for (int end = Math.min(at + FACTORS, size); at < end && weights[at] == weight; at++) {
        product *= row[at];
      }
      sum += weight * Math.log(product);
    }
    return sum;
  }
}
