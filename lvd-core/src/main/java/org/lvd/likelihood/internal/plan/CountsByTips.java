package org.lvd.likelihood.internal.plan;

import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.JunctionTree;
import org.lvd.tree.Phylogeny;

/**
 * A guess at the numbers of sub-patterns from the number of tips alone, which holds however the
 * tree is rearranged: in proportion to a power of the component's share of the tips.
 */
public final class CountsByTips implements SubPatternCounts {
  private final CentredTree tree;
  private final float[] counts;

  /** Makes the guess with a given power. */
  public CountsByTips(CentredTree tree, double power) {
    this.tree = tree;
    counts = new float[tree.tipCount() + 1];
    for (int count = 1; count < counts.length; count++) {
      counts[count] = (float) Math.pow((double) count / tree.tipCount(), power);
    }
  }

  /** Fits the power to a decomposition's true counts, each weighted by its tips. */
  public static double power(SubPatterns subPatterns) {
    JunctionTree junctions = subPatterns.junctions();
    double tips = junctions.tree().tipCount();
    double patterns = subPatterns.patterns().count();
    double products = 0;
    double squares = Double.MIN_NORMAL;
    for (int junction = junctions.junctionAt(0); junction < junctions.root(); junction++) {
      if (junctions.parent(junction) != Phylogeny.NONE) {
        double share = Math.log(junctions.tips(junction) / tips);
        products +=
            junctions.tips(junction) * share * Math.log(subPatterns.count(junction) / patterns);
        squares += junctions.tips(junction) * share * share;
      }
    }
    return products / squares;
  }

  @Override
  public double clade(int node) {
    return counts[tree.tips(node)];
  }

  @Override
  public double segment(int top, int middle, int bud) {
    return counts[tree.tips(top) - tree.tips(bud)];
  }
}
