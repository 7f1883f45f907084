package org.lvd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.lvd.InputException;
import org.lvd.MemoryLimitException;
import org.lvd.bench.progress.Incomplete;
import org.lvd.bench.results.FileFailures;
import org.lvd.bench.timing.Disagreement;
import org.lvd.plots.PlotException;
import org.lvd.plots.internal.tables.BadResultsException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns each failure that a user can mend into one line and an exit status. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;

  /** Nothing failed, but the command did less than its job. */
  static final int INCOMPLETE = 3;

  private final PrintWriter err;

  Failures(PrintWriter err) {
    this.err = err;
  }

  @Override
  public int handleParseException(ParameterException failure, String[] arguments) {
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    return report(usageMistake(failure) + "; see '" + command + " --help'", BAD_INPUT);
  }

  private static String usageMistake(ParameterException failure) {
    if (failure.getCause() instanceof InputException refusal && failure.getArgSpec() != null) {
      return message(refusal);
    }
    if (!(failure instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return message(failure).replaceAll("\\s*\\R\\s*", " ");
    }
    boolean takesCommand = !failure.getCommandLine().getSubcommands().isEmpty();
    String mistake =
        unmatched.isUnknownOption()
            ? "unknown option"
            : takesCommand ? "unknown command" : "unexpected argument";
    List<String> near = unmatched.getSuggestions();
    return "%s '%s'%s"
        .formatted(
            mistake,
            unmatched.getUnmatched().get(0),
            near.isEmpty() ? "" : " (did you mean " + String.join(" or ", near) + "?)");
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    if (failure instanceof InputException
        || failure instanceof PlotException
        || failure instanceof BadResultsException) {
      return report(message(failure), BAD_INPUT);
    }
    if (failure instanceof Disagreement) {
      return report(message(failure), CHECK_FAILED);
    }
    if (failure instanceof Incomplete) {
      return report(message(failure), INCOMPLETE);
    }
    if (failure instanceof IOException io) {
      return report(FileFailures.describe(io), BAD_INPUT);
    }
    if (failure instanceof UncheckedIOException io && io.getCause() != null) {
      boolean explained = !message(io).equals(io.getCause().toString());
      return report(explained ? message(io) : FileFailures.describe(io.getCause()), BAD_INPUT);
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError || cause instanceof MemoryLimitException) {
        return outOfMemory();
      }
    }
    throw failure;
  }

  /** Prints what a command has left undone, and returns its status. */
  static int statusAfter(List<String> undone, PrintWriter err) {
    undone.forEach(line -> err.println("lvd: incomplete: " + line));
    return undone.isEmpty() ? 0 : INCOMPLETE;
  }

  int outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return report(
        "out of memory in a heap of %s MB; allow more, as with LVD_JAVA_OPTS=-Xmx%sg"
            .formatted(megabytes, 2 * megabytes / 1024 + 1),
        BAD_INPUT);
  }

  int outputLost() {
    return report("cannot write to standard output; check that its disk has room", BAD_INPUT);
  }

  private static String message(Exception failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  private int report(String message, int status) {
    err.println("lvd: " + message);
    return status;
  }
}
