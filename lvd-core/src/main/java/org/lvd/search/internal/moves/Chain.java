package org.lvd.search.internal.moves;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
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
import org.lvd.search.internal.trees.T;

/**
 * Improves trees under fixed model values, on one thread. Parsimony chooses the regrafts that
 * likelihood scores. A result depends on the arguments alone, and not on earlier calls. When told
 * to stop, a method returns the tree that it has.
 */
public final class Chain {
  private static final int RADIUS = (int) T.d("radius", 12);
  private static final int HOT_CANDIDATES = (int) T.d("hotk", 6);
  private static final int COLD_CANDIDATES = (int) T.d("coldk", 12);

  /** In changes: the noise on parsimony's costs, and the cost of each step of distance. */
  private static final double PARSIMONY_NOISE = T.d("pnoise", 2);

  private static final double COST_PER_STEP = T.d("step", 0.3);

  private static final double LIMIT = T.d("limit", 4);
  private static final double LIMIT_SPREAD = T.d("lspread", 1);

  /** A regraft that is this near to being chosen has all three of its branches fitted. */
  private static final double NEAR = T.d("near", 5);

  /** A move calls for another look at the nodes within this many branches of its two places. */
  private static final int WAKE = (int) T.d("wake", 2);

  private static final int MOST_PASSES = 100;

  private final FocusedTree tree;
  private final Parsimony parsimony;
  private final Lengths lengths;
  private final Regrafts regrafts;
  private final Fusion fusion;
  private final DoublePredicate goesOn;
  private final double sites;
  private final double leastGain;

  /** By node, whether its clades are still to be tried in a climb. */
  private final boolean[] awake;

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
    Pruning pruning = new Pruning(tiles, models);
    Partials partials = new Partials(pruning, tree, bytes);
    lengths = new Lengths(tree, pruning, partials);
    regrafts = new Regrafts(tree, pruning, partials);
    fusion = new Fusion(tree, lengths);
    sites = pruning.sites;
    leastGain = Math.max(T.d("gain", 0.02), pruning.noise);
    awake = new boolean[tree.nodeCount()];
  }

  /** Fits each branch, but leaves the topology. */
  public Snapshot fit(Snapshot start) {
    tree.load(start);
    return tree.snapshot(lengths.fitAround(tree.innerNodes()));
  }

  /** Tries every clade once at each of some temperatures, in log-likelihood, that fall evenly. */
  public Snapshot anneal(
      Snapshot start, double hot, double cool, int sweeps, SplittableRandom random) {
    tree.load(start);
    Shortlist shortlist = new Shortlist(HOT_CANDIDATES, random);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double temperature = hot * StrictMath.pow(cool / hot, sweep / Math.max(1.0, sweeps - 1));
      Arrays.fill(awake, true);
      sweep(temperature, shortlist, random);
    }
    return result();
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
    Shortlist shortlist = new Shortlist(COLD_CANDIDATES, random);
    boolean moved = true;
    for (int pass = 0; pass < MOST_PASSES && moved; pass++) {
      moved = sweep(0, shortlist, random);
    }
    return result();
  }

  private Snapshot result() {
    return tree.snapshot(lengths.fitAround(tree.focus()));
  }

  private boolean sweep(double temperature, Shortlist shortlist, SplittableRandom random) {
    boolean moved = false;
    for (int joint : tree.innerNodes()) {
      if (awake[joint]) {
        awake[joint] = false;
        double log = lengths.fitAround(joint);
        if (!goesOn.test(log)) {
          return false;
        }
        for (int which = 0; which < 3; which++) {
          int clade = tree.neighbour(joint, which);
          Graft graft = choose(clade, log, temperature, shortlist, random);
          if (graft != null) {
            T.C[6]++;
            wake(joint, WAKE);
            regrafts.apply(graft);
            wake(joint, WAKE);
            log = graft.logLikelihood();
            moved = true;
          }
        }
      }
    }
    return moved;
  }

  /** Draws a place for a clade at the focus, or null if it stays. */
  private @Nullable Graft choose(
      int clade, double log, double temperature, Shortlist shortlist, SplittableRandom random) {
    T.C[7]++;
    double limit = LIMIT + LIMIT_SPREAD * Math.sqrt(parsimony.changes(clade));
    parsimony.regrafts(clade, RADIUS, shortlist.reset(PARSIMONY_NOISE, COST_PER_STEP, limit));
    if (shortlist.size() > 0) {
      regrafts.lift(clade);
    }
    double best = log + leastGain + temperature * Noise.draw(random);
    Graft chosen = null;
    for (int at = 0; at < shortlist.size(); at++) {
      double noise = temperature * Noise.draw(random);
      double own = tree.length(clade);
      double start = Math.max(own + shortlist.extraChanges(at) / sites, own / 2);
      Graft graft = regrafts.score(shortlist.target(at), start, best - noise - NEAR);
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
