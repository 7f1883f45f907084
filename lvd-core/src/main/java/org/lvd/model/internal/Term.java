package org.lvd.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.lvd.InputException;

/** One piece of a model string between plus signs: a name and what its pairs of braces hold. */
public record Term(String name, List<String> lists) {
  /** Splits a model string. A plus sign within braces, as in 1e+3, splits nothing. */
  public static List<Term> split(String text) {
    return splitOutsideBraces(text, '+').stream().map(Term::parse).toList();
  }

  public static List<String> splitOutsideBraces(String text, char symbol) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = indexOutsideBraces(text, symbol, 0);
        end >= 0;
        end = indexOutsideBraces(text, symbol, start)) {
      pieces.add(text.substring(start, end));
      start = end + 1;
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  /** Returns where a symbol next occurs outside all braces, or -1. */
  public static int indexOutsideBraces(String text, char symbol, int from) {
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      char found = text.charAt(at);
      depth += found == '{' ? 1 : found == '}' ? -1 : 0;
      if (found == symbol && depth <= 0) {
        return at;
      }
    }
    return -1;
  }

  public static Term parse(String text) {
    int brace = text.indexOf('{');
    String name = (brace < 0 ? text : text.substring(0, brace)).strip();
    if (name.isEmpty()) {
      throw new InputException("a name is missing; write a model like HKY{1/4}+F+G4{0.5}");
    }
    List<String> lists = new ArrayList<>();
    String rest = brace < 0 ? "" : text.substring(brace).strip();
    while (!rest.isEmpty()) {
      int close = indexOutsideBraces(rest, '}', 0);
      if (rest.charAt(0) != '{' || close < 0 || lists.size() == 2) {
        throw new InputException(
            "cannot read %s after %s; close each brace, and put '+' between terms"
                .formatted(Values.quote(rest), Values.quote(name)));
      }
      lists.add(rest.substring(1, close));
      rest = rest.substring(close + 1).strip();
    }
    return new Term(name, lists);
  }

  /** Returns the values of the one pair of braces, or none if there are no braces. */
  public double[] values() {
    if (lists.size() > 1) {
      throw new InputException(Values.quote(name) + " has two pairs of braces; give it one");
    }
    return lists.isEmpty() ? new double[0] : Values.parse(lists.get(0));
  }

  /** Returns the one value that a term of the given form needs. */
  public double value(String form) {
    double[] values = values();
    if (values.length != 1) {
      throw lacksValues(form);
    }
    return values[0];
  }

  @Override
  public String toString() {
    return lists.isEmpty() ? name : name + "{" + String.join("}{", lists) + "}";
  }

  public InputException lacksValues(String form) {
    return new InputException(
        lists.isEmpty()
            ? "%s has no value; write %s, or let 'lvd fit' find what is missing"
                .formatted(name, form)
            : "%s has the wrong number of values; write %s".formatted(name, form));
  }
}
