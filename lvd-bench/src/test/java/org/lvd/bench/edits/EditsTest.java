package org.lvd.bench.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.cli.LvdCommand;

class EditsTest {
  private static final String LADDERS =
      "--shapes caterpillar --taxa 64 --sites 20 --replicates 2 --seconds 0.001";

  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  private int lvdEdits(String options) {
    PrintWriter out = new PrintWriter(printed);
    Stream<String> words =
        Stream.concat(
            Stream.of("edits", "--out", folder.toString()), Stream.of(options.split(" ", -1)));
    return LvdCommand.run(out, out, words.toArray(String[]::new));
  }

  /** The columns up to components_per_edit, none of which is a time. */
  private List<List<String>> untimedRows() throws IOException {
    return Files.readAllLines(folder.resolve("edits.csv")).stream()
        .map(line -> List.of(line.split(",", -1)).subList(0, 9))
        .toList();
  }

  @Test
  void timesBothDecompositionsOnTheSameDataAndResumesToTheSameRows() throws IOException {
    assertThat(lvdEdits(LADDERS)).as(printed::toString).isZero();
    List<List<String>> rows = untimedRows();
    assertThat(rows).hasSize(5);
    List<String> pruning = rows.get(1);
    List<String> lvd = rows.get(2);
    assertThat(List.of(pruning.get(5), lvd.get(5))).containsExactly("pruning", "lvd");
    assertThat(lvd.get(4)).isEqualTo(pruning.get(4)).isNotEqualTo(rows.get(3).get(4));
    assertThat(Double.parseDouble(lvd.get(8))).isLessThan(Double.parseDouble(pruning.get(8)));

    Path table = folder.resolve("edits.csv");
    Files.write(table, Files.readAllLines(table).subList(0, 4));
    assertThat(lvdEdits(LADDERS)).isZero();
    assertThat(untimedRows()).isEqualTo(rows);
  }

  /** The command itself fails unless the two engines agree after every edit. */
  @Test
  void agesAnEngineBesideAFreshOneAndResumes() throws IOException {
    String options = "--after-moves 300 --taxa 12 --sites 40 --seconds 0.001";
    assertThat(lvdEdits(options)).as(printed::toString).isZero();
    List<String> lines = Files.readAllLines(folder.resolve("ageing.csv"));
    assertThat(lines).hasSize(2);
    assertThat(lines.get(1)).startsWith("yule,12,40,1,").contains(",300,");
    assertThat(printed.toString()).contains("yule, 12 taxa, after 300 moves: an edit takes");
    assertThat(lvdEdits(options)).isZero();
    assertThat(Files.readAllLines(folder.resolve("ageing.csv"))).isEqualTo(lines);
    assertThat(lvdEdits(options.replace("300", "301"))).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--taxa 1",
        "--sites 0",
        "--height NaN",
        "--replicates 0",
        "--shapes oak",
        "--measures gradient",
        "--after-moves 0",
        "--after-moves 9 --taxa 3",
        "--after-moves 9 --measures edit"
      })
  void refusesAnOptionOutOfRange(String option) {
    assertThat(lvdEdits(option)).isEqualTo(2);
    assertThat(printed.toString().lines()).hasSize(1);
    assertThat(folder).isEmptyDirectory();
  }
}
