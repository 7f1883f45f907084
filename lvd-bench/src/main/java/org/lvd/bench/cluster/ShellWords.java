package org.lvd.bench.cluster;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** Quoting for a POSIX shell, after which any name is one word and nothing in it is run. */
public final class ShellWords {
  private static final Pattern HARMLESS =
      Pattern.compile("[A-Za-z0-9_./,:@%+-][A-Za-z0-9_./,:@%+=-]*");

  private ShellWords() {}

  /** Returns the words as a command line. */
  public static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(joining(" "));
  }

  /** Returns one word, in quotes if it needs them. */
  public static String quote(String word) {
    return HARMLESS.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
