package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The comments on a tree's nodes, such as {@code [88]}, {@code [&prob=0.9,height=12]} and {@code
 * [&&NHX:B=88]}.
 */
final class Comments {
  private static final Pattern BRACKETED = Pattern.compile("\\[([^]]*+)]");
  private static final String NHX = "&&NHX:";
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])");

  /** What depends on the lengths. MCMCtree names the interval of an age by its level alone. */
  private static final Pattern MEASURED =
      Pattern.compile(
          "brlen|height|length|^\\d++%|(?<![a-z])(?:(?:branch|br|clock|node)?(?:len|rate|age|time)s?|dist(?:ance)?|div(?:ergence)?)(?![a-z])");

  /** A tip's date is that of its sample, and any other is an estimate. */
  private static final Pattern DATE = Pattern.compile("(?<![a-z])(?:num)?dates?(?![a-z])");

  /** MrBayes's lengths, events of rate change and population sizes. */
  private static final Pattern MRBAYES = Pattern.compile("&[BEN]\\s");

  private Comments() {}

  /** Returns what stays true under other lengths: no heights, dates, lengths or rates. */
  static String withoutMeasures(String comments, boolean isTip) {
    return BRACKETED
        .matcher(comments)
        .results()
        .map(comment -> lasting(comment.group(1), isTip))
        .filter(comment -> !comment.isEmpty())
        .map(comment -> "[" + comment + "]")
        .collect(Collectors.joining());
  }

  private static String lasting(String comment, boolean isTip) {
    if (MRBAYES.matcher(comment).lookingAt()) {
      return "";
    }
    String head = comment.startsWith(NHX) ? NHX : comment.startsWith("&") ? "&" : "";
    String separator = head.equals(NHX) ? ":" : ",";
    List<String> entries = entries(comment.substring(head.length()), separator.charAt(0));
    entries.removeIf(entry -> isMeasure(entry, isTip));
    return entries.isEmpty() ? "" : head + String.join(separator, entries);
  }

  /** A separator within braces or quotes is part of a value. */
  static List<String> entries(String list, char separator) {
    List<String> entries = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int at = 0; at < list.length(); at++) {
      char symbol = list.charAt(at);
      quoted ^= symbol == '"';
      depth += quoted ? 0 : symbol == '{' ? 1 : symbol == '}' ? -1 : 0;
      if (symbol == separator && depth == 0 && !quoted) {
        entries.add(list.substring(start, at));
        start = at + 1;
      }
    }
    entries.add(list.substring(start));
    return entries;
  }

  private static boolean isMeasure(String entry, boolean isTip) {
    String key = entry.substring(0, Math.max(0, entry.indexOf('='))).strip();
    String words = WORD_START.matcher(key).replaceAll("_").toLowerCase(Locale.ROOT);
    return MEASURED.matcher(words).find() || (!isTip && DATE.matcher(words).find());
  }
}
