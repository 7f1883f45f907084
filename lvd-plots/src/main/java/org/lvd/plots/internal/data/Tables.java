package org.lvd.plots.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.DuplicateHeaderMode;

/** Reads the CSV files of one folder, and collects what the reader should be warned of. */
final class Tables {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setHeader()
          .setAllowMissingColumnNames(true)
          .setDuplicateHeaderMode(DuplicateHeaderMode.ALLOW_EMPTY)
          .get();

  private final Path folder;
  private final List<String> warnings = new ArrayList<>();

  Tables(Path folder) {
    this.folder = folder;
  }

  /** The rows of a table, or none if the file is absent. */
  <T> List<T> read(String name, Function<Row, T> parser) {
    Path file = folder.resolve(name);
    if (!Files.exists(file)) {
      return List.of();
    }
    try (CSVParser csv = CSVParser.parse(finishedLines(file), FORMAT)) {
      int columns = csv.getHeaderNames().size();
      List<T> rows = new ArrayList<>();
      for (CSVRecord cells : csv) {
        long line = csv.getCurrentLineNumber();
        if (cells.size() != columns) {
          throw new BadResultsException(
              file
                  + ", line "
                  + line
                  + ": "
                  + cells.size()
                  + " fields where the header has "
                  + columns
                  + ". Correct or delete the line.");
        }
        rows.add(parser.apply(new Row(file, line, cells)));
      }
      return List.copyOf(rows);
    } catch (UncheckedIOException e) {
      throw notCsv(file, Objects.requireNonNullElse(e.getCause(), e));
    } catch (IOException | IllegalArgumentException e) {
      throw notCsv(file, e);
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * A killed run may stop anywhere, even within a number, so only a line break vouches for a row.
   */
  private String finishedLines(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      int end = bytes.length;
      while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
        end--;
      }
      if (end < bytes.length) {
        warnings.add(
            file.getFileName()
                + ": the last line is unfinished (no line break ends it) and was left out.");
      }
      String text =
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, end)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new BadResultsException(file + ": not UTF-8 text. Save it as CSV in UTF-8.", e);
    } catch (IOException e) {
      throw new BadResultsException(
          file + ": cannot be read. Check that it is a file and that you may read it.", e);
    }
  }

  private static BadResultsException notCsv(Path file, Exception cause) {
    String reason =
        cause instanceof IllegalArgumentException
            ? "the header names a column twice"
            : cause.getMessage();
    return new BadResultsException(
        file + ": not valid CSV: " + reason + ". Correct or delete that line.", cause);
  }
}
