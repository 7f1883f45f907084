package org.lvd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.RealData;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.peers.FitProgram;
import org.lvd.bench.peers.Fits;
import org.lvd.plots.internal.claims.FitRatios;
import org.lvd.plots.internal.data.FitRun;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Time fits on a given topology beside IQ-TREE and codeml: fits.csv.",
      "Each is a whole process on one core. If one fails or is cut off, the exit status is 3."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd peers fit my-pairs --model GTR+FO+G4 --bare --out results/bare",
      "  lvd peers fit my-genes --model GY+F3X4+M8 --out results/fits",
      "  lvd peers fit proteins --model LG+G4 --heap 2048 --out results/fits"
    })
@SuppressWarnings("NullAway.Init")
final class PeersFitCommand extends ProgramsCommand {
  @Option(
      names = "--model",
      required = true,
      paramLabel = "STRING",
      description = "The model to fit, spelled so that all the programs read it alike.")
  private String model;

  @Option(
      names = "--programs",
      split = ",",
      paramLabel = "NAME",
      description =
          "Of: lvd, iqtree, codeml-0, codeml-1 (default: all that are installed and have the model).")
  private @Nullable List<String> names;

  @Option(names = "--bare", description = "Give the programs the tree without its lengths.")
  private boolean bare;

  @Option(names = "--heap", paramLabel = "MB", description = "The most heap that lvd may take.")
  private int heap;

  private Set<String> asked = Set.of();

  @Override
  Experiment planWhole(long masterSeed, Extensions extensions) {
    if (heap < 0) {
      throw new InputException("--heap is " + heap + "; give megabytes, such as 2048");
    }
    Fits.Job job = new Fits.Job(model, bare, limit(), heap);
    RealData data = sample.value(masterSeed);
    asked = Set.copyOf(data.pairs().stream().map(pair -> pair + " under " + model).toList());
    return new Fits(job, masterSeed)
        .plan(data, programs(List.of(FitProgram.values()), names, one -> one.obstacle(job)));
  }

  /** Covers the data sets and the model that were named, with all programs that the folder has. */
  @Override
  int summarise(List<Map<String, String>> rows, PrintWriter out) {
    List<FitRun> runs =
        rows.stream()
            .map(row -> FitRun.of(Row.of(Schema.FITS, row)))
            .filter(run -> asked.contains(run.job()))
            .toList();
    runs.stream().map(FitRatios::line).forEach(out::println);
    FitRatios.of(runs).forEach(out::println);
    return Failures.statusAfter(
        runs.stream()
            .filter(run -> !run.finished() && (names == null || names.contains(run.program())))
            .map(run -> FitRatios.line(run) + "; delete its line in fits.csv to try again")
            .toList(),
        command.commandLine().getErr());
  }
}
