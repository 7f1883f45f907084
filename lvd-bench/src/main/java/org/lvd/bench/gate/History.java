package org.lvd.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.lvd.plots.internal.tables.Fields;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;

/** A CSV file that gains one row per measure at each check. */
record History(Path file) {
  private static final String HEADER = String.join(",", Schema.HISTORY.columns());

  /** Refuses a file that has other columns, since rows added to it would be misread. */
  void checkAppendable() {
    if (!Files.exists(file)) {
      return;
    }
    CsvInput input =
        new CsvInput(file, "save it as CSV with the columns " + HEADER + ", or name another file");
    List<Row> rows = input.rows();
    if (!rows.isEmpty() && !String.join(",", rows.get(0).fields()).equals(HEADER)) {
      throw input.refusal(rows.get(0), "it is not the header of a history");
    }
  }

  /** Adds all rows in one write, while no other check does. */
  void append(Instant time, String commit, Platform platform, Outcome outcome) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      channel.lock();
      String old = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8);
      String newline = old.contains("\r\n") ? "\r\n" : "\n";
      StringBuilder text = new StringBuilder();
      if (old.replace("\uFEFF", "").isBlank()) {
        text.append(HEADER).append(newline);
      } else if (!old.endsWith("\n")) {
        text.append(newline);
      }
      for (Finding finding : outcome.findings()) {
        Interval change = finding.change();
        String row =
            CSVFormat.DEFAULT.format(
                time.truncatedTo(ChronoUnit.SECONDS),
                commit,
                outcome.against(),
                platform.cpu(),
                platform.java(),
                finding.now().name(),
                finding.now().kind().label(),
                Fields.number(finding.now().value()),
                change == null ? "" : field(change.ratio()),
                change == null || !finding.isTime() ? "" : field(change.low()),
                change == null || !finding.isTime() ? "" : field(change.high()),
                finding.verdict().label());
        text.append(row).append(newline);
      }
      ByteBuffer bytes = UTF_8.encode(text.toString());
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    }
  }

  private static String field(double ratio) {
    return Double.isFinite(ratio) ? Fields.number(Fields.measured(ratio)) : "";
  }
}
