package org.lvd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.cluster.ExperimentArray;
import org.lvd.bench.cluster.JobArray;
import org.lvd.bench.cluster.Request;
import org.lvd.bench.cluster.ShellWords;
import org.lvd.bench.cluster.SlurmScripts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "slurm",
    mixinStandardHelpOptions = true,
    customSynopsis = "lvd slurm [OPTIONS] (sweep | empirical | search) [ITS OPTIONS]",
    description = {
      "Spread a sweep, an empirical run or the bootstrap of a search over a Slurm cluster.",
      "Writes to DIR/slurm a job array of one task per shard, and a job that then merges them into DIR. Submitting again resumes."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd slurm --shards 20 --out results/grid sweep --replicates 100",
      "  lvd slurm --sbatch=--partition=long --submit --out results/real \\",
      "      empirical treebase",
      "  lvd slurm --out genes search --msa genes.fasta --support bootstrap"
    })
final class SlurmCommand implements Callable<Integer> {
  private static final String OUT = "--out";
  private static final String THREADS = "--threads";

  @Spec private CommandSpec spec;

  @Option(names = OUT, paramLabel = "DIR", description = "A folder that all nodes can write.")
  private @Nullable Path output;

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Tasks, in as many arrays as the cluster needs (default: 10).")
  private int shards = 10;

  @Option(
      names = "--time",
      paramLabel = "[D-]HH:MM:SS",
      description = "The time limit of a task (default: from the estimate, with a margin).")
  private @Nullable String time;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The memory of a task, such as 800M or 6G (default: from the estimate).")
  private @Nullable String memory;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Another option for both jobs, as in --sbatch=--account=lab. May be repeated.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Option(names = "--submit", description = "Hand the jobs to sbatch.")
  private boolean submit;

  @Parameters(paramLabel = "COMMAND", description = "The command to spread, with its options.")
  private List<String> command = new ArrayList<>();

  /** Leaves whatever this command does not know, in its order, to the command that is spread. */
  @Spec
  void passOnUnknownOptions(CommandSpec own) {
    own.parser().unmatchedOptionsArePositionalParams(true);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    if (command.isEmpty() || !List.of("sweep", "empirical", "search").contains(command.get(0))) {
      throw new InputException(
          "name the command to spread, sweep or empirical or search, before its options; see 'lvd slurm --help'");
    }
    if (output == null) {
      throw new InputException("--out is missing; name a folder that all nodes can write");
    }
    boolean sbatchGetsMemory =
        sbatchOptions.stream().anyMatch(option -> option.matches("--mem(-per-[cg]pu)?(=.*)?"));
    if (sbatchGetsMemory && memory != null) {
      throw new InputException("the memory is given by --memory and by --sbatch; keep one of them");
    }
    JobArray jobs = plan(output);
    Request request = jobs.request().overridden(time, memory);
    SlurmScripts scripts = jobs.write(request, sbatchOptions);
    scripts.files().forEach(out::println);
    out.println(
        "%s; %s tasks, each asking for %s and %s"
            .formatted(
                jobs.forecast(),
                jobs.tasks(),
                request.time(),
                sbatchGetsMemory
                    ? "the memory in --sbatch (it needs about " + request.megabytes() + " MB)"
                    : request.megabytes() + " MB"));
    if (submit) {
      out.print(scripts.submit());
    } else {
      out.println("Submit with: " + ShellWords.quote(scripts.submitScript().toString()));
    }
    return 0;
  }

  /** Plans the command here, so that a mistake shows before a job waits in the queue. */
  private JobArray plan(Path folder) {
    if (command.stream().anyMatch(word -> word.matches(OUT + "(=.*)?"))) {
      throw new InputException("give --out before the --, which ends the options of slurm");
    }
    List<String> words = new ArrayList<>(command);
    words.add(1, OUT + "=" + folder.resolve(command.get(0)));
    ParseResult parsed = LvdCommand.parser().parseArgs(words.toArray(String[]::new)).subcommand();
    for (String option : List.of("--shard", "--merge", "--dry-run")) {
      if (parsed.hasMatchedOption(option)) {
        throw new InputException(option + " cannot be used under slurm; leave it out");
      }
    }
    Object planned = parsed.commandSpec().userObject();
    if (!(planned instanceof SearchCommand search)) {
      return new ExperimentArray(((ExperimentCommand) planned).plan(), command, shards, folder);
    }
    if (!parsed.hasMatchedOption(THREADS)) {
      command.add(THREADS + "=1");
    }
    sbatchOptions.add(0, "--cpus-per-task=" + parsed.<Integer>matchedOptionValue(THREADS, 1));
    return search.spread(command, shards, folder);
  }
}
