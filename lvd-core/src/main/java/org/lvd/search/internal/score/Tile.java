package org.lvd.search.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Patterns;
import org.lvd.internal.numerics.Correction;
import org.lvd.model.Ascertainment;
import org.lvd.model.Partition;

/** Some patterns of one part, few enough to work on within the cache. It is immutable. */
public final class Tile {
  private static final int MOST_PATTERNS = 1024;

  /** So many floats can be multiplied without overflow of a double. */
  private static final int FACTORS = 8;

  /** Weights are raised to whole numbers of this size, whose sums are exact and quick. */
  static final double WEIGHT_UNIT = 0x1p-12;

  /** From this weight on, the rounding of a float would pass for a gain. */
  private static final double HEAVY = 1e4;

  public final int part;
  final int size;

  /** In ascending order. */
  final float[] weights;

  final long[] wholeWeights;
  final Alphabet alphabet;

  /** By tip and pattern. */
  private final byte[][] codes;

  /** By tip, what it stands for if it is no sequence. */
  private final @Nullable Beyond[] beyond;

  /** If it has one, it holds the constant pattern of each state, for {@link ConstantPatterns}. */
  final @Nullable Correction correction;

  private Tile(
      int part,
      Alphabet alphabet,
      float[] weights,
      byte[][] codes,
      @Nullable Beyond[] beyond,
      @Nullable Correction correction) {
    this.correction = correction;
    this.part = part;
    this.alphabet = alphabet;
    this.codes = codes;
    this.beyond = beyond;
    size = weights.length;
    wholeWeights = new long[size];
    this.weights = new float[size];
    for (int at = 0; at < size; at++) {
      wholeWeights[at] = (long) Math.ceil(weights[at] / WEIGHT_UNIT);
      this.weights[at] = (float) ((double) wholeWeights[at] * WEIGHT_UNIT);
    }
  }

  private static Tile of(int part, Patterns patterns, int[] members) {
    float[] weights = new float[members.length];
    for (int at = 0; at < weights.length; at++) {
      weights[at] = (float) patterns.weight(members[at]);
    }
    byte[][] codes = new byte[patterns.alignment().rowCount()][members.length];
    for (int tip = 0; tip < codes.length; tip++) {
      for (int at = 0; at < members.length; at++) {
        codes[tip][at] = (byte) patterns.code(tip, members[at]);
      }
    }
    return new Tile(
        part, patterns.alignment().alphabet(), weights, codes, new Beyond[codes.length], null);
  }

  /** Its weights serve parsimony, which needs only their sum. */
  private static Tile constant(int part, Alphabet alphabet, int tips, Correction correction) {
    byte[] states = new byte[alphabet.stateCount()];
    IntStream.range(0, states.length).forEach(state -> states[state] = (byte) state);
    byte[][] codes = new byte[tips][];
    Arrays.fill(codes, states);
    float[] weights = new float[states.length];
    Arrays.fill(weights, (float) (correction.ascertainment().total() / states.length));
    return new Tile(part, alphabet, weights, codes, new Beyond[tips], correction);
  }

  /** Cuts each part into tiles of about equal size. */
  public static List<Tile> of(List<Partition> parts) {
    List<Tile> tiles = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      Alignment rows = parts.get(part).alignment();
      Patterns patterns = Patterns.of(rows);
      int[] heavy =
          IntStream.range(0, patterns.count())
              .filter(at -> isHeavyAndConstant(patterns, at))
              .toArray();
      double[] counts = new double[rows.alphabet().stateCount()];
      Arrays.stream(heavy).forEach(at -> counts[patterns.code(0, at)] = patterns.weight(at));
      Correction correction =
          heavy.length > 0
              ? new Correction(Ascertainment.stamatakis(counts), 0)
              : Correction.of(parts.get(part).siteModel(), rows).orElse(null);
      if (correction != null) {
        tiles.add(constant(part, rows.alphabet(), rows.rowCount(), correction));
      }
      int[] order =
          IntStream.range(0, patterns.count())
              .filter(at -> Arrays.binarySearch(heavy, at) < 0)
              .boxed()
              .sorted(Comparator.comparingDouble(patterns::weight))
              .mapToInt(Integer::intValue)
              .toArray();
      int size = sizeFor(order.length);
      for (int from = 0; from < order.length; from += size) {
        int to = Math.min(from + size, order.length);
        tiles.add(of(part, patterns, Arrays.copyOfRange(order, from, to)));
      }
    }
    return tiles;
  }

  private static boolean isHeavyAndConstant(Patterns patterns, int pattern) {
    int code = patterns.code(0, pattern);
    return patterns.weight(pattern) >= HEAVY
        && patterns.weight(pattern) <= Alignment.MAX_WEIGHT
        && code < patterns.alignment().alphabet().stateCount()
        && IntStream.range(0, patterns.alignment().rowCount())
            .allMatch(row -> patterns.code(row, pattern) == code);
  }

  /** Returns the size of the tiles for so many patterns. */
  static int sizeFor(int patterns) {
    int count = (patterns - 1) / MOST_PATTERNS + 1;
    return (patterns + count - 1) / count;
  }

  /** Returns this tile as the only part, with the given correction or as ordinary patterns. */
  Tile alone(@Nullable Correction own) {
    return new Tile(0, alphabet, weights, codes, beyond, own);
  }

  /** Returns this constant tile with a count for each state. */
  Tile counted(double[] counts) {
    return constant(
        part, alphabet, tipCount(), new Correction(Ascertainment.stamatakis(counts), 0));
  }

  /** Returns a tile of the same part with other patterns and tips. */
  Tile with(float[] newWeights, byte[][] newCodes, @Nullable Beyond[] newBeyond) {
    return new Tile(part, alphabet, newWeights, newCodes, newBeyond, correction);
  }

  int tipCount() {
    return codes.length;
  }

  byte code(int tip, int at) {
    return codes[tip][at];
  }

  @Nullable Beyond beyond(int tip) {
    return beyond[tip];
  }

  /** Returns by pattern the states that a tip allows. */
  long[] masks(int tip) {
    Beyond cut = beyond[tip];
    if (cut != null) {
      return cut.masks;
    }
    byte[] own = codes[tip];
    long[] masks = new long[size];
    for (int at = 0; at < size; at++) {
      masks[at] = alphabet.stateMask(own[at] & 0xff);
    }
    return masks;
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
