package org.lvd.sim;

/** A distribution over a few outcomes, which is drawn from without an unpredictable branch. */
final class Choice {
  /** Outcome k is drawn when 62 random bits reach k of these. */
  private final long[] thresholds;

  Choice(int outcomes) {
    thresholds = new long[outcomes - 1];
  }

  static Choice of(double[] weights) {
    Choice choice = new Choice(weights.length);
    choice.setWeights(weights, 0);
    return choice;
  }

  /** Reads one weight per outcome, starting at an offset. Weight 0 is never drawn. */
  void setWeights(double[] weights, int offset) {
    double total = 0;
    for (int outcome = 0; outcome <= thresholds.length; outcome++) {
      total += weights[offset + outcome];
    }
    double sum = 0;
    for (int outcome = 0; outcome < thresholds.length; outcome++) {
      sum += weights[offset + outcome];
      thresholds[outcome] = (long) (sum / total * 0x1p62);
    }
  }

  int draw(SplitMix random) {
    long bits = random.nextLong() >>> 2;
    if (thresholds.length == 3) {
      // Nucleotides are the common case, and a loop this short costs more than its body.
      return reached(bits, 0) + reached(bits, 1) + reached(bits, 2);
    }
    int outcome = 0;
    for (int threshold = 0; threshold < thresholds.length; threshold++) {
      outcome += reached(bits, threshold);
    }
    return outcome;
  }

  private int reached(long bits, int threshold) {
    return (int) (~(bits - thresholds[threshold]) >>> 63);
  }
}
