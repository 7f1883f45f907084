package org.lvd.search;

import java.util.List;
import org.lvd.likelihood.Fit;
import org.lvd.model.FreeModel;

/**
 * What a {@link ModelChoice} found.
 *
 * @param rows the models that were tried, part by part, and within a part by BIC, best first
 * @param best the chosen model as {@link FreeModel#parse} reads it, with any parts and their sites
 * @param model the same, with its values free
 * @param fit of that model on the given topology, from one climb
 * @param isComplete false if the monitor cancelled, so that the choice is only the best so far
 */
public record Ranking(List<Row> rows, String best, FreeModel model, Fit fit, boolean isComplete) {
  /**
   * One model of one part. Where there are several parts, its numbers are of that part's sites, on
   * the lengths that all share.
   *
   * @param part the name in the partition file, or "all"
   * @param aicc infinite unless the sites outnumber the parameters by more than one
   * @param isWhole whether it was fitted to the top; if not, it was too far behind, and its
   *     log-likelihood is a lower bound
   */
  public record Row(
      String part,
      String model,
      double logLikelihood,
      int parameters,
      double bic,
      double aic,
      double aicc,
      boolean isWhole) {
    /** Returns the row of a fit. */
    public static Row of(String part, String model, Fit fit) {
      return new Row(
          part,
          model,
          fit.score().logLikelihood(),
          fit.parameterCount(),
          fit.bic(),
          fit.aic(),
          fit.aicc(),
          fit.outcome() != Fit.Outcome.CANCELLED);
    }
  }

  /** Copies the rows. */
  public Ranking {
    rows = List.copyOf(rows);
  }
}
