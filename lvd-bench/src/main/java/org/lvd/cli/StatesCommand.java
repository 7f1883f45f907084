package org.lvd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Grid;
import org.lvd.bench.experiment.States;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.simulation.Shapes;
import org.lvd.plots.internal.claims.StatesAnswer;
import org.lvd.plots.internal.data.StatesRun;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "states",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Time pruning against LvD and lvd-planned by number of states: states.csv.",
      "The default is 5 replicates, on 1000 taxa, under equal rates."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd states --out results/states",
      "  lvd states --states 4,8,16 --shapes caterpillar --out results/ladders"
    })
@SuppressWarnings("NullAway.Init")
final class StatesCommand extends ShardedCommand {
  @Mixin private TreeOptions trees;

  @Option(
      names = "--states",
      split = ",",
      paramLabel = "N",
      defaultValue = "2,4,20,61",
      description = "The numbers of states (default: ${DEFAULT-VALUE}).")
  private List<Integer> counts;

  @Option(
      names = "--sites",
      split = ",",
      paramLabel = "N",
      defaultValue = "1000",
      description = "The lengths of the alignments (default: ${DEFAULT-VALUE}).")
  private List<Integer> sites;

  @Option(
      names = "--heights",
      split = ",",
      paramLabel = "H",
      defaultValue = "0.01,0.001,0.0001",
      description = "Substitutions per site from root to tip (default: ${DEFAULT-VALUE}).")
  private List<Double> heights;

  @Override
  Experiment planWhole(long masterSeed, Extensions extensions) {
    Shapes shapes = Shapes.with(extensions);
    Grid grid = new Grid(trees.sample(shapes, List.of(1000), 5, masterSeed), sites, heights);
    return new States(grid, counts).plan(shapes);
  }

  @Override
  int summarise(List<Map<String, String>> rows, PrintWriter out) {
    StatesAnswer.of(rows.stream().map(row -> StatesRun.of(Row.of(Schema.STATES, row))).toList())
        .forEach(out::println);
    return 0;
  }
}
