package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.fallShort;
import static org.lvd.cli.Invocation.succeed;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Guards the promise that a folder of format 1 stays usable. Releases 1.0.0 and 1.1.0 each wrote a
 * fixture with the commands in its run.json. The last line of the first one's sweep.csv was then
 * torn. Never regenerate them.
 */
class FormatOneTest {
  private static final Path FIXTURE = Path.of("src/test/resources/result-format-1");
  private static final Path RESULTS = FIXTURE.resolve("results");
  private static final List<String> WHOLE_TABLES =
      List.of("heights.csv", "skipped-trees.csv", "updates.csv", "empirical.csv", "skipped.csv");

  @TempDir Path folder;

  private void copy(Path results) throws IOException {
    try (Stream<Path> files = Files.list(results)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  private void assertWholeTablesAreThoseOf(Path results) {
    for (String table : WHOLE_TABLES) {
      assertThat(folder.resolve(table)).hasSameTextualContentAs(results.resolve(table));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"results", "results-1.1.0"})
  void eachRecordedCommandResumes(String name) throws IOException {
    Path results = FIXTURE.resolve(name);
    copy(results);
    JsonElement run = JsonParser.parseString(Files.readString(folder.resolve("run.json")));
    for (JsonElement experiment :
        run.getAsJsonObject().getAsJsonObject("experiments").asMap().values()) {
      String typed = experiment.getAsJsonObject().get("command").getAsString();
      String line =
          typed.replaceAll("^lvd | results$", "").replace(" pairs", " " + FIXTURE.resolve("pairs"));
      // One of the pairs has no alignment.
      assertThat(Invocation.lvd(line, folder).status())
          .isEqualTo(line.startsWith("empirical") ? 3 : 0);
    }
    assertWholeTablesAreThoseOf(results);
    String before = Files.readString(results.resolve("sweep.csv"));
    assertThat(Files.readString(folder.resolve("sweep.csv"))).startsWith(before).endsWith("\n");
    assertThat(rows(folder, "sweep")).hasSize(4);
  }

  @Test
  void furtherMethodsAndMachinesSurviveAMergeAndArePlotted() {
    Path results = FIXTURE.resolve("results-1.1.0");
    Invocation.lvd("merge " + results + " --out", folder);
    assertWholeTablesAreThoseOf(results);
    for (String table : List.of("sweep", "methods", "machines")) {
      assertThat(rows(folder, table))
          .zipSatisfy(
              rows(results, table), (now, then) -> assertThat(now).containsAllEntriesOf(then));
    }
    succeed("plot", folder);
    assertThat(folder.resolve("figures/methods.png")).isNotEmptyFile();
  }

  @Test
  void itMergesAndPlots() {
    assertThat(fallShort("merge", RESULTS, "--out", folder).err())
        .contains(
            "lacks 1 run(s), such as shape=caterpillar taxa=16 sites=100 height=0.1 replicate=2");
    assertWholeTablesAreThoseOf(RESULTS);

    succeed("plot", folder);
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThat(folder.resolve("figures").toFile().list())
        .contains(
            "height-ratio.png",
            "height-ratio-empirical.png",
            "update-counts.svg",
            "update-ratio.svg",
            "speedup-by-height.pdf",
            "speedup-by-sites.pdf",
            "speedup-empirical.pdf");
  }
}
