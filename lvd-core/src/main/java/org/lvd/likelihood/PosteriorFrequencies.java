package org.lvd.likelihood;

import java.util.Arrays;
import java.util.List;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.model.Model;
import org.lvd.model.SiteFrequencies;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/** The posterior mean frequencies of each site under a mixture, as IQ-TREE's {@code -ft} finds. */
public final class PosteriorFrequencies {
  private PosteriorFrequencies() {}

  /**
   * Returns them, given that the site is not invariant. A site that is left out, or is impossible,
   * gets the mixture's mean.
   *
   * @throws InputException as {@link SiteFrequencies#requireMixture} and {@link TreeLikelihood#of}
   *     do
   */
  public static SiteFrequencies of(
      Phylogeny tree, Alignment alignment, Model model, Options options) {
    SiteFrequencies.requireMixture(model);
    Model bound = model.boundTo(TaxonMatch.of(tree.taxa(), alignment).alignment());
    SiteModel sites = bound.siteModels(alignment.siteCount()).get(0);
    SiteModel variable =
        sites
            .withInvariantProportion(0)
            .withBranchScaler(sites.branchScaler() / (1 - sites.invariantProportion()));
    double[][] posteriors =
        TreeLikelihood.of(tree, alignment, bound.withSiteModels(List.of(variable)), options)
            .classPosteriors();
    double[][] means = new double[posteriors.length][sites.alphabet().stateCount()];
    for (int site = 0; site < means.length; site++) {
      double[] shares = posteriors[site];
      if (shares.length == 0 || Double.isNaN(shares[0])) {
        Arrays.setAll(means[site], sites::frequency);
        continue;
      }
      for (int at = 0; at < shares.length; at++) {
        for (int state = 0; state < means[site].length; state++) {
          means[site][state] += shares[at] * sites.substitution(at).frequency(state);
        }
      }
    }
    return SiteFrequencies.of(means);
  }
}
