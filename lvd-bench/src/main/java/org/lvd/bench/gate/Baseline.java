package org.lvd.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.lvd.InputException;
import org.lvd.bench.results.Fields;
import org.lvd.bench.results.FileFailures;

/** The readings that later code is held to, and where they were taken: one CSV file. */
record Baseline(Platform platform, List<Reading> readings) {
  private static final String FORMAT_VERSION = "1";
  private static final List<String> COLUMNS =
      List.of("format_version", "name", "kind", "value", "noise", "cpu", "kernel", "java");
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  static Baseline read(Path file) {
    List<CSVRecord> rows = rows(file);
    if (rows.isEmpty() || !rows.get(0).get(0).equals(COLUMNS.get(0))) {
      throw refusal(
          file.toString(), "it is not a baseline, whose header starts with format_version");
    }
    if (rows.size() > 1 && !rows.get(1).get(0).equals(FORMAT_VERSION)) {
      throw refusal(
          file.toString(),
          "it has format version %s, and this program knows version %s"
              .formatted(rows.get(1).get(0), FORMAT_VERSION));
    }
    if (rows.size() == 1 || !rows.get(0).toList().equals(COLUMNS)) {
      throw refusal(file.toString(), "it needs rows with the columns " + String.join(",", COLUMNS));
    }
    List<Reading> readings = new ArrayList<>();
    rows.stream().skip(1).forEach(row -> readings.add(reading(file, row)));
    CSVRecord first = rows.get(1);
    return new Baseline(
        new Platform(first.get(5), first.get(6), (int) number(file, first, 7)), readings);
  }

  private static List<CSVRecord> rows(Path file) {
    try (CSVParser parser = CSVParser.parse(new String(Files.readAllBytes(file), UTF_8), FORMAT)) {
      return parser.getRecords();
    } catch (IOException failure) {
      throw refusal(
          file.toString(), Files.exists(file) ? "it cannot be read" : "there is no such file");
    } catch (UncheckedIOException failure) {
      throw refusal(file.toString(), "it is not CSV");
    }
  }

  private static Reading reading(Path file, CSVRecord row) {
    if (row.size() != COLUMNS.size() || !row.get(2).matches("count|ratio")) {
      throw refusal(place(file, row), "it is not a count or a ratio in eight columns");
    }
    Reading.Kind kind = Reading.Kind.valueOf(row.get(2).toUpperCase(Locale.ROOT));
    return new Reading(row.get(1), kind, number(file, row, 3), number(file, row, 4));
  }

  private static double number(Path file, CSVRecord row, int column) {
    String text = row.get(column);
    if (!text.matches("\\d+(\\.\\d*)?([eE][-+]?\\d{1,2})?")) {
      throw refusal(
          place(file, row),
          "its %s '%s' is not a number of zero or more".formatted(COLUMNS.get(column), text));
    }
    return Double.parseDouble(text);
  }

  private static String place(Path file, CSVRecord row) {
    return file + ", line " + row.getRecordNumber();
  }

  private static InputException refusal(String place, String cause) {
    return new InputException(
        place + ": " + cause + "; name another with --baseline, or write one with --update");
  }

  /** Refuses to let a mistyped path replace some other file. */
  static void checkReplaceable(Path file) {
    try {
      if (Files.exists(file)
          && Files.size(file) > 0
          && !new String(Files.readAllBytes(file), UTF_8).startsWith(COLUMNS.get(0))) {
        throw new InputException(
            file + " is not a baseline, so --update leaves it; remove it or name another file");
      }
      Files.createDirectories(file.toAbsolutePath().getParent());
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  /** Replaces the file in one step. */
  void write(Path file) {
    Path draft = file.resolveSibling("." + file.getFileName() + ".part");
    try {
      try (CSVPrinter csv = FORMAT.print(draft, UTF_8)) {
        csv.printRecord(COLUMNS);
        for (Reading reading : readings) {
          csv.printRecord(
              FORMAT_VERSION,
              reading.name(),
              reading.kind().name().toLowerCase(Locale.ROOT),
              Fields.number(reading.value()),
              Fields.number(reading.noise()),
              platform.cpu(),
              platform.kernel(),
              platform.java());
        }
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  private static InputException cannotWrite(Path file, IOException failure) {
    return new InputException(
        "cannot write %s (%s); name another file with --baseline"
            .formatted(file, FileFailures.describe(failure)),
        failure);
  }
}
