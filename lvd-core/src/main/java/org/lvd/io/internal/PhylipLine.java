package org.lvd.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;

/**
 * A line of a PHYLIP file. Among the sites, blanks count for nothing, and as a rule nor do digits.
 */
final class PhylipLine {
  private static final int STRICT_NAME_LENGTH = 10;

  /** What a line costs beside its bytes, in objects and in the layouts that are tried. */
  private static final int LINE_BYTES = 96;

  /** A control character that stands for each no-break space, so that it is one byte wide. */
  private static final byte NO_BREAK = 0x1F;

  /** Where a name ends. */
  enum Naming {
    /** At the first blank. */
    RELAXED,
    /** At the first blank that is not a no-break space. */
    PLAIN_BLANK,
    /** After ten characters. */
    STRICT,
    /** At two blanks or a tab, as in PAML. */
    WIDE_GAP
  }

  private final long number;
  private final byte[] bytes;
  private final int symbolCount;
  private final boolean digitsAreSites;

  private PhylipLine(long number, byte[] read, boolean digitsAreSites) {
    this.digitsAreSites = digitsAreSites;
    int seen = 0;
    int count = 0;
    for (byte symbol : read) {
      seen |= symbol;
      count += isSymbol(symbol & 0xFF) ? 1 : 0;
    }
    boolean ascii = seen >= 0;
    this.number = number;
    this.bytes = ascii ? read : NoBreakSpaces.replace(read, NO_BREAK);
    this.symbolCount = ascii ? count : symbolsBefore(bytes.length);
  }

  /** Reads the rest of the current line, and passes its end. */
  static PhylipLine read(Text text, boolean digitsAreSites) {
    byte[] bytes = text.plainLine();
    if (bytes == null) {
      bytes = gather(text);
    } else {
      account(text, bytes.length);
    }
    text.heap().hold(LINE_BYTES);
    PhylipLine line = new PhylipLine(text.line(), bytes, digitsAreSites);
    text.earn(line.symbolCount * Limits.FILLER_PER_SITE);
    text.next();
    return line;
  }

  private static void account(Text text, int bytes) {
    text.heap().hold(bytes);
    text.earn(bytes);
  }

  /** Reads a line that goes on beyond the buffer. */
  private static byte[] gather(Text text) {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    text.feed(
        (buffer, from, to) -> {
          int end = Stops.LINE_END.take(buffer, from, to);
          if (end - from > Limits.SITES - kept.size()) {
            throw text.refusal("the line passes the limit of %s bytes; wrap it", Limits.SITES);
          }
          account(text, end - from);
          kept.write(buffer, from, end - from);
          return end;
        });
    return kept.toByteArray();
  }

  long number() {
    return number;
  }

  int length() {
    return bytes.length;
  }

  /** Returns the bytes that {@link #read} told the heap of. */
  long footprint() {
    return LINE_BYTES + (long) bytes.length;
  }

  boolean isBlank() {
    return skipSpaces(0) == bytes.length;
  }

  /** Returns the byte at an index. */
  int at(int index) {
    return bytes[index] & 0xFF;
  }

  private static boolean isBlank(int symbol) {
    return Text.isSpace(symbol) || symbol == NO_BREAK;
  }

  /** Returns the start of the text from an index on, with one character for each byte. */
  String text(int from) {
    return new String(bytes, from, Math.min(bytes.length - from, Notes.BYTES_TESTED), ISO_8859_1)
        .replace((char) NO_BREAK, ' ');
  }

  static boolean isDigit(int symbol) {
    return symbol >= '0' && symbol <= '9';
  }

  /** Tells whether the line has a digit at an index, and it would be passed over. */
  boolean skipsDigit(int index) {
    return index < bytes.length && !digitsAreSites && isDigit(at(index));
  }

  private boolean isSymbol(int symbol) {
    return symbol > '9' || (symbol > ' ' && (symbol < '0' || digitsAreSites));
  }

  /** Returns how many sites the line holds from an index on. */
  int sitesFrom(int start) {
    return symbolCount - symbolsBefore(start);
  }

  private int symbolsBefore(int end) {
    int count = 0;
    for (int index = 0; index < end; index++) {
      count += isSymbol(at(index)) ? 1 : 0;
    }
    return count;
  }

  /** Returns the index after the name and the blanks that follow it. */
  int afterName(Naming naming) {
    int index = naming == Naming.STRICT ? afterTenCharacters() : skipSpaces(0);
    while (index < bytes.length && !endsName(naming, index)) {
      index++;
    }
    return skipSpaces(index);
  }

  private boolean endsName(Naming naming, int index) {
    return switch (naming) {
      case RELAXED -> isBlank(at(index));
      case PLAIN_BLANK -> Text.isSpace(at(index));
      case STRICT -> true;
      case WIDE_GAP -> at(index) == '\t' || skipSpaces(index) > index + 1;
    };
  }

  private int afterTenCharacters() {
    int index = 0;
    for (int count = 0; count < STRICT_NAME_LENGTH && index < bytes.length; count++) {
      boolean utf8Lead = at(index++) >= 0xC2;
      while (utf8Lead && index < bytes.length && (at(index) & 0xC0) == 0x80) {
        index++;
      }
    }
    return index;
  }

  private int skipSpaces(int from) {
    int index = from;
    while (index < bytes.length && isBlank(at(index))) {
      index++;
    }
    return index;
  }

  /** Returns the text before an index, without the blanks or quotes around it. */
  String name(int end) {
    String name =
        Names.trim(
            Decoding.text(bytes, Math.min(end, Limits.NAME_BYTES))
                .replace((char) NO_BREAK, '\u00A0'));
    boolean quoted = name.length() > 2 && name.startsWith("'") && name.endsWith("'");
    return quoted ? name.substring(1, name.length() - 1).replace("''", "'") : name;
  }

  /** Appends the sites from an index on. */
  void appendTo(Row row, int start, Rows rows) {
    int index = row.take(bytes, start, bytes.length);
    while (index < bytes.length) {
      if (isSymbol(at(index))) {
        throw rows.stray(row, number, row.length(), at(index));
      }
      index = row.take(bytes, index + 1, bytes.length);
    }
  }
}
