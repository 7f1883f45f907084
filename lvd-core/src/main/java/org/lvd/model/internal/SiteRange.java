package org.lvd.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;

/** Every step-th site from first to last. Sites count from 1, as in the files. */
public record SiteRange(int first, int last, int step) {
  /** Stands for the last site of the alignment, which files write as a full stop. */
  public static final int END = Integer.MAX_VALUE;

  public static final SiteRange ALL = new SiteRange(1, END, 1);

  /** The most ranges in one file. */
  static final int MOST = 2_000_000;

  /** Finds a range, which has a first group, or else a name. */
  private static final Pattern ITEM =
      Pattern.compile(
          "(\\d++|\\.)(?:\\s*+-\\s*+(\\d++|\\.)(?:\\s*+[\\\\/]\\s*+(\\d++))?)?(?![^\\s,])"
              + "|"
              + Quotes.QUOTED
              + "|[^\\s,]++");

  public static List<SiteRange> parse(String list) {
    return parse(
        list,
        word -> {
          throw malformed(word);
        });
  }

  /** Reads a list of ranges, in which a name stands for the ranges that the function gives it. */
  public static List<SiteRange> parse(String list, Function<String, List<SiteRange>> sets) {
    List<SiteRange> ranges = new ArrayList<>();
    Matcher item = ITEM.matcher(list);
    while (item.find()) {
      if (item.group(1) != null) {
        ranges.add(of(item));
      } else {
        ranges.addAll(sets.apply(item.group()));
      }
      checkCount(ranges.size());
    }
    if (ranges.isEmpty()) {
      throw new InputException("no sites are listed; write them like 1-100, 101-400\\3, 512");
    }
    return ranges;
  }

  public static void checkCount(long count) {
    if (count > MOST) {
      throw new InputException(
          "there are over %s ranges of sites; join them, as in 1-3000\\3".formatted(MOST));
    }
  }

  /** Returns the range that {@link #ITEM} has just found. */
  private static SiteRange of(Matcher item) {
    int first = number(item.group(1));
    int last = item.group(2) == null ? first : number(item.group(2));
    int step = item.group(3) == null ? 1 : number(item.group(3));
    if (first < 1 || last < first || step < 1) {
      throw malformed(item.group());
    }
    return new SiteRange(first, last, step);
  }

  private static int number(String digits) {
    if (digits.equals(".")) {
      return END;
    }
    double value = Double.parseDouble(digits);
    if (value >= END) {
      throw new InputException(
          "site %s lies beyond any alignment; write '.' for the last site"
              .formatted(Values.quote(digits)));
    }
    return (int) value;
  }

  private static InputException malformed(String item) {
    return new InputException(
        Values.quote(item)
            + " is no range of sites; count upwards from 1, as in 1-100, 101-400\\3, 512");
  }

  /** Returns this range with the number of the last site in place of {@link #END}. */
  public SiteRange within(int siteCount) {
    int from = first == END ? siteCount : first;
    return new SiteRange(from, last == END ? Math.max(from, siteCount) : last, step);
  }

  public int count() {
    return (last - first) / step + 1;
  }

  public int site(int index) {
    return first + index * step;
  }

  @Override
  public String toString() {
    return first == last
        ? format(first)
        : format(first) + "-" + format(last) + (step > 1 ? "\\" + step : "");
  }

  private static String format(int site) {
    return site == END ? "." : Integer.toString(site);
  }
}
