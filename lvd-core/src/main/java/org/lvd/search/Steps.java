package org.lvd.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lvd.search.internal.moves.Chain;
import org.lvd.search.internal.trees.Snapshot;

/**
 * Runs a search's named steps. A step's random numbers follow from the seed and its name, so it
 * gives the same tree on any thread, and one in the journal need not run.
 */
final class Steps implements AutoCloseable {
  private final long seed;
  private final Journal journal;
  private final Course course;
  private final ExecutorService threads;
  private final Queue<Chain> idle = new ConcurrentLinkedQueue<>();

  Steps(long seed, Journal journal, Course course, int threadCount) {
    this.seed = seed;
    this.journal = journal;
    this.course = course;
    threads = Executors.newFixedThreadPool(threadCount);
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

  /** Lets go of the idle chains, with their memory and their model. */
  void dropChains() {
    idle.clear();
  }

  /** Does some jobs side by side, and returns their results in order. */
  <T> List<T> each(int count, IntFunction<T> job) {
    List<CompletableFuture<T>> running = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      int number = at;
      running.add(CompletableFuture.supplyAsync(() -> job.apply(number), threads));
    }
    try {
      return running.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException failed) {
      course.cancel();
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }

  @Override
  public void close() {
    dropChains();
    threads.shutdownNow();
  }
}
