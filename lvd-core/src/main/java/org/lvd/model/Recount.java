package org.lvd.model;

import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;

/**
 * Adds digits to the frequencies that a program counted and printed. A count that does not round to
 * them is of other sequences, so then the printed ones stay.
 *
 * @param rounding half a unit of the last printed digit
 */
record Recount(List<Double> printed, double rounding) implements FrequencyRule {
  /** Lets a count that lies exactly between two printed values round to either. */
  private static final double TIE = 1e-12;

  @Override
  public SubstitutionModel apply(SubstitutionModel asPrinted, SiteCounts counts) {
    double[] codeCounts = counts.codes();
    Alphabet alphabet = asPrinted.alphabet();
    double[] counted = counts.frequencies(Counting.IQ_TREE);
    if (IntStream.range(0, counted.length)
        .allMatch(state -> Math.abs(counted[state] - printed.get(state)) <= rounding + TIE)) {
      return asPrinted.withFrequencies(counted);
    }
    for (int code = 0; code < alphabet.codeCount(); code++) {
      long states = alphabet.stateMask(code);
      if (codeCounts[code] > 0
          && Long.bitCount(states) == 1
          && printed.get(Long.numberOfTrailingZeros(states)) == 0) {
        throw new InputException(
            "the report's frequencies were counted in another alignment, and that of %s is 0, which makes sites of this one impossible; give the alignment of that run, or write the model as a string with +F"
                .formatted(alphabet.symbol(code)));
      }
    }
    return asPrinted;
  }

  @Override
  public boolean needsData() {
    return false;
  }
}
