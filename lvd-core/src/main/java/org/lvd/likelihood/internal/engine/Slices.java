package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.lvd.alignment.internal.Patterns;

/**
 * A block's patterns in one or more consecutive slices, each with sub-patterns and tables of its
 * own. Threads that take a slice each repeat some work, but never read each other's tables, which
 * is what lets them speed up an edit.
 *
 * <p>Without rescaling, a pattern goes through the same arithmetic in any slice. Slices are whole
 * chunks of the {@link Total}, so their number does not change a bit of the result.
 */
final class Slices {
  /** An edit of fewer patterns is over before another thread has heard of it. */
  private static final int FEWEST_PATTERNS = 384;

  private final Evaluator[] evaluators;

  Slices(Evaluator... evaluators) {
    this.evaluators = evaluators;
  }

  static int countFor(Patterns patterns, Crew crew) {
    return Math.min(crew.size(), patterns.count() / FEWEST_PATTERNS);
  }

  /** Cuts equal numbers of patterns, and cuts once more if their work turns out uneven. */
  static Slices split(Patterns patterns, Crew crew, Function<Patterns, Evaluator> indexer) {
    double[] work = new double[(patterns.count() + Total.CHUNK - 1) / Total.CHUNK];
    Arrays.fill(work, 1);
    int[] even = bounds(work, countFor(patterns, crew));
    Slices first = cut(patterns, even, crew, indexer);
    for (int slice = 0; slice + 1 < even.length; slice++) {
      double each = first.evaluators[slice].footprint.workload().work();
      Arrays.fill(work, even[slice], even[slice + 1], each / (even[slice + 1] - even[slice]));
    }
    int[] fair = bounds(work, even.length - 1);
    if (Arrays.equals(fair, even)) {
      return first;
    }
    Slices second = cut(patterns, fair, crew, indexer);
    return second.sweepTime(crew) < first.sweepTime(crew) ? second : first;
  }

  /** Returns the first chunk of each of some slices of about equal work, and then the end. */
  static int[] bounds(double[] workOfChunk, int count) {
    double each = Arrays.stream(workOfChunk).sum() / count;
    int[] bounds = new int[count + 1];
    double before = 0;
    int chunk = 0;
    for (int slice = 1; slice < count; slice++) {
      int last = workOfChunk.length - (count - slice);
      do {
        before += workOfChunk[chunk++];
      } while (chunk < last && before + workOfChunk[chunk] / 2 < slice * each);
      bounds[slice] = chunk;
    }
    bounds[count] = workOfChunk.length;
    return bounds;
  }

  private static Slices cut(
      Patterns patterns, int[] chunks, Crew crew, Function<Patterns, Evaluator> indexer) {
    Evaluator[] evaluators = new Evaluator[chunks.length - 1];
    crew.run(
        evaluators.length,
        (seat, slice) -> {
          int end = Math.min(Total.CHUNK * chunks[slice + 1], patterns.count());
          evaluators[slice] = indexer.apply(patterns.slice(Total.CHUNK * chunks[slice], end));
        });
    return new Slices(evaluators);
  }

  /** Returns the work of the thread that has most in a full evaluation. */
  double sweepTime(Crew crew) {
    return Arrays.stream(evaluators)
        .mapToDouble(one -> one.schedule(crew.solo(0)).time)
        .max()
        .orElseThrow();
  }

  /** Builds empty stores, whose twins may take what remains of the given memory. */
  List<Store> stores(Setting setting, Crew crew, Arena arena, long bytes) {
    long spare =
        bytes - Arrays.stream(evaluators).mapToLong(one -> one.footprint.storeBytes(setting)).sum();
    long spareValues = spare / evaluators.length / setting.bytesPerValue();
    Store[] built = new Store[evaluators.length];
    forEach(
        crew,
        (slice, team) -> {
          Evaluator one = evaluators[slice];
          built[slice] = new Store(one.footprint, one.schedule(team), setting, arena, spareValues);
        });
    return List.of(built);
  }

  void sweep(Lengths lengths, Setting setting, Crew crew, Arena arena) {
    forEach(crew, (slice, team) -> evaluators[slice].sweep(lengths, setting, team, arena));
  }

  void refresh(List<Store> stores, Lengths lengths, Setting setting, Crew crew) {
    forEach(
        crew,
        (slice, team) -> evaluators[slice].refresh(stores.get(slice), lengths, setting, team));
  }

  private void forEach(Crew crew, BiConsumer<Integer, Crew> action) {
    if (evaluators.length == 1) {
      action.accept(0, crew);
    } else {
      crew.run(evaluators.length, (seat, slice) -> action.accept(slice, crew.solo(seat)));
    }
  }

  /** Returns the last result, which is NaN if it needs rescaling and had none. */
  double logLikelihood() {
    double log = 0;
    for (Evaluator evaluator : evaluators) {
      log = evaluator.total.addTo(log);
    }
    return log;
  }

  double[] patternLogs() {
    return Arrays.stream(evaluators).flatMapToDouble(one -> one.total.patternLogs()).toArray();
  }
}
