package org.lvd.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lvd.InputException;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Heights;
import org.lvd.bench.experiment.Medians;
import org.lvd.bench.experiment.RealData;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.simulation.Shapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "heights",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Compare the heights of the two decompositions: heights.csv.",
      "The default is 100 replicates, on 13 sizes from 10 to 7000 taxa."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd heights --taxa 100,1000,7000 --replicates 20 --out results/heights",
      "  lvd heights --trees datasets/example --out results/heights"
    })
final class HeightsCommand extends ExperimentCommand {
  @Mixin private TreeOptions randomTrees;

  @Option(
      names = "--trees",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Measure real trees instead: a tree file, or a folder of them at any depth.")
  private List<Path> paths = new ArrayList<>();

  @Override
  Experiment plan(long masterSeed, Extensions extensions) {
    if (paths.isEmpty()) {
      Shapes shapes = Shapes.with(extensions);
      return Heights.of(randomTrees.sample(shapes, Heights.TAXA, 100, masterSeed), shapes);
    }
    if (randomTrees.anyGiven()) {
      throw new InputException(
          "--trees measures real trees; leave out --shapes, --taxa and --replicates, which choose random ones");
    }
    RealData trees = RealData.treesIn(paths);
    trees.checkIfSingleTreeFile();
    return Heights.of(trees);
  }

  @Override
  int summarise(List<Map<String, String>> rows, PrintWriter out) {
    boolean real = !paths.isEmpty();
    List<Map<String, String>> own =
        rows.stream().filter(row -> "empirical".equals(row.get("shape")) == real).toList();
    new Medians(own, "ratio").print(out, real ? List.of("collection") : List.of("shape", "taxa"));
    return 0;
  }
}
