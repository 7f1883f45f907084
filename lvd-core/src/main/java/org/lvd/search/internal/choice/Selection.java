package org.lvd.search.internal.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.Fitter;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * The choice of a model for one part. The matrix and the rates add to lnL almost independently, so
 * it ranks the matrices under +G4, then the rates under the best matrix, and then tries the pairs
 * that the two rankings together put near the best.
 */
public final class Selection {
  /** The rates under which the matrices are ranked. */
  public static final String GAMMA = "+G4";

  /**
   * Matrices are climbed in the order of their first scores, until so many in a row are given up.
   */
  private static final int MOST_GIVEN_UP = 4;

  private static final int MOST_CATEGORIES = 10;

  /** A pair is tried within this of the best BIC, and this share of what the rates gained. */
  private static final double NEAR = 15;

  private static final double NEAR_SHARE = 0.1;
  private static final int MOST_PAIRS = 10;

  private record Pair(Trial matrix, Trial rates) {
    double bicSum() {
      return matrix.bic() + rates.bic();
    }
  }

  private final Trials trials;

  private Selection(Trials trials) {
    this.trials = trials;
  }

  /** Returns the models that were tried, best first, given a fitter of the part's sites alone. */
  public static List<Trial> rank(Fitter fitter, Alphabet alphabet, Phylogeny tree, Budget budget) {
    Trials trials = new Trials(fitter, budget);
    Selection selection = new Selection(trials);
    selection.tryMatrices(Matrices.of(alphabet), tree);
    List<Trial> matrices = trials.ranked();
    selection.tryRates(matrices.get(0));
    selection.tryPairs(matrices);
    return trials.ranked();
  }

  private void tryMatrices(List<String> matrices, Phylogeny tree) {
    Trial first = trials.afresh(matrices.get(0), GAMMA, tree);
    List<Trial> glances = new ArrayList<>();
    for (String matrix : matrices.subList(1, matrices.size())) {
      glances.add(trials.glance(matrix, GAMMA, first, first.values()));
    }
    glances.sort(Trial.BY_BIC);
    for (int at = 0, givenUp = 0; at < glances.size() && givenUp < MOST_GIVEN_UP; at++) {
      givenUp = trials.climb(glances.get(at)).isWhole() ? 0 : givenUp + 1;
    }
  }

  private void tryRates(Trial gamma) {
    String matrix = gamma.matrix();
    Trial both = fit(matrix, "+I" + GAMMA, gamma, gamma.values());
    Trial plain = fit(matrix, "", gamma, gamma.values());
    fit(matrix, "+I", plain, both.values());
    Trial fewer = plain;
    for (int count = 2; count <= MOST_CATEGORIES; count++) {
      String rates = "+R" + count;
      List<Trial> glances = new ArrayList<>();
      SiteModel smooth = both.values().withGamma(both.values().gammaShape().orElse(1), count);
      glances.add(trials.glance(matrix, rates, both, smooth));
      for (SiteModel start : splits(fewer.values())) {
        glances.add(trials.glance(matrix, rates, fewer, start));
      }
      Trial more = trials.climb(Collections.min(glances, Trial.BY_BIC));
      if (more.bic() >= fewer.bic()) {
        break;
      }
      fewer = more;
    }
  }

  /** Returns starts with one more category: each halved, or a new slowest or fastest one. */
  private static List<SiteModel> splits(SiteModel model) {
    List<SiteModel> starts = new ArrayList<>();
    for (int at = 0; at < model.categoryCount(); at++) {
      starts.add(split(model, at, 0.5, 1.4));
    }
    starts.add(split(model, 0, 0.3, 0.01));
    starts.add(split(model, model.categoryCount() - 1, 0.1, 3));
    return starts;
  }

  /** Gives a share of a category's sites a multiple of its rate, and keeps the mean rate. */
  private static SiteModel split(SiteModel model, int category, double share, double factor) {
    double[] rates = withRoom(IntStream.range(0, model.categoryCount()).mapToDouble(model::rate));
    double[] weights =
        withRoom(IntStream.range(0, model.categoryCount()).mapToDouble(model::weight));
    rates[rates.length - 1] = rates[category] * factor;
    weights[rates.length - 1] = weights[category] * share;
    rates[category] *= (1 - share * factor) / (1 - share);
    weights[category] *= 1 - share;
    return model.withFreeRates(rates, weights);
  }

  private static double[] withRoom(DoubleStream values) {
    return DoubleStream.concat(values, DoubleStream.of(0)).toArray();
  }

  private void tryPairs(List<Trial> matrices) {
    Trial gamma = matrices.get(0);
    Trial best = trials.best();
    double most = gamma.bic() + best.bic() + NEAR + NEAR_SHARE * (gamma.bic() - best.bic());
    List<Pair> pairs =
        trials.ranked().stream()
            .filter(rates -> !rates.rates().equals(GAMMA))
            .flatMap(rates -> matrices.stream().skip(1).map(matrix -> new Pair(matrix, rates)))
            .filter(pair -> pair.bicSum() < most)
            .sorted(Comparator.comparingDouble(Pair::bicSum))
            .limit(MOST_PAIRS)
            .toList();
    for (Pair pair : pairs) {
      SiteModel start = pair.rates.values().withSubstitution(pair.matrix.values().substitution());
      fit(pair.matrix.matrix(), pair.rates.rates(), pair.rates, start);
    }
  }

  private Trial fit(String matrix, String rates, Trial lengths, SiteModel start) {
    return trials.climb(trials.glance(matrix, rates, lengths, start));
  }
}
