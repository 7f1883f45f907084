package org.lvd.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.model.Model;
import org.lvd.model.Partition;

/**
 * Resamples of estimated log-likelihoods (RELL): how often each pattern is drawn, within its part.
 * The patterns of all parts are numbered in one row.
 */
final class Rell {
  private final Alignment alignment;
  private final long seed;
  private final int[] firstSites;
  private final double[] weights;
  private final double totalWeight;
  private final List<Urn> urns = new ArrayList<>();

  Rell(Alignment alignment, Model model, long seed) {
    this.alignment = alignment;
    this.seed = seed;
    int[] sites = new int[alignment.siteCount()];
    double[] sums = new double[sites.length];
    int count = 0;
    for (Partition part : model.partitions(alignment)) {
      Patterns patterns = Patterns.of(part.alignment());
      int[] sitesOfPart = part.sites();
      int first = count;
      for (int pattern = 0; pattern < patterns.count() && patterns.weight(pattern) > 0; pattern++) {
        sites[count] = sitesOfPart[patterns.firstSite(pattern)];
        sums[count++] = patterns.weight(pattern);
      }
      urns.add(new Urn(IntStream.range(first, count).toArray(), sums));
    }
    if (model.hasSiteFrequencies()) {
      // Its parts are no genes, and most have one site.
      urns.clear();
      urns.add(new Urn(IntStream.range(0, count).toArray(), sums));
    }
    firstSites = Arrays.copyOf(sites, count);
    weights = Arrays.copyOf(sums, count);
    totalWeight = Arrays.stream(weights).sum();
  }

  int patternCount() {
    return weights.length;
  }

  double weight(int pattern) {
    return weights[pattern];
  }

  double totalWeight() {
    return totalWeight;
  }

  /** Returns what one draw of a pattern adds, given log-likelihoods by site times their weights. */
  double ofPattern(double[] bySite, int pattern) {
    return bySite[firstSites[pattern]] / alignment.weight(firstSites[pattern]);
  }

  /**
   * Writes by pattern how much more often than expected one resample has it.
   *
   * @param scale the size of the resample over that of the alignment
   */
  void excess(int number, double scale, double[] out) {
    for (int pattern = 0; pattern < weights.length; pattern++) {
      out[pattern] = -scale * weights[pattern];
    }
    SplittableRandom random = Urn.stream(seed, number);
    urns.forEach(urn -> urn.draw(random, scale, out));
  }
}
