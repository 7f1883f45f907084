package org.lvd.plots.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lvd.plots.internal.text.Words;

/** Reads CSV files, and collects what the reader should be warned of. */
final class Tables {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d++,\\d++([eE][+-]?\\d++)?");

  private final List<String> warnings = new ArrayList<>();

  private record Line(long number, List<String> cells) {}

  /** The distinct rows of a folder's table, or none if the file is absent. */
  <T> List<T> in(Path folder, Table table, Function<Row, T> parser) {
    Path file = folder.resolve(table.fileName());
    return Files.exists(file) ? distinct(rows(file), table, parser) : List.of();
  }

  /** Every row of a file. A header that comes again, as where files were joined, is none. */
  List<Row> rows(Path file) {
    TableText text = TableText.read(file);
    List<Line> lines = wholeLines(file, text);
    if (lines.isEmpty()) {
      return List.of();
    }
    Line first = lines.get(0);
    boolean decimalComma =
        text.delimiter() != ','
            && lines.stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> DECIMAL_COMMA.matcher(cell).matches());
    Row.Header header = new Row.Header(file, first.number(), columns(file, first), decimalComma);
    List<Row> rows = new ArrayList<>();
    for (Line line : lines) {
      if (line.cells().size() != first.cells().size()) {
        throw new BadResultsException(
            "%s, line %s: %s where the header, on line %s, has %s. Correct or delete the line that is wrong."
                .formatted(
                    file,
                    line.number(),
                    Words.count(line.cells().size(), "field"),
                    first.number(),
                    first.cells().size()));
      }
      if (!line.cells().equals(first.cells())) {
        rows.add(new Row(header, line.number(), line.cells()));
      }
    }
    return rows;
  }

  /** Parses every row, and keeps the first of those that stand for the same run. */
  <T> List<T> distinct(List<Row> rows, Table table, Function<Row, T> parser) {
    Map<List<String>, Row> firsts = new HashMap<>();
    List<T> kept = new ArrayList<>();
    String example = "";
    for (Row row : rows) {
      T parsed = parser.apply(row);
      Row first = firsts.putIfAbsent(row.identity(table.keys(row.header().columns())), row);
      if (first == null) {
        kept.add(parsed);
      } else if (example.isEmpty()) {
        example = "line " + row.line() + " repeats line " + first.line();
      }
    }
    if (kept.size() < rows.size()) {
      warnings.add(
          "%s: left out %s (%s). Only the first row of each run counts."
              .formatted(
                  rows.get(0).header().file().getFileName(),
                  Words.count(rows.size() - kept.size(), "duplicate row"),
                  example));
    }
    return List.copyOf(kept);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private List<Line> wholeLines(Path file, TableText text) {
    List<Line> lines;
    try {
      lines = lines(text.lines(), text.delimiter());
    } catch (IOException | UncheckedIOException e) {
      throw new BadResultsException(
          "%s: not valid CSV: %s. Correct or delete that line."
              .formatted(file, Objects.requireNonNullElse(e.getCause(), e).getMessage()),
          e);
    }
    boolean isUnended = false;
    try {
      for (Line last : lines(text.rest(), text.delimiter())) {
        isUnended = lines.add(new Line(text.lines().lines().count() + 1, last.cells()));
      }
    } catch (IOException | UncheckedIOException openQuotation) {
      warnOfTornLine(file);
    }
    List<List<String>> cells = lines.stream().map(Line::cells).toList();
    OptionalInt totals = Totals.find(cells);
    if (totals.isPresent()) {
      throw new BadResultsException(
          "%s, line %s: %s."
              .formatted(file, lines.get(totals.getAsInt()).number(), Totals.REFUSAL));
    }
    int last = lines.size() - 1;
    if (isUnended && !LastLine.isWhole(cells.get(last), cells.subList(0, last))) {
      lines.remove(last);
      warnOfTornLine(file);
    }
    return lines;
  }

  private void warnOfTornLine(Path file) {
    warnings.add(
        file.getFileName()
            + ": the last line is unfinished and was left out. If it is whole, end it with a line break.");
  }

  private static List<Line> lines(String text, char delimiter) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser csv = CSVParser.parse(text, format)) {
      List<Line> lines = new ArrayList<>();
      for (CSVRecord cells : csv) {
        if (!cells.stream().allMatch(String::isBlank)) {
          lines.add(new Line(csv.getCurrentLineNumber(), cells.toList()));
        }
      }
      return lines;
    }
  }

  private static List<String> columns(Path file, Line header) {
    List<String> names =
        header.cells().stream()
            .map(name -> name.strip().toLowerCase(Locale.ROOT).replace(' ', '_'))
            .toList();
    for (String name : names) {
      if (!name.isEmpty() && names.indexOf(name) != names.lastIndexOf(name)) {
        throw new BadResultsException(
            "%s, line %s: the header names a column twice. Delete or rename one of them."
                .formatted(file, header.number()));
      }
    }
    return names;
  }
}
