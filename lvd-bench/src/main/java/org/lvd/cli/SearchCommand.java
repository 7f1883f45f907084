package org.lvd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.bench.cluster.BootstrapArray;
import org.lvd.bench.cluster.JobArray;
import org.lvd.bench.experiment.Shard;
import org.lvd.bench.output.Interruption;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.fit.Candidates;
import org.lvd.cli.fit.SiteTables;
import org.lvd.cli.score.Inputs;
import org.lvd.cli.search.Data;
import org.lvd.cli.search.Monitor;
import org.lvd.cli.search.Request;
import org.lvd.cli.search.SearchFiles;
import org.lvd.cli.search.SearchFormat;
import org.lvd.cli.search.Searching;
import org.lvd.cli.search.Support;
import org.lvd.search.TreeSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "search",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Find the maximum-likelihood tree of an alignment, with a model and branch supports.",
      "After Ctrl-C or a kill, the same command resumes."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd search --msa genes.fasta --out genes",
      "  lvd search --msa x.phy --model GTR+G --effort quick --support none --out x",
      "  lvd search --msa x.phy --outgroup Mus,Rattus --support bootstrap --out x"
    })
final class SearchCommand implements Callable<Integer> {
  private static final int USUAL_REPLICATES = 100;
  private static final int MOST_REPLICATES = 100_000;
  private static final Path STANDARD_INPUT = Path.of("-");

  @Spec private CommandSpec spec;

  @Option(
      names = "--msa",
      required = true,
      paramLabel = "FILE",
      description =
          "The alignment in FASTA, PHYLIP, NEXUS, Clustal, Stockholm or MSF; - is standard input.")
  private Path alignment;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PREFIX",
      description =
          "Write the tree to PREFIX.nwk, the model to PREFIX.model and PREFIX.nex, and a page to PREFIX.html.")
  private String prefix = "";

  @Option(
      names = "--model",
      paramLabel = "STRING|FILE",
      description =
          "auto (the default) chooses one by BIC. Or a model such as GTR+FO+G4 or LG+R4, or a"
              + " partition file; of several, the best by BIC is used.")
  private List<String> models = List.of(Candidates.AUTO);

  @Mixin private ModelOptions modelOptions;

  @Mixin private PartLengthsOption partLengths;

  @Option(names = "--all-sites", description = InputOptions.ALL_SITES)
  private boolean allSites;

  @Option(
      names = "--tree",
      paramLabel = "FILE",
      description = "Start from these trees of all the sequences. They need no lengths.")
  private @Nullable Path trees;

  @Option(
      names = "--outgroup",
      paramLabel = "NAME[,NAME...]",
      description = "Root the written tree on the branch to these sequences.")
  private List<String> outgroup = List.of();

  @Option(
      names = "--effort",
      paramLabel = "quick|normal|thorough",
      description = "How long to try (default: normal).")
  private TreeSearch.Effort effort = TreeSearch.Effort.NORMAL;

  @Option(
      names = "--support",
      split = ",",
      paramLabel = "KIND",
      description =
          "none, or any of sh-alrt, abayes, bootstrap and transfer (default: sh-alrt,abayes).")
  private List<String> supports = List.of("sh-alrt", "abayes");

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "The replicates of bootstrap and transfer, each a search (default: 100).")
  private @Nullable Integer replicates;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Only find part I of N of the replicates, and keep them in PREFIX.checkpoint.")
  private @Nullable String shard;

  @Option(
      names = "--merge",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Take the replicates from these checkpoints of shards, or folders of them.")
  private List<Path> merged = List.of();

  @Mixin private SiteTables tables;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private long seed = 1;

  @Mixin private ThreadsOption threads;

  @Option(names = "--force", description = "Replace output files that exist.")
  private boolean force;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Request request = request();
    Shard part = shard == null ? null : Shard.parse(shard);
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    SearchFormat format = json ? SearchFormat.JSON : SearchFormat.TEXT;
    List<Path> inputs = new ArrayList<>(merged);
    inputs.addAll(List.of(input(alignment), SearchFiles.checkpoint(prefix)));
    try (Outputs outputs = new Outputs(force, inputs);
        Interruption interruption = new Interruption()) {
      Monitor monitor = new Monitor(err, interruption::isRequested);
      Data data = read();
      SearchFiles files = new SearchFiles(outputs, prefix, tables, request);
      if (part == null) {
        files.check(data);
      }
      interruption.defer();
      try (Searching searching = new Searching(data, request, files, monitor)) {
        return status(
            part == null ? searching.run(merged, format, out) : searching.shard(part, format, out));
      } finally {
        out.flush();
        err.flush();
      }
    }
  }

  private static int status(Searching.Ending ending) {
    return switch (ending) {
      case DONE -> 0;
      case NOT_CONVERGED -> Failures.CHECK_FAILED;
      case INCOMPLETE -> Failures.INCOMPLETE;
    };
  }

  /** Checks this command, and cuts its bootstrap into tasks. */
  JobArray spread(List<String> command, int shards, Path folder) {
    Request request = request();
    if (request.replicates() == 0) {
      throw needsBootstrap("slurm");
    } else if (alignment.equals(STANDARD_INPUT) || STANDARD_INPUT.equals(trees)) {
      throw new InputException("the tasks cannot read standard input; name a file");
    }
    try (Outputs outputs = new Outputs(force, List.of())) {
      Data data = read();
      JobArray jobs =
          new BootstrapArray(command, request.replicates(), data.estimate(effort), shards, folder);
      new SearchFiles(outputs, prefix, tables, request).check(data);
      return jobs;
    }
  }

  private Request request() {
    Set<Support> kinds = Support.parse(supports);
    int count = Objects.requireNonNullElse(replicates, USUAL_REPLICATES);
    if (kinds.stream().noneMatch(Support::needsReplicates)) {
      for (String option : List.of("--replicates", "--shard", "--merge")) {
        if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
          throw needsBootstrap(option);
        }
      }
      count = 0;
    } else if (count < 1 || count > MOST_REPLICATES) {
      throw new InputException(
          "--replicates %s is out of range; give 1 to %s".formatted(count, MOST_REPLICATES));
    } else if (shard != null && Shard.parse(shard).index() > count) {
      throw new InputException(
          "shard %s would have none of the %s replicates; use fewer shards"
              .formatted(shard, count));
    } else if (shard != null && !merged.isEmpty()) {
      throw new InputException("--shard and --merge exclude each other; merge once the shards end");
    }
    return new Request(effort, seed, threads.count(), kinds, count);
  }

  private static InputException needsBootstrap(String what) {
    return new InputException(what + " is for the bootstrap; add --support bootstrap or transfer");
  }

  private Data read() {
    if (alignment.equals(STANDARD_INPUT) && alignment.equals(trees)) {
      throw new InputException("--tree and --msa cannot both be standard input; name a file");
    }
    Candidates candidates =
        Candidates.of(models, name -> partLengths.apply(modelOptions.freeModel(name)));
    Path file = input(alignment);
    Alignment rows =
        Inputs.readAlignment(file, allSites, modelOptions.hasPartitions(), candidates.firstModel());

    rows = modelOptions.constantSites.apply(rows, rows.names(), candidates.firstModel());
    return new Data(file, rows, candidates, trees == null ? null : input(trees), outgroup);
  }

  private static Path input(Path file) {
    return file.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : file;
  }
}
