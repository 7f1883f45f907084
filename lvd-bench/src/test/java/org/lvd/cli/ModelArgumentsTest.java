package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.io.Models;

/** {@code --partitions}, and the check of a report, in {@code likelihood} and {@code fit}. */
final class ModelArgumentsTest {
  private static final Path RUNS = Path.of("../lvd-core/src/test/resources/org/lvd/model/reports");
  private static final String BIRDS = "src/test/resources/fit-1.1.0/";
  private static final String DATA = " --msa=" + BIRDS + "birds.fasta --tree=" + BIRDS;

  @TempDir Path folder;

  private static double log(Invocation run) {
    String first = run.out().lines().findFirst().orElseThrow();
    return JsonParser.parseString(first).getAsJsonObject().get("lnL").getAsDouble();
  }

  private String output(String command) {
    return command.equals("fit")
        ? "--out=" + folder.resolve("out")
        : "--site-lh=" + folder.resolve("out.sites");
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "fit"})
  void eachPartGetsItsOwnCopyOfTheModel(String command) throws IOException {
    Path parts = Files.writeString(folder.resolve("parts"), "a = 1-100\nb = 101-600\n");
    String start = command + " --json --force" + DATA + "single.nwk";
    double spelt =
        log(succeed(start, output(command), "--model=HKY{3}+F, a = 1-100; HKY{3}+F, b = 101-600"));
    assertThat(log(succeed(start, output(command), "--model=HKY{3}+F", "--partitions", parts)))
        .isCloseTo(spelt, within(1e-9))
        .isGreaterThan(log(succeed(start, output(command), "--model=HKY{3}+F")) + 0.1);
    lvd(
            start.replace(command, "fit"),
            "--out",
            folder.resolve("x"),
            "--model=JC",
            "--partitions",
            parts,
            "--site-lh",
            parts)
        .assertRefused("is read by this run");
  }

  @Test
  void theFileOfAFitLendsItsPartsAndNotItsModels() {
    succeed("fit --model=HKY" + DATA + "several.nwk", output("fit"));
    String start = "likelihood --json" + DATA + "several.nwk";
    assertThat(log(succeed(start, "--partitions", folder.resolve("out.nex"))))
        .isCloseTo(log(succeed(start)), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "fit"})
  void aReportThatItsOwnTreeContradictsFailsWithBothValues(String command) throws IOException {
    Path report = Files.copy(RUNS.resolve("iq-fconst.iqtree"), folder.resolve("run.iqtree"));
    Path tree =
        Files.writeString(
            folder.resolve("tree"),
            Models.read(report).reportedRun().orElseThrow().tree().orElseThrow());
    Invocation run =
        lvd(
            command,
            "--tree",
            tree,
            "--msa",
            RUNS.resolve("dna.phy"),
            "--model",
            report,
            output(command));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).containsPattern("lnL -1477\\.9332, but its model gives -9\\d\\d\\.");
    assertThat(folder).isDirectoryNotContaining("glob:**/out.*");
  }
}
