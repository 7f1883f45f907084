package org.lvd.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lvd.bench.results.SavedFolder;

/** Tables that a spreadsheet or an editor has saved again. */
class ResavedTablesTest {
  private static final String SWEEP =
      "sweep --shapes yule --taxa 9 --sites 1000 --heights 0.1,0.0001 --replicates 1 --out";

  @TempDir static Path original;
  @TempDir Path folder;
  @TempDir Path other;

  @BeforeAll
  static void sweep() {
    succeed(SWEEP, original);
  }

  private static String german(String text) {
    return text.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
  }

  private static Named<Function<String, byte[]>> form(
      String name, Function<String, String> change) {
    return named(name, change.andThen(text -> text.getBytes(UTF_8)));
  }

  static Stream<Named<Function<String, byte[]>>> forms() {
    return Stream.of(
        form("byte-order mark", text -> "\uFEFF" + text),
        form("no last line feed", String::strip),
        form("CRLF", text -> text.replace("\n", "\r\n")),
        form("CRLF without the last", text -> text.strip().replace("\n", "\r\n")),
        form("CR", text -> text.replace('\n', '\r')),
        form("quotes", text -> text.replaceAll("[^,\n]+", "\"$0\"")),
        form("empty rows", text -> text + ",,,\n\n"));
  }

  static Stream<Arguments> losses() {
    return Stream.of(
        Arguments.of(form("semicolons", ResavedTablesTest::german), "not separated by commas"),
        Arguments.of(form("a line for Excel", text -> "sep=,\n" + text), "not separated by commas"),
        Arguments.of(
            form("decimal commas", text -> text.replaceAll("([-\\d]+)\\.([-\\dE]+)", "\"$1,$2\"")),
            "line 2: height is \"0,1\""),
        Arguments.of(
            form("exponents", text -> text.replace(",0.0001,", ",1.00E-04,")),
            "line 3: height is \"1.00E-04\""),
        Arguments.of(
            form("thousands", text -> text.replace(",1000,", ",1.000,")),
            "line 2: sites is \"1.000\""),
        Arguments.of(
            form("accounts", text -> text.replaceAll(",-([\\d.]+)", ",($1)")),
            "line 2: pruning_lnl is \"("),
        Arguments.of(
            form(
                "rounded seeds",
                text -> text.replaceAll("(?m)^((?:[^,]*,){5})\\d+", "$11.27889E+14")),
            "a seed with all its digits"),
        Arguments.of(
            form("cut short", text -> text.substring(0, text.length() - 2)),
            "line 3: the last line may have been cut"),
        Arguments.of(
            Named.<Function<String, byte[]>>named(
                "UTF-16", text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
            "not UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("losses")
  void everyReaderRefusesWhatIsNoLongerOurs(Function<String, byte[]> form, String cause)
      throws IOException {
    assertAllRefuse(resave(form), cause);
  }

  private void assertAllRefuse(Path file, String cause) throws IOException {
    byte[] resaved = Files.readAllBytes(file);
    for (Invocation reader :
        List.of(
            lvd(SWEEP, folder),
            lvd("plot", folder),
            lvd("merge", folder, "--out", other),
            lvd("compare", original, folder, "--out", other))) {
      reader.assertRefused("sweep.csv", cause);
    }
    assertThat(file).hasBinaryContent(resaved);
  }

  private Path resave(Function<String, byte[]> form) throws IOException {
    Files.copy(original.resolve("run.json"), folder.resolve("run.json"));
    return Files.write(
        folder.resolve("sweep.csv"), form.apply(Files.readString(original.resolve("sweep.csv"))));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void mergingAndResumingGiveTheOriginalBytes(Function<String, byte[]> form) throws IOException {
    Path file = resave(form);
    byte[] resaved = Files.readAllBytes(file);
    assertThat(resaved).isNotEqualTo(Files.readAllBytes(original.resolve("sweep.csv")));

    succeed("merge", folder, "--out", other);
    assertThat(other.resolve("sweep.csv")).hasSameBinaryContentAs(original.resolve("sweep.csv"));
    assertThat(file).hasBinaryContent(resaved);

    assertThat(succeed(SWEEP, folder).err()).contains("complete");
    assertThat(file).hasSameBinaryContentAs(original.resolve("sweep.csv"));
  }

  @Test
  void aRowThatLacksFieldsIsNotMerged() throws IOException {
    String whole = Files.readString(original.resolve("sweep.csv")).strip();
    Path file = resave(text -> new byte[0]);
    for (int length = whole.lastIndexOf('\n'); length <= whole.lastIndexOf(','); length++) {
      Files.writeString(file, whole.substring(0, length));
      assertThat(SavedFolder.read(folder).rows("sweep")).as("cut at %s", length).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"Total, true", "Insgesamt, true", "'', true", "Summe, false"})
  void everyReaderRefusesARowOfTotals(String label, boolean ended) throws IOException {
    List<Map<String, String>> rows = rows(original, "sweep");
    StringBuilder totals = new StringBuilder(label);
    for (String column : rows.get(0).keySet().stream().skip(1).toList()) {
      totals.append(',');
      if (!column.matches("branch_lengths|model")) {
        totals.append(rows.stream().mapToDouble(row -> CsvFile.number(row, column)).sum());
      }
    }
    assertAllRefuse(
        resave(text -> (text + totals + (ended ? "\n" : "")).getBytes(UTF_8)),
        "line 4: this row names no run");
  }

  @Test
  void aHeightThatWasRoundedAwayIsRefused() throws IOException {
    resave(text -> text.replace(",0.0001,", ",0,").getBytes(UTF_8));
    lvd(SWEEP, folder).assertRefused("height=0 replicate=1", "spreadsheet");
    lvd("merge", folder, "--out", other).assertRefused(folder.resolve("sweep.csv") + " has a row");
    assertThat(succeed("merge", original, "--out", other).out()).contains("sweep: complete");
  }

  @Test
  void namesStayTextAndAddedColumnsAreKept() throws IOException {
    Path trees = Files.createDirectory(other.resolve("1.50"));
    Files.writeString(trees.resolve("007.nwk"), "(a:1,b:1);");
    succeed("heights --trees", trees, "--out", folder);
    Path file = folder.resolve("heights.csv");
    String written = Files.readString(file);
    Files.writeString(file, written.replace("\n", "\r\n"));
    succeed("heights --trees", trees, "--out", folder);
    assertThat(file).hasContent(written);

    Files.writeString(file, written.replace("\n", ",größe\r\n"));
    succeed("heights --trees", trees, "--out", folder);
    assertThat(rows(folder, "heights").get(0)).containsEntry("größe", "größe");

    Files.writeString(file, written.replace("007", "7"));
    lvd("heights --trees", trees, "--out", folder)
        .assertRefused("'1.50/7'", "taken a name for one");
  }
}
