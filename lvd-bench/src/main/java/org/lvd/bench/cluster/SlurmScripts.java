package org.lvd.bench.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lvd.bench.cluster.ShellWords.join;
import static org.lvd.bench.cluster.ShellWords.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lvd.InputException;
import org.lvd.bench.experiment.Estimate;

/**
 * The three shell scripts of a job array. A user's names appear only as quoted shell words, and
 * never on an {@code #SBATCH} line, which has no safe quoting.
 */
public final class SlurmScripts {
  private static final Request MERGING = Request.of(new Estimate(60, 400L << 20));

  private static final String ARRAY =
      """
      #!/bin/sh
      #SBATCH --job-name=lvd-%s
      #SBATCH --array=1-%s
      #SBATCH --cpus-per-task=1
      #SBATCH --mem=%sM
      #SBATCH --time=%s
      #SBATCH --output=logs/%%x-%%A_%%a.log
      # Does one shard, or what an earlier job left of it. Start it with the submit script.
      set -eu
      tasks=%2$s
      shards=%s
      cd %s
      exec %s \\
        %s --shard "$SLURM_ARRAY_TASK_ID/$tasks" --out "$shards/$SLURM_ARRAY_TASK_ID-of-$tasks"%s
      """;

  private static final String MERGE =
      """
      #!/bin/sh
      #SBATCH --job-name=lvd-merge
      #SBATCH --mem=%sM
      #SBATCH --time=%s
      #SBATCH --output=logs/%%x-%%j.log
      # Joins the shards that have started, lists any missing runs, and draws what there is.
      set -eu
      shards=%s
      out=%s
      lvd() {
        %s "$@"
      }
      set --
      for shard in "$shards"/*; do
        if [ -f "$shard/run.json" ]; then set -- "$@" "$shard"; fi
      done
      lvd merge "$@" --out "$out"
      %s
      """;

  private static final String SUBMIT =
      """
      #!/bin/sh
      # Submits the array, and the job that merges it however its tasks end.
      # Arguments are passed to sbatch for both jobs.
      set -eu
      cd "$(dirname "$0")"
      set -- %s"$@"
      array=$(sbatch --parsable "$@" %s)
      array=${array%%%%;*}
      echo "Submitted the array as job $array"
      merge=$(sbatch --parsable --dependency="afterany:$array" "$@" %s)
      echo "Submitted the merge as job ${merge%%%%;*}"
      """;

  private final Path folder;
  private final String experiment;

  SlurmScripts(Path folder, String experiment) {
    this.folder = folder;
    this.experiment = experiment;
  }

  /** Returns the scripts of the array, of the merge and of their submission. */
  public List<Path> files() {
    return List.of(script("array"), script("merge"), submitScript());
  }

  /** Returns the script that submits both jobs. */
  public Path submitScript() {
    return script("submit");
  }

  Path shardsFolder() {
    return folder.resolve("shards").resolve(experiment);
  }

  private Path script(String job) {
    return folder.resolve("slurm").resolve(experiment + "-" + job + ".sh");
  }

  void write(List<String> command, int tasks, Request request, List<String> sbatchOptions)
      throws IOException {
    Files.createDirectories(folder.resolve("slurm").resolve("logs"));
    String shards = quote(shardsFolder().toString());
    List<String> arguments = command.subList(1, command.size());
    save(
        script("array"),
        ARRAY.formatted(
            experiment,
            tasks,
            request.megabytes(),
            request.time(),
            shards,
            quote(Path.of("").toAbsolutePath().toString()),
            join(JavaCommand.withHeap(request.heapMegabytes())),
            command.get(0),
            arguments.isEmpty() ? "" : " \\\n  " + join(arguments)));
    save(
        script("merge"),
        MERGE.formatted(
            MERGING.megabytes(),
            MERGING.time(),
            shards,
            quote(folder.toString()),
            join(JavaCommand.withHeap(MERGING.heapMegabytes())),
            experiment.equals("control") ? "" : "lvd plot \"$out\""));
    save(
        submitScript(),
        SUBMIT.formatted(
            sbatchOptions.isEmpty() ? "" : join(sbatchOptions) + " ",
            script("array").getFileName(),
            script("merge").getFileName()));
  }

  private static void save(Path file, String script) throws IOException {
    Files.writeString(file, script);
    if (!file.toFile().setExecutable(true)) {
      throw new IOException(file + " cannot be made executable");
    }
  }

  /** Runs the submit script, and returns what it printed. */
  public String submit() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", submitScript().toString()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new InputException(
          "sbatch failed: %s; mend this, then run %s on a node that can submit jobs"
              .formatted(printed.strip().replaceAll("\\R", "; "), submitScript()));
    }
    return printed;
  }
}
