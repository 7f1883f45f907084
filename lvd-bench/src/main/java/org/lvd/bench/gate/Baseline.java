package org.lvd.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.lvd.InputException;
import org.lvd.bench.output.Outputs;
import org.lvd.plots.internal.tables.Fields;
import org.lvd.plots.internal.tables.Row;

/** The readings that later code is held to, and where they were taken: one CSV file. */
record Baseline(Platform platform, List<Reading> readings) {
  private static final String FORMAT_VERSION = "1";
  private static final List<String> COLUMNS =
      List.of("format_version", "name", "kind", "value", "noise", "cpu", "kernel", "java");
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

  static Baseline read(Path file) {
    CsvInput input = new CsvInput(file, "name another with --baseline, or write one with --update");
    List<Row> rows = input.rows();
    if (rows.isEmpty() || !rows.get(0).fields().get(0).equals(COLUMNS.get(0))) {
      throw input.refusal("it is not a baseline, whose header starts with format_version");
    }
    if (rows.size() > 1 && !rows.get(1).fields().get(0).equals(FORMAT_VERSION)) {
      throw input.refusal(
          "it has format version %s, and this program knows version %s"
              .formatted(rows.get(1).fields().get(0), FORMAT_VERSION));
    }
    if (rows.size() == 1 || !rows.get(0).fields().equals(COLUMNS)) {
      throw input.refusal("it needs rows with the columns " + String.join(",", COLUMNS));
    }
    List<Reading> readings = rows.stream().skip(1).map(row -> reading(input, row)).toList();
    Row first = rows.get(1);
    return new Baseline(
        new Platform(
            first.fields().get(5), first.fields().get(6), (int) input.number(first, 7, "java")),
        readings);
  }

  private static Reading reading(CsvInput input, Row row) {
    if (row.fields().size() != COLUMNS.size() || !row.fields().get(2).matches("count|ratio")) {
      throw input.refusal(row, "it is not a count or a ratio in eight columns");
    }
    Reading.Kind kind = Reading.Kind.valueOf(row.fields().get(2).toUpperCase(Locale.ROOT));
    return new Reading(
        row.fields().get(1), kind, input.number(row, 3, "value"), input.number(row, 4, "noise"));
  }

  Optional<Reading> find(String name, Reading.Kind kind) {
    return readings.stream()
        .filter(one -> one.name().equals(name) && one.kind() == kind)
        .findFirst();
  }

  /** Refuses to let a mistyped path replace some other file. */
  static void checkReplaceable(Path file) throws IOException {
    if (Files.isRegularFile(file)
        && Files.size(file) > 0
        && !new String(Files.readAllBytes(file), UTF_8).matches("(?s)\uFEFF?\"?format_version.*")) {
      throw new InputException(
          file + " is not a baseline, so --update leaves it; remove it or name another file");
    }
    try (Outputs trial = new Outputs(true, List.of())) {
      trial.file(file);
    }
  }

  /** Replaces the file in one step. */
  void write(Path file) {
    StringBuilder text = new StringBuilder(FORMAT.format(COLUMNS.toArray())).append('\n');
    for (Reading reading : readings) {
      String row =
          FORMAT.format(
              FORMAT_VERSION,
              reading.name(),
              reading.kind().label(),
              Fields.number(reading.value()),
              Fields.number(reading.noise()),
              platform.cpu(),
              platform.kernel(),
              platform.java());
      text.append(row).append('\n');
    }
    Outputs.replace(file, text.toString().getBytes(UTF_8));
  }
}
