package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.lvd.plots.internal.data.MicroTime;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Bootstrap;
import org.lvd.plots.internal.stats.Estimate;
import org.lvd.plots.internal.text.Words;

/** The paper's two statements on complexity, held against JMH's times. */
final class MicroClaims {
  /** A quarter of the way from a constant time, with slope 0, to a linear one, with slope 1. */
  private static final double SLOPE_TOLERANCE = 0.25;

  private static final int LEAST_SPAN = 10;
  private static final Band UP_TO_FOUR = Band.atMost(4, "up to 4");

  private MicroClaims() {}

  static Claim siteFromScratch(List<MicroTime> times) {
    return new Claim(
        "site-from-scratch",
        "One site from scratch",
        "The paper says that LvD can be up to 4 times slower than pruning on a single site. Each value is LvD's time over pruning's, at the number of taxa where that is worst.",
        Rows.SHAPES.stream().map(shape -> worstRatio(times, shape)).toList(),
        List.of());
  }

  static Claim tipUpdate(List<MicroTime> times) {
    List<Check> checks = new ArrayList<>();
    for (String shape : Rows.SHAPES) {
      checks.add(logarithmic(shape, bySize(times, MicroTime.TIP_UPDATE, shape, "lvd")));
    }
    NavigableMap<Integer, MicroTime> ladders =
        bySize(times, MicroTime.TIP_UPDATE, "caterpillar", "pruning");
    checks.add(slope("Pruning, Caterpillar", Band.around(1, SLOPE_TOLERANCE, "O(n)"), ladders));
    boolean tooNarrow =
        times.stream().anyMatch(time -> time.benchmark().equals(MicroTime.TIP_UPDATE))
            && checks.stream().allMatch(check -> check.ours().isEmpty());
    return new Claim(
        "tip-update",
        "An update after one change",
        "The paper says that an update takes O(log n) with LvD on any tree, against O(n) with pruning in the worst case, a caterpillar. Each value is the slope of log time against log taxa. It may be "
            + Words.exact(SLOPE_TOLERANCE)
            + " above that of log n over the same sizes, or as far either side of n's, which is 1.",
        checks,
        tooNarrow
            ? List.of(
                "This run does not cover the claim's range: a slope needs a tenfold span of taxa.")
            : List.of());
  }

  private static Check worstRatio(List<MicroTime> times, String shape) {
    Map<Integer, MicroTime> pruning = bySize(times, MicroTime.SITE_FROM_SCRATCH, shape, "pruning");
    Bootstrap bootstrap = new Bootstrap();
    List<Check> sizes = new ArrayList<>();
    for (MicroTime lvd : bySize(times, MicroTime.SITE_FROM_SCRATCH, shape, "lvd").values()) {
      MicroTime other = pruning.get(lvd.taxa());
      if (other != null) {
        sizes.add(
            new Check(
                Words.name(shape),
                UP_TO_FOUR,
                seconds(lvd, bootstrap).over(seconds(other, bootstrap)),
                lvd.mergers() / other.mergers(),
                Words.exact(lvd.taxa()) + " taxa"));
      }
    }
    return sizes.stream()
        .max(Comparator.comparingDouble(check -> check.ours().orElseThrow().value()))
        .orElse(Check.notRun(Words.name(shape), UP_TO_FOUR));
  }

  private static Check logarithmic(String shape, NavigableMap<Integer, MicroTime> sizes) {
    String subject = "LvD, " + Words.name(shape);
    if (!isWideEnough(sizes)) {
      return Check.notRun(subject, Band.atMost(SLOPE_TOLERANCE, "O(log n)"));
    }
    double limit =
        SLOPE_TOLERANCE
            + slope(sizes.keySet(), sizes.keySet().stream().mapToDouble(Math::log).toArray());
    return slope(subject, Band.atMost(limit, "O(log n) (≤ " + Words.measured(limit) + ")"), sizes);
  }

  private static Check slope(String subject, Band band, NavigableMap<Integer, MicroTime> sizes) {
    if (!isWideEnough(sizes)) {
      return Check.notRun(subject, band);
    }
    Bootstrap bootstrap = new Bootstrap();
    List<Estimate> times = sizes.values().stream().map(time -> seconds(time, bootstrap)).toList();
    return new Check(
        subject,
        band,
        Estimate.combine(times, seconds -> slope(sizes.keySet(), seconds)),
        slope(sizes.keySet(), sizes.values().stream().mapToDouble(MicroTime::mergers).toArray()),
        Words.compact(sizes.firstKey()) + " to " + Words.compact(sizes.lastKey()) + " taxa");
  }

  /** The least-squares slope on log scales. */
  private static double slope(Set<Integer> taxa, double[] costs) {
    SimpleRegression line = new SimpleRegression();
    int i = 0;
    for (int n : taxa) {
      line.addData(Math.log(n), Math.log(costs[i++]));
    }
    return line.getSlope();
  }

  private static boolean isWideEnough(NavigableMap<Integer, MicroTime> sizes) {
    return !sizes.isEmpty()
        && sizes.firstKey() > 1
        && sizes.lastKey() / sizes.firstKey() >= LEAST_SPAN;
  }

  private static Estimate seconds(MicroTime time, Bootstrap bootstrap) {
    return bootstrap.ofTime(time.seconds(), time.errorSeconds());
  }

  private static NavigableMap<Integer, MicroTime> bySize(
      List<MicroTime> times, String benchmark, String shape, String variant) {
    NavigableMap<Integer, MicroTime> sizes = new TreeMap<>();
    Rows.where(
            times,
            time ->
                time.benchmark().equals(benchmark)
                    && time.shape().equals(shape)
                    && time.variant().equals(variant))
        .forEach(time -> sizes.put(time.taxa(), time));
    return sizes;
  }
}
