package org.lvd.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lvd.InputException;
import org.lvd.bench.gate.probe.Suite;

/** The gate's decisions, on measurements that the tests make up. */
class ComparisonsTest {
  private static final Platform HERE = new Platform("CPU, 2nd generation", "vector-256", 17);
  private static final String HEIGHT = "yule/lvd_height";
  private static final String MERGER = "merger/V_over_reference";
  private static final String EDIT = "yule/engine_edit_over_reference";
  private static final Baseline BASELINE =
      new Baseline(
          HERE,
          List.of(Reading.count(HEIGHT, 20), new Reading(MERGER, Reading.Kind.RATIO, 1, 0.01)));

  @TempDir Path folder;
  private final List<Suite> timed = new ArrayList<>();
  private int secondsPerSample = 5;

  /** The revision's height is 20. The merger's ratio goes round the given values. */
  private Comparisons measuring(int height, double... changes) {
    timed.clear();
    return new Comparisons(
        new Laboratory.Counts(List.of(Reading.count(HEIGHT, height)), Map.of(HEIGHT, 20.0)),
        suite -> {
          double change = changes[samplesOf(Suite.MERGERS) % changes.length];
          timed.add(suite);
          return switch (suite) {
            case MERGERS -> List.of(Sample.alone(MERGER, change).changedBy(change, 0));
            case ENGINE -> List.of(Sample.alone(EDIT, 1).changedBy(1, 0));
            default -> List.of();
          };
        },
        () -> Duration.ofSeconds((long) secondsPerSample * timed.size()),
        new PrintWriter(Writer.nullWriter()));
  }

  private int samplesOf(Suite suite) {
    return (int) timed.stream().filter(suite::equals).count();
  }

  private Revision revision() {
    return new Revision("0123456789abcdef", folder);
  }

  private Outcome against(int height, double... changes) {
    return measuring(height, changes)
        .withRevision(revision().shortCommit(), List.of(), Accepted.NONE);
  }

  private Outcome plain(Platform platform, int height, double... ratios) {
    return measuring(height, ratios).withBaseline(BASELINE, Path.of("b.csv"), platform, false);
  }

  @Test
  void theSameOrBetterCodePassesAfterTwoSamples() {
    assertThat(against(19, 0.3).result()).isEqualTo(Gate.Result.PASSED);
    assertThat(against(20, 1.02, 0.99).conclusion())
        .isEqualTo("Passed: 1 counts and 2 time ratios hold against 0123456789ab.");
    assertThat(samplesOf(Suite.MERGERS)).isEqualTo(2);
  }

  @Test
  void aLossOfFifteenPercentFailsAndOnlyItsSuiteIsTimedLonger() {
    Outcome outcome = against(20, 1.13, 1.17);
    assertThat(outcome.result()).isEqualTo(Gate.Result.FAILED);
    assertThat(outcome.remarks()).singleElement().asString().contains(Accepted.FILE);
    assertThat(samplesOf(Suite.MERGERS)).isEqualTo(4);
    assertThat(samplesOf(Suite.ENGINE)).isEqualTo(2);
  }

  @Test
  void oneOddJvmNeitherFailsTheGateNorHidesALoss() {
    assertThat(against(20, 9, 1, 1, 1, 1, 1).conclusion()).startsWith("Passed");
    assertThat(against(20, 0.5, 1.16, 1.16, 1.16, 1.16, 1.16).result())
        .isEqualTo(Gate.Result.FAILED);
  }

  @Test
  void noiseLeavesTheAnswerUndecidedWhenTheTimeIsUp() {
    Outcome outcome = against(20, 0.7, 1.7);
    assertThat(outcome.result()).isEqualTo(Gate.Result.INCOMPLETE);
    assertThat(outcome.conclusion())
        .startsWith("Undecided: noise hid the answer for 1 ")
        .doesNotContain("Passed");
    assertThat(timed.size() * secondsPerSample).isEqualTo(Trial.LAST_START.toSeconds());
  }

  @Test
  void aSlowMachineStillFailsOnALoss() {
    secondsPerSample = 1000;
    assertThat(against(20, 2).result()).isEqualTo(Gate.Result.FAILED);
  }

  @Test
  void aTimeThatIsNotANumberFails() {
    assertThat(against(20, Double.NaN).result()).isEqualTo(Gate.Result.FAILED);
  }

  @Test
  void whatTheRevisionLacksIsMeasuredOnceAndNotHeld() {
    Comparisons known = measuring(20, 1);
    Outcome outcome =
        new Comparisons(
                new Laboratory.Counts(
                    List.of(Reading.count(HEIGHT, 20), Reading.count("yule/moves", 7)),
                    Map.of(HEIGHT, 20.0)),
                suite ->
                    suite == Suite.UPDATING
                        ? List.of(Sample.alone("yule/move_over_reference", 3))
                        : known.timer().apply(suite),
                known.elapsed(),
                known.err())
            .withRevision(revision().shortCommit(), List.of(), Accepted.NONE);
    assertThat(outcome.findings())
        .filteredOn(finding -> finding.verdict() == Verdict.NOT_HELD)
        .extracting(finding -> finding.now().value())
        .containsExactly(7.0, 3.0);
    assertThat(outcome.conclusion())
        .contains("1 counts and 2 time ratios", "lacks 2 measures, which were not compared")
        .startsWith("Incomplete");
    assertThat(outcome.result()).isEqualTo(Gate.Result.INCOMPLETE);
  }

  @ParameterizedTest
  @CsvSource({
    // The revision's baseline, this baseline, this height, and whether that passes.
    "20, 20, 21, false",
    "20, 22, 22, true",
    "20, 22, 21, true",
    "20, 22, 23, false",
    "22, 22, 22, false"
  })
  void aCountMayGrowAsFarAsABaselineThatWasRewrittenSince(
      int before, int now, int height, boolean passes) throws IOException {
    Path old = folder.resolve(Gate.BASELINE);
    Files.createDirectories(old.getParent());
    new Baseline(HERE, List.of(Reading.count(HEIGHT, before))).write(old);
    Baseline baseline = new Baseline(HERE, List.of(Reading.count(HEIGHT, now)));
    List<Reading> rewritten = Comparisons.rewrittenSince(revision(), baseline);
    assertThat(
            measuring(height, 1)
                .withRevision(revision().shortCommit(), rewritten, Accepted.NONE)
                .result())
        .isEqualTo(passes ? Gate.Result.PASSED : Gate.Result.FAILED);
  }

  private Accepted accepted(String before, String now) throws IOException {
    String header = "name,factor,reason\n";
    return Accepted.since(
        Files.writeString(folder.resolve("before.csv"), header + before),
        Files.writeString(folder.resolve("now.csv"), header + now));
  }

  @Test
  void anAcceptedLossCountsUntilTheRevisionHasItsRow() throws IOException {
    String rows = MERGER + ",1.3,safer\n" + HEIGHT + ",1.1,simpler\nmerger/VI,2,a typo\n";
    Outcome outcome =
        measuring(22, 1.3).withRevision(revision().shortCommit(), List.of(), accepted("", rows));
    assertThat(outcome.conclusion()).startsWith("Passed");
    assertThat(outcome.markdown()).contains("held, accepted 1.3 times: safer", "merger/VI");
    assertThat(
            measuring(20, 1.5)
                .withRevision(revision().shortCommit(), List.of(), accepted("", rows))
                .result())
        .isEqualTo(Gate.Result.FAILED);
    assertThat(accepted(rows, rows.replace("safer", "reworded")).factor(MERGER)).isEqualTo(1);
    assertThat(accepted(rows, rows + rows).factor(MERGER)).isEqualTo(1.3);
    assertThat(accepted("", rows + rows).factor(MERGER)).isEqualTo(1.3 * 1.3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a,20%,why | '20%'", "a,0.2,why | not above 1", "a,1.2 | reason", "a,1.2, | reason"})
  void refusesAnAcceptedLossThatIsUnclear(String row, String cause) {
    assertThatThrownBy(() -> accepted("", "\n" + row))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("now.csv, line 3", cause.replace("'", ""));
  }

  @Test
  void aBaselineHoldsCountsExactlyAndTimesToAQuarter() {
    assertThat(plain(HERE, 20, 1.2).conclusion()).startsWith("Passed");
    assertThat(plain(HERE, 20, 1.3).result()).isEqualTo(Gate.Result.FAILED);
    assertThat(plain(HERE, 21, 1).result()).isEqualTo(Gate.Result.FAILED);
  }

  static Stream<Platform> otherPlatforms() {
    return Stream.of(
        new Platform("CPU, 3rd generation", "vector-256", 17),
        new Platform(HERE.cpu(), "scalar", 17),
        new Platform(HERE.cpu(), "vector-256", 25));
  }

  @ParameterizedTest
  @MethodSource("otherPlatforms")
  void elsewhereABaselineHoldsTheCountsAloneAndTheLastLineSaysSo(Platform other) {
    assertThat(plain(other, 20, 9).conclusion()).contains("Counts only", "No times were held");
    assertThat(plain(other, 21, 9).conclusion()).contains("FAILED", "No times were held");
    assertThat(plain(other, 20, 9).markdown()).contains(other.toString(), HERE.toString());
    assertThat(plain(other, 20, 9).result()).isEqualTo(Gate.Result.INCOMPLETE);
    assertThat(timed).isEmpty();
  }

  @Test
  void aBaselineThatHoldsNothingDoesNotPass() {
    Baseline other = new Baseline(HERE, List.of(Reading.count("other", 1)));
    assertThatThrownBy(() -> measuring(20, 1).withBaseline(other, Path.of("b.csv"), HERE, false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--update");
  }
}
