package org.lvd.bench.cluster;

import static org.lvd.bench.cluster.ShellWords.join;
import static org.lvd.bench.cluster.ShellWords.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lvd.InputException;
import org.lvd.bench.jvm.JavaCommand;
import org.lvd.bench.jvm.Program;
import org.lvd.bench.output.Outputs;

/**
 * The three shell scripts of a job array. A user's names appear only as quoted shell words, and
 * never on an {@code #SBATCH} line, which has no safe quoting.
 */
public final class SlurmScripts {
  /** The last job. Its script may use {@code $shards}, {@code $out} and {@code lvd}. */
  record Merging(String script, Request request) {}

  /** The largest index of an array under Slurm's default MaxArraySize, 1001. */
  private static final int LARGEST_INDEX = 1000;

  /** Takes what a JVM needs beside its heap, and the heap for when Slurm names no size. */
  private static final String HEAP =
      """
      # The heap follows the memory that the job got, however that was asked for.
      megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
      heap=$((megabytes > %1$s ? megabytes - %1$s : %2$s))""";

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
      # The argument is the number of tasks in the arrays before this one.
      set -eu
      tasks=%s
      task=$((${1:-0} + SLURM_ARRAY_TASK_ID))
      shards=%s
      %s
      cd %s
      exec %s \\
        %s --shard "$task/$tasks" --out "$shards/$task-of-$tasks"%s""";

  private static final String MERGE =
      """
      #!/bin/sh
      #SBATCH --job-name=lvd-merge
      #SBATCH --mem=%sM
      #SBATCH --time=%s
      #SBATCH --output=logs/%%x-%%j.log
      set -eu
      shards=%s
      out=%s
      %s
      lvd() {
        %s "$@"
      }
      %s""";

  private static final String SUBMIT =
      """
      #!/bin/sh
      # Submits the tasks, and the job that merges them however they end.
      # Arguments are passed to sbatch for every job.
      set -eu
      cd "$(dirname "$0")"
      set -- %s"$@"
      tasks=%s
      array=%s
      merge=%s
      # Inside another job, these would be taken for the memory of ours.
      unset SLURM_MEM_PER_NODE SLURM_MEM_PER_CPU

      # Slurm refuses --mem beside these options, so copies without it are submitted.
      for option in "$@"; do
        case $option in
          --mem-per-*)
            for script in "$array" "$merge"; do sed '/^#SBATCH --mem=/d' "$script" >".$script"; done
            array=.$array
            merge=.$merge
            break
            ;;
        esac
      done

      # Indices stay below MaxArraySize, and max_array_tasks may allow fewer.
      config=$(scontrol show config 2>/dev/null) || config=
      limit=$(echo "$config" | sed -n 's/^MaxArraySize *= *\\([0-9][0-9]*\\).*/\\1/p')
      most=$((${limit:-%s} - 1))
      limit=$(echo "$config" | sed -n 's/.*max_array_tasks=\\([0-9][0-9]*\\).*/\\1/p')
      most=$((${limit:-$most} < most ? ${limit:-$most} : most))
      if [ "$most" -lt 1 ]; then
        echo "this cluster allows no job arrays, so start each shard with --shard" >&2
        exit 1
      fi

      earlier=0
      after=afterany
      while [ "$earlier" -lt "$tasks" ]; do
        count=$((tasks - earlier < most ? tasks - earlier : most))
        job=$(sbatch --parsable --array="1-$count" "$@" "$array" "$earlier")
        echo "Submitted tasks $((earlier + 1)) to $((earlier + count)) as job ${job%%%%;*}"
        after=$after:${job%%%%;*}
        earlier=$((earlier + count))
      done
      job=$(sbatch --parsable --dependency="$after" "$@" "$merge")
      echo "Submitted the merge as job ${job%%%%;*}"\
      """;

  private final Path folder;
  private final String experiment;
  private final List<Path> inputs;

  SlurmScripts(Path folder, String experiment, List<Path> inputs) {
    this.inputs = inputs;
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

  void write(
      List<String> command, int tasks, Request request, Merging merging, List<String> sbatchOptions)
      throws IOException {
    List<Path> read = new ArrayList<>(inputs);
    // Any argument may name a file, such as a model or an extension.
    command.forEach(word -> read.add(Path.of(word.replaceFirst("^--[\\w-]+=", ""))));
    try (Outputs outputs = new Outputs(true, read)) {
      write(outputs, command, tasks, request, merging, sbatchOptions);
    }
  }

  private void write(
      Outputs outputs,
      List<String> command,
      int tasks,
      Request request,
      Merging merging,
      List<String> sbatchOptions)
      throws IOException {
    Files.createDirectories(folder.resolve("slurm").resolve("logs"));
    String shards = quote(shardsFolder().toString());
    List<String> arguments = command.subList(1, command.size());
    outputs
        .file(script("array"))
        .addLine(
            ARRAY.formatted(
                experiment,
                Math.min(tasks, LARGEST_INDEX),
                request.megabytes(),
                request.time(),
                tasks,
                shards,
                heap(request),
                quote(Path.of("").toAbsolutePath().toString()),
                java(),
                command.get(0),
                arguments.isEmpty() ? "" : " \\\n  " + join(arguments)));
    outputs
        .file(script("merge"))
        .addLine(
            MERGE.formatted(
                merging.request.megabytes(),
                merging.request.time(),
                shards,
                quote(folder.toString()),
                heap(merging.request),
                java(),
                merging.script));
    outputs
        .file(submitScript())
        .addLine(
            SUBMIT.formatted(
                sbatchOptions.isEmpty() ? "" : join(sbatchOptions) + " ",
                tasks,
                script("array").getFileName(),
                script("merge").getFileName(),
                LARGEST_INDEX + 1));
    outputs.commit();
    for (Path file : files()) {
      if (!file.toFile().setExecutable(true)) {
        throw new IOException(file + " cannot be made executable");
      }
    }
  }

  private static String heap(Request request) {
    return HEAP.formatted(request.megabytes() - request.heapMegabytes(), request.heapMegabytes());
  }

  private static String java() {
    return quote(JavaCommand.executable()) + " \"-Xmx${heap}m\" " + join(JavaCommand.arguments());
  }

  /** Runs the submit script, and returns what it printed. */
  public String submit() throws IOException {
    Program.Result sbatch = Program.of(List.of("sh", submitScript().toString())).run();
    if (!sbatch.succeeded()) {
      throw new InputException(
          "sbatch failed: %s; mend this, then run %s on a node that can submit jobs"
              .formatted(sbatch.output().replaceAll("\\R", "; "), submitScript()));
    }
    return sbatch.output().isEmpty() ? "" : sbatch.output() + "\n";
  }
}
