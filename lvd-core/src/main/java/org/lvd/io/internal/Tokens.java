package org.lvd.io.internal;

/** What the formats share: comments in square brackets, which nest, quoted words and counts. */
final class Tokens {
  private static final Stops BRACKETS = new Stops("[]");

  private Tokens() {}

  /** Passes blanks, line ends and comments, and returns the byte after them. */
  static int skip(Text text) {
    while (text.skipBlanks() == '[') {
      skipComment(text);
    }
    return text.peek();
  }

  /** Passes the comment that starts here. */
  static void skipComment(Text text) {
    long start = text.line();
    long depth = 0;
    do {
      text.feed(BRACKETS);
      int symbol = text.next();
      if (symbol == '[') {
        depth++;
      } else if (symbol == ']') {
        depth--;
      } else if (symbol == Text.END) {
        throw text.refusalAt(start, "the file ends inside this comment; close it with ']'");
      }
    } while (depth > 0);
  }

  /** Reads the next word: in single or double quotes, or else up to one of the stops. */
  static String word(Text text, Stops stops) {
    return isQuote(skip(text)) ? text.quoted() : text.until(stops);
  }

  static boolean isQuote(int symbol) {
    return symbol == '\'' || symbol == '"';
  }

  /** Passes the given byte if it is next after blanks and comments. */
  static boolean accept(Text text, char symbol) {
    return skip(text) == symbol && text.accept(symbol);
  }

  /** Returns the count that a header gives as a word. */
  static int count(Text text, String word, int limit) {
    long count = word.matches("\\d{1,18}") ? Long.parseLong(word) : 0;
    if (count < 1 || count > limit) {
      throw text.refusal(
          "the header's count %s is not a number from 1 to the limit of %s; correct the header",
          word, limit);
    }
    return (int) count;
  }
}
