package org.lvd.cli;

import java.io.PrintWriter;
import java.util.Set;
import org.lvd.bench.cluster.ShellWords;
import org.lvd.bench.results.Build;
import org.lvd.bench.results.Machine;
import org.lvd.likelihood.Kernels;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** The top of the command line. */
@Command(
    name = "lvd",
    mixinStandardHelpOptions = true,
    versionProvider = LvdCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Phylogenetic likelihood via decomposition, and the experiments that measure it.",
    subcommands = {
      ReproduceCommand.class,
      LikelihoodCommand.class,
      FitCommand.class,
      SearchCommand.class,
      SimulateCommand.class,
      SweepCommand.class,
      StatesCommand.class,
      HeightsCommand.class,
      UpdatesCommand.class,
      EmpiricalCommand.class,
      BalanceCommand.class,
      PlotCommand.class,
      DatasetsCommand.class,
      SlurmCommand.class,
      MergeCommand.class,
      MicroCommand.class,
      EditsCommand.class,
      PeersCommand.class,
      CheckCommand.class,
      CompareCommand.class,
      BeastCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd reproduce",
      "  lvd search --msa flu.fasta --out flu",
      "  lvd likelihood --tree flu.nwk --msa flu.fasta --model 'HKY{4}+F+G4{0.5}'",
      "  lvd sweep --help",
      "",
      "Exit status: 0 done, 1 a check failed, 2 bad input or usage, 3 incomplete."
    })
public final class LvdCommand {
  private static final Set<String> COMPUTE_LIKELIHOODS =
      Set.of(
          "reproduce",
          "likelihood",
          "fit",
          "search",
          "sweep",
          "states",
          "empirical",
          "balance",
          "micro",
          "edits",
          "peers",
          "check");

  private LvdCommand() {}

  /** Runs one command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Failures failures = new Failures(err);
    try {
      int status =
          parserFor(arguments)
              .setOut(out)
              .setErr(err)
              .setParameterExceptionHandler(failures)
              .setExecutionExceptionHandler(failures)
              .setExecutionStrategy(LvdCommand::execute)
              .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
      return out.checkError() && status == 0 ? failures.outputLost() : status;
    } catch (OutOfMemoryError exhausted) {
      return failures.outOfMemory();
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Returns the parser of all commands. */
  public static CommandLine parser() {
    return configured(new CommandLine(new LvdCommand()));
  }

  /** Scripts start these three by the thousand, so they do not wait for the other parsers. */
  private static CommandLine parserFor(String[] arguments) {
    String name = arguments.length == 0 ? "" : arguments[0];
    return switch (name) {
      case "likelihood" -> parserOf(LikelihoodCommand.class);
      case "fit" -> parserOf(FitCommand.class);
      case "search" -> parserOf(SearchCommand.class);
      default -> parser();
    };
  }

  private static CommandLine parserOf(Class<?> command) {
    return configured(new CommandLine(CommandSpec.create().name("lvd")).addSubcommand(command));
  }

  private static CommandLine configured(CommandLine top) {
    top.getSubcommands().values().forEach(LvdCommand::tellVersion);
    return top.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setAllowSubcommandsAsOptionParameters(true);
  }

  private static void tellVersion(CommandLine command) {
    command.getCommandSpec().versionProvider(new Version());
    command.getSubcommands().values().forEach(LvdCommand::tellVersion);
  }

  private static int execute(ParseResult parsed) {
    ParseResult command = parsed.subcommand();
    if (command != null
        && COMPUTE_LIKELIHOODS.contains(command.commandSpec().name())
        && !command.isUsageHelpRequested()
        && !command.isVersionHelpRequested()) {
      PrintWriter err = parsed.commandSpec().commandLine().getErr();
      Kernels.notice().ifPresent(notice -> err.println("lvd: " + notice));
    }
    return new RunLast().execute(parsed);
  }

  /** Returns the command line that is being run, quoted for a shell. */
  static String asTyped(CommandSpec command) {
    return "lvd " + ShellWords.join(command.root().commandLine().getParseResult().expandedArgs());
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      Machine machine = Machine.current();
      return new String[] {
        "lvd " + Build.current().version(),
        "commit %s, %s kernel, %s".formatted(machine.commit(), machine.kernel(), machine.jvm())
      };
    }
  }
}
