package org.lvd.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.lvd.bench.cli.LvdCommand;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(run(arguments));
  }

  static int run(String... arguments) {
    return LvdCommand.run(
        new PrintWriter(System.out, true, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        arguments);
  }
}
