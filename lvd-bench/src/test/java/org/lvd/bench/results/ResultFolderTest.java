package org.lvd.bench.results;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.plots.internal.tables.BadResultsException;
import org.lvd.plots.internal.tables.Layout;

class ResultFolderTest {
  private static final Layout LAYOUT = Layout.of("things", "name,value", "name");
  private static final List<String> NAMES = List.of("=SUM(A1)", "a,\"b\"", "two\nlines", "ä\rö");

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("things.csv");
  }

  private void complete(long seed) {
    try (ResultFolder results = ResultFolder.open(folder, "lvd things")) {
      Table table = results.table(LAYOUT, Map.of("seed", seed));
      NAMES.stream().filter(name -> !table.has(name)).forEach(name -> table.add(name, -12.25));
    }
  }

  private void assertRefused(long seed, String... parts) {
    assertThatThrownBy(() -> complete(seed))
        .isInstanceOfAny(InputException.class, BadResultsException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void aRowIsOnDiskBeforeTheFolderCloses() {
    try (ResultFolder results = ResultFolder.open(folder, "lvd things")) {
      Table table = results.table(LAYOUT, Map.of());
      table.add("=SUM(A1)", -1.5);
      assertThat(file()).hasContent("name,value\n'=SUM(A1),-1.5\n");
      assertThat(table.rows()).containsExactly(Map.of("name", "=SUM(A1)", "value", "-1.5"));
    }
  }

  /** A kill leaves the rest of the row's room as zero bytes. */
  @Test
  void aRowTornAtAnyByteResumesToTheSameBytes() throws IOException {
    complete(1);
    byte[] whole = Files.readAllBytes(file());
    for (int length = "name,value\n".length(); length <= whole.length; length++) {
      Files.write(file(), Arrays.copyOf(Arrays.copyOf(whole, length), whole.length));
      complete(1);
      assertThat(file()).as("cut at %s", length).hasBinaryContent(whole);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0\0\0\0", "short", "\n"})
  void otherTornEndsAreDropped(String end) throws IOException {
    complete(1);
    byte[] whole = Files.readAllBytes(file());
    Files.writeString(file(), end, APPEND);
    complete(1);
    assertThat(file()).hasBinaryContent(whole);
  }

  @Test
  void aShortLineThatWasEndedIsNotDeleted() throws IOException {
    complete(1);
    Files.writeString(file(), "my note\n", APPEND);
    assertRefused(1, "things.csv, line 6");
  }

  @Test
  void damageBeforeTheEndIsRefusedAndLeftAlone() throws IOException {
    complete(1);
    Files.writeString(file(), "name,value\nshort\nlast,1\n");
    assertRefused(1, "things.csv, line 2");
    assertThat(file()).hasContent("name,value\nshort\nlast,1\n");
  }

  @Test
  void otherSettingsAreRefusedEvenWhereDoublesCannotTellThem() {
    complete(1L << 60);
    assertRefused((1L << 60) + 1, "'seed' is 1152921504606846976, not 1152921504606846977");
  }

  @Test
  void aBriefBenchmarkGrowsIntoAFullOneOnTheSameDataOnly() {
    Layout edits = Layout.of("edits", "taxa", "taxa");
    try (ResultFolder results = ResultFolder.open(folder, "lvd reproduce")) {
      results.table(edits, Map.of("replicates", 1, "seconds", 0.15, "sites", 500));
      results.table(edits, Map.of("replicates", 3, "seconds", 0.3, "sites", 500));
      assertThatThrownBy(() -> results.table(edits, Map.of("replicates", 3, "sites", 600)))
          .hasMessageContaining("'sites' is 500, not 600");
    }
    assertThat(SavedFolder.read(folder).asked("edits").orElseThrow().requests())
        .map(request -> request.value("seconds"))
        .containsExactly("0.3", "0.15");
  }

  @Test
  void aForeignFileIsRefusedAndLeftAlone() throws IOException {
    Files.writeString(file(), "name,value\nmine,1\n");
    assertRefused(1, "things.csv", "no run.json");
    assertThat(folder.toFile().list()).containsExactly("things.csv");
    assertThat(file()).hasContent("name,value\nmine,1\n");
  }

  @Test
  void otherColumnsAreRefused() throws IOException {
    complete(1);
    Files.writeString(file(), "x,y\n1,2\n");
    assertRefused(1, "does not have the columns name,value");
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    Files.writeString(folder.resolve("run.json"), "{\"format_version\": 2}");
    assertRefused(1, "format version 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[1]", "{\"a\":", "{\"format_version\":1,\"experiments\":{\"things\":3}}"})
  void aDamagedRunFileIsRefused(String json) throws IOException {
    Files.writeString(folder.resolve("run.json"), json);
    assertRefused(1, "run.json is damaged");
  }

  @Test
  void aSecondWriterIsRefusedUntilTheFirstLeaves() {
    try (ResultFolder first = ResultFolder.open(folder, "lvd things")) {
      assertRefused(1, first.path() + " is being written by another process");
    }
    complete(1);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("run.json", "things.csv");
  }

  @Test
  void oneFolderHoldsSeveralKindsAndNamesItsPreset() throws IOException {
    complete(7);
    try (ResultFolder results = ResultFolder.open(folder, "lvd reproduce")) {
      results.claimFor("quick");
      results.table(Layout.of("others", "a", "a"), Map.of("seed", 8));
    }
    JsonObject json =
        JsonParser.parseString(Files.readString(folder.resolve("run.json"))).getAsJsonObject();
    assertThat(json.keySet()).contains("commit", "jvm", "cpu", "kernel");
    assertThat(List.of("format_version", "seed", "command", "preset"))
        .map(name -> json.get(name).getAsString())
        .containsExactly("1", "7", "lvd reproduce", "quick");
    assertThat(json.getAsJsonObject("experiments").keySet()).containsExactly("things", "others");
  }
}
