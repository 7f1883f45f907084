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
import org.lvd.bench.results.Description;
import org.lvd.bench.results.SavedFolder;

/** An experiment cut into the tasks of a Slurm job array. */
public final class ExperimentArray implements JobArray {
  private static final Request MERGING = Request.of(new Estimate(60, 400L << 20));

  private static final String MERGE =
      """
      # Joins the shards that have started, and draws what there is. Status 3 says that runs are missing.
      set --
      for shard in "$shards"/*; do
        if [ -f "$shard/run.json" ]; then set -- "$@" "$shard"; fi
      done
      status=0
      lvd merge "$@" --out "$out" || status=$?
      case $status in 0 | 3) ;; *) exit "$status" ;; esac
      %s
      exit "$status"\
      """;

  private final Experiment experiment;
  private final List<String> command;
  private final int tasks;
  private final Path folder;

  /**
   * Cuts an experiment into so many tasks, or one per run if it has fewer runs.
   *
   * @param command the arguments of {@code lvd} that plan the experiment, without {@code --out}
   */
  public ExperimentArray(Experiment experiment, List<String> command, int shards, Path folder) {
    this.experiment = experiment;
    this.command = List.copyOf(command);
    this.tasks = JobArray.tasks(shards, experiment.runs().size());
    this.folder = folder.toAbsolutePath();
  }

  @Override
  public int tasks() {
    return tasks;
  }

  @Override
  public String forecast() {
    return experiment.forecast();
  }

  @Override
  public Request request() {
    double longest =
        Shard.split(experiment.runs(), tasks).stream()
            .mapToDouble(runs -> Experiment.total(runs).seconds())
            .max()
            .orElseThrow();
    return Request.of(new Estimate(longest, experiment.estimate().bytes()));
  }

  /** Writes the scripts, unless the folder or its shards hold a different experiment. */
  @Override
  public SlurmScripts write(Request request, List<String> sbatchOptions) throws IOException {
    Description whole = experiment.description();
    SavedFolder merged = SavedFolder.read(folder);
    merged.checkFits(whole);
    SlurmScripts scripts = new SlurmScripts(folder, experiment.name(), merged.files());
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
    String merge = MERGE.formatted(experiment.name().equals("control") ? "" : "lvd plot \"$out\"");
    scripts.write(ofTasks, tasks, request, new SlurmScripts.Merging(merge, MERGING), sbatchOptions);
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
