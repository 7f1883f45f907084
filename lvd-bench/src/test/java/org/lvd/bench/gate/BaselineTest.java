package org.lvd.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.InputException;
import org.lvd.cli.LvdCommand;

class BaselineTest {
  private static final String HEADER = "format_version,name,kind,value,noise,cpu,kernel,java\n";

  @TempDir Path folder;

  /** Releases 1.0.0 and 1.1.0 wrote the fixtures: never rewrite them. */
  @ParameterizedTest
  @CsvSource({"baseline-format-1.csv", "baseline-1.1.0.csv"})
  void opensFormatOneAndWritesItAgainUnchanged(String name) throws URISyntaxException {
    Path fixture = Path.of(BaselineTest.class.getResource(name).toURI());
    Baseline baseline = Baseline.read(fixture);
    assertThat(baseline.platform().kernel()).isEqualTo("vector-256");
    assertThat(baseline.platform().java()).isEqualTo(17);
    assertThat(baseline.readings()).contains(Reading.count("caterpillar/pruning_height", 997));
    assertThat(baseline.readings()).anyMatch(one -> one.kind() == Reading.Kind.RATIO);
    baseline.write(folder.resolve("copy.csv"));
    assertThat(folder.resolve("copy.csv")).hasSameTextualContentAs(fixture);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2,a,count,1,0,cpu,scalar,17 | format version 2",
        "1,a,count,many,0,cpu,scalar,17 | line 2: its value 'many'",
        "1,a,ratio,Infinity,0,cpu,scalar,17 | line 2: its value 'Infinity'",
        "1,a,count,1 | line 2",
        "1,a,guess,1,0,cpu,scalar,17 | line 2",
        "1,\"a | not CSV",
        "'' | needs rows"
      })
  void refusesADamagedFile(String row, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.csv"), HEADER + row);
    assertThatThrownBy(() -> Baseline.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bad.csv", cause, "--update");
  }

  /** A ladder of n taxa has pruning height 2n-3. The platform is made up, so nothing is timed. */
  @Test
  void theCommandHoldsTheRealCounts() {
    Path file = folder.resolve("baseline.csv");
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    assertThat(LvdCommand.run(out, out, "check", "--baseline", file.toString())).isEqualTo(2);
    List<Reading> held =
        List.of(
            Reading.count("caterpillar/pruning_height", 997),
            Reading.count("caterpillar/lvd_height", 3));
    new Baseline(new Platform("abacus", "beads", 1), held).write(file);
    assertThat(LvdCommand.run(out, out, "check", "--baseline", file.toString())).isEqualTo(1);
    assertThat(printed.toString())
        .contains("no such file", "No times were held", "FAILED: 1 of 2", "caterpillar/lvd_height");
  }

  @Test
  void opensABaselineThatASpreadsheetSaved() throws IOException {
    String text = "\uFEFF" + HEADER + "1,a,count,3,0,cpu,scalar,17\n,,,,,,,\n";
    Path file = Files.writeString(folder.resolve("saved.csv"), text.replace("\n", "\r\n"));
    assertThat(Baseline.read(file).readings()).containsExactly(Reading.count("a", 3));
    Baseline.checkReplaceable(file);
  }

  @Test
  void updateLeavesAFileThatIsNoBaseline() throws IOException {
    Path other = Files.writeString(folder.resolve("sweep.csv"), "shape,taxa\n");
    PrintWriter out = new PrintWriter(new StringWriter());
    assertThat(LvdCommand.run(out, out, "check", "--update", "--baseline", other.toString()))
        .isEqualTo(2);
    assertThat(other).hasContent("shape,taxa\n");
  }

  @Test
  void refusesARowOfTotals() throws IOException {
    String rows = "1,a,count,3,0,cpu,scalar,17\n1,b,count,4,0,cpu,scalar,17\nTotal,,,7,0,,,\n";
    Path file = Files.writeString(folder.resolve("saved.csv"), HEADER + rows);
    assertThatThrownBy(() -> Baseline.read(file)).hasMessageContainingAll("line 4", "totals");
  }

  @Test
  void theGateRefusesToStartInAnotherRepository() throws IOException {
    Path lvd = Files.createDirectories(folder.resolve("theirs/tools/lvd/docs")).getParent();
    Files.createDirectory(folder.resolve("theirs/.git"));
    Files.createDirectories(lvd.resolve("nested/.git"));
    Gate.checkStartedInLvd(
        lvd, Files.createSymbolicLink(folder.resolve("link"), lvd.resolve("docs")));
    for (Path working : List.of(lvd.getParent(), lvd.resolve("nested"))) {
      assertThatThrownBy(() -> Gate.checkStartedInLvd(lvd, working))
          .hasMessageContainingAll("not this repository", "run it in that folder");
    }
  }
}
