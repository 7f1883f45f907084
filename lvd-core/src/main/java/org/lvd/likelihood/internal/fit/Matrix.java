package org.lvd.likelihood.internal.fit;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A restriction on the parts' matrices, which applies as far as each part has the freedom.
 *
 * @param code a rate class for each pair of nucleotides, or nothing for the part's own classes
 * @param merged whether one class of sites stands for all
 */
record Matrix(String code, Frequencies frequencies, boolean merged) {
  static final Matrix OWN = new Matrix("", Frequencies.FREE, false);
  static final Matrix MERGED = new Matrix("", Frequencies.FREE, true);

  /** What becomes of frequencies that the model leaves free. */
  enum Frequencies {
    FREE,
    COUNTED,
    EQUAL
  }

  Matrix counted() {
    return new Matrix("", Frequencies.COUNTED, merged);
  }

  /** Returns HKY and JC, or F81 where the frequencies are counted. */
  List<Matrix> usual() {
    return List.of(
        new Matrix("010010", frequencies, merged),
        new Matrix(
            "000000", frequencies == Frequencies.FREE ? Frequencies.EQUAL : frequencies, merged));
  }

  /** Returns this matrix's rate classes if they are nested in the given ones, or else those. */
  int[] classesWithin(int[] own) {
    int[] tied = code.chars().map(digit -> digit - '0').toArray();
    boolean nested =
        tied.length == own.length
            && IntStream.range(0, own.length)
                .allMatch(
                    one ->
                        IntStream.range(0, one)
                            .allMatch(other -> own[one] != own[other] || tied[one] == tied[other]));
    return nested ? tied : own;
  }
}
