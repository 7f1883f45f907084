package org.lvd.model;

import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alphabet;

/**
 * What a model string says.
 *
 * @param counting how to count the frequencies that are to replace those of the site model, or null
 *     if they are final
 */
record PartModel(SiteModel siteModel, @Nullable Counting counting) {
  PartModel with(SiteModel other) {
    return new PartModel(other, counting);
  }

  PartModel scaledBy(double factor) {
    return with(siteModel.withBranchScaler(siteModel.branchScaler() * factor));
  }

  /** Returns the site model with its final frequencies. Counts only if it has to. */
  SiteModel bind(CodeCounts counts) {
    if (counting == null) {
      return siteModel;
    }
    double[] frequencies = counting.frequencies(siteModel.alphabet(), counts.get());
    return siteModel.withSubstitution(siteModel.substitution().withFrequencies(frequencies));
  }

  static String frequencyForm(SiteModel model) {
    return model.alphabet() == Alphabet.DNA ? "+FU{a/c/g/t}" : "+FU{f1/.../f20}";
  }

  @Override
  public String toString() {
    return counting == null
        ? siteModel.toString()
        : siteModel.substitution().name() + "+FC" + siteModel.rateTerms();
  }
}
