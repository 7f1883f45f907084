package org.lvd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Grid;
import org.lvd.bench.experiment.Medians;
import org.lvd.bench.experiment.Sweep;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.simulation.Shapes;
import org.lvd.io.Models;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Time pruning against LvD on a grid of simulated data: sweep.csv.",
      "The default is 5 replicates, on 100 and 1000 taxa."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd sweep --taxa 1000 --sites 10000 --heights 0.001 --out results/first",
      "  lvd sweep --taxa 100,1000,10000 --sites 1000,10000,100000 --dry-run",
      "  lvd sweep --methods lvd-planned,engine --out results/first",
      "  lvd sweep --replicates 2 --against-itself --out results/control"
    })
final class SweepCommand extends ShardedCommand {
  private static final double MOST_BIAS = 0.03;

  @Mixin private TreeOptions trees;
  @Mixin private MethodOptions.WithReplicates methods;

  @Option(
      names = "--sites",
      split = ",",
      paramLabel = "N",
      description =
          "The lengths of the alignments; a codon is 3 sites (default: 1000,10000, or 999,9999 with codons).")
  private @Nullable List<Integer> sites;

  @Option(
      names = "--heights",
      split = ",",
      paramLabel = "H",
      defaultValue = "0.1,0.01,0.001,0.0001",
      description = "Substitutions per site from root to tip (default: ${DEFAULT-VALUE}).")
  private List<Double> heights;

  @Option(
      names = "--model",
      paramLabel = "STRING|FILE",
      description = "The model that evolves and scores the alignments (default: JC).")
  private String model = "JC";

  @Option(
      names = "--branch-lengths",
      paramLabel = "paper|clock",
      description = "As the paper's program makes them (the default), or all clock-like.")
  private String branchLengths = "paper";

  @Option(
      names = "--against-itself",
      description =
          "Time pruning against a second pruning: control.csv. Exits 1 unless the median ratio is 1.00 within 0.03.")
  private boolean againstItself;

  @Override
  Experiment planWhole(long masterSeed, Extensions extensions) {
    Shapes shapes = Shapes.with(extensions);
    Model evolution = Models.parseOrRead(model);
    List<Integer> lengths =
        Objects.requireNonNullElse(
            sites, Sweep.hasCodons(evolution) ? List.of(999, 9999) : List.of(1000, 10_000));
    Grid grid = new Grid(trees.sample(shapes, List.of(100, 1000), 5, masterSeed), lengths, heights);
    Sweep sweep =
        new Sweep(
            grid, shapes, BranchLengths.parse(branchLengths), evolution, methods.value(extensions));
    return againstItself ? sweep.planControl() : sweep.plan();
  }

  @Override
  int summarise(List<Map<String, String>> rows, PrintWriter out) {
    Medians speedups = new Medians(rows, "speedup");
    speedups.print(out, List.of("shape", "height"));
    if (!againstItself) {
      return 0;
    }
    boolean unbiased = Math.abs(speedups.overall() - 1) <= MOST_BIAS;
    out.println(
        String.format(
            Locale.ROOT,
            "pruning against itself: the median ratio %.3f is %s 1.00 within %.2f",
            speedups.overall(),
            unbiased ? "equal to" : "not",
            MOST_BIAS));
    return unbiased ? 0 : Failures.CHECK_FAILED;
  }

  @Override
  boolean isDrawn() {
    return !againstItself && super.isDrawn();
  }
}
