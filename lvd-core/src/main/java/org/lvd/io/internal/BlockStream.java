package org.lvd.io.internal;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by its reads of many bytes. */
abstract class BlockStream extends InputStream {
  /** Reads at least one byte and at most {@code length}, or returns -1 at the end. */
  abstract int readSome(byte[] bytes, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : readSome(bytes, offset, length);
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
