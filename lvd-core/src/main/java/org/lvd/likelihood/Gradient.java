package org.lvd.likelihood;

import java.util.List;
import org.lvd.likelihood.internal.gradient.ModelSlopes;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;

/**
 * The slopes of a log-likelihood by the branch lengths and by the model's values. It is immutable.
 *
 * <p>Each slope is by one value with the others held, after which the model is normalised as
 * always. Frequencies and category weights are taken to sum to 1, and category rates to have mean
 * 1. At a value of zero the slope is from above. If the likelihood is zero, the slopes are NaN.
 * Parts are counted from 0, and a model without partitions has one.
 */
public final class Gradient {
  private final double[] byLength;
  private final List<ModelSlopes> parts;

  private final double[] changes;

  Gradient(double[] byLength, double[] changes, List<ModelSlopes> parts) {
    this.changes = changes;
    this.byLength = byLength;
    this.parts = parts;
  }

  /** Returns the slopes that {@link TreeLikelihood#branchGradient} gives. */
  public double[] byBranchLength() {
    return byLength.clone();
  }

  /**
   * Returns the expected number of sites at which the two ends of each branch differ, laid out like
   * the slopes. A site at which a pendant branch's tip is unknown does not count.
   */
  public double[] expectedChanges() {
    return changes.clone();
  }

  /** Returns one part's share of the expected changes, summed over the branches. */
  public double expectedChanges(int part) {
    return parts.get(part).changes;
  }

  /**
   * Returns the slope by each of the {@link SubstitutionModel#exchangeabilities}. That by a rate
   * which several pairs share, such as HKY's kappa, is the sum of theirs.
   */
  public double[] byExchangeability(int part) {
    return byExchangeability(part, 0);
  }

  /** Returns the same for one of a mixture's {@link SiteModel#substitutions}. */
  public double[] byExchangeability(int part, int matrix) {
    return parts.get(part).byExchangeability[matrix].clone();
  }

  /** Returns the slope by the frequency of each state. */
  public double[] byFrequency(int part) {
    return byFrequency(part, 0);
  }

  /** Returns the same for one of a mixture's {@link SiteModel#substitutions}. */
  public double[] byFrequency(int part, int matrix) {
    return parts.get(part).byFrequency[matrix].clone();
  }

  /** Returns the slope by the gamma shape, to about eight digits, or 0 if the part has none. */
  public double byGammaShape(int part) {
    return parts.get(part).byGammaShape();
  }

  /** Returns the slope by each category's rate, as a free rate. */
  public double[] byCategoryRate(int part) {
    return parts.get(part).byCategoryRate.clone();
  }

  /** Returns the slope by each category's weight among the variable sites. */
  public double[] byCategoryWeight(int part) {
    return parts.get(part).byCategoryWeight.clone();
  }

  /** Returns the slope by the proportion of invariant sites. */
  public double byInvariantProportion(int part) {
    return parts.get(part).byInvariantProportion;
  }

  /** Returns the slope by the part's factor on every branch length. */
  public double byBranchScaler(int part) {
    return parts.get(part).byBranchScaler;
  }
}
