package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @TempDir Path temp;

  @Test
  void everyCommandHasAnExampleAndTheVersion() {
    assertThat(succeed("--version").out()).containsPattern("^lvd \\d+\\.\\d+");
    for (String command : LvdCommand.parser().getSubcommands().keySet()) {
      assertThat(succeed(command + " --help").out()).contains("Example", "lvd " + command);
    }
    assertThat(succeed("likelihood --version").out()).isEqualTo(succeed("--version").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          swep | unknown command 'swep' (did you mean sweep
          sweep --tax 5 | unknown option '--tax' (did you mean --taxa
          sweep --taxa ten | 'ten'
          sweep --taxa 1 | --taxa 1 is out of range
          sweep --taxa 5,5 | --taxa lists 5 twice
          sweep --sites 0 | --sites 0 is out of range
          sweep --heights -0.1 | --heights -0.1 is out of range
          sweep --heights NaN | --heights NaN is out of range
          sweep --replicates 0 | --replicates 0 is out of range
          sweep --replicates 2000000000 | more than a million runs
          sweep --shapes bush | bush
          sweep --branch-lengths long | long
          sweep --model GTR{1/2 | GTR
          sweep --model HKY{2}+F | frequencies
          sweep --shard 0/2 | no shard 0/2
          sweep --shard 3/2 | no shard 3/2
          sweep --shard half | 'half' is no shard
          heights --trees nowhere | nowhere
          heights --trees . --taxa 5 | leave out
          empirical nowhere | nowhere
          empirical . --model JC --own-models | exclude each other
          merge nowhere | nowhere does not exist
          reproduce --preset slow | no preset 'slow'
          reproduce --data nowhere | nowhere
          slurm heights | sweep or empirical
          slurm sweep --taxa 1 | --taxa 1 is out of range
          slurm sweep --shard 1/2 | --shard cannot be used
          slurm sweep --shards 0 | --shards 0 is out of range
          slurm sweep --time soon | --time 'soon'
          slurm sweep --memory lots | --memory 'lots'
          """)
  void aMistakeGetsOneLineAndWritesNothing(String line, String message) {
    lvd(line + " --out", temp.resolve("out")).assertRefused(message);
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void theOutputMustBeAFolder() throws IOException {
    Path file = Files.createFile(temp.resolve("file"));
    lvd("updates").assertRefused("--out");
    lvd("updates --out", file).assertRefused("is a file");
    lvd("updates --out", file.resolve("below")).assertRefused("cannot write");
    lvd("plot", temp).assertRefused(temp.toString());
  }

  @Test
  void lostOutputIsAFailure() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(LvdCommand.run(new PrintWriter(closed), new PrintWriter(err), "--version"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("cannot write to standard output");
  }
}
