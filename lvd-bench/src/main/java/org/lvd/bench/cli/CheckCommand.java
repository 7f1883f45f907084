package org.lvd.bench.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.gate.Gate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Check fixed cases for regressions against a baseline.",
      "Counts must not grow. Time ratios must stay within a tolerance that comes from their measured"
          + " noise, and are held only on the baseline's kind of CPU, kernel and Java version. The"
          + " exit status is 1 after a regression."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd check",
      "  lvd check --baseline mine.csv --update    (before a change)",
      "  lvd check --baseline mine.csv --verbose   (after it)"
    })
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "The baseline. Default: results/baseline.csv of the project.")
  private @Nullable Path baseline;

  @Option(names = "--update", description = "Measures, and rewrites the baseline.")
  private boolean update;

  @Option(names = "--verbose", description = "Prints every measure, not only the regressions.")
  private boolean verbose;

  @Override
  public Integer call() {
    Path file =
        Objects.requireNonNullElse(
            baseline, Path.of(System.getProperty("lvd.home", ""), "results", "baseline.csv"));
    Gate gate = new Gate(spec.commandLine().getOut(), spec.commandLine().getErr());
    if (update) {
      gate.update(file);
      return 0;
    }
    return gate.check(file, verbose) ? 0 : 1;
  }
}
