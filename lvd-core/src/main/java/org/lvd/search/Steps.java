package org.lvd.search;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lvd.search.internal.Jobs;
import org.lvd.search.internal.moves.Chain;
import org.lvd.search.internal.moves.ParsimonyStart;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.trees.Snapshot;

/**
 * Runs a search's named steps. A step's random numbers follow from the seed and its name, so it
 * gives the same tree on any thread, and one in the journal need not run.
 */
final class Steps {
  private final long seed;
  private final Journal journal;
  private final Course course;
  private final int threads;
  private final Queue<Chain> idle = new ConcurrentLinkedQueue<>();

  Steps(long seed, Journal journal, Course course, int threads) {
    this.seed = seed;
    this.journal = journal;
    this.course = course;
    this.threads = threads;
  }

  Snapshot run(String name, Function<SplittableRandom, Snapshot> work) {
    Optional<String> known = journal.recall(name);
    if (known.isPresent()) {
      return Snapshot.parse(known.get());
    }
    long key = seed;
    for (int at = 0; at < name.length(); at++) {
      key = new SplittableRandom(key).nextLong() + name.charAt(at);
    }
    Snapshot result = work.apply(new SplittableRandom(key));
    if (!course.isCancelled()) {
      journal.record(name, result.toString());
    }
    return result;
  }

  /** Runs a step on a chain that is idle, or else on a new one. */
  Snapshot run(
      String name, Supplier<Chain> chains, BiFunction<Chain, SplittableRandom, Snapshot> work) {
    return run(
        name,
        random -> {
          Chain chain = Optional.ofNullable(idle.poll()).orElseGet(chains);
          Snapshot result = work.apply(chain, random);
          idle.add(chain);
          return result;
        });
  }

  Snapshot parsimony(String name, StateSets sets, boolean isLarge) {
    return run(
        name + " by parsimony",
        random -> ParsimonyStart.build(sets, isLarge, random, course::goesOn));
  }

  /** Lets go of the idle chains, with their memory and their model. */
  void dropChains() {
    idle.clear();
  }

  /** Does some jobs side by side, and returns their results in order. */
  <T> List<T> each(int count, IntFunction<T> job) {
    return Jobs.each(count, threads, job, course::cancel);
  }
}
