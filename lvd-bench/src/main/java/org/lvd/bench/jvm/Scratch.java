package org.lvd.bench.jvm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A temporary folder for other programs to work in. It goes when it closes or the JVM ends. */
public record Scratch(Path folder) implements AutoCloseable {
  /** Makes one in the system's temporary folder. */
  public static Scratch create(String prefix) throws IOException {
    return in(Path.of(System.getProperty("java.io.tmpdir")), prefix);
  }

  /** Makes one in the given folder. */
  public static Scratch in(Path parent, String prefix) throws IOException {
    Scratch scratch =
        new Scratch(
            Files.createTempDirectory(Files.createDirectories(parent.toAbsolutePath()), prefix));
    Program.atExit(scratch::close);
    return scratch;
  }

  /** Follows no link. What cannot be deleted is no reason to lose a result. */
  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.toFile());
  }
}
