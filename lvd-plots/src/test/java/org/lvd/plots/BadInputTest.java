package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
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
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yule,100,fast,    | line 3: ratio is \"fast\", not a positive number",
        "yule,100,0,       | line 3: ratio is \"0\", not a positive number",
        "yule,100,NaN,     | line 3: ratio is \"NaN\"",
        "yule,100,1e999,   | line 3: ratio is \"1e999\"",
        "yule,100,2d,      | line 3: ratio is \"2d\"",
        "yule,1.5,2,       | line 3: taxa is \"1.5\", not a positive whole number",
        "yule,100          | line 3: 2 fields where the header, on line 1, has 4",
        "yule,100,2,5,     | line 3: 5 fields where the header, on line 1, has 4",
        "\"yule,100,2,     | not valid CSV"
      })
  void aBadRowIsNamedAndNothingIsWritten(String row, String message, @TempDir Path path)
      throws IOException {
    new Folder(path).table("heights", Folder.HEIGHTS, "yule,100,2,", row, "yule,100,2,");
    assertRefused(path, "heights.csv", message);
    assertThat(path.toFile().list()).containsExactly("heights.csv");
  }

  @Test
  void aBadHeaderIsRefused(@TempDir Path path) throws IOException {
    assertRefused(
        new Folder(path).table("heights", "shape,taxa", "yule,100").path(), "no column \"ratio\"");
    assertRefused(
        new Folder(path).table("heights", "shape,taxa,ratio,ratio", "yule,100,2,3").path(),
        "names a column twice");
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
    assertRefused(
        folder.file("run.json", "{\"seed\": ").path(), "run.json", "not a readable JSON object");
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
    String finished = Folder.HEIGHTS + "\nyule,100,2,\n";
    byte[] whole =
        (finished + "empirical,100,2.75,\"Грибы, 2\"\n").getBytes(StandardCharsets.UTF_8);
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2,fungi | 2", "2,birds | 2", "2,fun | 1", "2, | 1", "2 | 1", "2,\"a, | 1"})
  void aLastRowWithoutALineBreakCountsIfItIsWhole(String end, int rows, @TempDir Path path)
      throws IOException {
    new Folder(path)
        .file("heights.csv", Folder.HEIGHTS + "\nempirical,9,3,fungi\nempirical,8," + end);
    Results results = Results.read(path);
    assertThat(results.heights()).hasSize(rows);
    assertThat(results.warnings()).hasSize(2 - rows);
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
    assertThat(Results.read(path).warnings()).isEmpty();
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

  @Test
  void aTableSavedByASpreadsheetOrRIsRead(@TempDir Path path) throws IOException {
    new Folder(path)
        .file("heights.csv", "\uFEFF\"\",ratio,taxa,\"shape\"\r\n1,2.5,1e+05,\"yule\"\r\n\r\n");
    assertThat(Results.read(path).heights())
        .containsExactly(new HeightRun("yule", 100_000, 2.5, ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFshape;taxa;ratio;collection\r\nyule;1000;2,5;\"a;b, c\"\r\n;;;\r\n",
        "sep=;\r\nshape;taxa;ratio;collection\r\nyule;1000;2.5;\"a;b, c\"\r\n",
        "Shape\tTaxa\tRatio\tCollection\ryule\t1,00E+03\t2,5\ta;b, c\r"
      })
  void otherDelimitersAndDecimalCommasAreRead(String text, @TempDir Path path) throws IOException {
    for (Charset encoding : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      Files.writeString(path.resolve("heights.csv"), text, encoding);
      assertThat(Results.read(path).heights())
          .containsExactly(new HeightRun("yule", 1000, 2.5, "a;b, c"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yule;7.000;2,5  | taxa is \"7.000\", not a whole number without a thousands separator",
        "yule;7000;1.025 | ratio is \"1.025\", not a positive number between 1e-30 and 1e30 with a decimal comma"
      })
  void aPointAmongDecimalCommasIsNotGuessedAt(String row, String message, @TempDir Path path)
      throws IOException {
    assertRefused(
        new Folder(path).table("heights", "shape;taxa;ratio", "yule;10;1,5", row).path(), message);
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

  @Test
  void aRunCountsOnceHoweverItIsSpelledOrTimed(@TempDir Path path) throws IOException {
    String header = Folder.SWEEP.replace('_', ' ') + ",replicate,seed";
    new Folder(path)
        .table(
            "sweep",
            header,
            "yule,100,1000,0.0001,1.1,3,2,1,127889481945135",
            "yule,100,1000,0.0001,1.1,3,2,2,134842918469597",
            header,
            "yule,100,1e3,1.0E-4,1.3,3,2,1,1.27889E+14",
            "yule,100,1000,0.0001,1.4,3,2,1,267703561919351");
    Results results = Results.read(path);
    assertThat(results.sweep())
        .extracting(run -> run.gain().speedup())
        .containsExactly(1.1, 1.1, 1.4);
    assertThat(results.sweep().get(0).gain().mergerRatio()).isEqualTo(1.5);
    assertThat(results.warnings())
        .singleElement()
        .asString()
        .contains("sweep.csv", "1 duplicate row", "line 5 repeats line 2");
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
