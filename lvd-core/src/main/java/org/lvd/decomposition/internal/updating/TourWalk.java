package org.lvd.decomposition.internal.updating;

import java.util.Arrays;
import org.lvd.alignment.internal.Patterns;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.internal.numerics.Invariants;
import org.lvd.internal.numerics.WideSum;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;

/** Walks one partition's tour, with one set of partials per rate category. */
final class TourWalk {
  private final Tour tour;
  private final SiteModel model;

  private final SitePartials[] categories;
  private final int[] changes;
  private final double[] patternLogs;
  private final WideSum category = new WideSum();
  private final WideSum site = new WideSum();

  TourWalk(Program program, Tour tour, SiteModel model, int[] tipOfRow) {
    this.tour = tour;
    this.model = model;

    changes = new int[tipOfRow.length];
    patternLogs = new double[tour.length()];
    categories = new SitePartials[model.categoryCount()];
    for (int index = 0; index < categories.length; index++) {
      double rate = model.rate(index);
      SubstitutionModel substitution = model.substitution(index);
      double[] frequencies = new double[program.states];
      Arrays.setAll(frequencies, substitution::frequency);
      SitePartials.Transitions transitions =
          (edge, matrix) -> {
            double length = Math.min(rate * program.tree().branchLength(edge), Double.MAX_VALUE);
            substitution.transitionMatrix(length, matrix);
          };
      categories[index] =
          new SitePartials(
              program, tour.patterns().alignment().alphabet(), frequencies, tipOfRow, transitions);
    }
  }

  /** Returns the weighted log-likelihood of the tour's first patterns, starting from scratch. */
  double walk(int steps) {
    for (SitePartials partials : categories) {
      partials.restart();
    }
    double total = 0;
    for (int step = 0; step < steps; step++) {
      total += visit(step);
    }
    return total;
  }

  private double visit(int step) {
    int count = tour.changes(step, changes);
    for (SitePartials partials : categories) {
      partials.setTips(changes, count);
    }
    int pattern = tour.pattern(step);
    Patterns patterns = tour.patterns();
    double log = update().add(Invariants.term(patterns, pattern, model), 0).log();
    patternLogs[pattern] = log;
    return patterns.weight(pattern) * log;
  }

  /**
   * Changes one row's tip and returns the log of the variable categories' share of the likelihood.
   */
  double changeRow(int row, int code) {
    changes[0] = row << Tour.CODE_BITS | code;
    for (SitePartials partials : categories) {
      partials.setTips(changes, 1);
    }
    return update().log();
  }

  private WideSum update() {
    site.clear();
    for (int index = 0; index < categories.length; index++) {
      categories[index].update(category);
      site.add(model.weight(index) * category.mantissa(), category.exponent());
    }
    return site;
  }

  int length() {
    return tour.length();
  }

  /** Returns the log-likelihood of one of the partition's sites, as of the last walk. */
  double siteLog(int site) {
    int pattern = tour.patterns().patternOfSite(site);
    return pattern < 0 ? 0 : patternLogs[pattern];
  }

  /** Returns the mergers of the last walk. Every category does the same ones; they count once. */
  long mergerCount() {
    return categories[0].mergerCount();
  }
}
