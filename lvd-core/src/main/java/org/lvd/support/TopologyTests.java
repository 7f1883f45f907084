package org.lvd.support;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;

/**
 * Tests whether the data reject some of several trees, by resampling their sites' log-likelihoods.
 * The trees must have been chosen without looking at the data, or the KH test rejects too often.
 */
public final class TopologyTests {
  /** The resamples of the KH and SH tests, and of the AU test at each of its ten scales. */
  public static final int RESAMPLES = 10_000;

  /** Two fits of one tree can differ by this much lnL, and with this variance under resampling. */
  private static final double TIE = 0.02;

  private static final double VARIANCE_OF_TIE = 0.08;

  /**
   * One tree's p-values. A small one rejects the tree.
   *
   * @param difference the best tree's log-likelihood less this one's
   * @param kh Kishino and Hasegawa's (1989), one-sided, against the best other tree
   * @param sh Shimodaira and Hasegawa's (1999)
   * @param au Shimodaira's (2002) approximately unbiased one
   */
  public record Row(double difference, double kh, double sh, double au) {}

  private final Rell rell;
  private final int trees;

  private final double[] differences;

  /** By tree, its log-likelihood less the best. Trees that tie have the same. */
  private final double[] totals;

  /** By tree and pattern, the same for one draw. */
  private final double[][] gains;

  /** By tree, the best other one. */
  private final int[] rivals;

  private TopologyTests(List<double[]> logs, Rell rell) {
    this.rell = rell;
    trees = logs.size();
    double[] sums = logs.stream().mapToDouble(sites -> Arrays.stream(sites).sum()).toArray();
    if (!Arrays.stream(sums).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "a tree on which the data are impossible cannot be tested");
    }
    List<Integer> ranked =
        IntStream.range(0, trees)
            .boxed()
            .sorted(Comparator.comparingDouble(tree -> -sums[tree]))
            .toList();
    int best = ranked.get(0);
    rivals = IntStream.range(0, trees).map(tree -> tree == best ? ranked.get(1) : best).toArray();
    totals = Arrays.stream(sums).map(sum -> sum - sums[best]).toArray();
    gains = new double[trees][rell.patternCount()];
    for (int tree = 0; tree < trees; tree++) {
      double[] own = logs.get(tree);
      Arrays.setAll(
          gains[tree],
          pattern -> rell.ofPattern(own, pattern) - rell.ofPattern(logs.get(best), pattern));
    }
    differences = Arrays.stream(totals).map(Math::abs).toArray();
    for (int rank = 1; rank < trees; rank++) {
      int tree = ranked.get(rank);
      int same =
          ranked.subList(0, rank).stream()
              .filter(other -> ties(tree, other))
              .findFirst()
              .orElse(tree);
      totals[tree] = totals[same];
      gains[tree] = gains[same];
    }
  }

  /** Tells whether a better tree differs only as two fits of one do, which must reject neither. */
  private boolean ties(int tree, int better) {
    return totals[better] - totals[tree] <= TIE
        && IntStream.range(0, rell.patternCount())
                .mapToDouble(
                    at -> rell.weight(at) * Math.pow(gains[better][at] - gains[tree][at], 2))
                .sum()
            <= VARIANCE_OF_TIE;
  }

  /**
   * Returns a row for each tree, in the given order.
   *
   * @param siteLogLikelihoods each fitted tree's, as {@link org.lvd.likelihood.Score} gives them
   * @param model gives only the parts, within which sites are drawn
   * @throws InputException if the model does not fit the alignment
   * @throws IllegalArgumentException unless there are two trees or more, with a finite value for
   *     each site
   */
  public static List<Row> of(
      List<double[]> siteLogLikelihoods, Alignment alignment, Model model, long seed) {
    if (siteLogLikelihoods.size() < 2
        || siteLogLikelihoods.stream().anyMatch(logs -> logs.length != alignment.siteCount())) {
      throw new IllegalArgumentException(
          "give two trees or more, each with " + alignment.siteCount() + " sites");
    }
    return new TopologyTests(siteLogLikelihoods, new Rell(alignment, model, seed)).rows();
  }

  private List<Row> rows() {
    double[] kh = new double[trees];
    double[] sh = new double[trees];
    int[][] wins = new int[trees][Multiscale.SCALES];
    double[] excess = new double[rell.patternCount()];
    double[] noise = new double[trees];
    for (int number = 0; number < Multiscale.SCALES * RESAMPLES; number++) {
      int step = number / RESAMPLES;
      double scale = Multiscale.scale(step);
      rell.excess(number, scale, excess);
      double mostNoise = Double.NEGATIVE_INFINITY;
      double best = Double.NEGATIVE_INFINITY;
      for (int tree = 0; tree < trees; tree++) {
        noise[tree] = dot(gains[tree], excess) / scale;
        mostNoise = Math.max(mostNoise, noise[tree]);
        best = Math.max(best, totals[tree] + noise[tree]);
      }
      for (int tree = 0; tree < trees; tree++) {
        wins[tree][step] += totals[tree] + noise[tree] >= best ? 1 : 0;
        if (scale == 1) {
          double behind = totals[rivals[tree]] - totals[tree];
          kh[tree] += noise[rivals[tree]] - noise[tree] >= behind ? 1 : 0;
          sh[tree] += mostNoise - noise[tree] >= behind ? 1 : 0;
        }
      }
    }
    return IntStream.range(0, trees)
        .mapToObj(
            tree ->
                new Row(
                    differences[tree],
                    kh[tree] / RESAMPLES,
                    sh[tree] / RESAMPLES,
                    Multiscale.pValue(wins[tree], RESAMPLES)))
        .toList();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[at];
    }
    return sum;
  }
}
