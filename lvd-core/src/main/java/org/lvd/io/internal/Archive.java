package org.lvd.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;

/**
 * The files of a tar or zip archive, in turn. As a stream it reads the current one. It adds what
 * Commons Compress leaves to its caller: checksums, and a limit on what is passed over.
 */
final class Archive extends BlockStream {
  /** Opening a file costs about as much as passing this many bytes. */
  private static final int BYTES_PER_ENTRY = 1 << 14;

  private static final int MOST_HEADER_BYTES = 1 << 20;

  private final String file;
  private final InputStream in;
  private final ArchiveInputStream<?> entries;
  private final CRC32 checksum = new CRC32();
  private final byte[] scratch = new byte[1 << 13];
  private @Nullable ArchiveEntry current;
  private long skipped;
  private long headerRoom = Long.MAX_VALUE;

  Archive(InputStream in, boolean zip, String file) {
    this.file = file;
    this.in = in;
    entries =
        zip
            ? new ZipArchiveInputStream(in, "UTF-8", true, true)
            : new TarArchiveInputStream(new TarBytes(), "UTF-8");
  }

  /**
   * Moves to the next file and returns its name, or null at the end. Folders, links and hidden
   * files, such as the "._" twins of macOS, are passed over.
   */
  @Nullable String nextFile() throws IOException {
    for (ArchiveEntry entry = nextEntry(); entry != null; entry = nextEntry()) {
      String name = entry.getName();
      boolean link = entry instanceof TarArchiveEntry tar && (tar.isLink() || tar.isSymbolicLink());
      if (!entry.isDirectory() && !link && !name.startsWith(".", name.lastIndexOf('/') + 1)) {
        return name;
      }
    }
    drain(in); // A compressor verifies its checksum at the very end.
    return null;
  }

  private @Nullable ArchiveEntry nextEntry() throws IOException {
    if (current != null) {
      drain(this);
    }
    headerRoom = MOST_HEADER_BYTES;
    ArchiveEntry next = entries.getNextEntry();
    pass(BYTES_PER_ENTRY + MOST_HEADER_BYTES - headerRoom);
    headerRoom = Long.MAX_VALUE;
    // A zip file's checksum may follow its data, so it is known only now.
    if ((current instanceof ZipArchiveEntry zip && zip.getCrc() != checksum.getValue())
        || (next instanceof TarArchiveEntry tar && !tar.isCheckSumOK())) {
      throw new IOException("wrong checksum");
    } else if (next instanceof ZipArchiveEntry && !entries.canReadEntryData(next)) {
      throw new InputException(
          file + ": is encrypted, or packed by a method that is not read; unpack it");
    }
    checksum.reset();
    current = next;
    return next;
  }

  private void drain(InputStream stream) throws IOException {
    for (int read = 0; read >= 0; read = stream.read(scratch)) {
      pass(read);
    }
  }

  private void pass(long bytes) {
    skipped += bytes;
    if (skipped > Limits.FILLER_BYTES) {
      throw new InputException(
          file + ": the archive holds too much else; unpack the file that you need");
    }
  }

  @Override
  int readSome(byte[] bytes, int offset, int length) throws IOException {
    int read = entries.read(bytes, offset, length);
    checksum.update(bytes, offset, Math.max(read, 0));
    return read;
  }

  /** Commons Compress holds a file's long name and other headers in memory, however large. */
  private final class TarBytes extends BlockStream {
    @Override
    int readSome(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      headerRoom -= Math.max(read, 0);
      if (headerRoom < 0) {
        throw new IOException("a file has over 1 MB of headers");
      }
      return read;
    }
  }
}
