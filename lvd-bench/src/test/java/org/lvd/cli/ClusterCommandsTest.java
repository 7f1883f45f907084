package org.lvd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.cli.CsvFile.data;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.fallShort;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterCommandsTest {
  private static final String SWEEP = "sweep --taxa 12 --sites 50 --heights 0.1 --replicates 1";
  private static final String ODD = "=SUM(A1) <b> 'a\" $(touch ran) `touch ran`; %j\n#SBATCH -x";

  @TempDir Path temp;
  @TempDir Path merged;

  @Test
  void mergeCountsWhatIsMissingAndDropsWhatIsRepeated() {
    Path first = temp.resolve("1");
    Path second = temp.resolve("2");
    succeed(SWEEP + " --shard 1/2 --out", first);
    succeed(SWEEP + " --shard 2/2 --out", second);
    succeed(SWEEP + " --out", temp.resolve("whole"));

    assertThat(fallShort("merge", first, "--out", temp.resolve("partial")).err())
        .hasLineCount(1)
        .contains("lacks 2 run(s), such as shape=" + rows(second, "sweep").get(0).get("shape"));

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

    stubSlurm("");
    run(out.resolve("slurm/empirical-submit.sh"), Map.of());
    run(3, out.resolve("slurm/empirical-array.sh"), Map.of("SLURM_ARRAY_TASK_ID", "1"));

    String comment = "[--comment=" + ODD + "]";
    assertThat(Files.readString(temp.resolve("calls")))
        .isEqualTo(
            "[--parsable][--array=1-1]%s[empirical-array.sh][0]\n[--parsable][--dependency=afterany:41]%s[empirical-merge.sh]\n"
                .formatted(comment, comment));
    assertThat(rows(out.resolve("shards/empirical/1-of-1"), "skipped")).hasSize(1);
    assertThat(List.of(Path.of(""), temp, out.resolve("slurm")))
        .noneMatch(folder -> Files.exists(folder.resolve("ran")));
    assertThat(lvd("slurm empirical", data, "--out", out).err()).contains("'min_taxa' is 3, not 0");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aGrownArrayDoesOnlyWhatIsMissingWithTheMethodsAskedFor() throws Exception {
    String grid = "sweep --shapes yule --taxa 12 --sites 50 --heights 0.1 --replicates ";
    Path array = merged.resolve("slurm/sweep-array.sh");
    succeed(grid + "1 --out", merged);
    succeed(
        "slurm --shards 1 " + grid + "3 --methods textbook --method-replicates 2 --extension",
        Path.of("../docs/extension/MyExtension.java"),
        "--out",
        merged);

    run(array, Map.of("SLURM_ARRAY_TASK_ID", "1"));

    Path shard = merged.resolve("shards/sweep/1-of-1");
    assertThat(rows(shard, "sweep")).map(row -> row.get("replicate")).containsExactly("2", "3");
    assertThat(succeed("merge", shard, "--out", merged).out())
        .contains("sweep: complete")
        .doesNotContainPattern("[1-9] duplicate");
    assertThat(rows(merged, "methods"))
        .map(row -> row.get("method") + " " + row.get("replicate"))
        .containsExactly("textbook 1", "textbook 2");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theMergingJobDrawsWhatThereIsAndEndsAsIncomplete() throws Exception {
    succeed("slurm --shards 2 " + SWEEP + " --out", merged);
    succeed(SWEEP + " --shard 1/2 --out", merged.resolve("shards/sweep/1-of-2"));

    assertThat(run(3, merged.resolve("slurm/sweep-merge.sh"), Map.of())).contains("lacks 2 run");

    assertThat(merged.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void shardsOfOtherDataAreRefusedBeforeAnyIsMerged() throws IOException {
    Files.writeString(temp.resolve("pair.nwk"), "(a:1,b:1);");
    Files.writeString(temp.resolve("pair.fasta"), ">a\nA\n>b\nC\n");
    succeed("empirical --shard 1/2", temp, "--out", merged.resolve("shards/empirical/1-of-2"));
    succeed("slurm empirical", temp, "--out", merged);
    assertThat(merged.resolve("slurm/empirical-array.sh")).content().doesNotContain("--except");

    Files.writeString(temp.resolve("pair.fasta"), ">a\nAA\n>b\nCC\n");
    lvd("slurm empirical", temp, "--out", merged).assertRefused("1-of-2", "differ in size");
  }

  /** The limits are those of slurm.conf(5), in the words of {@code scontrol show config}. */
  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "'', 1000, 1000",
    "'', 1001, 1000 1",
    "MaxArraySize            = 4, 8, 3 3 2",
    "MaxArraySize            = 5001, 1200, 1200",
    "'MaxArraySize = 5001|SchedulerParameters     = defer,max_array_tasks=500', 1200, 500 500 200"
  })
  void tasksGoIntoAsManyArraysAsTheClusterNeeds(String config, int tasks, String sizes)
      throws Exception {
    succeed(
        "slurm --shards "
            + tasks
            + " sweep --taxa 5 --sites 5 --heights 0.1 --replicates 300 --out",
        merged);
    stubSlurm(config.replace('|', '\n'));

    run(merged.resolve("slurm/sweep-submit.sh"), Map.of());

    List<String> expected = new ArrayList<>();
    int earlier = 0;
    for (String size : sizes.split(" ", -1)) {
      expected.add("[--parsable][--array=1-%s][sweep-array.sh][%s]".formatted(size, earlier));
      earlier += Integer.parseInt(size);
    }
    expected.add(
        "[--parsable][--dependency=afterany%s][sweep-merge.sh]"
            .formatted(":41".repeat(expected.size())));
    assertThat(Files.readAllLines(temp.resolve("calls"))).isEqualTo(expected);
  }

  /** By sbatch(1), --mem and --mem-per-cpu exclude each other. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aUsersMemoryPerCpuReplacesOursAndSetsTheHeap() throws Exception {
    lvd("slurm --memory 1G --sbatch=--mem-per-cpu=1G " + SWEEP + " --out", merged)
        .assertRefused("keep one");
    succeed("slurm --shards 4 --sbatch=--mem-per-cpu=250M " + SWEEP + " --out", merged);
    stubSlurm("");

    run(merged.resolve("slurm/sweep-submit.sh"), Map.of());

    assertThat(temp.resolve("calls")).content().contains("[.sweep-array.sh]", "[.sweep-merge.sh]");
    Path array = merged.resolve("slurm/.sweep-array.sh");
    for (Path script : List.of(array, array.resolveSibling(".sweep-merge.sh"))) {
      assertThat(script).content().contains("#SBATCH --time").doesNotContain("--mem");
    }
    Map<String, String> job =
        Map.of(
            "SLURM_ARRAY_TASK_ID", "1",
            "SLURM_MEM_PER_CPU", "250",
            "SLURM_CPUS_ON_NODE", "2",
            "JDK_JAVA_OPTIONS", "-XX:+PrintCommandLineFlags");
    assertThat(run(array, job, "3")).contains("MaxHeapSize=" + (200 << 20));
    assertThat(rows(merged.resolve("shards/sweep/4-of-4"), "sweep")).hasSize(1);
  }

  /**
   * Stands in for sbatch, which notes its calls, and for scontrol, which fails if it has no text.
   */
  private void stubSlurm(String config) throws IOException {
    Path bin = Files.createDirectory(temp.resolve("bin"));
    Map<String, String> stubs =
        Map.of(
            "sbatch",
            "{ printf '[%s]' \"$@\"; echo; } >>" + temp.resolve("calls") + "; echo '41;cluster'",
            "scontrol",
            config.isEmpty() ? "exit 1" : "echo '" + config + "'");
    for (Map.Entry<String, String> stub : stubs.entrySet()) {
      Path file = Files.writeString(bin.resolve(stub.getKey()), "#!/bin/sh\n" + stub.getValue());
      assertThat(file.toFile().setExecutable(true)).isTrue();
    }
  }

  private String run(Path script, Map<String, String> variables, String... arguments)
      throws Exception {
    return run(0, script, variables, arguments);
  }

  private String run(int status, Path script, Map<String, String> variables, String... arguments)
      throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", script.toString()).redirectErrorStream(true);
    shell.command().addAll(List.of(arguments));
    shell.environment().keySet().removeIf(name -> name.startsWith("SLURM_"));
    shell.environment().putAll(variables);
    shell
        .environment()
        .merge("PATH", temp.resolve("bin").toString(), (old, bin) -> bin + ":" + old);
    Process process = shell.directory(temp.toFile()).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(status);
    return printed;
  }
}
