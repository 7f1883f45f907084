package org.lvd.search.internal.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/** Fits models to one part's sites, each only as far as it might be chosen, and keeps the fits. */
final class Trials {
  /** A climb is given up if its pace will not bring it this near the best BIC. */
  private static final double CONTENDS = 20;

  /** The pace is the gain of so many evaluations. */
  private static final int PACED = 3;

  /** The gain still to come is taken to be no more than this many times the pace. */
  private static final double PATIENCE = 8;

  private final Budget budget;
  private final Map<String, Trial> byName = new HashMap<>();
  private Fitter fitter;

  Trials(Fitter fitter, Budget budget) {
    this.fitter = fitter;
    this.budget = budget;
  }

  /** Returns each model's best trial, by BIC. */
  List<Trial> ranked() {
    return byName.values().stream().sorted(Trial.BY_BIC).toList();
  }

  Trial best() {
    return ranked().get(0);
  }

  /** Fits a model with no start, on a tree that may have no lengths. */
  Trial afresh(String matrix, String rates, Phylogeny tree) {
    return kept(matrix, rates, fitterOf(matrix + rates).fit(tree, budget));
  }

  /** Scores a model once, with the lengths of an earlier trial and the given values. */
  Trial glance(String matrix, String rates, Trial lengths, SiteModel start) {
    return refit(
        matrix, rates, lengths, start, (count, log) -> budget.goesOn(count, log) && count < 1);
  }

  /** Climbs from a glance to the top, unless that is out of contention. */
  Trial climb(Trial from) {
    double needed = from.fit().score().logLikelihood() + (from.bic() - best().bic() - CONTENDS) / 2;
    List<Double> heights = new ArrayList<>();
    return refit(
        from.matrix(),
        from.rates(),
        from,
        from.values(),
        (count, log) -> {
          heights.add(log);
          return budget.goesOn(count, log)
              && (count <= PACED
                  || log + PATIENCE * (log - heights.get(count - 1 - PACED)) > needed);
        });
  }

  private Trial refit(
      String matrix, String rates, Trial lengths, SiteModel start, Fitter.Monitor monitor) {
    if (budget.isStopped()) {
      return lengths;
    }
    Fit fit = fitterOf(matrix + rates).refit(lengths.fit().tree(), Model.of(start), monitor);
    return kept(matrix, rates, fit);
  }

  private Fitter fitterOf(String model) {
    fitter = fitter.withModel(FreeModel.parse(model));
    return fitter;
  }

  private Trial kept(String matrix, String rates, Fit fit) {
    SiteModel values = fit.model().siteModels(fit.score().siteCount()).get(0);
    Trial trial = new Trial(matrix, rates, fit, values);
    byName.merge(
        trial.name(), trial, (old, next) -> next.isWhole() || next.bic() < old.bic() ? next : old);
    return trial;
  }
}
