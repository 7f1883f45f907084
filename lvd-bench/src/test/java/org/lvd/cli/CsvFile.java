package org.lvd.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads results as a user's program would, without the code that wrote them. */
final class CsvFile {
  private CsvFile() {}

  static List<Map<String, String>> rows(Path folder, String table) {
    try (CSVParser parser =
        CSVParser.parse(
            Files.readString(folder.resolve(table + ".csv")),
            CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the rows without their timings. */
  static List<Map<String, String>> data(Path folder, String table) {
    List<Map<String, String>> rows = rows(folder, table);
    rows.forEach(row -> row.keySet().removeIf(column -> column.matches(".*seconds|speedup.*")));
    return rows;
  }

  static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
