package org.lvd.bench.gate;

import java.nio.file.Path;
import java.util.List;
import org.lvd.InputException;
import org.lvd.plots.internal.tables.BadResultsException;
import org.lvd.plots.internal.tables.Csv;
import org.lvd.plots.internal.tables.Row;

/** One of the gate's small CSV files, and the remedy that every refusal of it ends with. */
record CsvInput(Path file, String remedy) {
  /** Returns the rows that are not blank, the header among them. */
  List<Row> rows() {
    try {
      return Csv.lines(file);
    } catch (BadResultsException failure) {
      throw new InputException(failure.getMessage() + "; or " + remedy, failure);
    }
  }

  double number(Row row, int column, String meaning) {
    String text = row.fields().get(column);
    if (!text.matches("\\d+(\\.\\d*)?([eE][-+]?\\d{1,2})?")) {
      throw refusal(row, "its %s '%s' is not a number of zero or more".formatted(meaning, text));
    }
    return Double.parseDouble(text);
  }

  InputException refusal(String cause) {
    return new InputException(file + ": " + cause + "; " + remedy);
  }

  InputException refusal(Row row, String cause) {
    return new InputException(row.place() + ": " + cause + "; " + remedy);
  }
}
