package org.lvd.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.output.Outputs;

/**
 * How a check reports.
 *
 * @param verbose whether to print the measures that hold
 * @param summary a Markdown file to write
 * @param history a CSV file to add to
 */
public record Reports(boolean verbose, @Nullable Path summary, @Nullable Path history) {
  /** Finds before the measuring what would keep a file from being written after it. */
  void checkWritable(Path... read) {
    try (Outputs trial = new Outputs(true, List.of(read))) {
      Stream.of(history, summary).filter(Objects::nonNull).forEach(trial::file);
    }
    if (history != null) {
      new History(history).checkAppendable();
    }
  }

  void write(Outcome outcome, String commit, Platform platform) throws IOException {
    if (history != null) {
      new History(history).append(Instant.now(), commit, platform, outcome);
    }
    if (summary != null) {
      String text = outcome.markdown() + "\nMeasured on " + platform + ".\n";
      Outputs.replace(summary, text.getBytes(UTF_8));
    }
  }
}
