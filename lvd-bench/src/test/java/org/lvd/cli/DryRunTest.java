package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A dry run lists all runs, tells what the folders leave of them, and writes nothing. */
class DryRunTest {
  private static final String SWEEP = "sweep --shapes yule --taxa 9 --sites 40 --heights 0.1";

  @TempDir Path done;
  @TempDir Path empty;

  @Test
  void aNewFolderLeavesEverything() {
    Invocation dry = succeed("reproduce --preset paper --dry-run --out", empty.resolve("out"));
    assertThat(dry.out().lines().filter(line -> line.startsWith("sweep shape=")).count())
        .isEqualTo(14_400);
    assertThat(dry.out()).containsPattern("sweep: 14400 runs, about [\\d.]+ h and \\d+ MB");
    assertThat(dry.err()).isEmpty();
    assertThat(empty).isEmptyDirectory();
  }

  @Test
  void whatIsLeftIsWhatTheCommandThenDoes() throws IOException {
    succeed(SWEEP + " --replicates 2 --out", done);
    String before = Files.readString(done.resolve("run.json"));
    String more = SWEEP + " --replicates 5";
    Invocation own = succeed(more + " --dry-run --out", done);
    assertThat(own.out()).isEqualTo(succeed(more + " --dry-run").out());
    assertThat(own.err()).contains("3 of 5 runs");
    assertThat(done.resolve("run.json")).hasContent(before);
    assertThat(succeed(more + " --dry-run --except", done).err()).isEqualTo(own.err());
    succeed(more + " --except", done, "--out", empty);
    assertThat(rows(empty, "sweep")).hasSize(3);
    assertThat(succeed(more + " --dry-run --except", done, "--out", empty).err())
        .contains("nothing is left");
  }

  @Test
  void aRunThatLacksAMethodIsLeft() {
    succeed(SWEEP + " --replicates 3 --out", done);
    String methods = " --replicates 3 --methods engine --method-replicates 2 --dry-run --out";
    assertThat(succeed(SWEEP + methods, done).err()).contains("2 of 3 runs");
  }

  @Test
  void aPresetCountsEachOfItsExperiments() {
    succeed("heights --shapes yule --taxa 10 --replicates 3 --out", done);
    assertThat(succeed("reproduce --dry-run --out", done).err())
        .startsWith("heights: ")
        .contains((4 * 13 * 20 - 3) + " of " + 4 * 13 * 20)
        .hasLineCount(1);
  }

  @Test
  void aDamagedFolderIsForeseenOnce() throws IOException {
    Files.writeString(done.resolve("run.json"), "{");
    for (String command : new String[] {SWEEP, "reproduce"}) {
      assertThat(succeed(command + " --dry-run --out", done).err())
          .containsOnlyOnce("would be refused")
          .contains("run.json");
    }
  }

  @Test
  void aFolderOfOtherDataIsForeseen() {
    succeed(SWEEP + " --replicates 1 --out", done);
    for (String option : new String[] {"--out", "--except"}) {
      assertThat(succeed(SWEEP + " --seed 2 --dry-run " + option, done).err())
          .contains("would be refused", "'seed' is 1, not 2");
    }
  }
}
