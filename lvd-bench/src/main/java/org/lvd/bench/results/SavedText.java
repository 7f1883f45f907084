package org.lvd.bench.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a CSV file in any of the encodings, line ends and separators in which spreadsheets
 * and editors save one.
 *
 * @param lines without their ends; the last is what follows the last end, and so usually empty
 */
record SavedText(List<String> lines, char separator) {
  /** No column's name holds one of these, so the first in the file is the separator. */
  private static final Pattern SEPARATOR = Pattern.compile("[,;\t|]");

  /** Excel's way to name the separator, on a line above the header. */
  private static final Pattern SEPARATOR_LINE = Pattern.compile("sep=.");

  static SavedText of(byte[] bytes) {
    String text = decode(bytes).replaceFirst("^\uFEFF", "");
    Matcher found = SEPARATOR.matcher(text);
    char separator = found.find() ? text.charAt(found.start()) : ',';
    return new SavedText(List.of(text.split(text.contains("\n") ? "\r*\n" : "\r", -1)), separator);
  }

  /** Returns whether a line holds no value. */
  boolean isBlank(int line) {
    String text = lines.get(line);
    return text.chars().allMatch(c -> c == separator || c == '"' || Character.isWhitespace(c))
        || SEPARATOR_LINE.matcher(text).matches();
  }

  private static String decode(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(2, bytes.length), ISO_8859_1);
    if (start.equals("\u00FF\u00FE") || start.equals("\u00FE\u00FF")) {
      return new String(bytes, UTF_16);
    }
    // A torn last line may end in half a character, so it says nothing of the encoding.
    boolean isUtf8 =
        !UTF_8
            .newDecoder()
            .decode(
                ByteBuffer.wrap(bytes, 0, endOfLines(bytes)),
                CharBuffer.allocate(bytes.length),
                true)
            .isError();
    return new String(bytes, isUtf8 ? UTF_8 : Charset.forName("windows-1252"));
  }

  private static int endOfLines(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
      end--;
    }
    return end;
  }
}
