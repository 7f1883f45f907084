package org.lvd.bench.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.experiment.TreeSample;
import org.lvd.sim.Shape;
import picocli.CommandLine.Option;

/** The options that choose random trees. Each command has its own defaults, named in its help. */
final class TreeOptions {
  @Option(
      names = "--shapes",
      split = ",",
      paramLabel = "SHAPE",
      description = "Any of yule, beta-critical, uniform and caterpillar (default: all).")
  private @Nullable List<String> shapes;

  @Option(names = "--taxa", split = ",", paramLabel = "N", description = "The numbers of taxa.")
  private @Nullable List<Integer> taxa;

  @Option(names = "--replicates", paramLabel = "N", description = "Runs of each combination.")
  private @Nullable Integer replicates;

  TreeSample sample(List<Integer> defaultTaxa, int defaultReplicates, long seed) {
    return new TreeSample(
        shapes == null ? List.of(Shape.values()) : shapes.stream().map(Shape::parse).toList(),
        Objects.requireNonNullElse(taxa, defaultTaxa),
        Objects.requireNonNullElse(replicates, defaultReplicates),
        seed);
  }

  boolean anyGiven() {
    return shapes != null || taxa != null || replicates != null;
  }
}
