package org.lvd.search.internal.moves;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.model.SiteModel;
import org.lvd.search.internal.moves.Regrafts.Graft;
import org.lvd.search.internal.score.Parsimony;
import org.lvd.search.internal.score.Partials;
import org.lvd.search.internal.score.Pruning;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.score.Tile;
import org.lvd.search.internal.trees.FocusedTree;
import org.lvd.search.internal.trees.Snapshot;

/**
 * Improves trees under fixed model values, on one thread. Parsimony chooses the regrafts that
 * likelihood scores. A result depends on the arguments alone, and not on earlier calls. When told
 * to stop, a method returns the tree that it has.
 */
public final class Chain {
  /** The regrafts of a clade that likelihood scores, in annealing and in a climb. */
  private static final int HOT_CANDIDATES = 6;

  private static final int COLD_CANDIDATES = 12;

  /** In changes: the noise on parsimony's costs, and the cost of each step of distance. */
  private static final double PARSIMONY_NOISE = 2;

  private static final double COST_PER_STEP = 0.3;

  /** A move calls for another look at the nodes within this many branches of its two places. */
  private static final int WAKE = 2;

  /** A regraft is within reach if it loses less than this, and so many times the temperature. */
  private static final double REACH = 2;

  private static final double LEAST_GAIN = 0.02;

  /** Branches with fewer expected changes count as a polytomy. */
  private static final double FLAT = 0.05;

  /** For each tip, the gain of a pass over all branches below which their lengths are settled. */
  private static final double SETTLED = 0.2;

  private final FocusedTree tree;
  private final Parsimony parsimony;
  private final Lengths lengths;
  private final Regrafts regrafts;
  private final Fusion fusion;
  private final DoublePredicate goesOn;
  private final Pruning pruning;
  private final double leastGain;

  /** By node, whether its clades are to be tried in the next sweep. */
  private final boolean[] awake;

  /** One change has about the inverse of this as its length. */
  private double sites;

  /**
   * Prepares a chain.
   *
   * @param bytes about the most that its partials may take
   * @param goesOn is told of the current log-likelihood
   */
  public Chain(
      StateSets sets,
      List<Tile> tiles,
      List<SiteModel> models,
      long bytes,
      DoublePredicate goesOn) {
    this.goesOn = goesOn;
    tree = new FocusedTree(sets.tipCount());
    parsimony = new Parsimony(sets, tree);
    pruning = new Pruning(tiles, models);
    Partials partials = new Partials(pruning, tree, bytes);
    lengths = new Lengths(tree, pruning, partials);
    regrafts = new Regrafts(tree, pruning, partials);
    fusion = new Fusion(tree, lengths);

    leastGain = Math.max(LEAST_GAIN, pruning.noise);
    awake = new boolean[tree.nodeCount()];
  }

  /** Fits each branch, but leaves the topology. */
  public Snapshot fit(Snapshot start) {
    tree.load(start);
    return repeat(this::fitAll, SETTLED * tree.tips);
  }

  private void fitAll() {
    for (int joint : tree.innerNodes()) {
      if (!goesOn.test(lengths.fitAround(joint))) {
        return;
      }
    }
  }

  /**
   * Sweeps the tree at each of some falling temperatures, in log-likelihood, and then climbs. After
   * the first sweep it looks only where a move was made, or was within reach.
   */
  public Snapshot anneal(
      Snapshot start, double hot, double cool, int sweeps, SplittableRandom random) {
    tree.load(start);
    Arrays.fill(awake, true);
    Shortlist shortlist = shortlist(HOT_CANDIDATES, random);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double temperature = hot * StrictMath.pow(cool / hot, sweep / Math.max(1.0, sweeps - 1));
      sweep(temperature, shortlist, random);
    }
    return climb(random);
  }

  /** Makes every move that gains, and looks again near each, until none is left. */
  public Snapshot climb(Snapshot start, SplittableRandom random) {
    tree.load(start);
    Arrays.fill(awake, true);
    return climb(random);
  }

  /** Takes the better parts of another tree, and climbs near them. */
  public Snapshot fuse(Snapshot start, Snapshot other, SplittableRandom random) {
    tree.load(start);
    Arrays.fill(awake, false);
    fusion.take(other, leastGain).forEach(node -> wake(node, 1));
    return climb(random);
  }

  private Snapshot climb(SplittableRandom random) {
    Shortlist shortlist = shortlist(COLD_CANDIDATES, random);
    return repeat(() -> sweep(0, shortlist, random), leastGain);
  }

  /** Judges a pass as a whole, since rounding can make each move of a cycle seem a gain. */
  private Snapshot repeat(Runnable pass, double gain) {
    double log = lengths.fitAround(tree.focus());
    double before;
    do {
      before = log;
      pass.run();
      log = lengths.fitAround(tree.focus());
    } while (log > before + gain && goesOn.test(log));
    return tree.snapshot(log);
  }

  private Shortlist shortlist(int size, SplittableRandom random) {
    sites =
        pruning.sites(
            IntStream.range(0, tree.nodeCount())
                .filter(node -> node != tree.focus())
                .mapToDouble(tree::length)
                .sum());
    return new Shortlist(size, FLAT / sites, random);
  }

  private void sweep(double temperature, Shortlist shortlist, SplittableRandom random) {
    for (int joint : tree.innerNodes()) {
      if (awake[joint]) {
        awake[joint] = false;
        double log = lengths.fitAround(joint);
        if (!goesOn.test(log)) {
          return;
        }
        for (int which = 0; which < 3; which++) {
          int clade = tree.neighbour(joint, which);
          Graft graft = choose(clade, log, temperature, shortlist, random);
          if (graft != null) {
            wake(joint, WAKE);
            regrafts.apply(graft);
            wake(joint, WAKE);
            log = graft.logLikelihood();
          }
        }
      }
    }
  }

  /** Draws a place for a clade at the focus, or null if it stays. */
  private @Nullable Graft choose(
      int clade, double log, double heat, Shortlist shortlist, SplittableRandom random) {
    Leeway leeway = new Leeway(parsimony.changes(clade));
    double temperature = leeway.scaled(heat);
    shortlist.reset(PARSIMONY_NOISE, COST_PER_STEP, leeway.mostCost());
    parsimony.regrafts(clade, leeway.radius(), shortlist);
    if (shortlist.size() > 0) {
      regrafts.lift(clade);
    }
    double best = log + leastGain + temperature * Noise.draw(random);
    Graft chosen = null;
    for (int at = 0; at < shortlist.size(); at++) {
      double noise = temperature * Noise.draw(random);
      double own = tree.length(clade);
      double start = Math.max(own + shortlist.extraChanges(at) / sites, own / 2);
      int target = shortlist.target(at);
      double worthFitting = best - noise - leeway.fittingGain();
      Graft graft =
          regrafts.score(target, parsimony.lowerShare(clade, target), start, worthFitting);
      awake[tree.focus()] |=
          temperature > 0 && graft.logLikelihood() > log - REACH * (1 + temperature);
      if (graft.logLikelihood() + noise > best) {
        best = graft.logLikelihood() + noise;
        chosen = graft;
      }
    }
    return chosen;
  }

  private void wake(int node, int distance) {
    awake[node] = true;
    for (int which = 0; which < 3 && distance > 0 && !tree.isTip(node); which++) {
      wake(tree.neighbour(node, which), distance - 1);
    }
  }
}
