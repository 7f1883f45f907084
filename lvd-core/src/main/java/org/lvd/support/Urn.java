package org.lvd.support;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.random.Well512a;

/**
 * Draws with replacement from the weighted sites or patterns of one part. An item of weight 3 is
 * drawn as three items of weight 1 would be.
 */
final class Urn {
  /** From this weight on, one binomial number is cheaper than an item's single draws. */
  private static final double HEAVY = 512;

  private static final int FEW_TRIALS = 16;
  private static final int GUIDES_PER_ITEM = 4;

  private final double[] weights;
  private final int[] heavy;
  private final int[] light;
  private final double total;

  /** The running sum of the light items' weights. */
  private final double[] ends;

  /** For each equal slice of that sum, the first light item that reaches into it. */
  private final int[] guides;

  /** Takes some items, and the weights of all. */
  Urn(int[] items, double[] weights) {
    this.weights = weights;
    heavy = IntStream.of(items).filter(item -> weights[item] >= HEAVY).toArray();
    light =
        IntStream.of(items).filter(item -> weights[item] > 0 && weights[item] < HEAVY).toArray();
    total = IntStream.of(items).mapToDouble(item -> weights[item]).sum();
    ends = new double[light.length];
    Arrays.setAll(ends, at -> (at == 0 ? 0 : ends[at - 1]) + weights[light[at]]);
    guides = new int[GUIDES_PER_ITEM * light.length];
    int at = 0;
    for (int slice = 0; slice < guides.length; slice++) {
      while (ends[at] < ends[ends.length - 1] * slice / guides.length) {
        at++;
      }
      guides[slice] = at;
    }
  }

  /** Returns the stream of one resample, which is unrelated to those of other seeds and numbers. */
  static SplittableRandom stream(long seed, int number) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split();
  }

  /** Adds a resample to the counts by item. It weighs the scale times what the items do. */
  void draw(SplittableRandom random, double scale, double[] counts) {
    long left = total == 0 ? 0 : Math.max(1, Math.round(scale * total));
    double each = scale * total / (double) left;
    double weightLeft = total;
    for (int at = 0; at < heavy.length; at++) {
      boolean isLast = at == heavy.length - 1 && light.length == 0;
      long drawn = isLast ? left : binomial(random, left, weights[heavy[at]] / weightLeft);
      counts[heavy[at]] += each * (double) drawn;
      left -= drawn;
      weightLeft -= weights[heavy[at]];
    }
    for (; left > 0; left--) {
      double place = random.nextDouble();
      int at = guides[(int) (place * guides.length)];
      while (ends[at] < place * ends[ends.length - 1]) {
        at++;
      }
      counts[light[at]] += each;
    }
  }

  /** Counts the uniform numbers below a bound by drawing their median, which halves them. */
  private static long binomial(SplittableRandom random, long trials, double chance) {
    Well512a source = new Well512a(random.nextLong());
    long count = 0;
    long left = trials;
    double bound = chance;
    while (left > FEW_TRIALS) {
      long rank = (left + 1) / 2;
      double median =
          new BetaDistribution(source, (double) rank, (double) (left + 1 - rank)).sample();
      if (median < bound) {
        count += rank;
        left -= rank;
        bound = (bound - median) / (1 - median);
      } else {
        left = rank - 1;
        bound /= median;
      }
    }
    for (; left > 0; left--) {
      count += random.nextDouble() < bound ? 1 : 0;
    }
    return count;
  }
}
