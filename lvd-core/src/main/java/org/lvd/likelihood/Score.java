package org.lvd.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.lvd.model.Model;

/** The likelihood of one tree, as a {@link Scorer} found it. It is immutable. */
public final class Score {
  private final double logLikelihood;
  private final double[] siteLogLikelihoods;
  private final int taxonCount;
  private final int patternCount;
  private final Model model;
  private final List<String> unusedSequences;

  Score(
      double logLikelihood,
      double[] siteLogLikelihoods,
      int taxonCount,
      int patternCount,
      Model model,
      List<String> unusedSequences) {
    this.logLikelihood = logLikelihood;
    this.siteLogLikelihoods = siteLogLikelihoods;
    this.taxonCount = taxonCount;
    this.patternCount = patternCount;
    this.model = model;
    this.unusedSequences = unusedSequences;
  }

  /**
   * Returns the natural log of the likelihood, which is negative infinity if a site is impossible.
   */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Returns the log-likelihood of each column of the alignment. */
  public double[] siteLogLikelihoods() {
    return siteLogLikelihoods.clone();
  }

  /** Returns the sites, counted from 0, that have probability zero on this tree. */
  public int[] impossibleSites() {
    return IntStream.range(0, siteCount())
        .filter(site -> siteLogLikelihoods[site] == Double.NEGATIVE_INFINITY)
        .toArray();
  }

  /** Returns the number of tips. */
  public int taxonCount() {
    return taxonCount;
  }

  /** Returns the number of columns. */
  public int siteCount() {
    return siteLogLikelihoods.length;
  }

  /** Returns the number of distinct site patterns, summed over partitions. */
  public int patternCount() {
    return patternCount;
  }

  /** Returns the model with any counted frequencies written out. */
  public Model model() {
    return model;
  }

  /** Returns the names of the sequences that were left out because they are not in the tree. */
  public List<String> unusedSequences() {
    return unusedSequences;
  }
}
