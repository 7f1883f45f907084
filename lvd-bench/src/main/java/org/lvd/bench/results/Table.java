package org.lvd.bench.results;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.output.Outputs;
import org.lvd.plots.internal.tables.Csv;
import org.lvd.plots.internal.tables.Fields;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Row;

/**
 * A CSV file of a {@link ResultFolder}, which grows by one row per finished run. It starts with the
 * rows that earlier commands left, so a caller resumes by skipping the runs that it {@link #has}.
 */
public final class Table {
  private final Path file;
  private final Layout layout;

  /** The columns that this release fills. The file may have more, from a later one. */
  private final int knownColumns;

  private final List<List<String>> rows = new ArrayList<>();
  private final Set<List<String>> keys = new HashSet<>();
  private FileChannel channel;

  private Table(Path file, Layout layout, int knownColumns, List<List<String>> rows)
      throws IOException {
    this.file = file;
    this.layout = layout;
    this.knownColumns = knownColumns;
    channel = start(rows);
    rows.forEach(this::remember);
  }

  /** Opens or creates the file, in lvd's own form, with all columns and no torn last line. */
  static Table open(Path file, Layout written) throws IOException {
    Csv found = Csv.read(file);
    Layout layout =
        found.header().isEmpty()
            ? written
            : written.covering(found.header()).orElseThrow(() -> otherColumns(file, written));
    return new Table(
        file,
        layout,
        written.columns().size(),
        found.rows().stream().map(Row::fields).map(layout::padded).toList());
  }

  /** Gives the file these contents, unless it has them, and opens it for more. */
  private FileChannel start(List<List<String>> contents) throws IOException {
    byte[] bytes =
        Csv.bytesOf(Stream.concat(Stream.of(layout.columns()), contents.stream()).toList());
    if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
      Outputs.replace(file, bytes);
    }
    return FileChannel.open(file, WRITE).position(bytes.length);
  }

  private static InputException otherColumns(Path file, Layout layout) {
    return new InputException(
        "%s does not have the columns %s in this order; restore them, or choose another --out"
            .formatted(file, String.join(",", layout.columns())));
  }

  /** Returns the CSV file. */
  public Path file() {
    return file;
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size();
  }

  /** Returns whether a run has its row, given the values of the layout's key in their order. */
  public boolean has(Object... key) {
    return keys.contains(Fields.of(key));
  }

  /**
   * Appends a row, given one value per column. When this returns, the row outlives the process.
   * Numbers are written in full precision; anything else is text, which no spreadsheet will run.
   */
  public void add(Object... values) {
    if (!addIfAbsent(Arrays.asList(values))) {
      throw new IllegalStateException(file + " has the run " + layout.keyOf(Fields.of(values)));
    }
  }

  /** Appends a row unless one has its key, and returns whether it did. */
  public boolean addIfAbsent(List<Object> values) {
    return addAllAbsent(List.of(values));
  }

  /** Does the same for the rows of one run, which are written together or not at all. */
  public boolean addAllAbsent(List<List<Object>> added) {
    for (List<Object> values : added) {
      if (values.size() != knownColumns) {
        throw new IllegalArgumentException(values.size() + " values for " + layout.columns());
      }
    }
    return append(added.stream().map(values -> Fields.of(values.toArray())).toList());
  }

  /** Appends another folder's row as it stands, unless one has its key; returns whether it did. */
  public boolean copy(Row row) {
    if (!layout.covering(row.columns()).equals(Optional.of(layout))) {
      throw new IllegalArgumentException(file + " cannot hold the columns " + row.columns());
    }
    return append(List.of(row.fields()));
  }

  /** Returns the form of the file. */
  public Layout layout() {
    return layout;
  }

  /** Returns each row as a map from column to text. */
  public List<Map<String, String>> rows() {
    return savedRows().stream().map(Row::byColumn).toList();
  }

  /** Returns the rows as they stand in the file. */
  public List<Row> savedRows() {
    return rows.stream().map(fields -> new Row(file.toString(), layout.columns(), fields)).toList();
  }

  /** Replaces all rows in one step, by rows that were made from {@link #savedRows}. */
  public void replace(List<Row> changed) {
    List<List<String>> fields = changed.stream().map(Row::fields).toList();
    if (fields.equals(rows)) {
      return;
    }
    try {
      channel.close();
      channel = start(fields);
    } catch (IOException failure) {
      throw ResultFolder.cannotWrite(file, failure);
    }
    rows.clear();
    keys.clear();
    fields.forEach(this::remember);
  }

  private boolean append(List<List<String>> added) {
    List<List<String>> absent =
        added.stream()
            .map(layout::padded)
            .filter(row -> !keys.contains(layout.keyOf(row)))
            .toList();
    try {
      write(absent);
    } catch (IOException failure) {
      throw ResultFolder.cannotWrite(file, failure);
    }
    absent.forEach(this::remember);
    return !absent.isEmpty();
  }

  void close() throws IOException {
    try (FileChannel last = channel) {
      if (last.isOpen()) {
        last.force(false);
      }
    }
  }

  private void remember(List<String> row) {
    rows.add(row);
    keys.add(layout.keyOf(row));
  }

  /** Writes whole lines or, as when the disk fills, none of them. */
  private void write(List<List<String>> added) throws IOException {
    long start = channel.position();
    ByteBuffer lines = ByteBuffer.wrap(Csv.bytesOf(added));
    try {
      // The room is made first, so that a row which a kill tears ends in zero bytes.
      if (lines.hasRemaining()) {
        channel.write(ByteBuffer.allocate(1), start + lines.limit() - 1);
      }
      while (lines.hasRemaining()) {
        channel.write(lines);
      }
    } catch (IOException failure) {
      channel.truncate(start);
      throw failure;
    }
  }
}
