package org.lvd.search;

import static org.lvd.search.Stage.Kind.START;
import static org.lvd.search.Stage.Kind.VISITED;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.search.internal.moves.Chain;
import org.lvd.search.internal.moves.ParsimonyStart;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.score.Tile;
import org.lvd.search.internal.trees.Snapshot;
import org.lvd.search.internal.trees.T;

/**
 * The plan of a search: some starts, and then rounds that reheat the best tree and fuse with it.
 */
final class Rounds {
  /**
   * How much is tried.
   *
   * @param width the chains of a round, which can run side by side
   * @param patience the rounds in a row without a gain after which it ends
   */
  record Plan(int width, int sweeps, int patience, int mostRounds) {
    static Plan of(TreeSearch.Effort effort) {
      return switch (effort) {
        case QUICK -> new Plan(1, (int) T.d("qsweeps", 2), 0, 0);
        case NORMAL ->
            new Plan(2, (int) T.d("sweeps", 3), (int) T.d("patience", 2), (int) T.d("rounds", 8));
        case THOROUGH ->
            new Plan(4, (int) T.d("sweeps", 4), (int) T.d("patience", 5), (int) T.d("rounds", 30));
      };
    }
  }

  /** Temperatures, in log-likelihood. */
  private static final double FIRST_HEAT = T.d("first", 1.5);

  private static final double REHEAT = T.d("reheat", 3);
  private static final double REHEAT2 = T.d("reheat2", 1.5);
  private static final double COOL = T.d("cool", 0.4);

  /** A round that gains less is one without a gain. */
  private static final double GAIN = T.d("rgain", 0.2);

  /** Model values that only guide the search need not be exact. */
  private static final int MOST_EVALUATIONS = (int) T.d("evals", 25);

  private final Sequences sequences;
  private final Plan plan;
  private final Steps steps;
  private final Course course;
  private final Fitter fitter;
  private final long bytesPerChain;
  private final StateSets sets;
  private final List<Tile> tiles;
  private Model model;

  Rounds(
      Sequences sequences,
      Plan plan,
      Steps steps,
      Course course,
      Fitter fitter,
      long bytesPerChain) {
    this.sequences = sequences;
    this.plan = plan;
    this.steps = steps;
    this.course = course;
    this.fitter = fitter;
    this.bytesPerChain = bytesPerChain;
    List<Patterns> patterns = sequences.patterns();
    sets = new StateSets(patterns);
    tiles = Tile.of(patterns);
    model = sequences.startModel;
  }

  /** Returns the model's values as they were last fitted. */
  Model model() {
    return model;
  }

  /**
   * Returns the best tree found from the given topologies, or from parsimony's if there are none.
   */
  Snapshot run(List<Snapshot> given) {
    int count = given.isEmpty() ? plan.width : given.size();
    List<Snapshot> starts =
        steps.each(
            count,
            at ->
                given.isEmpty()
                    ? steps.run(
                        "parsimony " + at,
                        random -> ParsimonyStart.build(sets, random, course::goesOn))
                    : ParsimonyStart.withLengths(sets, given.get(at)));
    T.t("parsimony");
    fitModel(starts.get(0));
    T.t("model");
    List<Snapshot> fitted = steps.each(count, at -> fit("start " + at, starts.get(at)));
    for (int at = 0; at < count; at++) {
      course.reached(START, "start " + (at + 1), fitted.get(at));
    }
    List<Snapshot> found =
        steps.each(count, at -> improve("start " + at, fitted.get(at), FIRST_HEAT));
    // A given tree may be better than all that annealing makes of it.
    Snapshot best = fuse("starts", highest(List.of(highest(found), highest(fitted))), found);
    if (plan.mostRounds > 0 && !course.isCancelled()) {
      best = fit("model", fitModel(best));
      T.t("model");
    }
    for (int round = 1, idle = 0; round <= plan.mostRounds && idle < plan.patience; round++) {
      if (course.isCancelled()) {
        break;
      }
      Snapshot from = best;
      String name = "round " + round;
      best =
          fuse(
              name,
              from,
              steps.each(
                  plan.width,
                  at -> improve(name + " chain " + at, from, at % 2 == 0 ? REHEAT : REHEAT2)));
      idle = best.logLikelihood > from.logLikelihood + GAIN ? 0 : idle + 1;
    }
    return best;
  }

  private Snapshot fitModel(Snapshot tree) {
    steps.dropChains();
    List<String> taxa = sequences.distinct.names();
    Fit fit =
        fitter.refit(
            tree.phylogeny(taxa),
            model,
            (evaluations, log) -> course.goesOn(log) && evaluations < MOST_EVALUATIONS);
    model = fit.model();
    return Snapshot.of(fit.tree(), taxa, fit.score().logLikelihood());
  }

  private Supplier<Chain> chains() {
    return () ->
        new Chain(
            sets,
            tiles,
            model.rebind(sequences.parts).stream().map(Partition::siteModel).toList(),
            bytesPerChain,
            course::goesOn);
  }

  private Snapshot fit(String name, Snapshot tree) {
    return steps.run(name + " fitted", chains(), (chain, random) -> chain.fit(tree));
  }

  private Snapshot improve(String name, Snapshot start, double heat) {
    Snapshot annealed =
        steps.run(
            name + " annealed",
            chains(),
            (chain, random) -> chain.anneal(start, heat, COOL, plan.sweeps, random));
    T.t("annealed " + annealed.logLikelihood);
    return steps.run(name + " climbed", chains(), (chain, random) -> chain.climb(annealed, random));
  }

  private Snapshot fuse(String name, Snapshot start, List<Snapshot> others) {
    Snapshot best = start;
    for (int at = 0; at < others.size(); at++) {
      Snapshot other = others.get(at);
      course.reached(VISITED, name + ", chain " + (at + 1), other);
      Snapshot higher = highest(List.of(best, other));
      Snapshot lower = higher == best ? other : best;
      best =
          course.isCancelled()
              ? higher
              : steps.run(
                  name + " fused " + at,
                  chains(),
                  (chain, random) -> chain.fuse(higher, lower, random));
    }
    course.reached(VISITED, name + ", fused", best);
    return best;
  }

  private static Snapshot highest(List<Snapshot> trees) {
    return trees.stream().max(Comparator.comparingDouble(tree -> tree.logLikelihood)).orElseThrow();
  }
}
