package org.lvd.bench.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.lvd.InputException;
import org.lvd.plots.internal.data.LastLine;
import org.lvd.plots.internal.data.Totals;

/**
 * The whole rows of a CSV file as lvd wrote them, also if a spreadsheet has saved it since. A last
 * line that was {@link LastLine cut short} is left out, and so are empty rows.
 *
 * @param header the columns, or none if not even the header is whole
 * @param rows the fields of each row
 */
record Contents(List<String> header, List<List<String>> rows) {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;

  /** Reads a file; one that is absent is empty. */
  static Contents read(Path file) throws IOException {
    SavedText text = SavedText.of(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
    CSVFormat format = FORMAT.builder().setDelimiter(text.separator()).get();
    List<Integer> places =
        IntStream.range(0, text.lines().size()).filter(at -> !text.isBlank(at)).boxed().toList();
    List<List<String>> lines = new ArrayList<>();
    for (int place : places) {
      lines.add(parse(text.lines().get(place), format));
    }
    OptionalInt totals = Totals.find(lines);
    if (totals.isPresent()) {
      throw new InputException(
          "%s, line %s: %s".formatted(file, places.get(totals.getAsInt()) + 1, Totals.REFUSAL));
    }
    int last = lines.size() - 1;
    if (!text.isBlank(text.lines().size() - 1)
        && !LastLine.isWhole(lines.get(last), lines.subList(0, last))) {
      lines.remove(last);
    }
    List<String> header = lines.isEmpty() ? List.of() : lines.get(0);
    SavedNumbers numbers = new SavedNumbers(file, text.separator() != ',');
    List<List<String>> rows = new ArrayList<>();
    for (int at = 1; at < lines.size(); at++) {
      if (lines.get(at).size() != header.size()) {
        throw damaged(file, places.get(at) + 1, header, rows.isEmpty());
      }
      rows.add(numbers.restored(header, lines.get(at), places.get(at) + 1));
    }
    return new Contents(header, rows);
  }

  private static InputException damaged(Path file, int line, List<String> header, boolean first) {
    String remedy =
        first && header.size() < 2
            ? "the first line must name the columns, so delete what stands above them"
            : "delete the line and run again";
    return new InputException(
        "%s, line %s: the row is damaged, as it does not have the header's %s fields; %s"
            .formatted(file, line, header.size(), remedy));
  }

  /** Returns the bytes of the whole file. */
  byte[] bytes() {
    return lines(Stream.concat(Stream.of(header), rows.stream()).toList());
  }

  /** Returns the bytes of some rows. */
  static byte[] lines(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    rows.forEach(row -> text.append(FORMAT.format(row.toArray())).append('\n'));
    return text.toString().getBytes(UTF_8);
  }

  /** Returns the fields of a line, or none if a quotation is left open. */
  private static List<String> parse(String line, CSVFormat format) throws IOException {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().findFirst().map(row -> List.of(row.values())).orElse(List.of());
    } catch (UncheckedIOException openQuotation) {
      return List.of();
    }
  }
}
