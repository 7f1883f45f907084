package org.lvd.cli.fit;

import java.util.Arrays;
import org.lvd.likelihood.Fit;
import org.lvd.search.Ranking;

/**
 * One tree of a file under one candidate model.
 *
 * @param number its place in the file, from 1
 * @param seconds the time without reading; the first tree's includes preparing the alignment
 */
record FittedTree(long number, String candidate, Fit fit, Ending ending, double seconds) {
  /** Why a fit ended, in a word for programs and in a clause for people. */
  enum Ending {
    CONVERGED("converged"),
    INTERRUPTED("NOT CONVERGED: interrupted"),
    LIMIT("NOT CONVERGED: stopped by --max-evaluations"),
    STALLED("NOT CONVERGED: found no way up");

    private final String clause;

    Ending(String clause) {
      this.clause = clause;
    }
  }

  boolean converged() {
    return ending == Ending.CONVERGED;
  }

  String status() {
    int count = fit.evaluations();
    return ending.clause + " after " + count + (count == 1 ? " evaluation" : " evaluations");
  }

  Ranking.Row row() {
    return Ranking.Row.of("all", candidate, fit);
  }

  double logLikelihood() {
    return fit.score().logLikelihood();
  }

  double treeLength() {
    return Arrays.stream(fit.tree().branchLengths()).sum();
  }
}
