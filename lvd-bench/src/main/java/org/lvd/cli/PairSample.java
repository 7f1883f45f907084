package org.lvd.cli;

import java.nio.file.Path;
import java.util.List;
import org.lvd.bench.experiment.RealData;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose the real data sets to search. */
@SuppressWarnings("NullAway.Init")
final class PairSample {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Folders with pairs of a tree and an alignment, at any depth.")
  private List<Path> folders;

  @Option(
      names = "--min-taxa",
      paramLabel = "N",
      description = "Take only pairs whose tree can be read and has so many taxa or more.")
  private int minTaxa;

  @Option(
      names = "--max-pairs",
      paramLabel = "N",
      description = "Draw so many of them from each collection, by --seed.")
  private int maxPairs = Integer.MAX_VALUE;

  RealData value(long masterSeed) {
    return RealData.pairsIn(folders).sampleOfUsable(maxPairs, minTaxa, masterSeed);
  }
}
