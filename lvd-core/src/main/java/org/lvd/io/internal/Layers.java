package org.lvd.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.lvd.InputException;

/** Takes compression and wide encodings off a stream, going by its first bytes. Nothing seeks. */
final class Layers {
  private static final String GZIP = "\u001F\u008B";

  /** A browser may compress a .gz file once more. */
  private static final int MOST_GZIP_LAYERS = 2;

  private static final Map<String, String> OTHER_PACKERS =
      Map.of(
          "PK\u0003\u0004", "zip",
          "BZh", "bzip2",
          "\u00FD7zXZ", "xz",
          "(\u00B5/\u00FD", "zstd",
          "7z\u00BC\u00AF", "7-Zip");

  private Layers() {}

  /** Returns the stream without its gzip compression, ready for {@link #head}. */
  static PushbackInputStream inflated(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, Tar.BLOCK);
    for (int layer = 0; layer < MOST_GZIP_LAYERS && head(in).startsWith(GZIP); layer++) {
      in = new PushbackInputStream(new GZIPInputStream(new NeverDry(in), 1 << 16), Tar.BLOCK);
    }
    return in;
  }

  /** Returns the first bytes, one character each, and leaves them to be read. */
  static String head(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(Tar.BLOCK);
    in.unread(head);
    return new String(head, ISO_8859_1);
  }

  /** Returns the stream in an encoding where ASCII characters are single bytes. */
  static InputStream narrowed(PushbackInputStream in) throws IOException {
    String head = head(in);
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      return new Utf8Stream(in, Charset.forName("UTF-32"));
    } else if (head.startsWith("\u00FF\u00FE") || hasZerosFrom(head, 1)) {
      return new Utf8Stream(in, UTF_16LE);
    } else if (head.startsWith("\u00FE\u00FF") || hasZerosFrom(head, 0)) {
      return new Utf8Stream(in, UTF_16BE);
    }
    return in;
  }

  /** Recognises UTF-16 without a byte-order mark: mostly ASCII, so every other byte is zero. */
  private static boolean hasZerosFrom(String head, int first) {
    int ascii = 0;
    for (int at = 0; at + 1 < head.length(); at += 2) {
      ascii += head.charAt(at + first) == 0 && head.charAt(at + 1 - first) != 0 ? 1 : 0;
    }
    return ascii > head.length() / 4;
  }

  /** Refuses a file that was packed in a way that is not read. */
  static void refuseOtherPackers(String head, String file) {
    OTHER_PACKERS.forEach(
        (magic, packer) -> {
          if (head.startsWith(magic)) {
            throw new InputException(
                file + ": is packed with " + packer + "; unpack it, or compress it with gzip");
          }
        });
  }

  /**
   * GZIPInputStream looks for a further member, as bgzip and cat make them, only if bytes are
   * available. On a pipe there may be none just then, and the rest would be lost.
   */
  private static final class NeverDry extends FilterInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
