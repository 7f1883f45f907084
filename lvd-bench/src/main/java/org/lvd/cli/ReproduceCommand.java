package org.lvd.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.experiment.Preset;
import org.lvd.bench.experiment.Reproduction;
import org.lvd.bench.results.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "reproduce",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Run the paper's experiments, then draw the figures and the report.",
      "Stop it at any time: the same command resumes. A larger preset, more data or more methods on the same --out do only what is missing."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd reproduce",
      "  lvd reproduce --preset standard --data treebase --out results/mine",
      "  lvd reproduce --preset paper --dry-run"
    })
final class ReproduceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private MasterSeed seed;
  @Mixin private MethodOptions.WithReplicates methods;
  @Mixin private ExtensionOption extensions;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = {
        "quick (the default): the small corner of the grid.",
        "standard: all of the grid, with few replicates.",
        "paper: its 14,400 runs."
      })
  private String preset = Preset.QUICK.toString();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "A local folder of real trees and alignments, timed under JC, or LG if protein. May be repeated.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results (default: results/PRESET).")
  private @Nullable Path output;

  @Option(
      names = "--dry-run",
      description = "List the runs, and estimate time and memory for all and for those left to do.")
  private boolean dryRun;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Preset chosen = Preset.parse(preset);
    Reproduction reproduction =
        new Reproduction(chosen, data, seed.value(), methods.value(extensions.value()));
    Path path = output == null ? resultsFolder().resolve(chosen.toString()) : output;
    if (dryRun) {
      reproduction.list(out);
      out.flush();
      reproduction.preview(path).forEach(err::println);
      return 0;
    }
    try (ResultFolder folder = ResultFolder.open(path, LvdCommand.asTyped(spec))) {
      List<String> undone = reproduction.complete(folder, err);
      List<Path> files = PlotCommand.draw(path, List.of(), err);
      out.println("Figures: " + path.resolve("figures").toAbsolutePath().normalize());
      out.println("Report:  " + files.get(files.size() - 1).toAbsolutePath().normalize());
      return Failures.statusAfter(undone, err);
    }
  }

  /** Returns the clone's own, which git ignores; an installed copy writes in the working folder. */
  private static Path resultsFolder() {
    Path home = Path.of(System.getProperty("lvd.home", ""));
    boolean isClone = Files.exists(home.resolve("pom.xml")) && Files.isWritable(home);
    return isClone ? home.resolve("results") : Path.of("results");
  }
}
