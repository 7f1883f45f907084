package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.alignment.Alignment;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomAlignments;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

class SimulateCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int simulate(String prefix, String options) {
    Stream<String> start = Stream.of("simulate", "--out", folder + "/" + prefix);
    String[] arguments =
        Stream.concat(start, Stream.of(options.split(" ", -1))).toArray(String[]::new);
    return LvdCommand.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
  }

  @Test
  void theFilesHoldExactlyWhatTheLibraryDraws() {
    String options =
        "--shape beta-critical --taxa 30 --sites 77 --height 0.5 --seed -9 --model LG+G4{0.5}";
    assertThat(simulate("new/a", options)).isZero();

    Path treeFile = folder.resolve("new/a.nwk");
    Path alignmentFile = folder.resolve("new/a.fasta");
    assertThat(out.toString().lines()).containsExactly(treeFile + "", alignmentFile + "");
    assertThat(folder.resolve("new").toFile().list()).hasSize(2);
    Phylogeny tree = RandomTrees.sample(Shape.BETA_CRITICAL, 30, 0.5, BranchLengths.PAPER, -9);
    assertThat(Trees.read(treeFile).branchLengths()).isEqualTo(tree.branchLengths());
    Alignment expected = RandomAlignments.evolve(tree, Model.parse("LG+G4{0.5}"), 77, -9);
    Alignment written = Alignments.read(alignmentFile);
    assertThat(written.names()).isEqualTo(Trees.read(treeFile).taxa()).isEqualTo(tree.taxa());
    for (int row = 0; row < 30; row++) {
      assertThat(written.sequence(row)).isEqualTo(expected.sequence(row));
    }
  }

  @Test
  void anEarlierFileIsReplacedOnlyWithForce() throws IOException {
    Path earlier = Files.writeString(folder.resolve("a.fasta"), "mine");
    assertThat(simulate("a", "--taxa 5")).isEqualTo(2);
    assertThat(err.toString()).contains("a.fasta: exists", "--force");
    assertThat(simulate("a", "--taxa 1 --force")).isEqualTo(2);
    assertThat(earlier).hasContent("mine");
    assertThat(folder.resolve("a.nwk")).doesNotExist();

    assertThat(simulate("a", "--taxa 5 --force")).isZero();
    assertThat(Alignments.read(earlier).rowCount()).isEqualTo(5);
  }

  @Test
  void aPlaceThatCannotBeWrittenIsRefused() throws IOException {
    Files.writeString(folder.resolve("file"), "");
    assertThat(simulate("file/a", "--taxa 5")).isEqualTo(2);
    assertThat(err.toString())
        .hasLineCount(1)
        .contains("cannot be written", "a file is in the way");
  }

  @ParameterizedTest
  @CsvSource({
    "a, --shape comb, 'yule, beta-critical, uniform, caterpillar'",
    "a, --branch-lengths strict, 'paper, clock'",
    "a, --taxa 1, number of taxa is 1",
    "a, --sites 0, number of sites is 0",
    "a, --height -1, height is -1",
    "a, --height NaN, height is NaN",
    "a, --model HKY{4}, counts its frequencies",
    "a, --taxa 1000 --sites 2000000000, MB",
    "'', --taxa 5, has no file name"
  })
  void badOptionsGetOneMessageAndNoFile(String prefix, String options, String message) {
    assertThat(simulate(prefix, options)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
