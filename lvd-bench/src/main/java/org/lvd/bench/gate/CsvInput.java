package org.lvd.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lvd.InputException;
import org.lvd.plots.internal.data.Totals;

/** One of the gate's small CSV files, and the remedy that every refusal of it ends with. */
record CsvInput(Path file, String remedy) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setIgnoreEmptyLines(false)
          .setIgnoreSurroundingSpaces(true)
          .setTrim(true)
          .get();

  /** Returns the rows that are not blank, the header among them. */
  List<CSVRecord> rows() {
    try (CSVParser parser = CSVParser.parse(text(), FORMAT)) {
      List<CSVRecord> rows =
          parser.stream().filter(row -> !String.join("", row).isEmpty()).toList();
      OptionalInt totals = Totals.find(rows.stream().map(CSVRecord::toList).toList());
      if (totals.isPresent()) {
        throw new InputException(
            "%s, line %s: %s"
                .formatted(file, rows.get(totals.getAsInt()).getRecordNumber(), Totals.REFUSAL));
      }
      return rows;
    } catch (IOException failure) {
      throw refusal(Files.exists(file) ? "it cannot be read" : "there is no such file");
    } catch (UncheckedIOException failure) {
      throw refusal("it is not CSV");
    }
  }

  private String text() throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\uFEFF", "");
    String header = text.lines().findFirst().orElse("");
    if (header.indexOf(0) >= 0) {
      throw refusal("it is not UTF-8 text");
    }
    if (!header.contains(",") && header.matches(".*\\w\"?[;\t|]\"?\\w.*")) {
      throw refusal("its columns are not separated by commas");
    }
    return text;
  }

  double number(CSVRecord row, int column, String meaning) {
    String text = row.get(column);
    if (!text.matches("\\d+(\\.\\d*)?([eE][-+]?\\d{1,2})?")) {
      throw refusal(row, "its %s '%s' is not a number of zero or more".formatted(meaning, text));
    }
    return Double.parseDouble(text);
  }

  InputException refusal(String cause) {
    return new InputException(file + ": " + cause + "; " + remedy);
  }

  InputException refusal(CSVRecord row, String cause) {
    return new InputException(
        file + ", line " + row.getRecordNumber() + ": " + cause + "; " + remedy);
  }
}
