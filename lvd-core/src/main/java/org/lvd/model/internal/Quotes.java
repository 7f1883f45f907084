package org.lvd.model.internal;

import java.util.regex.Pattern;

/** Names in single quotes, in which a doubled quote stands for itself. */
public final class Quotes {
  public static final String QUOTED = "'(?:[^']|'')*+'";

  /** An apostrophe within a word, as in 5'UTR, is a letter. */
  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{Nd}])" + QUOTED);

  private Quotes() {}

  static String quote(String name) {
    return "'" + name.replace("'", "''") + "'";
  }

  public static String unquote(String word) {
    String name = word.strip();
    return WORD.matcher(name).matches()
        ? name.substring(1, name.length() - 1).replace("''", "'")
        : name;
  }

  /** Returns a text of the same length, in which no quoted symbol can be taken for punctuation. */
  public static String masked(String text) {
    return WORD.matcher(text).replaceAll(word -> "_".repeat(word.end() - word.start()));
  }
}
