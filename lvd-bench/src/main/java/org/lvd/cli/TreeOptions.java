package org.lvd.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.experiment.TreeSample;
import org.lvd.bench.simulation.Shapes;
import picocli.CommandLine.Option;

/** The options that choose random trees. Each command has its own defaults, named in its help. */
final class TreeOptions {
  @Option(
      names = "--shapes",
      split = ",",
      paramLabel = "SHAPE",
      description =
          "Any of yule, beta-critical, uniform and caterpillar (the default), or those of an --extension.")
  private @Nullable List<String> shapes;

  @Option(names = "--taxa", split = ",", paramLabel = "N", description = "The numbers of taxa.")
  private @Nullable List<Integer> taxa;

  @Option(names = "--replicates", paramLabel = "N", description = "Runs of each combination.")
  private @Nullable Integer replicates;

  TreeSample sample(Shapes known, List<Integer> defaultTaxa, int defaultReplicates, long seed) {
    return new TreeSample(
        shapes == null ? Shapes.OF_THE_PAPER : shapes.stream().map(known::parse).toList(),
        Objects.requireNonNullElse(taxa, defaultTaxa),
        Objects.requireNonNullElse(replicates, defaultReplicates),
        seed);
  }

  boolean anyGiven() {
    return shapes != null || taxa != null || replicates != null;
  }
}
