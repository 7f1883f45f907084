package org.lvd.io.internal;

import java.util.Arrays;
import java.util.Optional;
import org.lvd.model.SubstitutionModel;
import org.lvd.model.internal.Values;

/** What other programs call a matrix of binary or multistate characters, but for frequencies. */
final class CharacterNames {
  private CharacterNames() {}

  /** RAxML-NG has no name for ordered states, so their rates are listed. */
  static String inRaxmlNg(SubstitutionModel matrix) {
    if (matrix.stateCount() == 2) {
      return "BIN";
    }
    String rates = hasOneRate(matrix) ? "MK" : "GTR" + Values.braced(matrix.exchangeabilities());
    return "MULTI" + matrix.stateCount() + "_" + rates;
  }

  /** Beyond two states, IQ-TREE 2.0 takes no rates, and passes over given frequencies. */
  static Optional<String> inIqTree(SubstitutionModel matrix, boolean evenFrequencies) {
    if (matrix.stateCount() == 2) {
      return Optional.of(evenFrequencies ? "JC2" : "GTR2");
    }
    boolean ordered = matrix.toString().contains("ORDERED");
    return Optional.of(ordered ? "ORDERED" : "MK")
        .filter(name -> evenFrequencies && (ordered || hasOneRate(matrix)));
  }

  private static boolean hasOneRate(SubstitutionModel matrix) {
    return Arrays.stream(matrix.exchangeabilities()).distinct().count() == 1;
  }
}
