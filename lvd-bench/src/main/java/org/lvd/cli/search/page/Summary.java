package org.lvd.cli.search.page;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lvd.alignment.Alphabet;
import org.lvd.cli.drawing.Numbers;
import org.lvd.tree.Phylogeny;

/**
 * All that the page of a search shows.
 *
 * @param alignment the name of its file
 * @param sites the columns that count, of which a codon has three
 * @param tree as it is to be drawn, apart from the order of siblings
 * @param outgroup empty if the tree is unrooted
 * @param model a name that is short enough for prose
 * @param modelValues the model with its fitted values
 * @param models those compared, in each part the best first; empty if the model was given
 * @param supports from 0 to 1 by edge of the tree, and NaN for none
 * @param replicates the bootstrap trees that were counted
 * @param course the log-likelihood at each stage of the search
 */
public record Summary(
    String alignment,
    String version,
    int sites,
    Set<Alphabet> alphabets,
    int patterns,
    Phylogeny tree,
    List<String> outgroup,
    double logLikelihood,
    String model,
    String modelValues,
    List<Candidate> models,
    String effort,
    long seed,
    boolean isComplete,
    Map<Measure, double[]> supports,
    int replicates,
    List<Double> course,
    List<String> notices) {

  /** The kinds of support, in the order of a branch's label. */
  public enum Measure {
    SH_ALRT("SH-aLRT", true, 0.8),
    ABAYES("aBayes", false, 0.95),
    FELSENSTEIN("bootstrap", true, 0.7),
    TRANSFER("transfer bootstrap", false, 0.7);

    final String title;
    final boolean isPercent;

    /** The customary bound of good support. */
    final double strong;

    Measure(String title, boolean isPercent, double strong) {
      this.title = title;
      this.isPercent = isPercent;
      this.strong = strong;
    }

    /** Rounds down, so that no label seems to reach a bound that its branch does not. */
    String label(double share) {
      int hundredths = (int) (100 * share + 1e-9);
      return isPercent ? Integer.toString(hundredths) : Numbers.fixed(hundredths / 100.0, 2);
    }
  }

  /** A model that was compared with the others of its part. */
  public record Candidate(
      String part,
      String model,
      double logLikelihood,
      int parameters,
      double bic,
      double aic,
      double aicc) {}
}
