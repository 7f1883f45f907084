package org.lvd.bench.micro;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.cli.LvdCommand;

class MicroTest {
  private final StringWriter printed = new StringWriter();
  private final PrintWriter out = new PrintWriter(printed);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachRunCoversEveryKindUnderNamesThatAForkCanRead(boolean brief) {
    List<Case> cases = Case.all(brief);
    assertThat(cases).doesNotHaveDuplicates();
    assertThat(cases.stream().map(Case::benchmark).distinct())
        .contains(
            "baseline",
            "merger",
            "engine_kernel",
            "decompose",
            "site_from_scratch",
            "tip_update",
            "engine_full",
            "engine_edit");
    assertThat(cases).allMatch(one -> Case.parse(one.name()).equals(one));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tip_update", "engine_full", "engine_edit"})
  void eachCallGivesANewValueAndTheSameOnBothDecompositions(String kind) {
    double[] lvd = values(kind + "/uniform/30/lvd");
    double[] pruning = values(kind + "/uniform/30/pruning");
    for (int call = 1; call < lvd.length; call++) {
      assertThat(lvd[call]).isNotEqualTo(lvd[call - 1]);
      assertThat(lvd[call] / pruning[call]).isBetween(1 - 1e-10, 1 + 1e-10);
    }
  }

  /** Every factor is a quarter, and a short branch seldom changes the state. */
  @Test
  void theKernelLoopsComputeWhatTheyName() {
    assertThat(values("engine_kernel/clade")).containsOnly(4.0 / 64);
    assertThat(values("engine_kernel/protein_clade")).containsOnly(20.0 / 64);
    assertThat(values("engine_kernel/transition")[0]).isStrictlyBetween(0.97, 1.0);
  }

  private static double[] values(String name) {
    DoubleSupplier action = Case.parse(name).operation().action();
    return DoubleStream.generate(action).limit(8).toArray();
  }

  /** Pruning a ladder of n taxa recomputes about n of its 2n-3 mergers for a random tip. */
  @Test
  void countsTheMergersOfAnOperation() {
    assertThat(mergers("site_from_scratch/caterpillar/1000/lvd")).isEqualTo(1997);
    assertThat(mergers("tip_update/caterpillar/1000/pruning")).isBetween(900.0, 1100.0);
    assertThat(mergers("tip_update/caterpillar/1000/lvd")).isBetween(9.0, 14.0);
  }

  private static double mergers(String name) {
    return Case.parse(name).operation().mergers().orElseThrow();
  }

  @Test
  void runsAForkAndWritesItsRow(@TempDir Path folder) throws IOException {
    String[] command = {"micro", "--brief", "--filter", "baseline", "--out", folder.toString()};
    assertThat(LvdCommand.run(out, out, command)).as(printed::toString).isZero();
    List<String> lines = Files.readAllLines(folder.resolve("micro.csv"));
    assertThat(lines).hasSize(2);
    assertThat(lines.get(1)).matches("baseline,,,,[0-9.E+-]+,[0-9.E+-]+,0");
  }

  @Test
  void refusesAFilterThatMatchesNothing() {
    assertThat(LvdCommand.run(out, out, "micro", "--list", "--filter", "merger/VI")).isEqualTo(2);
    assertThat(printed.toString()).contains("matches no benchmark");
  }

  @Test
  void refusesAMalformedFilter() {
    assertThat(LvdCommand.run(out, out, "micro", "--list", "--filter", "(")).isEqualTo(2);
    assertThat(printed.toString()).contains("no regular expression").doesNotContain("Exception");
  }
}
