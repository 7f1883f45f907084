package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.internal.block.Block;

/** Turns values by block and pattern into values by part and site. A site left out gets NaN. */
final class BySite {
  private BySite() {}

  static double[][] values(List<Patterns> parts, List<Block> blocks, double[][] byPattern) {
    double[][] values =
        parts.stream()
            .map(part -> new double[part.alignment().siteCount()])
            .toArray(double[][]::new);
    Arrays.stream(values).forEach(part -> Arrays.fill(part, Double.NaN));
    for (int at = 0; at < byPattern.length; at++) {
      Block block = blocks.get(at);
      for (int site = 0; site < values[block.part].length && block.correction == null; site++) {
        int pattern = block.patterns.patternOfSite(site);
        if (pattern >= 0) {
          values[block.part][site] = byPattern[at][pattern];
        }
      }
    }
    return values;
  }

  /** Does the same for log-likelihoods, of which each has its share of the part's correction. */
  static double[][] logs(List<Patterns> parts, List<Block> blocks, double[][] byPattern) {
    double[][] logs = values(parts, blocks, byPattern);
    for (int at = 0; at < byPattern.length; at++) {
      if (blocks.get(at).correction != null) {
        double[] own = logs[blocks.get(at).part];
        double share = byPattern[at][0];
        Arrays.setAll(own, site -> own[site] + share);
      }
    }
    return logs;
  }
}
