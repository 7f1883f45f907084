package org.lvd.io.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.model.internal.Values;

/**
 * A stretch of a report's lines, each stripped and with single spaces between its words. Patterns
 * are matched at the start of a line.
 */
record Lines(List<String> all, int from, int to) {
  static final String REMEDY = "give the whole report of a finished run, as it was written";

  private static final Pattern SPACES = Pattern.compile("[\\s\\h]++");

  static Lines of(String text) {
    List<String> all =
        Values.plain(text)
            .lines()
            .map(line -> SPACES.matcher(line).replaceAll(" ").strip())
            .toList();
    return new Lines(all, 0, all.size());
  }

  private Stream<Line> matching(String regex) {
    Matcher matcher = Pattern.compile(regex).matcher("");
    return IntStream.range(from, to)
        .filter(index -> matcher.reset(all.get(index)).lookingAt())
        .mapToObj(index -> new Line(index, matcher.toMatchResult()));
  }

  List<Line> findAll(String regex) {
    return matching(regex).toList();
  }

  Optional<Line> find(String regex) {
    return matching(regex).findFirst();
  }

  Optional<Line> findLast(String regex) {
    return matching(regex).reduce((earlier, later) -> later);
  }

  boolean has(String regex) {
    return find(regex).isPresent();
  }

  Line require(String regex, String what) {
    return find(regex).orElseThrow(() -> lacks(what));
  }

  /** Returns the first group of each matching line, of which there must be the given count. */
  double[] column(String regex, int count, String what) {
    double[] values = matching(regex).mapToDouble(line -> line.number(1)).toArray();
    if (values.length != count) {
      throw new InputException(
          "the report has %s %s in place of %s; %s".formatted(values.length, what, count, REMEDY));
    }
    return values;
  }

  /** Returns the lines after one. */
  Lines after(Line line) {
    return new Lines(all, line.index() + 1, to);
  }

  /** Returns the lines before the first that matches, or all if none does. */
  Lines until(String regex) {
    return new Lines(all, from, find(regex).map(Line::index).orElse(to));
  }

  static InputException lacks(String what) {
    return new InputException("the report does not give %s; %s".formatted(what, REMEDY));
  }
}
