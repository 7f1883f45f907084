package org.lvd.bench.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.experiment.Estimate;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Shard;
import org.lvd.bench.output.Outputs;
import org.lvd.bench.results.Description;
import org.lvd.bench.results.SavedFolder;

/** An experiment cut into the tasks of a Slurm job array. */
public final class JobArray {
  private static final int MOST_SHARDS = 100_000;

  private final Experiment experiment;
  private final List<String> command;
  private final int tasks;
  private final Path folder;

  /**
   * Cuts an experiment into so many tasks, or one per run if it has fewer runs.
   *
   * @param command the arguments of {@code lvd} that plan the experiment, without {@code --out}
   */
  public JobArray(Experiment experiment, List<String> command, int shards, Path folder) {
    if (shards < 1 || shards > MOST_SHARDS) {
      throw new InputException(
          "--shards %s is out of range; give 1 to %s".formatted(shards, MOST_SHARDS));
    }
    this.experiment = experiment;
    this.command = List.copyOf(command);
    this.tasks = Math.min(shards, experiment.runs().size());
    this.folder = folder.toAbsolutePath();
  }

  /** Returns the size of the array. */
  public int tasks() {
    return tasks;
  }

  /** Returns a request that suits the longest task and the largest run. */
  public Request request() {
    double longest =
        Shard.split(experiment.runs(), tasks).stream()
            .mapToDouble(runs -> Experiment.total(runs).seconds())
            .max()
            .orElseThrow();
    return Request.of(new Estimate(longest, experiment.estimate().bytes()));
  }

  /** Writes the scripts, unless the folder or its shards hold a different experiment. */
  public SlurmScripts write(Request request, List<String> sbatchOptions) throws IOException {
    Description whole = experiment.description();
    SavedFolder merged = SavedFolder.read(folder);
    merged.checkFits(whole);
    SlurmScripts scripts = new SlurmScripts(folder, experiment.name());
    if (Files.isDirectory(scripts.shardsFolder())) {
      try (Stream<Path> shards = Files.list(scripts.shardsFolder())) {
        shards.map(SavedFolder::read).forEach(shard -> checkIsPartOf(whole, shard));
      }
    }
    List<String> ofTasks = new ArrayList<>(command);
    if (merged.asked(experiment.name()).isPresent()) {
      // More runs or tasks are dealt out afresh, so a task would repeat what another has done.
      ofTasks.addAll(1, List.of("--except", folder.toString()));
    }
    List<Path> read = new ArrayList<>(merged.files());
    // Any argument may name a file, such as a model or an extension.
    command.forEach(word -> read.add(Path.of(word.replaceFirst("^--[\\w-]+=", ""))));
    try (Outputs outputs = new Outputs(true, read)) {
      scripts.write(outputs, ofTasks, tasks, request, sbatchOptions);
    }
    return scripts;
  }

  private static void checkIsPartOf(Description whole, SavedFolder shard) {
    for (Description held : shard.experiments()) {
      held.without(Shard.SETTING)
          .conflictWith(whole)
          .ifPresent(
              difference -> {
                throw new InputException(
                    "%s holds a different %s experiment: %s; choose another --out"
                        .formatted(shard.path(), held.name(), difference));
              });
    }
  }
}
