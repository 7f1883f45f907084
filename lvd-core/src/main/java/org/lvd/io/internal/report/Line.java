package org.lvd.io.internal.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import org.lvd.InputException;
import org.lvd.model.internal.Outcome;
import org.lvd.model.internal.Values;

/**
 * A line of a report, with the groups of the pattern that found it.
 *
 * @param index counted from 0
 */
record Line(int index, MatchResult match) {
  /** Matches the rest of a line that is one plain number. */
  static final String DECIMAL = "(\\d{1,20}\\.\\d{1,30})$";

  static OptionalDouble valueOf(Optional<Line> line) {
    return line.stream().mapToDouble(found -> found.number(1)).findFirst();
  }

  /** Returns the first group, which is a {@link #DECIMAL}. */
  Outcome.Printed printed() {
    return new Outcome.Printed(number(1), new BigDecimal(text(1)).ulp().doubleValue());
  }

  /** Returns a group, which is empty if it took no part in the match. */
  String text(int group) {
    return Objects.requireNonNullElse(match.group(group), "");
  }

  double number(int group) {
    return number(text(group));
  }

  /** Returns the numbers of a group that has spaces between them. */
  double[] numbers(int group) {
    return Arrays.stream(text(group).strip().split(" ", -1)).mapToDouble(this::number).toArray();
  }

  int count(int group) {
    return count(text(group));
  }

  int count(String word) {
    if (!word.matches("\\d{1,9}")) {
      throw refusal(Values.quote(word) + " is not a whole number; " + Lines.REMEDY);
    }
    return Integer.parseInt(word);
  }

  private double number(String word) {
    if (!Values.isNumber(word) || Double.isInfinite(Double.parseDouble(word))) {
      throw refusal(Values.quote(word) + " is not a number; " + Lines.REMEDY);
    }
    return Double.parseDouble(word);
  }

  InputException refusal(String message) {
    return new InputException("line " + (index + 1) + ": " + message);
  }
}
