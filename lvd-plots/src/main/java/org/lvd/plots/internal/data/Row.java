package org.lvd.plots.internal.data;

import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;

/** One line of a table. Each accessor refuses a cell that is not what it asks for. */
record Row(Path file, long line, CSVRecord cells) {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Set<String> MISSING = Set.of("", "NA", "NaN");

  /** No count or time is beyond this or its inverse, and within them no ratio overflows. */
  private static final double LARGEST = 1e30;

  private static final int LONGEST_QUOTE = 40;

  /** A name, without the apostrophe that keeps a spreadsheet from taking it for a formula. */
  String text(String column) {
    String cell = cell(column);
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  /** Empty if the table lacks the column. */
  String optionalText(String column) {
    return cells.isMapped(column) ? text(column) : "";
  }

  double positive(String column) {
    double value = decimal(column);
    if (!(value >= 1 / LARGEST && value <= LARGEST)) {
      throw refusal(column, "a positive number between 1e-30 and 1e30");
    }
    return value;
  }

  /** NaN where nothing was measured: the column is absent, or the cell is blank, NA or zero. */
  double optionalPositive(String column) {
    boolean missing =
        !cells.isMapped(column) || MISSING.contains(cell(column).strip()) || decimal(column) == 0;
    return missing ? Double.NaN : positive(column);
  }

  int count(String column) {
    double value = decimal(column);
    if (!(value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
      throw refusal(column, "a positive whole number");
    }
    return (int) value;
  }

  private double decimal(String column) {
    String cell = cell(column).strip();
    return DECIMAL.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
  }

  private String cell(String column) {
    if (!cells.isMapped(column)) {
      throw new BadResultsException(
          file
              + ", line 1: there is no column \""
              + column
              + "\". Restore it, or run the experiment again in a new folder.");
    }
    return cells.get(column);
  }

  private BadResultsException refusal(String column, String expected) {
    String cell = cell(column).replaceAll("\\p{Cntrl}", " ");
    String shown = cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell;
    return new BadResultsException(
        file
            + ", line "
            + line
            + ": "
            + column
            + " is \""
            + shown
            + "\", not "
            + expected
            + ". Correct or delete the line.");
  }
}
