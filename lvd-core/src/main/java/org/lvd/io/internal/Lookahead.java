package org.lvd.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;

/** A stream whose first bytes can be seen before they are read. Nothing seeks. */
final class Lookahead extends BufferedInputStream {
  /** A tar header, which is the longest of the signatures. */
  private static final int HEAD_BYTES = 512;

  private final byte[] head;

  Lookahead(InputStream in) throws IOException {
    super(in);
    mark(HEAD_BYTES);
    head = readNBytes(HEAD_BYTES);
    reset();
  }

  byte[] head() {
    return head.clone();
  }

  /** Tells a plain text, which is read without loading the libraries for all others. */
  boolean startsAsAscii() {
    return IntStream.range(0, head.length)
        .allMatch(at -> head[at] >= ' ' || (head[at] >= '\t' && head[at] <= '\r'));
  }

  /**
   * GZIPInputStream looks for a further member, as bgzip and cat make them, only if bytes are
   * available. On a pipe there may be none just then, and the rest would be lost.
   */
  @Override
  public synchronized int available() {
    return 1;
  }
}
