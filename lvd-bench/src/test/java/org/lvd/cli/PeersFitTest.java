package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lvd.cli.CsvFile.number;
import static org.lvd.cli.CsvFile.rows;
import static org.lvd.cli.Invocation.fallShort;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.bench.peers.FitProgram;
import org.lvd.bench.peers.Fits;
import org.lvd.plots.internal.claims.FitRatios;
import org.lvd.plots.internal.data.FitRun;

@DisabledOnOs(OS.WINDOWS)
class PeersFitTest {
  @TempDir Path temp;
  private Path data;
  private Path out;

  @BeforeEach
  void writePair() throws IOException {
    data = Files.createDirectory(temp.resolve("data"));
    out = temp.resolve("out");
    Files.writeString(data.resolve("four.nwk"), "((a:.1,b:.1):.1,(c:.1,d:.1):.1);");
    Files.writeString(
        data.resolve("four.fasta"),
        """
        >a
        ATGGCTAAACCCGGGTTTACTGATCATTGT
        >b
        ATGGCAAAACCCGGATTTACTGAACATTGT
        >c
        ATGGCTAGACCCGGGTTCACTGATCATTGC
        >d
        ATGGCTAGACCTGGGTTCATTGATCACTGT
        """);
  }

  private static void assumeInstalled(FitProgram program) {
    assumeTrue(program.obstacle(new Fits.Job("GY", false, 0, 0)).isEmpty(), program + " is absent");
  }

  @Test
  void aFolderGainsAPeerThatReachesOurOptimumAndMerges() {
    succeed("peers fit --model HKY+F --programs lvd --heap 200", data, "--out", out);
    Map<String, String> ours = rows(out, "fits").get(0);
    assertThat(ours).containsEntry("heap_mb", "200").containsEntry("unfinished_after_seconds", "");

    assumeInstalled(FitProgram.IQTREE);
    Path other = temp.resolve("other");
    succeed("peers fit --model HKY+F --programs iqtree", data, "--out", other);
    succeed("merge", other, "--out", out);
    assertThat(succeed("peers fit --model HKY+F", data, "--out", out).out())
        .contains("four under HKY+F: iqtree takes", "times lvd's CPU time");
    assertThat(rows(out, "fits"))
        .hasSize(2)
        .contains(ours)
        .allSatisfy(
            row -> assertThat(number(row, "lnl")).isCloseTo(number(ours, "lnl"), within(0.05)));
  }

  @Test
  void codemlsMethodsAndIqTreeFitOneCodonModel() {
    assumeInstalled(FitProgram.IQTREE);
    assumeInstalled(FitProgram.CODEML_0);
    succeed("peers fit --model GY+F1X4 --programs codeml-0,codeml-1,iqtree", data, "--out", out);
    List<Double> values = rows(out, "fits").stream().map(row -> number(row, "lnl")).toList();
    assertThat(values)
        .hasSize(3)
        .allSatisfy(value -> assertThat(value).isCloseTo(values.get(0), within(0.05)));
  }

  @Test
  void aProgramAtItsLimitGivesABoundAndNoTime() {
    assumeInstalled(FitProgram.CODEML_0);
    succeed("simulate --taxa 60 --sites 300 --model GY{0.5/2}+FQ --out", temp.resolve("big/big"));
    fallShort(
        "peers fit --model GY+M8 --programs codeml-0 --time-limit 1",
        temp.resolve("big"),
        "--out",
        out);
    Map<String, String> row = rows(out, "fits").get(0);
    assertThat(row).containsEntry("cpu_seconds", "").containsEntry("lnl", "");
    assertThat(number(row, "unfinished_after_seconds")).isGreaterThan(0.8);
  }

  @Test
  void theFasterMethodCountsAndALimitGivesABound() {
    FitRun ours = new FitRun("x", "lvd", 2, 100, -10.2);
    FitRun cutOff = new FitRun("x", "codeml-0", 60, 50, Double.NaN);
    assertThat(FitRatios.of(List.of(ours, cutOff, new FitRun("x", "codeml-1", 8, 300, -10))))
        .singleElement()
        .asString()
        .contains("codeml-1, the faster method, takes 4.00 times", "3.00 times its memory")
        .contains("0.200 below", "do not count");
    assertThat(FitRatios.of(List.of(ours, cutOff, new FitRun("x", "codeml-1", 80, 1, -10.15))))
        .singleElement()
        .asString()
        .contains("at least 30.0 times", "within 0.1");
  }

  @Test
  void mistakesAreRefused() {
    lvd("peers fit --model GTR --programs codeml-1", data, "--out", out).assertRefused("codeml-1");
    lvd("peers fit --model GY+M8 --programs iqtree", data, "--out", out).assertRefused("iqtree");
    lvd("peers fit --model GTR --heap -1", data, "--out", out).assertRefused("--heap");
    assertThat(out).doesNotExist();
  }
}
