package org.lvd.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lvd.bench.cluster.ShellWords;
import org.lvd.bench.experiment.Backlog;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Medians;
import org.lvd.bench.experiment.Role;
import org.lvd.bench.experiment.Runner;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.SavedFolder;
import org.lvd.bench.results.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that plans one experiment and completes it in a result folder. */
abstract class ExperimentCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private OutputFolder output;
  @Mixin private MasterSeed seed;
  @Mixin private ExtensionOption extensions;

  @Option(
      names = "--dry-run",
      description = "List the runs, and estimate time and memory for all and for those left to do.")
  private boolean dryRun;

  /** Checks the options and plans the runs, writing nothing. */
  abstract Experiment plan(long masterSeed, Extensions extensions);

  /** Prints a first look at the finished rows, and returns the exit status. */
  abstract int summarise(List<Map<String, String>> rows, PrintWriter out);

  final Experiment plan() {
    return plan(seed.value(), extensions.value());
  }

  @Override
  public final Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Experiment experiment = plan();
    List<SavedFolder> others = doneElsewhere();
    if (dryRun) {
      experiment.list(out);
      out.println(experiment.forecast());
      out.flush();
      Backlog.preview(experiment, output.named(), others).ifPresent(err::println);
      return 0;
    }
    try (ResultFolder folder = output.open(spec)) {
      Runner.Outcome outcome = Runner.complete(experiment, folder, others, err);
      List<Table> tables = outcome.tables();
      Table results = tables.get(0);
      int status = results.size() == 0 ? 0 : summarise(results.rows(), out);
      out.println("%s: %s rows".formatted(results.file(), results.size()));
      for (Table table : tables) {
        Role role = Role.of(table.layout());
        if (role == Role.SKIPPED && table.size() > 0) {
          out.println("%s: %s rows".formatted(table.file(), table.size()));
        } else if (role == Role.METHODS) {
          Medians.printMethods(out, experiment.naming(), table.rows());
          out.println("%s: %s rows".formatted(table.file(), table.size()));
        }
      }
      if (results.size() > 0 && isDrawn()) {
        err.println("Draw the figures with: lvd plot " + quoted(folder.path()));
      }
      int incomplete = Failures.statusAfter(outcome.undone(), err);
      return status == 0 ? incomplete : status;
    }
  }

  /** Returns the folders whose runs are not to be done again. */
  List<SavedFolder> doneElsewhere() {
    return List.of();
  }

  /** Returns whether these rows are ready for {@code plot}. */
  boolean isDrawn() {
    return true;
  }

  private static String quoted(Path path) {
    return ShellWords.quote(path.toString());
  }
}
