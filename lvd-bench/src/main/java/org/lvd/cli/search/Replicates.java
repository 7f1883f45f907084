package org.lvd.cli.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.experiment.Shard;
import org.lvd.bench.progress.Progress;
import org.lvd.io.Trees;
import org.lvd.likelihood.Options;
import org.lvd.model.FreeModel;
import org.lvd.search.SearchResult;
import org.lvd.search.TreeSearch;
import org.lvd.search.internal.Jobs;
import org.lvd.support.Bootstrap;

/** The trees of the standard bootstrap, each a step of the checkpoint. They count from 1. */
final class Replicates {
  private final Data data;

  private final Request request;
  private final Checkpoint checkpoint;
  private final Monitor monitor;
  private volatile boolean failed;

  Replicates(Data data, Request request, Checkpoint checkpoint, Monitor monitor) {
    this.data = data;
    this.request = request;
    this.checkpoint = checkpoint;
    this.monitor = monitor;
  }

  private static String step(int number) {
    return "bootstrap replicate " + number;
  }

  private IntStream all() {
    return IntStream.rangeClosed(1, request.replicates());
  }

  /** Returns the replicates of a shard that have no tree yet. */
  List<Integer> missing(Shard shard) {
    return all()
        .filter(number -> (number - 1) % shard.count() == shard.index() - 1)
        .filter(number -> checkpoint.recall(step(number)).isEmpty())
        .boxed()
        .toList();
  }

  /** Returns the trees that there are, in order, as Newick. */
  List<String> trees() {
    return all()
        .mapToObj(number -> checkpoint.recall(step(number)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Takes the trees of shards' checkpoints, or of all checkpoints in their folders. */
  void merge(List<Path> sources, String job) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path source : sources) {
      files.addAll(checkpointsAt(source));
    }
    for (Path file : files) {
      if (!Files.isSameFile(file, checkpoint.file())) {
        Map<String, String> steps = Checkpoint.read(file, job);
        for (int number : missing(Shard.WHOLE)) {
          String tree = steps.get(step(number));
          if (tree != null) {
            checkpoint.record(step(number), tree);
          }
        }
      }
    }
  }

  private static List<Path> checkpointsAt(Path source) throws IOException {
    if (!Files.exists(source)) {
      throw new InputException(
          "--merge %s does not exist; name a shard's %s file, or a folder of them"
              .formatted(source, Checkpoint.ENDING));
    } else if (!Files.isDirectory(source)) {
      return List.of(source);
    }
    try (Stream<Path> files = Files.list(source)) {
      return files.filter(file -> file.toString().endsWith(Checkpoint.ENDING)).sorted().toList();
    }
  }

  /** Finds the trees that a shard lacks, as many at a time as there are threads. */
  void find(Shard shard, FreeModel model) {
    List<Integer> numbers = missing(shard);
    if (numbers.isEmpty() || !goesOn()) {
      return;
    }
    int workers = Math.min(request.threads(), numbers.size());
    Options options =
        Options.defaults()
            .withThreads(request.threads() / workers)
            .withMemoryLimit(Runtime.getRuntime().maxMemory() / 2 / workers);
    try (Progress progress = Progress.of(monitor.err, "bootstrap", numbers.size())) {
      List<Boolean> unused =
          Jobs.each(
              numbers.size(),
              workers,
              at -> find(numbers.get(at), model, options, progress),
              () -> failed = true);
    }
  }

  private boolean goesOn() {
    return !failed && !monitor.isInterrupted();
  }

  /** Returns whether the replicate was finished. */
  private boolean find(int number, FreeModel model, Options options, Progress progress) {
    if (!goesOn()) {
      return false;
    }
    SearchResult result =
        TreeSearch.of(
                Bootstrap.replicate(data.alignment, model.start(), request.seed(), number), model)
            .withEffort(request.effort())
            .withSeed(new SplittableRandom(request.seed()).nextLong() + number)
            .withOptions(options)
            .run(best -> goesOn());
    if (result.isComplete()) {
      checkpoint.record(step(number), Trees.toNewick(result.fit().tree()));
      synchronized (this) {
        progress.step();
      }
    }
    return result.isComplete();
  }
}
