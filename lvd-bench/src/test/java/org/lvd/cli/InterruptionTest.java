package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lvd.cli.CsvFile.data;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.bench.jvm.JavaCommand;

/** Disturbs a real process, resumes its folder and compares with an undisturbed run. */
@EnabledOnOs(OS.LINUX)
class InterruptionTest {
  private static final String SWEEP =
      "sweep --taxa 20 --sites 100 --heights 0.1 --replicates 3 --out";
  private static final String HEIGHTS = "heights --taxa 1000 --replicates 100 --out";

  @TempDir Path folder;
  @TempDir Path undisturbed;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void leaveNoProcess() {
    started.forEach(Process::destroyForcibly);
  }

  private Process start(String line, int heap, String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.addAll(JavaCommand.withHeap(heap));
    command.addAll(List.of(Invocation.words(line, folder)));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    started.add(process);
    return process;
  }

  private void awaitFirstRow(Process process, String table) throws Exception {
    Path file = folder.resolve(table + ".csv");
    while (!Files.exists(file) || Files.readAllLines(file).size() < 2) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(2);
    }
  }

  private static void signal(Process process, String signal) throws Exception {
    String kill = "kill -" + signal + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
  }

  private static List<String> output(Process process) {
    return process.inputReader().lines().filter(line -> !line.contains("incubator")).toList();
  }

  private void assertResumes(String line, String table) {
    assertThat(succeed(line, folder).err()).contains("resuming after");
    succeed(line, undisturbed);
    assertThat(data(folder, table)).isEqualTo(data(undisturbed, table));
  }

  @Test
  void aWriterKeepsOthersOutUntilItIsKilled() throws Exception {
    Process process = start(SWEEP, 200);
    awaitFirstRow(process, "sweep");
    signal(process, "STOP");
    lvd(SWEEP, folder).assertRefused("being written by another process");
    signal(process, "KILL");
    assertThat(process.waitFor()).isEqualTo(137);
    assertResumes(SWEEP, "sweep");
  }

  @Test
  void controlC() throws Exception {
    // A build that a shell runs in the background ignores the signal, and so would its children.
    String unmasked = "--default-signal=INT";
    assumeTrue(new ProcessBuilder("env", unmasked, "true").start().waitFor() == 0, "old env");
    Process process = start(HEIGHTS, 200, "env", unmasked);
    awaitFirstRow(process, "heights");
    signal(process, "INT");
    assertThat(process.waitFor()).isEqualTo(130);
    assertResumes(HEIGHTS, "heights");
  }

  @Test
  void aDiskThatFillsInMidRow() throws Exception {
    // A limit on file size cuts a write short and fails the next, as a full disk does.
    Process process = start(HEIGHTS, 200, "sh", "-c", "ulimit -f 5; exec \"$@\"", "sh");
    assertThat(output(process)).last().asString().contains("lvd: cannot write", "heights.csv");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(Files.readString(folder.resolve("heights.csv"))).endsWith("\n");
    assertResumes(HEIGHTS, "heights");
  }

  @Test
  void aHeapThatIsTooSmall() throws Exception {
    Process process = start("heights --shapes yule --taxa 5000000 --replicates 1 --out", 32);
    assertThat(output(process)).last().asString().contains("out of memory", "LVD_JAVA_OPTS=-Xmx");
    assertThat(process.waitFor()).isEqualTo(3);
  }
}
