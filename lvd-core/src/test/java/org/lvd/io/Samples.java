package org.lvd.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.lvd.alignment.Alignment;

/** Makes the files that the readers' tests read, and spells out what was read. */
final class Samples {
  private Samples() {}

  static Path file(Path folder, String text) {
    return file(folder, text.getBytes(UTF_8));
  }

  static Path file(Path folder, byte[] bytes) {
    try {
      Path file = folder.resolve("sample");
      Files.deleteIfExists(file);
      return Files.write(file, bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns "name=LETTERS" for each row. */
  static List<String> rows(Alignment alignment) {
    return IntStream.range(0, alignment.rowCount())
        .mapToObj(row -> alignment.names().get(row) + "=" + alignment.sequence(row))
        .toList();
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return packed.toByteArray();
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  /** Returns one entry of a tar archive, as POSIX lays it out. */
  static byte[] tarEntry(String name, char type, String content) {
    byte[] bytes = content.getBytes(UTF_8);
    byte[] header = new byte[512];
    put(header, 0, name);
    put(header, 124, "%011o".formatted(bytes.length));
    put(header, 148, " ".repeat(8) + type);
    put(header, 257, "ustar");
    put(header, 148, "%06o\0".formatted(IntStream.range(0, 512).map(at -> header[at]).sum()));
    return join(header, bytes, new byte[-bytes.length & 511]);
  }

  private static void put(byte[] header, int offset, String field) {
    System.arraycopy(field.getBytes(UTF_8), 0, header, offset, field.length());
  }
}
