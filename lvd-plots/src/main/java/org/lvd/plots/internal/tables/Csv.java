package org.lvd.plots.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lvd.plots.internal.text.Words;

/**
 * A CSV file in UTF-8, with commas and a header. A byte-order mark, any line ends, quotes and blank
 * lines change no value, and are read. Whatever else a spreadsheet does to a table is refused.
 *
 * @param header empty if the file is
 * @param isTorn whether an unfinished last row was left out
 */
public record Csv(List<String> header, List<Row> rows, boolean isTorn) {
  private static final CSVFormat WRITTEN = CSVFormat.RFC4180;
  private static final CSVFormat READ = WRITTEN.builder().setIgnoreSurroundingSpaces(true).get();
  private static final String RESAVE =
      "restore the file, or save it as CSV in UTF-8, with commas and decimal points";

  /** A whole number seldom has so many trailing zeros to drop, and an exponent is this long. */
  private static final int LOST_DIGITS = 3;

  /** Returns every line that is not blank, the header first, whatever its number of fields. */
  public static List<Row> lines(Path file) {
    return parse(file, decode(file, bytes(file)));
  }

  /**
   * Reads a table that grows row by row, and may be growing now. One that is absent is empty.
   *
   * <p>The writer makes room for a row first, so a row that a kill tears ends in zero bytes. An
   * unended line with too few fields is torn as well. Any other is a row, as editors save it.
   */
  public static Csv read(Path file) {
    byte[] bytes = Files.exists(file) ? bytes(file) : new byte[0];
    int ended = bytes.length;
    while (ended > 0 && bytes[ended - 1] != '\n') {
      ended--;
    }
    boolean isTorn = ended > 0 && bytes[bytes.length - 1] == 0;
    String text = decode(file, isTorn ? Arrays.copyOf(bytes, ended) : bytes);
    List<Row> rows = new ArrayList<>(parse(file, text));
    if (rows.isEmpty()) {
      return new Csv(List.of(), rows, isTorn);
    }
    checkNames(rows.get(0));
    List<String> header = rows.remove(0).fields();
    if (!rows.isEmpty() && text.substring(text.stripTrailing().length()).matches("[^\r\n]*")) {
      if (rows.get(rows.size() - 1).fields().size() < header.size() && header.size() > 1) {
        rows.remove(rows.size() - 1);
        isTorn = true;
      } else {
        checkNotCutShort(rows);
      }
    }
    List<String> numbers = header.stream().filter(Schema.NUMBERS::contains).toList();
    for (Row row : rows) {
      if (row.fields().size() != header.size()) {
        throw row.refusal(
            "%s where the header has %s; correct or delete the line, or whatever stands above the header"
                .formatted(Words.count(row.fields().size(), "field"), header.size()));
      }
      numbers.forEach(row::checkSpelling);
    }
    return new Csv(header, rows, isTorn);
  }

  /** Returns the lines of some rows, in the one form that lvd writes. */
  public static byte[] bytesOf(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    rows.forEach(row -> text.append(WRITTEN.format(row.toArray())).append('\n'));
    return text.toString().getBytes(UTF_8);
  }

  /** Refuses a header without the columns that name a row. */
  public Csv requiring(List<String> key, Path file) {
    if (!header.isEmpty() && !header.containsAll(key)) {
      throw new BadResultsException(
          "%s lacks one of the columns %s, which must be in its first line; restore them"
              .formatted(file, String.join(",", key)));
    }
    return this;
  }

  /**
   * A copy that stopped within the last field leaves the start of a text that rows above have, or a
   * number that is clearly shorter than all of theirs.
   */
  private static void checkNotCutShort(List<Row> rows) {
    Row last = rows.get(rows.size() - 1);
    String column = last.columns().get(last.columns().size() - 1);
    if (last.fields().size() != last.columns().size()) {
      return;
    }
    String end = last.text(column);
    List<String> above =
        rows.subList(0, rows.size() - 1).stream()
            .map(row -> row.fields().get(row.fields().size() - 1))
            .toList();
    int shortest =
        above.stream().mapToInt(String::length).filter(length -> length > 0).min().orElse(0);
    boolean isShort =
        Schema.NUMBERS.contains(column)
            ? end.length() + LOST_DIGITS <= shortest
            : above.stream().anyMatch(text -> text.startsWith(end));
    if (isShort && !above.contains(end)) {
      throw last.refusal(
          "the last line may have been cut short; end it with a line break if it is whole, or else delete it");
    }
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw new BadResultsException(
          file
              + (Files.exists(file)
                  ? ": cannot be read; check that it is a file and that you may read it"
                  : ": there is no such file"),
          failure);
    }
  }

  private static String decode(Path file, byte[] bytes) {
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replaceFirst("^\uFEFF", "");
    } catch (CharacterCodingException failure) {
      throw new BadResultsException(file + ": not UTF-8 text; " + RESAVE, failure);
    }
  }

  private static List<Row> parse(Path file, String text) {
    String first = text.stripLeading().lines().findFirst().orElse("");
    if (first.contains("\0")) {
      throw new BadResultsException(file + ": not UTF-8 text; " + RESAVE);
    }
    if (first.startsWith("sep=") || first.matches("[^,]*[;\t|][^,]*")) {
      throw new BadResultsException(file + ": its columns are not separated by commas; " + RESAVE);
    }
    List<Row> lines = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, READ)) {
      for (CSVRecord record : parser) {
        List<String> fields = record.toList();
        if (!fields.stream().allMatch(String::isBlank)) {
          List<String> header = lines.isEmpty() ? fields : lines.get(0).fields();
          lines.add(new Row(file + ", line " + record.getRecordNumber(), header, fields));
        }
      }
    } catch (IOException | UncheckedIOException failure) {
      throw new BadResultsException(
          "%s: not CSV: %s; correct or delete that line"
              .formatted(
                  file, Objects.requireNonNullElse(failure.getCause(), failure).getMessage()),
          failure);
    }
    if (!lines.isEmpty()) {
      checkHeader(lines.get(0));
      Totals.refuse(lines.get(0).fields(), lines.subList(1, lines.size()));
    }
    return lines;
  }

  /** A column that was renamed would pass for one that an older release did not write. */
  private static void checkNames(Row header) {
    for (String name : header.fields()) {
      String own = name.toLowerCase(Locale.ROOT).replaceAll("[ .-]", "_");
      if (Schema.isColumn(own) && !header.fields().contains(own)) {
        throw header.refusal("the column \"%s\" must be called %s; rename it".formatted(name, own));
      }
    }
  }

  private static void checkHeader(Row header) {
    List<String> names = header.fields().stream().filter(name -> !name.isEmpty()).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw header.refusal("the header names a column twice; delete or rename one of them");
    }
  }
}
