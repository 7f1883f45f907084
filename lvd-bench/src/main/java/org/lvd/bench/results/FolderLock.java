package org.lvd.bench.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lvd.InputException;

/**
 * The right to write a folder. The operating system holds the lock, so it ends with its process,
 * however that ends, and a lock file that is left behind means nothing.
 */
final class FolderLock implements Closeable {
  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static FolderLock acquire(Path folder) throws IOException {
    Path file = folder.resolve(".lock");
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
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
          folder + " is being written by another process; wait for it or choose another --out");
    }
    return new FolderLock(file, channel);
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
    }
  }
}
