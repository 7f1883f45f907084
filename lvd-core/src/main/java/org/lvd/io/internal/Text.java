package org.lvd.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;

/**
 * A cursor over a stream of text, which knows its line. It works on bytes: every format's syntax is
 * ASCII, so only names need decoding. LF, CRLF and CR each end a line.
 */
final class Text {
  static final int END = -1;

  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
  private static final int BYTES_TESTED = 64;
  private static final int DOS_END_OF_FILE = 0x1A;

  private final InputStream in;
  private final String file;
  private final Heap heap;
  private final byte[] buffer = new byte[1 << 16];
  private byte[] word = new byte[64];
  private int position;
  private int limit;
  private boolean ended;
  private long line = 1;
  private long allowance = Limits.FILLER_BYTES;

  Text(InputStream in, String file, Heap heap) {
    this.in = in;
    this.file = file;
    this.heap = heap;
  }

  /** Opens a text that is already in memory. Its name, for messages, may be empty. */
  static Text of(String content, String name) {
    return new Text(
        new ByteArrayInputStream(content.getBytes(UTF_8)), name, new Heap(name, () -> 1));
  }

  /** Takes bytes straight from the buffer, and returns the index of the first that it left. */
  @FunctionalInterface
  interface Sink {
    int take(byte[] bytes, int from, int to);
  }

  String file() {
    return file;
  }

  Heap heap() {
    return heap;
  }

  long line() {
    return line;
  }

  /** Returns the next byte without passing it, or {@link #END}. */
  int peek() {
    return position < limit || fill(1) ? buffer[position] & 0xFF : END;
  }

  /** Passes the next byte and returns it. Any line end is returned as one LF. */
  int next() {
    int symbol = peek();
    if (symbol == END) {
      return END;
    }
    position++;
    if (symbol != '\n' && symbol != '\r') {
      return symbol;
    }
    if (symbol == '\r' && peek() == '\n') {
      position++;
    }
    line++;
    return '\n';
  }

  /** Passes the next byte if it is the given one. */
  boolean accept(char symbol) {
    boolean found = peek() == symbol;
    if (found) {
      position++;
    }
    return found;
  }

  /** Returns the next bytes, one character each, without passing them. */
  String ahead(int count) {
    fill(count);
    return new String(buffer, position, Math.min(count, limit - position), ISO_8859_1);
  }

  /**
   * Returns the start of the rest of the line, without passing it, with no-break spaces as blanks.
   */
  String lineAhead(int count) {
    return NoBreakSpaces.asBlanks(ahead(count).lines().findFirst().orElse(""));
  }

  /** Feeds the sink until it leaves a byte. It must leave line ends. */
  void feed(Sink sink) {
    while (peek() != END) {
      position = sink.take(buffer, position, limit);
      if (position < limit) {
        return;
      }
    }
  }

  boolean atLineEnd() {
    int symbol = peek();
    return symbol == '\n' || symbol == '\r' || symbol == END;
  }

  /** Passes blanks within the line, and the invisible marks that editors and cat leave behind. */
  void skipSpaces() {
    while (true) {
      int symbol = peek();
      if (isSpace(symbol) || symbol == DOS_END_OF_FILE) {
        position++;
      } else if (symbol >= 0x80 && noBreakLength(0) > 0) {
        int length = noBreakLength(0);
        position += length;
      } else if (symbol < 0x80 || !skip(BYTE_ORDER_MARK)) {
        return;
      }
    }
  }

  private int noBreakLength(int previous) {
    fill(NoBreakSpaces.MOST_BYTES);
    return NoBreakSpaces.length(previous, buffer, position, limit);
  }

  static boolean isSpace(int symbol) {
    return symbol == ' ' || symbol == '\t' || symbol == '\f';
  }

  private boolean skip(String bytes) {
    fill(bytes.length());
    for (int at = 0; at < bytes.length(); at++) {
      if (position + at == limit || buffer[position + at] != (byte) bytes.charAt(at)) {
        return false;
      }
    }
    position += bytes.length();
    return true;
  }

  /** Passes blanks and line ends, and returns the byte after them. */
  int skipBlanks() {
    while (true) {
      int symbol = peek();
      if (symbol > ' ' && symbol < 0x80) {
        return symbol;
      } else if (symbol == '\n') {
        position++;
        line++;
      } else {
        skipSpaces();
        if (!atLineEnd() || next() == END) {
          return peek();
        }
      }
    }
  }

  /** Passes everything before the line's end. */
  void skipLine() {
    feed(Stops.LINE_END);
  }

  /** Reads up to the first of the stops, without the blanks around it. */
  String until(Stops stops) {
    return until(stops, rest -> true);
  }

  /**
   * Reads like {@link #until(Stops)}. Where the stops hold no-break spaces, one ends the word only
   * if the test holds for the text that starts with it.
   */
  String until(Stops stops, Predicate<String> endsWord) {
    int length = append(stops, 0);
    while (peek() >= 0x80) {
      int space = noBreakLength(length == 0 ? 0 : word[length - 1]);
      if (space > 0 && endsWord.test(ahead(BYTES_TESTED))) {
        break;
      }
      length = append(stops, keep(length, position + Math.max(space, 1)));
    }
    return Names.trim(Decoding.text(word, length));
  }

  private int append(Stops stops, int before) {
    int length = before;
    do {
      length = keep(length, stops.take(buffer, position, limit));
    } while (position == limit && fill(1));
    return length;
  }

  /** Moves the buffer's bytes up to an index into the word, and returns the word's new length. */
  private int keep(int length, int end) {
    int count = end - position;
    makeRoom(length + count);
    System.arraycopy(buffer, position, word, length, count);
    position = end;
    return length + count;
  }

  /**
   * Passes the plain comment that starts here and returns its text, one character for each byte. If
   * it holds a bracket or line end, or is not all at hand, this passes nothing and returns null.
   */
  @Nullable String plainComment(Stops brackets) {
    int start = position + 1;
    int end = brackets.take(buffer, start, limit);
    if (end == limit || buffer[end] != ']') {
      return null;
    }
    position = end + 1;
    return new String(buffer, start, end - start, ISO_8859_1);
  }

  /** Passes and returns the bytes before the line's end, or null if that is not at hand. */
  byte @Nullable [] plainLine() {
    int start = position;
    int end = Stops.LINE_END.take(buffer, start, limit);
    if (end == limit) {
      return null;
    }
    position = end;
    return Arrays.copyOfRange(buffer, start, end);
  }

  /** Reads the quoted text that starts here. A doubled quote stands for itself. */
  String quoted() {
    char quote = (char) next();
    int length = 0;
    while (!atLineEnd()) {
      int symbol = next();
      if (symbol == quote && !accept(quote)) {
        return Decoding.text(word, length);
      }
      makeRoom(length + 1);
      word[length++] = (byte) symbol;
    }
    throw refusal("the quote before %s is not closed; close it", Decoding.text(word, length));
  }

  private void makeRoom(int length) {
    if (length > Limits.NAME_BYTES) {
      throw refusal("a name or word passes the limit of %s bytes; shorten it", Limits.NAME_BYTES);
    } else if (length > word.length) {
      word = Arrays.copyOf(word, 2 * length);
    }
  }

  /** Records that data were read, which allows for more text: see {@link Limits#FILLER_BYTES}. */
  void earn(long bytes) {
    allowance += bytes;
  }

  private boolean fill(int count) {
    while (limit - position < count && !ended) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      try {
        int read = in.read(buffer, limit, buffer.length - limit);
        ended = read < 0;
        limit += Math.max(read, 0);
        allowance -= read;
      } catch (IOException failure) {
        throw FileFaults.unusable(file, failure);
      }
      if (allowance < 0) {
        throw refusal(
            "over %s MB of blanks, comments or other text hold no data; remove them",
            Limits.FILLER_BYTES >> 20);
      }
    }
    return limit - position >= count;
  }

  /** Returns the file and a line, as a message begins. */
  String place(long atLine) {
    return (file.isEmpty() ? "" : file + ", ") + "line " + atLine;
  }

  /** Words a refusal at the current line. */
  InputException refusal(String template, Object... values) {
    return refusalAt(line, template, values);
  }

  /** Words a refusal. Strings among the values are the user's text, and are quoted. */
  InputException refusalAt(long atLine, String template, Object... values) {
    Object[] shown =
        Arrays.stream(values)
            .map(value -> value instanceof String text ? Names.show(text) : value)
            .toArray();
    return new InputException(place(atLine) + ": " + template.formatted(shown));
  }
}
