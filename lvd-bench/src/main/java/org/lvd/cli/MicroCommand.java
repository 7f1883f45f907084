package org.lvd.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.lvd.InputException;
import org.lvd.bench.micro.Micro;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "micro",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = {
      "Run the JMH microbenchmarks: micro.csv.",
      "They time each merger type, building a decomposition, one site from scratch, one tip update,"
          + " and the engine's full evaluation and edit. A run takes a few minutes."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd micro --out results/micro",
      "  lvd micro --filter 'merger|tip_update/yule' --out results/mergers",
      "  lvd micro --list"
    })
@SuppressWarnings("NullAway.Init")
final class MicroCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private OutputFolder output;

  @Option(names = "--brief", description = "Fewer and shorter benchmarks, on caterpillars alone.")
  private boolean brief;

  @Option(
      names = "--filter",
      paramLabel = "REGEX",
      description = "Runs only the benchmarks with a match in their name.")
  private String filter = "";

  @Option(names = "--list", description = "Prints the names of the benchmarks and runs none.")
  private boolean list;

  @Override
  public Integer call() {
    Micro micro = new Micro(brief, pattern());
    PrintWriter out = spec.commandLine().getOut();
    if (list) {
      micro.names().forEach(out::println);
      return 0;
    }
    try (ResultFolder folder = output.open(spec)) {
      Table table = micro.run(folder, spec.commandLine().getErr());
      Micro.print(table, out);
    }
    return 0;
  }

  private Pattern pattern() {
    try {
      return Pattern.compile(filter);
    } catch (PatternSyntaxException malformed) {
      throw new InputException(
          "--filter '%s' is no regular expression (%s); write one such as 'merger|tip_update'"
              .formatted(filter, malformed.getDescription()),
          malformed);
    }
  }
}
