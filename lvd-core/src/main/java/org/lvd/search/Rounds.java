package org.lvd.search;

import static org.lvd.search.Stage.Kind.START;
import static org.lvd.search.Stage.Kind.VISITED;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.search.internal.moves.Chain;
import org.lvd.search.internal.moves.ParsimonyStart;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.score.Tile;
import org.lvd.search.internal.trees.Snapshot;

/** The plan of a search: some starts, and then rounds that vary the best tree and fuse with it. */
final class Rounds {
  /**
   * How much is tried.
   *
   * @param width the chains of a round, which can run side by side
   * @param patience the rounds in a row without a gain after which it ends
   * @param mostTips of a tree that is searched as a whole, and not in regions
   */
  record Plan(int width, int sweeps, int patience, int mostRounds, int mostTips) {
    static Plan of(TreeSearch.Effort effort, int mostTips) {
      return switch (effort) {
        case QUICK -> new Plan(1, 3, 1, 1, mostTips);
        case NORMAL -> new Plan(2, 5, 2, 8, mostTips);
        case THOROUGH -> new Plan(4, 8, 10, 40, mostTips);
      };
    }
  }

  /** The temperatures, in log-likelihood, at which a start is annealed and at which all end. */
  static final double WARM = 1.5;

  static final double COOL = 0.4;

  static final double NEW_START = 0;

  /**
   * What the rounds' chains do in turn: reheat the best tree, or start anew. Long, divergent
   * sequences gain from the hot ones, and many close sequences from the others.
   */
  private static final double[] HEATS = {WARM, 3, 6, NEW_START};

  /** With its number, it names the steps of a start. */
  static final String START_NAME = "start ";

  /** A round that gains less is one without a gain. */
  private static final double GAIN = 0.3;

  /** The first values of the model, on a tree that is still poor, need not be exact. */
  private static final int FIRST_EVALUATIONS = 20;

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
    tiles = sequences.tiles();
    sets = new StateSets(tiles);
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
    return isLarge() ? inRegions(given) : asWhole(given);
  }

  private boolean isLarge() {
    return sets.tipCount() > plan.mostTips;
  }

  private Snapshot asWhole(List<Snapshot> given) {
    Snapshot best = refitted(fromStarts(given));
    int idle = 0;
    for (int round = 0; round < plan.mostRounds && idle < plan.patience; round++) {
      if (course.isCancelled()) {
        return best;
      }
      Snapshot from = best;
      int first = round * plan.width;
      List<Snapshot> varied = steps.each(plan.width, at -> vary(first + at, from));
      best = fuse("round " + (round + 1), from, varied);
      idle = best.logLikelihood > from.logLikelihood + GAIN ? 0 : idle + 1;
    }
    Snapshot last = best;
    return steps.run("last climb", this::chain, (chain, random) -> chain.climb(last, random));
  }

  /** Follows the same plan in passes over regions. One start serves, as the regions start anew. */
  private Snapshot inRegions(List<Snapshot> given) {
    Passes passes = new Passes(tiles, plan, steps, course, bytesPerChain);
    List<Snapshot> starts = starts(given, 1);
    Snapshot best = starts.get(0);
    for (int at = 0; at < starts.size(); at++) {
      best = judged(START, "start " + (at + 1), best, starts.get(at));
    }
    int idle = 0;
    int round = 0;
    for (; round <= plan.mostRounds && idle < plan.patience && course.goesOn(); round++) {
      Snapshot from = best;
      List<Double> heats =
          round == 0
              ? List.of(WARM)
              : IntStream.range((round - 1) * plan.width, round * plan.width)
                  .mapToObj(number -> HEATS[number % HEATS.length])
                  .toList();
      best = judged(VISITED, "pass " + (round + 1), from, passes.run(round, from, models(), heats));
      boolean gains =
          best.logLikelihood > from.logLikelihood + GAIN * sets.tipCount() / plan.mostTips;
      idle = gains || round == 0 ? 0 : idle + 1;
    }
    return course.isCancelled()
        ? best
        : judged(VISITED, "last climb", best, passes.run(round, best, models(), List.of()));
  }

  /**
   * Fits a tree briefly, and takes it and its model if the exact likelihood is above the best's.
   */
  private Snapshot judged(Stage.Kind kind, String name, Snapshot best, Snapshot tree) {
    Fit fit = briefFit(tree);
    Snapshot fitted =
        Snapshot.of(fit.tree(), sequences.distinct.names()).scored(fit.score().logLikelihood());
    course.reached(kind, name, fitted);
    if (fitted.logLikelihood < best.logLikelihood) {
      return best;
    }
    model = fit.model();
    return fitted;
  }

  private Fit briefFit(Snapshot tree) {
    return fitter.refit(
        tree.phylogeny(sequences.distinct.names()),
        model,
        (evaluations, log) -> course.goesOn(log) && evaluations < FIRST_EVALUATIONS);
  }

  private List<Snapshot> starts(List<Snapshot> given, int count) {
    return given.isEmpty()
        ? steps.each(count, at -> parsimony(START_NAME + at))
        : steps.each(given.size(), at -> ParsimonyStart.withLengths(sets, given.get(at)));
  }

  private Snapshot fromStarts(List<Snapshot> given) {
    List<Snapshot> starts = starts(given, plan.width);
    int count = starts.size();
    model = briefFit(starts.get(0)).model();
    List<Snapshot> fitted = steps.each(count, at -> fit(START_NAME + at, starts.get(at)));
    for (int at = 0; at < count; at++) {
      course.reached(START, "start " + (at + 1), fitted.get(at));
    }
    return fuse(
        "starts",
        highest(fitted),
        steps.each(count, at -> anneal(START_NAME + at, fitted.get(at), WARM)));
  }

  private Snapshot vary(int number, Snapshot best) {
    double heat = HEATS[number % HEATS.length];
    String name = "chain " + number;
    return heat == NEW_START
        ? anneal(name, fit(name, parsimony(name)), WARM)
        : anneal(name, best, heat);
  }

  private Snapshot parsimony(String name) {
    return steps.parsimony(name, sets, isLarge());
  }

  /** Fits the model from all of a fit's starts, and returns the tree under its new values. */
  private Snapshot refitted(Snapshot tree) {
    steps.dropChains();
    List<String> taxa = sequences.distinct.names();
    Fit fit = fitter.fit(tree.phylogeny(taxa), (evaluations, log) -> course.goesOn(log));
    if (course.isCancelled()) {
      return tree;
    }
    model = fit.model();
    return fit("model", Snapshot.of(fit.tree(), taxa));
  }

  private Chain chain() {
    return new Chain(sets, tiles, models(), bytesPerChain, course::goesOn);
  }

  private List<SiteModel> models() {
    return sequences.siteModels(model);
  }

  private Snapshot fit(String name, Snapshot tree) {
    return steps.run(name + " fitted", this::chain, (chain, random) -> chain.fit(tree));
  }

  private Snapshot anneal(String name, Snapshot start, double heat) {
    return steps.run(
        name + " annealed",
        this::chain,
        (chain, random) -> chain.anneal(start, heat, COOL, plan.sweeps, random));
  }

  /** Fuses a tree with each of some others in turn. The higher of two takes from the lower. */
  private Snapshot fuse(String name, Snapshot start, List<Snapshot> others) {
    Snapshot best = start;
    for (int at = 0; at < others.size(); at++) {
      Snapshot other = others.get(at);
      course.reached(VISITED, name + ", chain " + (at + 1), other);
      Snapshot higher = highest(List.of(best, other));
      Snapshot lower = best.logLikelihood < other.logLikelihood ? best : other;
      best =
          course.isCancelled()
              ? higher
              : steps.run(
                  name + " fused " + at,
                  this::chain,
                  (chain, random) -> chain.fuse(higher, lower, random));
    }
    course.reached(VISITED, name + ", fused", best);
    return best;
  }

  private static Snapshot highest(List<Snapshot> trees) {
    return trees.stream().max(Comparator.comparingDouble(tree -> tree.logLikelihood)).orElseThrow();
  }
}
