package org.lvd.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.experiment.Empirical;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Medians;
import org.lvd.bench.experiment.Methods;
import org.lvd.bench.experiment.RealData;
import org.lvd.bench.extension.Extensions;
import org.lvd.io.Models;
import org.lvd.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "empirical",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Time pruning against LvD on real data: empirical.csv.",
      "A pair that cannot be used goes to skipped.csv, with the reason, and the exit status is then 3."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd empirical datasets/example --out results/example",
      "  lvd empirical treebase --min-taxa 101 --own-models --out results/treebase"
    })
final class EmpiricalCommand extends ShardedCommand {
  @Mixin private MethodOptions methods;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Folders with pairs of a tree and an alignment, at any depth.")
  private List<Path> folders;

  @Option(
      names = "--min-taxa",
      paramLabel = "N",
      description = "Skip trees with fewer taxa. The paper's limit is 101 (default: none).")
  private int minTaxa;

  @Option(
      names = "--max-pairs",
      paramLabel = "N",
      description =
          "Take a random sample of so many pairs of each collection, among those with --min-taxa.")
  private int maxPairs = Integer.MAX_VALUE;

  @Option(
      names = "--model",
      paramLabel = "STRING|FILE",
      description = "The model of all pairs (default: JC, as in the paper, which skips protein).")
  private @Nullable String model;

  @Option(
      names = "--protein-model",
      paramLabel = "STRING|FILE",
      description = "The model of the protein pairs, such as LG, beside a --model for DNA.")
  private @Nullable String proteinModel;

  @Option(names = "--own-models", description = "Use the model file that lies with each pair.")
  private boolean ownModels;

  @Override
  Experiment planWhole(long masterSeed, Extensions extensions) {
    if (ownModels && model != null) {
      throw new InputException("--model and --own-models exclude each other; give one");
    }
    Optional<Model> common =
        ownModels
            ? Optional.empty()
            : Optional.of(Models.parseOrRead(Objects.requireNonNullElse(model, "JC")));
    Optional<Model> protein = Optional.ofNullable(proteinModel).map(Models::parseOrRead);
    Methods further = methods.value(extensions);
    RealData data = RealData.pairsIn(folders).sample(maxPairs, minTaxa, masterSeed);
    return new Empirical(data, common, protein, minTaxa, masterSeed, further).plan();
  }

  @Override
  int summarise(List<Map<String, String>> rows, PrintWriter out) {
    new Medians(rows, "speedup")
        .print(out, proteinModel == null ? List.of("collection") : List.of("collection", "model"));
    return 0;
  }
}
