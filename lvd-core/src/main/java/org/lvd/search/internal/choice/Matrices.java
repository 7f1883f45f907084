package org.lvd.search.internal.choice;

import java.util.List;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.model.internal.PublishedMatrices;

/**
 * The matrices to choose from, with their frequencies, by names that no program reads otherwise.
 */
public final class Matrices {
  /** Fitted frequencies cost as many parameters as counted ones, and never do worse. */
  private static final List<String> DNA =
      List.of(
          """
          GTR+FO SYM TVM+FO TVMef TIM1uf+FO TIM1ef TIM2uf+FO TIM2ef TIM3uf+FO TIM3ef TN93+FO TN93ef
          K81uf+FO K81 TPM2uf+FO TPM2ef TPM3uf+FO TPM3ef HKY+FO K80 F81+FO JC"""
              .split("\\s", -1));

  private static final List<String> PROTEIN =
      PublishedMatrices.NAMES.stream().flatMap(name -> Stream.of(name, name + "+F")).toList();

  private Matrices() {}

  /** Returns those of an alphabet. The first is the most general, and gives the others a start. */
  public static List<String> of(Alphabet alphabet) {
    if (!alphabet.equals(Alphabet.DNA) && !alphabet.equals(Alphabet.PROTEIN)) {
      throw new InputException("only models of DNA and protein can be chosen; give a model");
    }
    return alphabet.equals(Alphabet.DNA) ? DNA : PROTEIN;
  }
}
