package org.lvd.plots.internal.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lvd.plots.internal.text.Words;

/**
 * One line of a table, with its fields as they stand in the file. Each accessor of a number refuses
 * a field that is not what it asks for.
 *
 * @param place the file and the line, for messages
 */
public record Row(String place, List<String> columns, List<String> fields) {
  static final Pattern NUMBER =
      Pattern.compile("-?(\\d++(\\.\\d++)?([eE][-+]?\\d{1,3})?|Infinity)|NaN");

  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,19}");

  /** No count or time is beyond this or its inverse, and within them no ratio overflows. */
  private static final double LARGEST = 1e30;

  private static final int LONGEST_QUOTE = 40;

  /** Returns the row that a table writes for these values. */
  public static Row of(Layout layout, List<Object> values) {
    return new Row(layout.fileName(), layout.columns(), layout.padded(Fields.of(values.toArray())));
  }

  /** Returns the row that has these texts {@link #byColumn}. */
  public static Row of(Layout layout, Map<String, String> texts) {
    return of(layout, layout.row(texts));
  }

  /** Returns the text in a column, which is empty if the row has no such column. */
  public String text(String column) {
    int at = columns.indexOf(column);
    return at < 0 ? "" : Fields.text(fields.get(at));
  }

  /** Returns the texts in several columns. */
  public List<String> texts(List<String> some) {
    return some.stream().map(this::text).toList();
  }

  /** Returns a map from column to text. */
  public Map<String, String> byColumn() {
    Map<String, String> texts = new LinkedHashMap<>();
    columns.forEach(column -> texts.put(column, text(column)));
    return texts;
  }

  /** Returns any number, which must be there. */
  public double number(String column) {
    if (!NUMBER.matcher(text(column)).matches()) {
      throw refusal(column, "a plain number with a decimal point");
    }
    return Double.parseDouble(text(column));
  }

  /** Returns a time, a count or a ratio. */
  public double positive(String column) {
    double value = number(column);
    if (!(value >= 1 / LARGEST && value <= LARGEST)) {
      throw refusal(column, "a positive number between 1e-30 and 1e30");
    }
    return value;
  }

  /** Also allows zero, and returns NaN where nothing was measured. */
  public double optionalNonNegative(String column) {
    double value = text(column).isEmpty() ? Double.NaN : number(column);
    return value == 0 || Double.isNaN(value) ? value : positive(column);
  }

  /** Returns NaN where nothing was measured, and for zero. */
  public double optionalPositive(String column) {
    double value = optionalNonNegative(column);
    return value == 0 ? Double.NaN : value;
  }

  /** Returns a size. */
  public int count(String column) {
    double value = number(column);
    if (!(value >= 1 && value == (int) value)) {
      throw refusal(column, "a positive whole number");
    }
    return (int) value;
  }

  /** Refuses a number that lvd cannot have written. */
  void checkSpelling(String column) {
    String text = text(column);
    if (text.isEmpty()) {
      return;
    }
    double value = number(column);
    if (column.equals("seed") && !WHOLE.matcher(text).matches()) {
      throw refusal(column, "a seed with all its digits, which spreadsheets round");
    }
    if (Schema.NAMING_NUMBERS.contains(column)
        && !WHOLE.matcher(text).matches()
        && !Fields.number(value).equals(text)) {
      throw refusal(column, "spelled as lvd does, like 1000 or 0.0001");
    }
  }

  /** Says that a field is not what it should be. */
  public BadResultsException refusal(String column, String expected) {
    if (!columns.contains(column)) {
      return refusal("the header has no column \"%s\"; restore it".formatted(column));
    }
    String text = Words.printable(text(column));
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return refusal(
        "%s is \"%s\", not %s; restore the file, or correct or delete the line"
            .formatted(column, shown, expected));
  }

  /** Puts the file and the line before a cause and its remedy. */
  public BadResultsException refusal(String problem) {
    return new BadResultsException(place + ": " + problem);
  }
}
