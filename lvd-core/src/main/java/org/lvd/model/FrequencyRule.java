package org.lvd.model;

/** How a model's frequencies follow from the data. */
interface FrequencyRule {
  /** Returns the model with its final frequencies, given the data's counts. */
  SubstitutionModel apply(SubstitutionModel model, SiteCounts counts);

  /** Tells whether the model's own frequencies are mere stand-ins until data are counted. */
  default boolean needsData() {
    return true;
  }
}
