package org.lvd.model;

/** How a model's frequencies follow from the data. */
interface FrequencyRule {
  /** Returns the model with its final frequencies, given how often each code occurs. */
  SubstitutionModel apply(SubstitutionModel model, double[] codeCounts);

  /** Tells whether the model's own frequencies are mere stand-ins until data are counted. */
  default boolean needsData() {
    return true;
  }
}
