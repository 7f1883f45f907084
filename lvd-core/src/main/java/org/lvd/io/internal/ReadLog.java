package org.lvd.io.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The files that the readers open on this thread until the log is closed. It is kept where files
 * are opened, so it also has those that only another file names.
 */
public final class ReadLog implements AutoCloseable {
  private static final ThreadLocal<@Nullable ReadLog> INNERMOST = new ThreadLocal<>();

  private final @Nullable ReadLog outer = INNERMOST.get();
  private final Set<Path> files = new LinkedHashSet<>();

  private final Map<File, String> texts = new HashMap<>();

  /** Starts a log. */
  public ReadLog() {
    INNERMOST.set(this);
  }

  static void opened(Path file) {
    for (ReadLog log = INNERMOST.get(); log != null; log = log.outer) {
      log.files.add(file);
    }
  }

  static void readWhole(Path file, String text) {
    for (ReadLog log = INNERMOST.get(); log != null; log = log.outer) {
      log.texts.replace(new File(file.toString()), text);
    }
  }

  /**
   * Asks for a file's text if it is read whole from now on, since a pipe cannot be read again. It
   * is "" until then.
   */
  public Supplier<String> textOf(String path) {
    texts.put(new File(path), "");
    return () -> texts.getOrDefault(new File(path), "");
  }

  /** Returns the files so far, by the paths that opened them. */
  public Set<Path> files() {
    return Set.copyOf(files);
  }

  @Override
  public void close() {
    INNERMOST.set(outer);
  }
}
