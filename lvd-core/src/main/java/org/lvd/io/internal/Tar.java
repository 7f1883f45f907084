package org.lvd.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The files of a tar archive, in turn. As a stream it reads the current one. */
final class Tar extends BlockStream {
  static final int BLOCK = 512;

  // The fields of a header block.
  private static final int NAME_LENGTH = 100;
  private static final int SIZE = 124;
  private static final int SIZE_LENGTH = 12;
  private static final int CHECKSUM = 148;
  private static final int CHECKSUM_LENGTH = 8;
  private static final int TYPE = 156;

  private static final String REGULAR_TYPES = "0\0" + "7";
  private static final char LONG_NAME_TYPE = 'L';

  /** Opening a file costs about as much as passing this many bytes. */
  private static final int BYTES_PER_ENTRY = 1 << 14;

  private final InputStream in;
  private final byte[] scratch = new byte[1 << 13];
  private long remaining;
  private int padding;
  private long skipped;

  Tar(InputStream in) {
    this.in = in;
  }

  /** Recognises a header by its checksum, which all dialects have. */
  static boolean isHeader(String block) {
    if (block.length() < BLOCK) {
      return false;
    }
    long sum = 0;
    for (int at = 0; at < BLOCK; at++) {
      sum += at >= CHECKSUM && at < CHECKSUM + CHECKSUM_LENGTH ? ' ' : block.charAt(at);
    }
    return block.indexOf(0) >= 0 && sum == number(block, CHECKSUM, CHECKSUM_LENGTH);
  }

  /** Reads octal digits, or the base 256 that sizes from 8 GB need. Negative if it is neither. */
  private static long number(String block, int offset, int length) {
    String field = block.substring(offset, offset + length);
    if (field.charAt(0) == 0x80) {
      return field.chars().skip(1).asLongStream().reduce(0, (high, low) -> high << 8 | low);
    }
    try {
      return Long.parseLong(field.trim(), 8);
    } catch (NumberFormatException notOctal) {
      return -1;
    }
  }

  /**
   * Moves to the next file and returns its name, or null at the end. Folders, links, pax headers
   * and hidden files, such as the "._" twins of macOS, are passed over.
   */
  @Nullable String nextFile() throws IOException {
    String longName = null;
    for (String header = nextHeader(); header != null; header = nextHeader()) {
      String name = longName == null ? name(header.substring(0, NAME_LENGTH)) : longName;
      char type = header.charAt(TYPE);
      longName = type == LONG_NAME_TYPE ? name(new String(readNBytes(4096), ISO_8859_1)) : null;
      if (REGULAR_TYPES.indexOf(type) >= 0 && !name.startsWith(".", name.lastIndexOf('/') + 1)) {
        return name;
      }
    }
    return null;
  }

  private static String name(String field) {
    int end = field.indexOf(0);
    return Names.decode(field.getBytes(ISO_8859_1), end < 0 ? field.length() : end);
  }

  private @Nullable String nextHeader() throws IOException {
    remaining += padding;
    padding = 0;
    drain(this);
    pass(BYTES_PER_ENTRY);
    String header = new String(in.readNBytes(BLOCK), ISO_8859_1);
    if (header.chars().allMatch(symbol -> symbol == 0)) {
      drain(in); // gzip verifies its checksum at the very end.
      return null;
    }
    long size = isHeader(header) ? number(header, SIZE, SIZE_LENGTH) : -1;
    if (size < 0 || size > Long.MAX_VALUE - BLOCK) {
      throw new ZipException("bad tar header");
    }
    remaining = size;
    padding = (int) (-size & (BLOCK - 1));
    return header;
  }

  private void drain(InputStream stream) throws IOException {
    for (int read = 0; read >= 0; read = stream.read(scratch)) {
      pass(read);
    }
  }

  private void pass(int bytes) throws IOException {
    skipped += bytes;
    if (skipped > Limits.FILLER_BYTES) {
      throw new IOException("the archive holds too much else; unpack the file that you need");
    }
  }

  @Override
  int readSome(byte[] bytes, int offset, int length) throws IOException {
    if (remaining == 0) {
      return -1;
    }
    int read = in.read(bytes, offset, (int) Math.min(length, remaining));
    if (read < 0) {
      throw new EOFException();
    }
    remaining -= read;
    return read;
  }
}
