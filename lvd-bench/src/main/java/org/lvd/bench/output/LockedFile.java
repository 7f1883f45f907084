package org.lvd.bench.output;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lvd.InputException;

/**
 * The right to write something. The operating system holds the lock, so it ends with its process,
 * however that ends, and a lock file that is left behind means nothing.
 */
public final class LockedFile implements Closeable {
  private final Path file;
  private final FileChannel channel;

  private LockedFile(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Locks a file, which is made if need be.
   *
   * @param guarded what the refusal names, if another process has the lock
   */
  public static LockedFile acquire(Path file, Path guarded) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
    boolean held = false;
    try {
      // A holder deletes the file as it leaves, and a lock on a deleted file keeps nobody out.
      held = tryLock(channel) && Files.exists(file);
    } finally {
      if (!held) {
        channel.close();
      }
    }
    if (!held) {
      throw new InputException(
          guarded + " is being written by another process; wait for it or choose another --out");
    }
    return new LockedFile(file, channel);
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    }
  }

  /** Returns the only way to the content: closing any other would end the lock. */
  public FileChannel channel() {
    return channel;
  }

  /** Ends the lock, and keeps the file. */
  public void release() throws IOException {
    channel.close();
  }

  /** Deletes the file, and ends the lock. */
  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
    }
  }
}
