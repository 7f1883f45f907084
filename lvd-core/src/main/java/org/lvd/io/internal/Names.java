package org.lvd.io.internal;

/** Trims names, and shows a user's text safely inside a message. */
final class Names {
  private static final int LONGEST_SHOWN = 100;

  private Names() {}

  /** Drops blanks from both ends, no-break spaces among them. */
  static String trim(String name) {
    int from = 0;
    int to = name.length();
    while (from < to && isBlank(name.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(name.charAt(to - 1))) {
      to--;
    }
    return name.substring(from, to);
  }

  private static boolean isBlank(char symbol) {
    return Character.isWhitespace(symbol) || Character.isSpaceChar(symbol);
  }

  /** Quotes text for a message: on one line, and cut short if it is long. */
  static String show(String text) {
    String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
