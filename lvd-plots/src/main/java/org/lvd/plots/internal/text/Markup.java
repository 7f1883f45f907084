package org.lvd.plots.internal.text;

import java.util.regex.Pattern;

/** Keeps a user's names text in HTML and SVG. */
public final class Markup {
  /** Control characters, and the others that XML forbids. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private Markup() {}

  /** The text on one line, with a space for each character that cannot be printed. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** The text as the content of an element or of a quoted attribute. */
  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
