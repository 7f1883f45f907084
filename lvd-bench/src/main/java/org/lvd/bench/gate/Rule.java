package org.lvd.bench.gate;

/** When a time ratio is held, and when it is worse. */
enum Rule {
  /** Both sides are timed at the same moments, so the state of the machine cancels. */
  REVISION(1.05, 1.10, 1.15),

  /** The baseline was timed on another day. */
  BASELINE(1.15, 1.25, 1.5);

  private static final int SAMPLES_TO_HOLD = 2;

  /** Any one of many ratios can fail the gate, so that takes more evidence. */
  static final int SAMPLES_TO_FAIL = 4;

  private final double harmless;
  private final double limit;
  private final double harmful;

  Rule(double harmless, double limit, double harmful) {
    this.harmless = harmless;
    this.limit = limit;
    this.harmful = harmful;
  }

  /**
   * Gives the side of the limit that the estimate is on, once its interval excludes the far case.
   *
   * @param accepted the factor by which the ratio may grow on purpose
   */
  Verdict judge(Interval change, int samples, double accepted) {
    // The comparisons are written this way round so that NaN is worse.
    if (change.ratio() <= accepted * limit) {
      boolean sure = samples >= SAMPLES_TO_HOLD && change.high() < accepted * harmful;
      return sure ? Verdict.HELD : Verdict.UNDECIDED;
    }
    boolean unsure = samples < SAMPLES_TO_FAIL || change.low() <= accepted * harmless;
    return unsure ? Verdict.UNDECIDED : Verdict.WORSE;
  }
}
