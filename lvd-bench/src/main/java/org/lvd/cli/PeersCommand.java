package org.lvd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.datasets.Pair;
import org.lvd.bench.datasets.Pairs;
import org.lvd.bench.peers.EngineName;
import org.lvd.bench.peers.Peers;
import org.lvd.bench.peers.PeersSettings;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.workload.Measures;
import org.lvd.io.Models;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "peers",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    subcommands = {PeersFitCommand.class, PeersSearchCommand.class},
    description = {
      "Time the engine beside libpll, libpll-2 and BEAGLE: peers.csv.",
      "All engines get the same data, lengths and edits. The exit status is 1 if they disagree on"
          + " a log-likelihood. A peer that is absent is listed with how to install it."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd peers my-pairs --out results/peers",
      "  lvd peers my-pairs --libpll2 ~/.local --threads 1,2 --out results/threads",
      "  lvd peers my-pairs --measures edit,neighbour-edit --out results/edits-only",
      "  lvd peers my-pairs --engines lvd,libpll --model JC --out results/jc"
    })
@SuppressWarnings("NullAway.Init")
final class PeersCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..*",
      paramLabel = "DIR",
      description = "The folder of one tree and alignment, or a collection of such pairs.")
  private List<Path> folders = new ArrayList<>();

  @Mixin private OutputFolder output;

  @Option(
      names = "--model",
      paramLabel = "STRING|FILE",
      description = "The model. Default: a fixed GTR+G4, and LG+G4 for protein.")
  private @Nullable String model;

  @Option(
      names = "--engines",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "lvd,libpll,libpll2,beagle",
      description = "The engines to time. Default: ${DEFAULT-VALUE}.")
  private List<String> engines;

  @Option(
      names = "--libpll2",
      paramLabel = "PREFIX",
      description = "Where libpll-2 is installed: the folder with include/libpll/pll.h and lib/.")
  private @Nullable Path libpll2;

  @Option(
      names = "--threads",
      split = ",",
      paramLabel = "N",
      defaultValue = "1",
      description = "Thread counts for lvd; the peers have one. Default: ${DEFAULT-VALUE}.")
  private List<Integer> threads;

  @Option(
      names = "--measures",
      split = ",",
      paramLabel = "NAME",
      description =
          "What to time, of: full, edit, neighbour-edit, nni, spr, branch-fits, far-fit, regrafts,"
              + " gradient. Default: all.")
  private @Nullable List<String> measures;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      defaultValue = "1.5",
      description = "Timing per data set; large sets take longer. Default: ${DEFAULT-VALUE}.")
  private double seconds;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description = "Seeds the lengths and edits. Default: ${DEFAULT-VALUE}.")
  private long seed;

  @Override
  public Integer call() {
    if (folders.isEmpty()) {
      throw new InputException("DIR is missing; name a folder of trees and alignments");
    }
    PeersSettings settings = settings();
    List<Pair> pairs = folders.stream().flatMap(folder -> Pairs.find(folder).stream()).toList();
    Peers peers = new Peers(settings);
    CommandLine line = spec.commandLine();
    try (ResultFolder folder = output.open(spec)) {
      return peers.run(pairs, folder, line.getOut(), line.getErr()) ? 0 : 1;
    }
  }

  private PeersSettings settings() {
    if (threads.isEmpty() || threads.stream().anyMatch(n -> n < 1 || n > MOST_THREADS)) {
      throw new InputException(
          "--threads is " + threads + "; give counts from 1 to " + MOST_THREADS);
    }
    if (seconds <= 0 || !Double.isFinite(seconds)) {
      throw new InputException("--seconds is " + seconds + "; give a time above 0");
    }
    if (engines.contains("iqtree") || (measures != null && measures.contains("fit"))) {
      throw new InputException(
          "fits and IQ-TREE have a command of their own: lvd peers fit DIR --model GTR+FO+G4 --bare --out DIR");
    }
    if (engines.isEmpty()) {
      throw new InputException("--engines is empty; choose from " + List.of(EngineName.values()));
    }
    return new PeersSettings(
        EnumSet.copyOf(
            engines.stream()
                .map(name -> ProgramsCommand.named(List.of(EngineName.values()), name))
                .toList()),
        threads.stream().distinct().sorted().toList(),
        Optional.ofNullable(libpll2),
        Optional.ofNullable(model).map(Models::parseOrRead),
        measures == null ? Measures.ALL : Measures.ALL.named(measures),
        seconds,
        seed);
  }
}
