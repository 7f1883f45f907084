package org.lvd.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.InputException;

/**
 * Tells from PhyML's composite log-likelihood whether it used a matrix's own frequencies or counted
 * ones. That is the sum of the logarithms of the frequencies over all the characters.
 */
record CompositeMatch(double composite) implements FrequencyRule {
  /** PhyML raises any counted frequency to this. */
  private static final double FLOOR = 0.001;

  /** PhyML takes B for N and Z for Q, so the counts need not agree exactly. */
  private static final double TOLERANCE = 1e-3;

  @Override
  public SubstitutionModel apply(SubstitutionModel own, SiteCounts counts) {
    double[] observed = counts.frequencies(Counting.IQ_TREE);
    SubstitutionModel counted =
        own.withFrequencies(Arrays.stream(observed).map(share -> Math.max(share, FLOOR)).toArray());
    double characters = Arrays.stream(counts.codes()).sum();
    double ownMiss = Math.abs(characters * meanLog(own, observed) - composite);
    double countedMiss = Math.abs(characters * meanLog(counted, observed) - composite);
    if (!(Math.min(ownMiss, countedMiss) <= TOLERANCE * Math.abs(composite))) {
      throw new InputException(
          "PhyML's report omits the frequencies, and neither the matrix's own nor those of this alignment give its composite log-likelihood; give the alignment of that run, or write the model as a string");
    }
    return ownMiss <= countedMiss ? own : counted;
  }

  private static double meanLog(SubstitutionModel model, double[] observed) {
    return IntStream.range(0, model.stateCount())
        .filter(state -> observed[state] > 0)
        .mapToDouble(state -> observed[state] * Math.log(model.frequency(state)))
        .sum();
  }
}
