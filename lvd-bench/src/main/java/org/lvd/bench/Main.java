package org.lvd.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.lvd.bench.jvm.FileNames;
import org.lvd.bench.jvm.VectorModule;
import org.lvd.cli.LvdCommand;

/** The entry point of the jar. */
public final class Main {
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    VectorModule.load();
    PrintWriter out =
        new PrintWriter(new StandardOutput(new FileOutputStream(FileDescriptor.out)), true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    Optional<String> fault = FileNames.fault(arguments);
    fault.ifPresent(message -> err.println("lvd: " + message));
    System.exit(fault.isPresent() ? BAD_INPUT : LvdCommand.run(out, err, arguments));
  }
}
