package org.lvd.search.internal.choice;

import java.util.Comparator;
import org.lvd.likelihood.Fit;
import org.lvd.model.SiteModel;

/**
 * The best fit so far of one model.
 *
 * @param rates the terms that follow the matrix, such as "+I+G4", or none
 */
public record Trial(String matrix, String rates, Fit fit, SiteModel values) {
  static final Comparator<Trial> BY_BIC =
      Comparator.comparingDouble(Trial::bic).thenComparing(Trial::name);

  /** Returns the model string. */
  public String name() {
    return matrix + rates;
  }

  /** Returns whether the climb went on to its end. */
  boolean isWhole() {
    return fit.outcome() != Fit.Outcome.CANCELLED;
  }

  double bic() {
    return fit.bic();
  }
}
