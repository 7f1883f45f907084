package org.lvd.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.lvd.bench.cli.LvdCommand;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    int status = LvdCommand.run(out, err, arguments);
    out.flush();
    err.flush();
    System.exit(status);
  }
}
