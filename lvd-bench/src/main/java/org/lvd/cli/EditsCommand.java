package org.lvd.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.edits.Ageing;
import org.lvd.bench.edits.Edits;
import org.lvd.bench.edits.EditsSettings;
import org.lvd.bench.edits.EditsSummary;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.Table;
import org.lvd.sim.Shape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "edits",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Time edits and moves against the number of taxa: edits.csv.",
      "The engine makes the same edits, moves and full evaluations on pruning's decomposition and on its"
          + " own, on clock-like random trees under a fixed GTR+G4."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd edits --out results/edits",
      "  lvd edits --shapes caterpillar --taxa 100,1000 --out results/ladders",
      "  lvd edits --after-moves 1000000 --out results/ageing"
    })
@SuppressWarnings("NullAway.Init")
final class EditsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private OutputFolder output;

  @Option(
      names = "--brief",
      description = "Defaults to 3000 taxa at most, and one short replicate.")
  private boolean brief;

  @Option(
      names = "--shapes",
      split = ",",
      paramLabel = "SHAPE",
      description = "Default: yule,beta-critical,uniform,caterpillar.")
  private @Nullable List<String> shapes;

  @Option(
      names = "--taxa",
      split = ",",
      paramLabel = "N",
      description = "The sizes of the trees. Default: 100,300,1000,3000,10000.")
  private @Nullable List<Integer> taxa;

  @Option(
      names = "--sites",
      paramLabel = "N",
      description = "The alignment's length. Default: 500.")
  private @Nullable Integer sites;

  @Option(
      names = "--height",
      paramLabel = "H",
      description = "Substitutions per site from root to tip. Default: 0.01.")
  private @Nullable Double height;

  @Option(names = "--replicates", paramLabel = "N", description = "Trees of each kind. Default: 3.")
  private @Nullable Integer replicates;

  @Option(
      names = "--measures",
      split = ",",
      paramLabel = "NAME",
      description = "Times only some of: full, edit, neighbour-edit, nni, spr. Default: all.")
  private @Nullable List<String> measures;

  @Option(
      names = "--after-moves",
      paramLabel = "N",
      description =
          "In place of the measures, time edits after N accepted moves beside a freshly built"
              + " engine, with the memory of each: ageing.csv. Defaults to one Yule tree of 100 taxa.")
  private @Nullable Long moves;

  @Option(names = "--seconds", paramLabel = "S", description = "Timing per tree. Default: 0.3.")
  private @Nullable Double seconds;

  @Option(names = "--seed", paramLabel = "N", description = "The master seed. Default: 1.")
  private long seed = 1;

  @Override
  public Integer call() {
    EditsSettings defaults =
        moves == null ? EditsSettings.defaults(brief, seed) : Ageing.defaults(seed);
    EditsSettings settings =
        new EditsSettings(
            shapes == null ? defaults.shapes() : shapes.stream().map(Shape::parse).toList(),
            requireNonNullElse(taxa, defaults.taxa()),
            requireNonNullElse(sites, defaults.sites()),
            requireNonNullElse(height, defaults.height()),
            requireNonNullElse(replicates, defaults.replicates()),
            measures == null ? defaults.measures() : defaults.measures().named(measures),
            requireNonNullElse(seconds, defaults.seconds()),
            seed);
    if (moves != null) {
      return age(new Ageing(settings, moves));
    }
    try (ResultFolder folder = output.open(spec)) {
      Table table = Edits.run(folder, settings, spec.commandLine().getErr());
      EditsSummary.print(table, settings.measures(), spec.commandLine().getOut());
    }
    return 0;
  }

  private int age(Ageing ageing) {
    if (measures != null) {
      throw new InputException("--after-moves times edits alone; leave out --measures");
    }
    try (ResultFolder folder = output.open(spec)) {
      ageing.run(folder, spec.commandLine().getOut(), spec.commandLine().getErr());
    }
    return 0;
  }
}
