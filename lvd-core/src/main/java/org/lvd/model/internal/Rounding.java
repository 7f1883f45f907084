package org.lvd.model.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * How far a report's rounding can have moved a value.
 *
 * @param frequency the most for a frequency
 * @param absolute the most for another value, unless the relative bound is larger
 */
public record Rounding(double frequency, double absolute, double relative) {
  public static final Rounding IQ_TREE = new Rounding(5e-5, 5e-5, 5e-4);
  public static final Rounding IQ_TREE_PARTS = new Rounding(5e-5, 5e-5, 5e-6);
  public static final Rounding RAXML = new Rounding(5e-7, 5e-7, 0);
  public static final Rounding RAXML_SEARCH = new Rounding(5e-4, 5e-7, 0);
  public static final Rounding PHYML = new Rounding(5e-6, 5e-4, 0);

  /** Returns how many values a model string has. */
  public static int valueCount(String model) {
    return Term.split(model).stream()
        .flatMap(term -> term.lists().stream())
        .mapToInt(list -> list.split("[/,]", -1).length)
        .sum();
  }

  /**
   * Returns a model string with one value moved by its rounding, if it has so many. The rates of a
   * DNA matrix move with those that equal them, so that they keep its form.
   */
  public String moved(String model, int index) {
    List<Term> terms = new ArrayList<>();
    int first = 0;
    for (Term term : Term.split(model)) {
      List<String> lists = new ArrayList<>();
      for (String list : term.lists()) {
        double[] values = Values.parse(list);
        lists.add(
            index < first || index >= first + values.length
                ? list
                : moved(values, index - first, terms.isEmpty() ? ' ' : term.name().charAt(0)));
        first += values.length;
      }
      terms.add(new Term(term.name(), lists));
    }
    return terms.stream().map(Term::toString).collect(joining("+"));
  }

  private String moved(double[] values, int index, char kind) {
    double value = values[index];
    double step = kind == 'F' ? frequency : Math.max(absolute, relative * value);
    for (int at = 0; at < values.length; at++) {
      if (at == index || (kind == ' ' && values.length == 6 && values[at] == value)) {
        values[at] += kind == 'I' && value + step >= 1 ? -step : step;
      }
    }
    String braced = Values.braced(values);
    return braced.substring(1, braced.length() - 1);
  }
}
