package org.lvd.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.cli.score.Inputs;
import org.lvd.io.Clock;
import picocli.CommandLine.Option;

/** The options of a command that reads trees and an alignment. */
final class InputOptions {
  static final String ALL_SITES =
      "Count each site once, whatever a NEXUS alignment excludes or weighs.";

  /** What the lengths in the tree file are. */
  enum Lengths {
    AUTO,
    TIME,
    SUBSTITUTIONS
  }

  @Option(
      names = "--tree",
      required = true,
      paramLabel = "FILE",
      description =
          "One or many trees in Newick or NEXUS, or a log of RevBayes; - is standard input.")
  private Path trees;

  @Option(
      names = "--msa",
      required = true,
      paramLabel = "FILE",
      description =
          "The alignment in FASTA, PHYLIP, NEXUS, Clustal, Stockholm or MSF; - is standard input.")
  private Path alignment;

  @Option(
      names = "--lengths",
      paramLabel = "auto|time|substitutions",
      description =
          "What the lengths are. time applies the trees' rates, and substitutions takes"
              + " the lengths as written. By default the trees and the alignment tell.")
  private Lengths lengths = Lengths.AUTO;

  @Option(
      names = "--clock-rate",
      paramLabel = "RATE",
      description =
          "For time trees: substitutions per site and unit of time, by which each length is multiplied.")
  private @Nullable Double clockRate;

  @Option(names = "--all-sites", description = ALL_SITES)
  private boolean allSites;

  Inputs inputs(ModelOptions models) {
    return new Inputs(
        input(trees),
        input(alignment),
        clock(),
        allSites,
        models.hasPartitions(),
        models.constantSites);
  }

  private Clock clock() {
    if (clockRate == null) {
      return switch (lengths) {
        case AUTO -> Clock.auto();
        case TIME -> Clock.ownRates();
        case SUBSTITUTIONS -> Clock.asWritten();
      };
    } else if (!(clockRate > 0 && Double.isFinite(clockRate))) {
      throw new InputException(
          "--clock-rate is " + clockRate + "; give a positive number such as 0.001");
    } else if (lengths == Lengths.SUBSTITUTIONS) {
      throw new InputException(
          "--clock-rate is for lengths in time; leave out it or --lengths substitutions");
    }
    return Clock.strict(clockRate);
  }

  private Path input(Path file) {
    if (!file.toString().equals("-")) {
      return file;
    } else if (trees.equals(alignment)) {
      throw new InputException("--tree and --msa cannot both be standard input; name a file");
    }
    return Path.of("/dev/stdin");
  }
}
