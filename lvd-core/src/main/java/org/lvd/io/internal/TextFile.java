package org.lvd.io.internal;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.function.Function;
import org.lvd.InputException;

/** Reads small text files whole, in any encoding and packing that the other readers take. */
public final class TextFile {
  private TextFile() {}

  /**
   * Returns the text of a file, unpacked and decoded, with LF for line ends.
   *
   * @throws InputException if the file cannot be read or is too large
   */
  public static String readAll(Path file) {
    return read(file, text -> text);
  }

  /** Hands the text to a reader, and refuses the file if the heap runs out. */
  public static <T> T read(Path file, Function<String, T> reader) {
    try (Source source = Source.open(file)) {
      String content = source.heap().guard(() -> content(source.firstText()));
      if (source.nextText() != null) {
        throw new InputException(file + ": holds several files; unpack the one that you need");
      }
      ReadLog.readWhole(file, content);
      return source.heap().guard(() -> reader.apply(content));
    }
  }

  private static String content(Text text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int size = 0;
    for (int symbol = text.next(); symbol != Text.END; symbol = text.next()) {
      if (++size > Limits.WHOLE_FILE_BYTES) {
        throw new InputException(
            "%s: is over the limit of %s MB for this kind of file; check that it is the right one"
                .formatted(text.file(), Limits.WHOLE_FILE_BYTES >> 20));
      }
      bytes.write(symbol);
    }
    String content = Decoding.text(bytes.toByteArray(), size);
    return content.startsWith("\uFEFF") ? content.substring(1) : content;
  }
}
