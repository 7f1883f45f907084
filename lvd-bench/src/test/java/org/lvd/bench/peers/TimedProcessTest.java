package org.lvd.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class TimedProcessTest {
  @TempDir Path folder;

  @Test
  void passesOnWordsOutputAndStatus() throws IOException {
    TimedProcess ended =
        TimedProcess.run(List.of("sh", "-c", "printf %s \"$0\"; exit 7", "a $b; c"), folder, 0);
    assertThat(ended.status()).isEqualTo(7);
    assertThat(ended.output()).isEqualTo("a $b; c");
  }

  @Test
  void holdsAProgramToOneCore() throws IOException {
    assumeTrue(Installed.onPath("taskset").isPresent(), "taskset is not installed");
    TimedProcess ended =
        TimedProcess.run(List.of("grep", "Cpus_allowed_list", "/proc/self/status"), folder, 0);
    assertThat(ended.core()).matches("\\d+");
    assertThat(ended.output()).isEqualTo("Cpus_allowed_list:\t" + ended.core());
  }

  @Test
  void countsAProgramsCpuTimeUpToItsLimit() throws IOException {
    TimedProcess ended = TimedProcess.run(List.of("sh", "-c", "while :; do :; done"), folder, 1);
    assertThat(ended.status()).isNotZero();
    assertThat(ended.cpuSeconds()).isGreaterThan(0.5);
    assertThat(ended.wasCutOffAt(1)).isTrue();
  }

  @Test
  void stopsAProgramAtALineAndStillKnowsItsMemory() throws IOException {
    String holds32Megabytes =
        "BEGIN { s = \"x\"; for (i = 0; i < 25; i++) s = s s; print \"done\"; fflush(); while (1); }";
    TimedProcess ended =
        TimedProcess.run(List.of("awk", holds32Megabytes), folder, 20, "done"::equals);
    assertThat(ended.status()).isZero();
    assertThat(ended.cpuSeconds()).isLessThan(15);
    assumeTrue(ended.peakKilobytes().isPresent(), "GNU time is not installed");
    assertThat(ended.peakKilobytes().orElseThrow()).isBetween(32L << 10, 256L << 10);
  }
}
