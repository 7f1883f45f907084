package org.lvd.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;

/** Runs numbered jobs side by side. */
public final class Jobs {
  private Jobs() {}

  /**
   * Returns the results in order, or throws what a job threw once all have ended.
   *
   * @param cancel is run as soon as one fails, to end the others early
   */
  public static <T> List<T> each(int count, int threads, IntFunction<T> job, Runnable cancel) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<T>> running = new ArrayList<>();
      for (int at = 0; at < count; at++) {
        int number = at;
        running.add(
            CompletableFuture.supplyAsync(() -> job.apply(number), pool)
                .whenComplete(
                    (result, failure) -> {
                      if (failure != null) {
                        cancel.run();
                      }
                    }));
      }
      CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)).join();
      return running.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    } finally {
      pool.shutdown();
    }
  }
}
