package org.lvd.likelihood;

import java.util.Arrays;
import java.util.List;
import org.lvd.model.Partition;

/** How often each column of an alignment counts. One that no partition lists does not count. */
final class ScoredSites {
  private final double[] weights;
  private int excludedCount;

  ScoredSites(int siteCount, List<Partition> partitions) {
    weights = new double[siteCount];
    excludedCount = siteCount;
    for (Partition partition : partitions) {
      int[] sites = partition.sites();
      for (int site = 0; site < sites.length; site++) {
        weights[sites[site]] = partition.alignment().weight(site);
        excludedCount -= weights[sites[site]] > 0 ? partition.width() : 0;
      }
    }
  }

  /** Turns each column's log-likelihood into its share of the total, in place. */
  double[] weigh(double[] logs) {
    Arrays.setAll(logs, site -> weights[site] == 0 ? 0 : weights[site] * logs[site]);
    return logs;
  }

  int excludedCount() {
    return excludedCount;
  }
}
