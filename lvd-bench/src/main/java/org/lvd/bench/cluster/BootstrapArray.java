package org.lvd.bench.cluster;

import static org.lvd.bench.cluster.ShellWords.join;
import static org.lvd.bench.cluster.ShellWords.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lvd.bench.experiment.Estimate;

/** The bootstrap replicates of a search. The job that merges them also searches the data. */
public final class BootstrapArray implements JobArray {
  private static final String MERGE =
      """
      # Finds the tree, and gives it the supports of the shards. Status 3 says that replicates are missing.
      cd %s
      lvd %s --merge "$shards" --out "$out/search"\
      """;

  private final List<String> command;
  private final int replicates;
  private final Estimate search;
  private final int tasks;
  private final Path folder;

  /**
   * Cuts the replicates into so many tasks.
   *
   * @param command the arguments of {@code lvd}, without {@code --out}
   * @param search the cost of one search
   */
  public BootstrapArray(
      List<String> command, int replicates, Estimate search, int shards, Path folder) {
    this.command = List.copyOf(command);
    this.replicates = replicates;
    this.search = search;
    this.tasks = JobArray.tasks(shards, replicates);
    this.folder = folder.toAbsolutePath();
  }

  @Override
  public int tasks() {
    return tasks;
  }

  @Override
  public String forecast() {
    return "search: %s replicates, each %s".formatted(replicates, search.inWords());
  }

  /** Each task also chooses the model, which is given the time of two searches. */
  @Override
  public Request request() {
    double searches = 2 + Math.ceil((double) replicates / tasks);
    return Request.of(new Estimate(searches * search.seconds(), search.bytes()));
  }

  @Override
  public SlurmScripts write(Request request, List<String> sbatchOptions) throws IOException {
    SlurmScripts scripts = new SlurmScripts(folder, "search", List.of());
    Files.createDirectories(scripts.shardsFolder());
    String merge = MERGE.formatted(quote(Path.of("").toAbsolutePath().toString()), join(command));
    scripts.write(command, tasks, request, new SlurmScripts.Merging(merge, request), sbatchOptions);
    return scripts;
  }
}
