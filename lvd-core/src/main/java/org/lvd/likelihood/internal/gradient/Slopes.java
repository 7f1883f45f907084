package org.lvd.likelihood.internal.gradient;

import java.util.ArrayList;
import java.util.List;
import org.lvd.likelihood.internal.topology.CentredTree;

/** The slopes of the log-likelihood for a whole tree. All are NaN where the likelihood is zero. */
public final class Slopes {
  /** By the length of the branch above each node; 0 for the root. */
  public final double[] byLength;

  /**
   * The expected number of sites, by weight, at which the two ends of each branch differ. A site at
   * which a pendant branch's tip is unknown does not count.
   */
  public final double[] changes;

  /** One for each part of which more than the lengths was asked. */
  public final List<ModelSlopes> parts = new ArrayList<>();

  /** Adds up the slopes of each part. */
  public Slopes(CentredTree tree, List<PartSlopes> found) {
    byLength = new double[tree.resolved().ownNodeCount()];
    changes = new double[byLength.length];
    int root = tree.resolved().root();
    for (PartSlopes part : found) {
      double all = 0;
      for (int branch = 0; branch < byLength.length; branch++) {
        if (branch != root) {
          int edge = tree.edgeOf(branch);
          double own =
              part.changes[edge] == 0
                  ? 0
                  : part.changes[edge] * (tree.branchLength(branch) / tree.length(edge));
          byLength[branch] += part.byLength[edge];
          changes[branch] += own;
          all += own;
        }
      }
      if (part.detail != Detail.LENGTHS) {
        parts.add(new ModelSlopes(part, all));
      }
    }
  }
}
