package org.lvd.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.tree.Phylogeny;

/**
 * Felsenstein's pruning on the logarithm of every value, one site at a time, on the tree as it is
 * written. It is slow, cannot underflow, and shares only the transition matrices with the library.
 */
public final class LogSpacePruning {
  private LogSpacePruning() {}

  public static double[] siteLogs(Phylogeny tree, Alignment alignment, Model model) {
    double[] logs = new double[alignment.siteCount()];
    for (Partition partition : model.partitions(alignment)) {
      double[] part = siteLogs(tree, partition.alignment(), partition.siteModel());
      IntStream.range(0, part.length).forEach(site -> logs[partition.sites()[site]] = part[site]);
    }
    return logs;
  }

  private static double[] siteLogs(Phylogeny tree, Alignment alignment, SiteModel model) {
    int[] rows = tree.taxa().stream().mapToInt(alignment.names()::indexOf).toArray();
    double[] logs = new double[alignment.siteCount()];
    Arrays.fill(logs, Double.NEGATIVE_INFINITY);
    // The category after the last is that of the invariant sites.
    for (int category = 0; category <= model.categoryCount(); category++) {
      boolean invariant = category == model.categoryCount();
      double weight = invariant ? model.invariantProportion() : model.weight(category);
      double[][] matrices =
          logMatrices(
              tree,
              model.substitution(invariant ? 0 : category),
              invariant ? 0 : model.rate(category));
      for (int site = 0; site < logs.length; site++) {
        double[] root = rootPartial(tree, matrices, alignment, rows, site);
        for (int state = 0; state < root.length; state++) {
          double prior =
              weight
                  * (invariant
                      ? model.frequency(state)
                      : model.substitution(category).frequency(state));
          logs[site] = logSum(logs[site], Math.log(prior) + root[state]);
        }
      }
    }
    return logs;
  }

  private static double[][] logMatrices(Phylogeny tree, SubstitutionModel model, double rate) {
    int states = model.alphabet().stateCount();
    double[][] matrices = new double[tree.edgeCount()][states * states];
    for (int edge = 0; edge < matrices.length; edge++) {
      double[] matrix = matrices[edge];
      model.transitionMatrix(rate * tree.branchLength(edge), matrix);
      Arrays.setAll(matrix, at -> Math.log(matrix[at]));
    }
    return matrices;
  }

  private static double[] rootPartial(
      Phylogeny tree, double[][] matrices, Alignment alignment, int[] rows, int site) {
    int states = alignment.alphabet().stateCount();
    double[][] partials = new double[tree.nodeCount()][states];
    for (int tip = 0; tip < rows.length; tip++) {
      long set = alignment.alphabet().stateMask(alignment.code(rows[tip], site));
      Arrays.setAll(partials[tip], state -> Math.log((double) (set >>> state & 1)));
    }
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      for (int from = 0; from < states; from++) {
        double sum = Double.NEGATIVE_INFINITY;
        for (int to = 0; to < states; to++) {
          sum = logSum(sum, matrices[edge][from * states + to] + partials[edge][to]);
        }
        partials[tree.parent(edge)][from] += sum;
      }
    }
    return partials[tree.root()];
  }

  private static double logSum(double one, double other) {
    double high = Math.max(one, other);
    double low = Math.min(one, other);
    return low == Double.NEGATIVE_INFINITY ? high : high + Math.log1p(Math.exp(low - high));
  }
}
