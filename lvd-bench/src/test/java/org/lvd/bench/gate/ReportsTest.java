package org.lvd.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.InputException;

class ReportsTest {
  private static final String HEADER =
      "time,commit,against,cpu,java,name,kind,value,ratio,low,high,verdict";
  private static final Platform HERE = new Platform("CPU, big", "scalar", 17);
  private static final Outcome OUTCOME =
      new Outcome(
          "abc",
          List.of(
              Finding.ofCount(Reading.count("yule/lvd_height", 14), 16),
              time("slow", new Interval(1.2, 1.15, 1.25), Verdict.WORSE, "a|b"),
              time("noisy", new Interval(1, 0.8, 1.25), Verdict.UNDECIDED, ""),
              time("new", null, Verdict.NOT_HELD, "")),
          List.of());

  @TempDir Path folder;

  private static Finding time(String name, Interval change, Verdict verdict, String note) {
    return new Finding(new Reading(name, Reading.Kind.RATIO, 0.5, 0), change, verdict, note);
  }

  private static void append(Path file) throws IOException {
    new History(file).checkAppendable();
    new History(file).append(Instant.parse("2026-01-02T03:04:00.5Z"), "def", HERE, OUTCOME);
  }

  @Test
  void theHistoryGainsOneRowPerMeasure() throws IOException {
    String rows =
        """
        @yule/lvd_height,count,14,0.875,,,held
        @slow,ratio,0.5,1.2,1.15,1.25,worse
        @noisy,ratio,0.5,1,0.8,1.25,undecided
        @new,ratio,0.5,,,,not held
        """
            .replace("@", "2026-01-02T03:04:00Z,def,abc,\"CPU, big\",17,");
    Path file = folder.resolve("history.csv");
    append(file);
    append(file);
    assertThat(Files.readString(file)).isEqualTo(HEADER + "\n" + rows + rows);
  }

  @Test
  void aHistoryThatASpreadsheetSavedKeepsItsForm() throws IOException {
    String saved = "\uFEFF" + HEADER + "\r\nan,old,row";
    Path file = Files.writeString(folder.resolve("history.csv"), saved);
    append(file);
    assertThat(Files.readString(file)).startsWith(saved + "\r\n2026").endsWith("not held\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"shape,taxa | not the header", "time;commit;against | not separated by commas"})
  void anotherFileIsRefusedBeforeAnyMeasuring(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("other.csv"), text);
    assertThatThrownBy(() -> new Reports(false, null, file).checkWritable(Path.of("baseline.csv")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("other.csv", cause);
  }

  @Test
  void theSummaryReplacesNeitherTheBaselineNorTheHistory() throws IOException {
    Path file = Files.writeString(folder.resolve("one.csv"), HEADER);
    Path link = Files.createSymbolicLink(folder.resolve("link.md"), file);
    assertThatThrownBy(() -> new Reports(false, link, null).checkWritable(file))
        .hasMessageContaining("is read by this run");
    assertThatThrownBy(() -> new Reports(false, null, link).checkWritable(file))
        .hasMessageContaining("is read by this run");
    assertThatThrownBy(() -> new Reports(false, link, file).checkWritable(Path.of("baseline.csv")))
        .hasMessageContaining("this run writes it as");
    assertThatThrownBy(() -> new Reports(false, folder, null).checkWritable(file))
        .hasMessageContaining("a folder");
  }

  @Test
  void theSummaryShowsTheWorstFirstAndFoldsTheCounts() {
    assertThat(OUTCOME.markdown())
        .containsSubsequence(
            "FAILED: 1 of 3 measures",
            "\n\n| measure | value | change | 95% interval | verdict |\n|---|",
            "| `slow` | 0.5 | +20.0% | +15.0% to +25.0% | **worse, a\\|b** |",
            "| `noisy` |",
            "| `new` | 0.5 |  |  | not held |",
            "<details>",
            "| `yule/lvd_height` | 14 | -12.5% |  | held |");
  }
}
