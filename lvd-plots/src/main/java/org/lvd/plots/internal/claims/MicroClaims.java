package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.data.MicroTime;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Words;

/** The paper's two statements on complexity, held against JMH's times. */
public final class MicroClaims {
  /** A quarter of the way from a constant time, with slope 0, to a linear one, with slope 1. */
  private static final double LINEAR_TOLERANCE = 0.25;

  /**
   * Allows for caches, but not for pruning on uniform trees, whose height grows as a square root.
   */
  private static final double LOGARITHMIC_TOLERANCE = 0.1;

  private static final int LEAST_SPAN = 10;

  private MicroClaims() {}

  /** That LvD is at most four times slower on a single site. */
  public static Claim siteFromScratch(List<MicroTime> times) {
    return new Claim(
        "site-from-scratch",
        "One site is at most 4 times slower",
        "The paper says that LvD can be up to 4 times slower than pruning on a single site from scratch. Each value is LvD's time over pruning's, at the number of taxa where that is worst.",
        "micro",
        Rows.SHAPES.stream()
            .map(
                shape ->
                    new Check(shape, Words.name(shape), Paper.ONE_SITE, worstRatio(times, shape)))
            .toList(),
        List.of());
  }

  /** That an update takes logarithmic time with LvD, and at worst linear time with pruning. */
  public static Claim tipUpdate(List<MicroTime> times) {
    List<Check> checks = new ArrayList<>();
    for (String shape : Rows.SHAPES) {
      checks.add(logarithmic(shape, sizes(times, MicroTime.TIP_UPDATE, shape, "lvd")));
    }
    checks.add(
        new Check(
            "pruning-caterpillar",
            "Pruning on caterpillars",
            Band.around(1, LINEAR_TOLERANCE, "O(n)"),
            slope(sizes(times, MicroTime.TIP_UPDATE, "caterpillar", "pruning"))));
    return new Claim(
        "tip-update",
        "An update takes O(log n)",
        "The paper says that an update after one change takes O(log n) with LvD on any tree, against O(n) with pruning in the worst case, a caterpillar. Each value is the slope of log time against log taxa. It may be "
            + Words.exact(LOGARITHMIC_TOLERANCE)
            + " above that of log n over the same sizes, or "
            + Words.exact(LINEAR_TOLERANCE)
            + " either side of n's, which is 1.",
        "micro",
        checks,
        List.of());
  }

  private static Evidence worstRatio(List<MicroTime> times, String shape) {
    List<MicroTime> paired = new ArrayList<>();
    List<Interval> ratios = new ArrayList<>();
    double mergers = 0;
    for (MicroTime pruning : sizes(times, MicroTime.SITE_FROM_SCRATCH, shape, "pruning")) {
      for (MicroTime lvd : sizes(times, MicroTime.SITE_FROM_SCRATCH, shape, "lvd")) {
        if (lvd.taxa() == pruning.taxa()) {
          paired.add(lvd);
          ratios.add(Confidence.ratio(seconds(lvd), seconds(pruning)));
          mergers = Math.max(mergers, lvd.mergers() / pruning.mergers());
        }
      }
    }
    return paired.isEmpty() ? Evidence.NONE : evidence(Confidence.largest(ratios), mergers, paired);
  }

  private static Check logarithmic(String shape, List<MicroTime> sizes) {
    double ofLogarithm = slopeOf(sizes, time -> Math.log(time.taxa()));
    double limit = Words.rounded(LOGARITHMIC_TOLERANCE + ofLogarithm);
    return new Check(
        "lvd-" + shape,
        Words.name(shape),
        Band.atMost(limit, "O(log n)", Double.isNaN(limit) ? "" : "at most " + Words.exact(limit)),
        slope(sizes));
  }

  private static Evidence slope(List<MicroTime> sizes) {
    return sizes.isEmpty()
        ? Evidence.NONE
        : evidence(
            Confidence.slope(taxa(sizes), sizes.stream().map(MicroClaims::seconds).toList()),
            slopeOf(sizes, MicroTime::mergers),
            sizes);
  }

  /** NaN for fewer than two sizes. */
  private static double slopeOf(List<MicroTime> sizes, ToDoubleFunction<MicroTime> cost) {
    List<Interval> costs = sizes.stream().mapToDouble(cost).mapToObj(Interval::point).toList();
    return sizes.size() < 2 ? Double.NaN : Confidence.slope(taxa(sizes), costs).value();
  }

  private static Evidence evidence(Interval ours, double fromMergers, List<MicroTime> sizes) {
    double[] taxa = taxa(sizes);
    return new Evidence(
            ours, fromMergers, taxa.length, Words.span(taxa, Words::compact) + " taxa", Set.of())
        .doubting(
            Doubt.TOO_FEW_SIZES,
            taxa.length < Evidence.FEWEST_SIZES || taxa[taxa.length - 1] < LEAST_SPAN * taxa[0]);
  }

  private static double[] taxa(List<MicroTime> sizes) {
    return Rows.values(sizes, MicroTime::taxa);
  }

  private static Interval seconds(MicroTime time) {
    return Confidence.ofJmh(time.seconds(), time.errorSeconds());
  }

  /** One benchmark's times, from the smallest tree up. */
  private static List<MicroTime> sizes(
      List<MicroTime> times, String benchmark, String shape, String variant) {
    return times.stream()
        .filter(time -> time.benchmark().equals(benchmark) && time.shape().equals(shape))
        .filter(time -> time.variant().equals(variant) && time.taxa() > 1)
        .sorted(Comparator.comparingInt(MicroTime::taxa))
        .toList();
  }
}
