package org.lvd.bench.timing;

/** Two timed evaluations gave different log-likelihoods. A fast wrong answer is no result. */
public final class Disagreement extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final double RELATIVE_TOLERANCE = 1e-9;

  private Disagreement(String message) {
    super(message);
  }

  /** Throws unless the two are equal within 1e-9 relative. Two impossible data sets agree. */
  static void check(double first, double second) {
    boolean close =
        Double.isFinite(first) && Math.abs(first - second) <= RELATIVE_TOLERANCE * Math.abs(first);
    if (first != second && !close) {
      throw new Disagreement(
          "the log-likelihoods %s and %s differ by more than 1e-9 relative"
              .formatted(first, second));
    }
  }

  /** Returns the same failure, said of the given run. */
  public Disagreement in(String run) {
    return new Disagreement(
        "stopped at %s: %s; this is a defect of lvd, so please report the run"
            .formatted(run, getMessage()));
  }
}
