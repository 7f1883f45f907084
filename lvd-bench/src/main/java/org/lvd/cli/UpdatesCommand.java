package org.lvd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Medians;
import org.lvd.bench.experiment.Updates;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.simulation.Shapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "updates",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Count the mergers redone after k random tips change: updates.csv.",
      "The default is 100 replicates, on 1000 taxa. k goes from 1 to all tips."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd updates --out results/updates",
      "  lvd updates --shapes uniform --taxa 10000 --out results/large"
    })
final class UpdatesCommand extends ExperimentCommand {
  @Mixin private TreeOptions trees;

  @Override
  Experiment plan(long masterSeed, Extensions extensions) {
    Shapes shapes = Shapes.with(extensions);
    return Updates.of(trees.sample(shapes, List.of(1000), 100, masterSeed), shapes);
  }

  @Override
  int summarise(List<Map<String, String>> rows, PrintWriter out) {
    List<Map<String, String>> decades =
        rows.stream().filter(row -> row.getOrDefault("changed_tips", "").matches("10*")).toList();
    new Medians(decades, "ratio").print(out, List.of("shape", "taxa", "changed_tips"));
    return 0;
  }
}
