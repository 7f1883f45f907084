package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.plots.internal.data.HeightRun;
import org.lvd.plots.internal.data.ModelName;
import org.lvd.plots.internal.data.Results;

class BadInputTest {
  private static final String KEYED = "shape,taxa,replicate,ratio,collection,dataset";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yule,100,2,fast,,  | line 3: ratio is \"fast\", not a plain number",
        "yule,100,2,0,,     | line 3: ratio is \"0\", not a positive number",
        "yule,100,2,NaN,,   | line 3: ratio is \"NaN\"",
        "yule,100,2,1e999,, | line 3: ratio is \"1e999\"",
        "yule,100,2,2d,,    | line 3: ratio is \"2d\"",
        "yule,1.5,2,2,,     | line 3: taxa is \"1.5\", not a positive whole number",
        "yule,7.000,2,2,,   | line 3: taxa is \"7.000\", not spelled as lvd does",
        "yule,100           | line 3: 2 fields where the header has 6",
        "yule,100,2,2,5,,   | line 3: 7 fields where the header has 6",
        "yule,100,1,3,,     | line 3: an earlier line has the same run",
        "\"yule,100,2,2,,   | not CSV"
      })
  void aBadRowIsNamedAndNothingIsWritten(String row, String message, @TempDir Path path)
      throws IOException {
    new Folder(path).table("heights", KEYED, "yule,100,1,2,,", row, "yule,100,3,2,,");
    assertRefused(path, "heights.csv", message);
    assertThat(path.toFile().list()).containsExactly("heights.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2,a,fungi | 2", "2,a,birds | 2", "2,a | 1", "2 | 1"})
  void aLastRowWithoutALineBreakCountsIfItIsWhole(String end, int rows, @TempDir Path path)
      throws IOException {
    new Folder(path).file("heights.csv", KEYED + "\nempirical,9,1,3,a,fungi\nempirical,8,1," + end);
    Results results = Results.read(path);
    assertThat(results.heights()).hasSize(rows);
    assertThat(results.warnings()).hasSize(2 - rows);
  }

  @Test
  void aTableSavedByRIsRead(@TempDir Path path) throws IOException {
    new Folder(path)
        .file("heights.csv", "\uFEFF\"\"," + KEYED + "\r\n1,\"yule\",100,1,2.5e+00,\"\",\r\n\r\n");
    assertThat(Results.read(path).heights()).containsExactly(new HeightRun("yule", 100, 2.5, ""));
  }

  @Test
  void aBadHeaderIsRefused(@TempDir Path path) throws IOException {
    assertRefused(
        new Folder(path).table("heights", "shape,taxa", "yule,100").path(), "no column \"ratio\"");
    assertRefused(
        new Folder(path).table("heights", "shape,taxa,ratio,ratio", "yule,100,2,3").path(),
        "names a column twice");
    assertRefused(
        new Folder(path).table("heights", "shape,taxa,ratio,LvD height", "yule,100,2,3").path(),
        "must be called lvd_height");
  }

  @Test
  void binaryDataIsRefused(@TempDir Path path) throws IOException {
    Files.write(path.resolve("sweep.csv"), new byte[] {0x1f, (byte) 0x8b, 8, '\n'});
    assertRefused(path, "sweep.csv", "not UTF-8");
  }

  @Test
  void aFolderWithoutTablesIsRefused(@TempDir Path path) {
    assertRefused(path, "nothing to draw", "sweep.csv");
    assertRefused(path.resolve("absent"), "no such folder");
  }

  @Test
  void aBrokenOrNewerRunFileIsRefused(@TempDir Path path) throws IOException {
    Folder folder = new Folder(path).table("sweep", Folder.SWEEP);
    assertRefused(folder.file("run.json", "{\"seed\": ").path(), "run.json", "not JSON");
    assertRefused(
        folder.file("run.json", "{\"format_version\": 2}").path(), "run.json", "format version 2");
  }

  @Test
  void aFileInPlaceOfTheFiguresFolderIsLeftAlone(@TempDir Path path) throws IOException {
    new Folder(path).table("heights", Folder.HEIGHTS, "yule,100,2,").file("figures", "mine");
    assertRefused(path, "is a file, not a folder");
    assertThat(path.resolve("figures")).hasContent("mine");
  }

  @Test
  void aLastLineTornAtAnyByteIsLeftOutWithAWarning(@TempDir Path path) throws IOException {
    String finished = KEYED + "\nyule,100,1,2,,\n";
    byte[] whole =
        (finished + "empirical,100,1,2.75,a,\"Грибы, 2\"\n").getBytes(StandardCharsets.UTF_8);
    for (int length = finished.length() + 1; length < whole.length; length++) {
      byte[] torn = Arrays.copyOf(Arrays.copyOf(whole, length), whole.length);
      Files.write(path.resolve("heights.csv"), torn);
      assertThat(Results.read(path).heights()).hasSize(1);
    }
    List<String> warnings = new ArrayList<>();
    Plots.draw(path, warnings::add);
    assertThat(warnings).singleElement().asString().contains("heights.csv", "unfinished");
    assertThat(path.resolve("report.html")).content(StandardCharsets.UTF_8).contains(warnings);
  }

  /**
   * Each table of the reference, with the sums or means of its first rows under a foreign label.
   */
  @ParameterizedTest
  @ValueSource(strings = {"heights", "updates", "sweep", "empirical", "methods", "edits", "peers"})
  void aRowOfTotalsIsRefused(String table, @TempDir Path path) throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("../results/reference", table + ".csv")).subList(0, 9);
    Folder folder = new Folder(path).file(table + ".csv", String.join("\n", lines));
    assertThat(Results.read(path).warnings()).noneMatch(warning -> warning.contains("unfinished"));
    for (int divisor : new int[] {1, 8}) {
      StringBuilder totals = new StringBuilder("Yhteensä");
      for (int at = 1; at < lines.get(0).split(",", -1).length; at++) {
        int column = at;
        double[] numbers =
            lines.stream()
                .map(line -> line.split(",", -1)[column])
                .filter(cell -> cell.matches("-?\\d[\\d.E-]*"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        totals.append(',').append(numbers.length < 8 ? "" : Arrays.stream(numbers).sum() / divisor);
      }
      folder.file(table + ".csv", String.join("\n", lines) + "\n" + totals + "\n");
      assertRefused(path, table + ".csv, line 10", "totals that a spreadsheet added");
    }
  }

  @Test
  void aLabelAloneShowsTotalsUnlessItIsAUsersName(@TempDir Path path) throws IOException {
    Folder folder = new Folder(path).table("empirical", Folder.EMPIRICAL, "total,9,2,3,2,JC");
    assertThat(Results.read(path).empirical()).hasSize(1);
    folder.table("heights", Folder.HEIGHTS, "yule,100,2,", "yule,100,7,", "Median,100,4.5,");
    assertRefused(path, "heights.csv, line 4", "totals");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JC |",
        "TrN{1/2/3}+G4m{0.5} |",
        "GTR{1/2/3/4/5/1}, lg1 = 1-9; HKY{1/4}, flu = 10-20; leave out other sites |",
        "GTR{1/2/3/4/5/1}, a = 1-9; QC.bac+G4m{1}, b = 10-20 | QC.bac",
        "PROTGTR{1/2} | PROTGTR",
        "FLAVI | FLAVI"
      })
  void proteinIsKnownByItsMatrixAndNotByAPartsName(String model, String matrix) {
    assertThat(new ModelName(model).proteinMatrix()).isEqualTo(Optional.ofNullable(matrix));
  }

  private static void assertRefused(Path folder, String... parts) {
    assertThatThrownBy(() -> Plots.draw(folder))
        .isInstanceOf(PlotException.class)
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining("\n");
  }

  @Test
  void anEmptyFirstColumnMakesNoRowOneOfTotals(@TempDir Path path) throws IOException {
    new Folder(path).table("heights", "," + Folder.HEIGHTS, ",yule,100,2,");
    assertThat(Results.read(path).heights()).hasSize(1);
  }
}
