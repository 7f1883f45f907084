package org.lvd.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lvd.model.SiteModel;
import org.lvd.search.internal.moves.Chain;
import org.lvd.search.internal.moves.ParsimonyStart;
import org.lvd.search.internal.score.Frozen;
import org.lvd.search.internal.score.RegionTiles;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.score.Tile;
import org.lvd.search.internal.trees.Regions;
import org.lvd.search.internal.trees.Snapshot;

/**
 * Searches a large tree region by region. Each sees the others as they were before the pass, so
 * they can be searched in any order and on any thread.
 */
record Passes(List<Tile> tiles, Rounds.Plan plan, Steps steps, Course course, long bytesPerChain) {
  /**
   * In turn, the least ends of a region, as a share of the largest tree that is searched whole. A
   * region has up to twice its least, so one pass cuts where the last did not.
   */
  private static final double[] SHARES = {0.06, 0.12, 0.24};

  /**
   * Returns the tree after a chain at each heat in every region, or with none after a climb. Its
   * likelihood is not yet known.
   */
  Snapshot run(int number, Snapshot tree, List<SiteModel> models, List<Double> heats) {
    int leastEnds = Math.max(2, (int) (SHARES[number % SHARES.length] * plan.mostTips()));
    return steps.run(
        heats.isEmpty() ? "last climb" : "pass " + number,
        random -> {
          Regions regions = new Regions(tree, leastEnds);
          List<Frozen> frozen = freeze(tree, regions.cuts(), models);
          long[] seeds = random.longs(regions.count()).toArray();
          return regions.joined(
              steps.each(
                  regions.count(),
                  at ->
                      course.goesOn()
                          ? improved(
                              regions.tree(at),
                              RegionTiles.of(frozen, regions.ends(at)),
                              models,
                              heats,
                              new SplittableRandom(seeds[at]))
                          : regions.tree(at)));
        });
  }

  /** Lacks some tiles if the search is cancelled. */
  private List<Frozen> freeze(Snapshot tree, int[] cuts, List<SiteModel> models) {
    List<Optional<Frozen>> frozen =
        steps.each(
            tiles.size(),
            at ->
                Optional.of(tiles.get(at))
                    .filter(tile -> course.goesOn())
                    .map(tile -> new Frozen(tile, models.get(tile.part), tree, cuts)));
    return frozen.stream().flatMap(Optional::stream).toList();
  }

  private Snapshot improved(
      Snapshot start,
      List<Tile> data,
      List<SiteModel> models,
      List<Double> heats,
      SplittableRandom random) {
    StateSets sets = new StateSets(data);
    // A region's log-likelihood is not the tree's.
    Chain chain = new Chain(sets, data, models, bytesPerChain, log -> course.goesOn());
    if (heats.isEmpty()) {
      return chain.climb(start, random);
    }
    Snapshot best = chain.fit(start);
    for (double heat : heats) {
      boolean isNew = heat == Rounds.NEW_START;
      Snapshot from =
          isNew ? chain.fit(ParsimonyStart.build(sets, false, random, course::goesOn)) : best;
      Snapshot other =
          chain.anneal(from, isNew ? Rounds.WARM : heat, Rounds.COOL, plan.sweeps(), random);
      best =
          best.logLikelihood < other.logLikelihood
              ? chain.fuse(other, best, random)
              : chain.fuse(best, other, random);
    }
    return best;
  }
}
