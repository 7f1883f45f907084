package org.lvd.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * The one place where bytes become text. Every format's syntax is ASCII, so the readers work on
 * bytes and decode only names.
 */
final class Decoding {
  private Decoding() {}

  /** Returns the stream as UTF-8 if it is UTF-16 or UTF-32, and else as it is. */
  static InputStream narrowed(Lookahead in) throws IOException {
    if (in.startsAsAscii()) {
      return in;
    }
    byte[] head = in.head();
    // Without a byte-order mark, UTF-16 shows in the zero byte of its first character.
    String unmarked =
        head.length < 2
            ? null
            : head[0] == 0 && head[1] >= '\t'
                ? "UTF-16BE"
                : head[1] == 0 && head[0] >= '\t' ? "UTF-16LE" : null;
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    String charset = marked.hasBOM() ? marked.getBOMCharsetName() : unmarked;
    return charset == null
        ? marked
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(marked, Charset.forName(charset).newDecoder()))
            .setCharset(UTF_8)
            .get();
  }

  /**
   * Reads UTF-8 where the bytes are valid as such, and Windows-1252 otherwise. A stream cannot be
   * judged as a whole, since its first letter beyond ASCII may be in its last name.
   */
  static String text(byte[] bytes, int length) {
    String text = new String(bytes, 0, length, UTF_8);
    return text.indexOf('\uFFFD') < 0
            || Arrays.equals(text.getBytes(UTF_8), Arrays.copyOf(bytes, length))
        ? text
        : new String(bytes, 0, length, Charset.forName("windows-1252"));
  }

  /** Does the same for bytes that are held as one character each. */
  static String text(String bytes) {
    return text(bytes.getBytes(ISO_8859_1), bytes.length());
  }
}
