package org.lvd.plots.internal.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text of a table, as the harness wrote it or as a spreadsheet saved it again.
 *
 * @param lines those that a line break ends
 * @param rest what follows them: a row, or the start of one
 */
record TableText(String lines, char delimiter, String rest) {
  /** Excel's first line that names the delimiter. */
  private static final Pattern HINT = Pattern.compile("\\A\"?sep=.\"?(?=[\\r\\n])");

  static TableText read(Path file) {
    byte[] bytes = bytes(file);
    String text = new String(bytes, encoding(bytes)).replace("\uFEFF", "");
    int end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    String lines = HINT.matcher(text.substring(0, end)).replaceFirst("");
    if (lines.contains("\0") || !startsWell(bytes, end)) {
      throw new BadResultsException(file + ": not UTF-8 text. Save it as CSV in UTF-8.");
    }
    return new TableText(lines, delimiterOf(lines), text.substring(end));
  }

  /** Tells whether so many characters are well formed. A torn row may end in half of one. */
  private static boolean startsWell(byte[] bytes, int characters) {
    CharBuffer start = CharBuffer.allocate(characters);
    return !encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), start, false).isError()
        || !start.hasRemaining();
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BadResultsException(
          file + ": cannot be read. Check that it is a file and that you may read it.", e);
    }
  }

  private static Charset encoding(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }

  /** No column's name holds a delimiter, so the header shows which one is in use. */
  private static char delimiterOf(String lines) {
    String header = lines.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(mark -> header.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }
}
