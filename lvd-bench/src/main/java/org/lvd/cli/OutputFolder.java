package org.lvd.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.results.ResultFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code --out} option of the commands that write a result folder. */
final class OutputFolder {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the results. A command does only the runs that are not there yet.")
  private @Nullable Path path;

  /** Returns the folder, which the user must have named. */
  Path path() {
    if (path == null) {
      throw new InputException("--out is missing; name a folder for the results with --out DIR");
    }
    return path;
  }

  /** Returns the folder, if the user has named one. */
  Optional<Path> named() {
    return Optional.ofNullable(path);
  }

  /** Locks the folder for the given command. */
  ResultFolder open(CommandSpec command) {
    return ResultFolder.open(path(), LvdCommand.asTyped(command));
  }
}
