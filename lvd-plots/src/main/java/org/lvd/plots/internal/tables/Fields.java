package org.lvd.plots.internal.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** How a value is written in a CSV field: the same in every locale and on every JVM. */
public final class Fields {
  /** A spreadsheet runs text that starts with one of these, or drops the apostrophe. */
  private static final String FORMULA_STARTS = "=+-@\t\r'";

  private Fields() {}

  /** Returns the fewest digits, from 15 on, that read back as the same number. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Double.toString chooses other digits on Java 17 than on 19 and later.
    BigDecimal exact = new BigDecimal(value);
    int digits = 15;
    while (exact.round(new MathContext(digits)).doubleValue() != value) {
      digits++;
    }
    BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    boolean plain = rounded.scale() <= 0 && Math.abs(value) < 1e15;
    return plain ? rounded.toPlainString() : rounded.toString();
  }

  /** Rounds a measurement to six significant digits, which is more than a clock gives. */
  public static double measured(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(6)).doubleValue()
        : value;
  }

  /** Returns the values as they stand in the file, before CSV quoting. */
  public static List<String> of(Object... values) {
    return Arrays.stream(values).map(Fields::field).toList();
  }

  /** Returns the text that a value has when its row is read back. */
  public static String asRead(Object value) {
    return text(field(value));
  }

  private static String field(Object value) {
    if (value instanceof Double real) {
      return number(real);
    }
    if (value instanceof Number) {
      return value.toString();
    }
    // One row is one line, so that a torn row is always what follows the last line feed.
    String text = value.toString().replace("\n", "\\n");
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** Returns a field without the apostrophe that keeps a name from being run as a formula. */
  static String text(String field) {
    return field.startsWith("'") ? field.substring(1) : field;
  }
}
