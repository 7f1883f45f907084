package org.lvd.bench.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lvd.bench.progress.Progress.Task;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private long now;

  private Progress start(Task task) {
    return new Progress(new PrintWriter(err), task, () -> now);
  }

  private void pass(int seconds) {
    now += Duration.ofSeconds(seconds).toNanos();
  }

  @Test
  void timeLeftFollowsTheCostAndLeavesOutTheWarmUp() {
    Progress progress = start(new Task("sweep", 3, 11, false));
    pass(8);
    progress.step(1.0);
    pass(10);
    progress.step(1.0);
    assertThat(err.toString().lines())
        .containsExactly("sweep: 1 of 3", "sweep: 2 of 3, about 90 s left");
  }

  @Test
  void linesAreOccasional() {
    try (Progress progress = start(new Task("sweep", 600, 600, false))) {
      for (int step = 0; step < 600; step++) {
        pass(1);
        progress.step();
      }
    }
    assertThat(err.toString().lines())
        .hasSizeBetween(10, 16)
        .endsWith("sweep: 600 of 600 in 10 min");
  }

  @Test
  void aTransferOfUnknownSizeCountsBytes() {
    Progress progress = start(new Task("fetch", -1, -1, true));
    pass(6);
    progress.advance(2_500_000);
    assertThat(err.toString().lines()).containsExactly("fetch: 2.5 MB");
  }

  @Test
  void aTerminalGetsABarThatRedrawsItsLine() {
    try (Progress progress = start(new Task("sweep", 4, 4, false))) {
      progress.showBar();
      progress.step();
      pass(10);
      progress.step();
    }
    assertThat(err.toString()).startsWith("\r").contains("50%", "2/4", "0:00:20");
  }
}
