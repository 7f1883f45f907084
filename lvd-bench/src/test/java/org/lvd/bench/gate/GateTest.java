package org.lvd.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lvd.InputException;

/** The gate's decisions, on measurements that the tests make up. */
class GateTest {
  private static final Platform HERE = new Platform("CPU, 2nd generation", "vector-256", 17);

  @TempDir Path folder;
  private Path file;
  private final StringWriter printed = new StringWriter();
  private final Deque<Reading> measurements = new ArrayDeque<>();

  @BeforeEach
  void recordBaseline() {
    file = folder.resolve("results/baseline.csv");
    gate(HERE, 20, ratio(1, 0.01)).update(file);
  }

  private static Reading ratio(double value, double noise) {
    return new Reading("yule/lvd_over_reference", Reading.Kind.RATIO, value, noise);
  }

  private Gate gate(Platform platform, int height, Reading... ratios) {
    measurements.addAll(List.of(ratios));
    return new Gate(
        platform,
        () -> List.of(Reading.count("yule/lvd_height", height)),
        forks -> List.of(measurements.remove()),
        new PrintWriter(printed));
  }

  @Test
  void passesOnTheSameOrBetterReadingsAfterOneMeasurement() {
    assertThat(gate(HERE, 20, ratio(1.1, 0.01)).check(file, false)).isTrue();
    assertThat(gate(HERE, 19, ratio(0.3, 0.01)).check(file, false)).isTrue();
    assertThat(printed.toString()).contains("Passed: 1 counts and 1 time ratios");
  }

  @Test
  void failsOnACountThatIsWorseByOne() {
    assertThat(gate(HERE, 21, ratio(1, 0.01)).check(file, false)).isFalse();
    assertThat(printed.toString())
        .containsPattern("yule/lvd_height +20 +20 +21 +\\+5.0%")
        .doesNotContain("lvd_over_reference");
  }

  @Test
  void failsOnTimesThatAreDoubledTwice() {
    assertThat(gate(HERE, 20, ratio(2, 0.01), ratio(2.1, 0.01)).check(file, false)).isFalse();
    assertThat(printed.toString()).containsPattern("yule/lvd_over_reference +1 +1.25 +2.1 ");
  }

  @Test
  void forgivesOneSlowMeasurement() {
    assertThat(gate(HERE, 20, ratio(2, 0.01), ratio(1, 0.01)).check(file, false)).isTrue();
    assertThat(measurements).isEmpty();
  }

  @Test
  void noiseWidensTheToleranceButNeverExcusesADoubling() {
    assertThat(gate(HERE, 20, ratio(1.4, 0.01), ratio(1.4, 0.01)).check(file, false)).isFalse();
    assertThat(gate(HERE, 20, ratio(1.4, 0.09)).check(file, false)).isTrue();
    assertThat(gate(HERE, 20, ratio(2, 5), ratio(2, 5)).check(file, false)).isFalse();
  }

  @Test
  void aTimeThatIsNotANumberFails() {
    Reading broken = ratio(Double.NaN, 0);
    assertThat(gate(HERE, 20, broken, broken).check(file, false)).isFalse();
  }

  static Stream<Platform> otherPlatforms() {
    return Stream.of(
        new Platform("CPU, 3rd generation", "vector-256", 17),
        new Platform(HERE.cpu(), "scalar", 17),
        new Platform(HERE.cpu(), "vector-256", 25));
  }

  @ParameterizedTest
  @MethodSource("otherPlatforms")
  void elsewhereItHoldsTheCountsAloneAndSaysSo(Platform other) {
    assertThat(gate(other, 20).check(file, false)).isTrue();
    assertThat(gate(other, 21).check(file, false)).isFalse();
    assertThat(printed.toString()).contains("counts only", other.toString(), HERE.toString());
  }

  @Test
  void updateLeavesAFileThatIsNoBaseline() throws IOException {
    Path other = Files.writeString(folder.resolve("sweep.csv"), "shape,taxa\n");
    assertThatThrownBy(() -> gate(HERE, 20).update(other)).isInstanceOf(InputException.class);
    assertThat(other).hasContent("shape,taxa\n");
  }

  @Test
  void aBaselineThatHoldsNothingDoesNotPass() {
    new Baseline(HERE, List.of(Reading.count("other", 1))).write(file);
    assertThatThrownBy(() -> gate(HERE, 20, ratio(1, 0)).check(file, false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--update");
  }

  @Test
  void oneOddJvmMovesNeitherTheRatioNorItsNoise() {
    List<Reading> readings =
        Forks.summarize(List.of("WARNING: a JVM", "ratio a 2.0", "ratio a 9.0", "ratio a 1.98"));
    assertThat(readings).hasSize(1);
    assertThat(readings.get(0).value()).isEqualTo(2.0);
    assertThat(readings.get(0).noise()).isBetween(0.01, 0.02);
  }

  @Test
  void generationsOfOneProcessorNameDiffer() {
    List<String> info =
        List.of(
            "vendor_id\t: AuthenticAMD",
            "cpu family\t: 25",
            "model\t\t: 1",
            "cpu MHz\t: 2445",
            "",
            "model\t: 1");
    assertThat(Platform.cpu("AMD EPYC", info))
        .isEqualTo("AMD EPYC (vendor_id AuthenticAMD; cpu family 25; model 1)");
    assertThat(Platform.cpu("aarch64", List.of())).isEqualTo("aarch64");
  }
}
