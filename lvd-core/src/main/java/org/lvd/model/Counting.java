package org.lvd.model;

import java.util.Arrays;
import org.lvd.alignment.Alphabet;
import org.lvd.model.internal.Dialect;
import org.lvd.model.internal.Values;

/** The rules for counting frequencies. They agree on data without gaps or ambiguity codes. */
enum Counting implements FrequencyRule {
  /** Gaps are left out, and an ambiguity code is shared equally among its states. */
  RAXML_NG(1, false),

  /** Gaps and ambiguity codes are shared by the frequencies so far, for eight rounds. */
  IQ_TREE(8, true);

  private final int rounds;
  private final boolean sharesGaps;

  Counting(int rounds, boolean sharesGaps) {
    this.rounds = rounds;
    this.sharesGaps = sharesGaps;
  }

  /** RAxML 8 and PhyML count frequencies as IQ-TREE does. */
  static Counting of(Dialect dialect) {
    return dialect == Dialect.TYPED || dialect == Dialect.RAXML_NG ? RAXML_NG : IQ_TREE;
  }

  @Override
  public SubstitutionModel apply(SubstitutionModel model, SiteCounts counts) {
    return model.withFrequencies(counts.frequencies(this));
  }

  double[] frequencies(Alphabet alphabet, double[] codeCounts) {
    int states = alphabet.stateCount();
    double[] frequencies = Values.equal(states);
    for (int round = 0; round < rounds; round++) {
      double[] totals = new double[states];
      for (int code = 0; code < alphabet.codeCount(); code++) {
        long stateSet = alphabet.stateMask(code);
        if (codeCounts[code] > 0 && (sharesGaps || Long.bitCount(stateSet) < states)) {
          share(codeCounts[code], stateSet, frequencies, totals);
        }
      }
      if (Arrays.stream(totals).sum() > 0) {
        frequencies = Values.normalised(totals);
      }
    }
    return frequencies;
  }

  private static void share(double count, long stateSet, double[] frequencies, double[] totals) {
    double[] allowed = new double[frequencies.length];
    Arrays.setAll(allowed, state -> (stateSet >>> state & 1) == 0 ? 0 : frequencies[state]);
    double[] shares = Values.normalised(allowed);
    Arrays.setAll(totals, state -> totals[state] + count * shares[state]);
  }
}
