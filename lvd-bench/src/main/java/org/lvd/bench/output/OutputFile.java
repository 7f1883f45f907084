package org.lvd.bench.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.lvd.io.internal.FileFaults;

/**
 * One of the {@link Outputs} of a command. What is written waits in a draft beside the file's
 * place. Every failure is an {@link org.lvd.InputException} that names the file.
 */
public final class OutputFile {
  /** Writes bytes, and leaves the stream open. */
  public interface Content {
    /** Writes to a buffered stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  private interface Step {
    void run() throws IOException;
  }

  private Place place;
  private Draft draft;

  OutputFile(Place place) {
    this.place = place;
    try {
      draft = new Draft(place);
    } catch (IOException failure) {
      throw FileFaults.unwritable(place.name(), failure);
    }
  }

  /** Returns the file's path as the user gave it. */
  public Path path() {
    return place.name();
  }

  /** Adds bytes. */
  public void write(Content content) {
    attempt(() -> content.writeTo(draft.out));
  }

  /** Adds text in UTF-8 and a line feed. */
  public void addLine(String line) {
    write(out -> out.write((line + "\n").getBytes(UTF_8)));
  }

  /** Puts a line before all that was written, at the cost of copying that. */
  public void addFirstLine(String line) {
    attempt(
        () -> {
          Draft rest = draft;
          draft = new Draft(place);
          try (rest) {
            addLine(line);
            rest.copyTo(draft.out);
          }
        });
  }

  Place place() {
    return place;
  }

  void redirect(Place other) {
    attempt(
        () -> {
          try (Draft old = draft) {
            place = other;
            draft = new Draft(other);
            old.copyTo(draft.out);
          }
        });
  }

  /** Does all that a full disk or a closed pipe can fail. */
  void complete() {
    attempt(
        () -> {
          if (place.isStream()) {
            try (OutputStream out = Files.newOutputStream(place.name(), APPEND)) {
              draft.copyTo(out);
            }
          } else {
            draft.out.flush();
            draft.channel.force(false);
            draft.channel.close();
          }
        });
  }

  void putInPlace() {
    if (!place.isStream()) {
      attempt(() -> Files.move(draft.path, place.real(), ATOMIC_MOVE));
    }
  }

  void discard() {
    attempt(draft::close);
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (IOException failure) {
      throw FileFaults.unwritable(place.name(), failure);
    }
  }

  /** A hidden file, which is no more open to others than the one that it will replace. */
  private static final class Draft implements AutoCloseable {
    final Path path;
    final FileChannel channel;
    final OutputStream out;

    Draft(Place place) throws IOException {
      if (place.isStream()) {
        path = Files.createTempFile("lvd", ".tmp");
        channel = FileChannel.open(path, WRITE);
      } else {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        path = place.real().resolveSibling(".lvd" + unique + ".tmp");
        channel = FileChannel.open(path, CREATE_NEW, WRITE);
        keepPermissions(place.real());
      }
      // Ctrl-C runs no finally block.
      path.toFile().deleteOnExit();
      out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
    }

    private void keepPermissions(Path earlier) throws IOException {
      PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
      if (view != null && Files.exists(earlier)) {
        var wanted = Files.getPosixFilePermissions(earlier);
        // Some file systems give all files the same, and refuse to set any.
        if (!wanted.equals(view.readAttributes().permissions())) {
          view.setPermissions(wanted);
        }
      }
    }

    void copyTo(OutputStream other) throws IOException {
      out.flush();
      Files.copy(path, other);
    }

    @Override
    public void close() throws IOException {
      channel.close();
      Files.deleteIfExists(path);
    }
  }
}
