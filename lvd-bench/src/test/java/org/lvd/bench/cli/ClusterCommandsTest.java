package org.lvd.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.bench.cli.CsvFile.data;
import static org.lvd.bench.cli.CsvFile.rows;
import static org.lvd.bench.cli.Invocation.lvd;
import static org.lvd.bench.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ClusterCommandsTest {
  private static final String SWEEP = "sweep --taxa 12 --sites 50 --heights 0.1 --replicates 1";
  private static final String ODD = "=SUM(A1) <b> 'a\" $(touch ran) `touch ran`; %j\n#SBATCH -x";

  @TempDir Path temp;
  @TempDir Path merged;

  @Test
  void mergeListsWhatIsMissingAndDropsWhatIsRepeated() {
    Path first = temp.resolve("1");
    Path second = temp.resolve("2");
    succeed(SWEEP + " --shard 1/2 --out", first);
    succeed(SWEEP + " --shard 2/2 --out", second);
    succeed(SWEEP + " --out", temp.resolve("whole"));

    String partial = succeed("merge", first, "--out", temp.resolve("partial")).out();
    assertThat(partial.lines().filter(line -> line.startsWith("missing")))
        .hasSize(2)
        .containsExactlyElementsOf(
            rows(second, "sweep").stream()
                .map(
                    row ->
                        "missing: sweep shape="
                            + row.get("shape")
                            + " taxa=12 sites=50 height=0.1 replicate=1")
                .toList());

    assertThat(succeed("merge", second, first, second, "--out", merged).out())
        .contains("4 rows, 2 duplicates dropped", "sweep: complete");
    assertThat(data(merged, "sweep")).isEqualTo(data(temp.resolve("whole"), "sweep"));
    assertThat(succeed(SWEEP + " --out", merged).err()).contains("complete");
    lvd(SWEEP + " --shard 2/2 --out", first).assertRefused("'shard' is 1/2, not 2/2");
  }

  @Test
  void mixedExperimentsAreRefused() {
    succeed("updates --taxa 5 --replicates 1 --out", temp.resolve("1"));
    succeed("updates --taxa 5 --replicates 1 --seed 2 --out", temp.resolve("2"));
    lvd("merge", temp.resolve("1"), temp.resolve("2"), "--out", merged)
        .assertRefused("different updates experiment", "'seed' is 2, not 1");
    lvd("merge", temp.resolve("1"), "--out", temp.resolve("2")).assertRefused("'seed' is 2, not 1");
    lvd("merge", temp, "--out", merged).assertRefused("has no run.json");
    assertThat(merged).isEmptyDirectory();
  }

  @Test
  void theArrayAsksForWhatItsLargestTaskNeeds() throws IOException {
    succeed("slurm --shards 3 --memory 2G --time 1-00:00:00 " + SWEEP + " --out", temp);
    assertThat(Files.readAllLines(temp.resolve("slurm/sweep-array.sh")))
        .contains("#SBATCH --array=1-3", "#SBATCH --mem=2048M", "#SBATCH --time=1-00:00:00");
    succeed("slurm --shards 4 sweep --taxa 10000 --sites 100000 --replicates 100 --out", temp);
    assertThat(Files.readString(temp.resolve("slurm/sweep-array.sh")))
        .containsPattern("--mem=[1-4]\\d{3}M")
        .containsPattern("--time=(?!00)\\d+:\\d\\d:00");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void oddNamesStayTextWhenTheScriptsRun() throws Exception {
    Path data = Files.createDirectory(temp.resolve(ODD));
    Files.writeString(data.resolve("pair.nwk"), "(a:1,b:1);");
    Files.writeString(data.resolve("pair.fasta"), ">a\nA\n>b\nC\n");
    Path out = merged.resolve(ODD);
    succeed("slurm --sbatch", "--comment=" + ODD, "--out", out, "empirical", "--min-taxa", 3, data);

    Path calls = temp.resolve("calls");
    Path sbatch = Files.createDirectory(temp.resolve("bin")).resolve("sbatch");
    Files.writeString(
        sbatch, "#!/bin/sh\nprintf '[%s]' \"$@\" >>" + calls + "\necho '41;cluster'\n");
    assertThat(sbatch.toFile().setExecutable(true)).isTrue();
    for (String script : List.of("submit", "array")) {
      ProcessBuilder shell =
          new ProcessBuilder(out.resolve("slurm/empirical-" + script + ".sh").toString());
      shell.environment().put("SLURM_ARRAY_TASK_ID", "1");
      shell
          .environment()
          .merge("PATH", sbatch.getParent().toString(), (old, bin) -> bin + ":" + old);
      assertThat(shell.directory(temp.toFile()).start().waitFor()).isZero();
    }

    String comment = "[--comment=" + ODD + "]";
    assertThat(Files.readString(calls))
        .isEqualTo(
            "[--parsable]%s[empirical-array.sh][--parsable][--dependency=afterany:41]%s[empirical-merge.sh]"
                .formatted(comment, comment));
    assertThat(rows(out.resolve("shards/empirical/1-of-1"), "skipped")).hasSize(1);
    assertThat(List.of(Path.of(""), temp, out.resolve("slurm")))
        .noneMatch(folder -> Files.exists(folder.resolve("ran")));
    assertThat(lvd("slurm empirical", data, "--out", out).err()).contains("'min_taxa' is 3, not 0");
  }
}
