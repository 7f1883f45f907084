package org.lvd.bench.cli;

import java.io.PrintWriter;
import org.lvd.InputException;
import org.lvd.bench.cluster.ShellWords;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The top of the command line: lists the commands and turns failures into exit statuses. */
@Command(
    name = "lvd",
    mixinStandardHelpOptions = true,
    version = "lvd 1.0.0",
    subcommands = {
      ReproduceCommand.class, SweepCommand.class, HeightsCommand.class, UpdatesCommand.class,
      EmpiricalCommand.class, PlotCommand.class, SimulateCommand.class, LikelihoodCommand.class,
      CheckCommand.class, DatasetsCommand.class, MergeCommand.class, SlurmCommand.class,
      MicroCommand.class, EditsCommand.class, PeersCommand.class
    })
public final class LvdCommand {
  private LvdCommand() {}

  /** Returns the command line that is being run, quoted for a shell. */
  static String asTyped(CommandSpec command) {
    return "lvd " + ShellWords.join(command.root().commandLine().getParseResult().expandedArgs());
  }

  /** Runs one command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new LvdCommand())
        .setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof InputException) {
                err.println("lvd: " + failure.getMessage());
                return 2;
              }
              throw failure;
            })
        .execute(arguments);
  }
}
