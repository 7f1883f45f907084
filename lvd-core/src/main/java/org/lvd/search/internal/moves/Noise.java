package org.lvd.search.internal.moves;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Gumbel noise. The highest of some scores, each with T times this noise, is a draw with
 * probabilities in proportion to exp(score / T).
 */
final class Noise {
  private static final int LEVELS = 4096;
  private static final double[] QUANTILES =
      IntStream.range(0, LEVELS)
          .mapToDouble(level -> -StrictMath.log(-StrictMath.log((level + 0.5) / LEVELS)))
          .toArray();

  private Noise() {}

  static double draw(SplittableRandom random) {
    return QUANTILES[random.nextInt() & (LEVELS - 1)];
  }
}
