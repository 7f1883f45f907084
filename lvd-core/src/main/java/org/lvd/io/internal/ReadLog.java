package org.lvd.io.internal;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that the readers open on this thread until the log is closed. It is kept where files
 * are opened, so it also has those that only another file names.
 */
public final class ReadLog implements AutoCloseable {
  private static final ThreadLocal<@Nullable ReadLog> INNERMOST = new ThreadLocal<>();

  private final @Nullable ReadLog outer = INNERMOST.get();
  private final Set<Path> files = new LinkedHashSet<>();

  private @Nullable String firstText;

  /** Starts a log. */
  public ReadLog() {
    INNERMOST.set(this);
  }

  static void opened(Path file) {
    for (ReadLog log = INNERMOST.get(); log != null; log = log.outer) {
      log.files.add(file);
    }
  }

  static void readWhole(String text) {
    ReadLog log = INNERMOST.get();
    if (log != null && log.firstText == null) {
      log.firstText = text;
    }
  }

  /** Returns the first file that was read whole, or "". A pipe could not be read again. */
  public String firstText() {
    return firstText == null ? "" : firstText;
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
