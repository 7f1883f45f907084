package org.lvd.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.gate.Gate;
import org.lvd.bench.gate.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Check LvD, or a method of your own, for regressions against a git revision or a baseline.",
      "Counts must not grow. Against a revision, a loss of 15%% in any time ratio fails, on any"
          + " machine. A baseline holds times more loosely, and only on its own kind of CPU, kernel"
          + " and Java version. The exit status is 1 after a regression, and 3 if a measure is"
          + " undecided or could not be held."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd check --against HEAD                  (your uncommitted changes)",
      "  lvd check --against main --summary gate.md --history gate.csv",
      "  lvd check --extension Mine.java --against main   (in your own repository)",
      "  lvd check --baseline mine.csv --update    (before a change)",
      "  lvd check --baseline mine.csv --verbose   (after it)"
    })
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--against",
      paramLabel = "REV",
      description = "Builds this git revision, and times it in turns with this code.")
  private @Nullable String against;

  @Option(
      names = "--extension",
      paramLabel = "FILE",
      description =
          "In place of LvD, times the methods in this .java file, jar or folder of classes against the copy in REV of the working folder's repository. May be repeated.")
  private List<Path> extensions = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "The baseline. Default: results/baseline.csv of the project.")
  private @Nullable Path baseline;

  @Option(names = "--update", description = "Measures, and rewrites the baseline.")
  private boolean update;

  @Option(names = "--verbose", description = "Prints every measure, not only the regressions.")
  private boolean verbose;

  @Option(names = "--summary", paramLabel = "FILE", description = "Writes a Markdown table.")
  private @Nullable Path summary;

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "Appends one CSV row per measure. 'lvd plot FILE' draws them.")
  private @Nullable Path history;

  @Override
  public Integer call() throws IOException {
    Path home = Path.of(System.getProperty("lvd.home", ""));

    Path file = Objects.requireNonNullElse(baseline, home.resolve(Gate.BASELINE));
    Gate gate = new Gate(file, spec.commandLine().getOut(), spec.commandLine().getErr());
    Reports reports = new Reports(verbose, summary, history);
    if (!extensions.isEmpty()) {
      if (against == null || update || baseline != null) {
        throw new ParameterException(
            spec.commandLine(),
            "--extension needs --against REV, and takes no --baseline or --update");
      }
      return status(
          gate.checkExtension(extensions, against, Path.of("").toAbsolutePath(), reports));
    }
    Gate.checkStartedInLvd(home, Path.of(""));
    if (update) {
      if (against != null || summary != null || history != null) {
        throw new ParameterException(
            spec.commandLine(),
            "--update compares nothing, so it takes no --against, --summary or --history");
      }
      gate.update();
      return 0;
    }
    spec.commandLine().getErr().println("checking the LvD in " + home.toAbsolutePath());
    return status(
        against == null ? gate.check(reports) : gate.checkAgainst(against, home, reports));
  }

  private static int status(Gate.Result result) {
    return switch (result) {
      case PASSED -> 0;
      case FAILED -> Failures.CHECK_FAILED;
      case INCOMPLETE -> Failures.INCOMPLETE;
    };
  }
}
