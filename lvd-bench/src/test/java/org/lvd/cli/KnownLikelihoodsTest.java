package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs {@code likelihood} on the rows of cases.tsv files, with every algorithm.
 *
 * <p>No expected value comes from this project. Those of the small cases and the pathogens are from
 * a log-space pruning, and those of TreeBASE from phangorn 2.11.1. Most were confirmed by IQ-TREE
 * 2.0.7 or libpll 0.3.2.
 */
class KnownLikelihoodsTest {
  private static final Path REAL_DATA = Path.of("../../shared/data");
  private static final String REFUSAL = "error:";
  private static final List<String> WAYS =
      List.of("auto --threads 1", "auto --threads 2", "lvd", "pruning");

  /** -Dlvd.treebase.every=1 runs them all. An odd stride alternates JC69 and fitted models. */
  private static final int TREEBASE_STRIDE = Integer.getInteger("lvd.treebase.every", 31);

  private record Case(String name, Path tree, Path msa, String model, String expected) {
    static Case of(Path folder, String line) {
      String[] fields = line.split("\t", -1);
      Path modelFile = folder.resolve(fields[3]);
      String model = Files.isRegularFile(modelFile) ? modelFile.toString() : fields[3];
      return new Case(
          fields[0], folder.resolve(fields[1]), folder.resolve(fields[2]), model, fields[4]);
    }
  }

  @TestFactory
  Stream<DynamicTest> smallCases() throws IOException {
    return tests(Path.of("src/test/resources/cases"), 1);
  }

  @TestFactory
  Stream<DynamicTest> pathogens() throws IOException {
    assumeTrue(Files.isDirectory(REAL_DATA.resolve("pathogens")), "no pathogen data");
    return tests(REAL_DATA.resolve("pathogens"), 1);
  }

  @TestFactory
  Stream<DynamicTest> treebase() throws IOException {
    assumeTrue(Files.isDirectory(REAL_DATA.resolve("treebase")), "no TreeBASE data");
    return tests(REAL_DATA.resolve("treebase"), TREEBASE_STRIDE);
  }

  private static Stream<DynamicTest> tests(Path folder, int stride) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("cases.tsv"));
    assertThat(lines).hasSizeGreaterThan(1);
    // Protein rows are too few for a stride to meet, and two of them hold nucleotide letters.
    return IntStream.range(1, lines.size())
        .filter(row -> (row - 1) % stride == 0 || lines.get(row).contains("-protein\t"))
        .mapToObj(row -> Case.of(folder, lines.get(row)))
        .flatMap(
            known ->
                WAYS.stream()
                    .map(way -> dynamicTest(known.name() + ", " + way, () -> check(known, way))));
  }

  private static void check(Case known, String way) {
    Invocation run =
        Invocation.lvd(
            "likelihood --json --algorithm " + way,
            "--tree=" + known.tree(),
            "--msa=" + known.msa(),
            "--model=" + known.model());
    if (known.expected().startsWith(REFUSAL)) {
      run.assertRefused(known.expected().substring(REFUSAL.length()).split("&", -1));
      return;
    }
    assertThat(run.status()).as("%s: %s", known.name(), run.err()).isZero();
    double found = JsonParser.parseString(run.out()).getAsJsonObject().get("lnL").getAsDouble();
    double expected = Double.parseDouble(known.expected());
    // Published protein matrices are rounded differently from one program to the next.
    double relative = known.name().endsWith("-protein") ? 1e-6 : 2e-8;
    double tolerance = Double.isFinite(expected) ? Math.max(1e-5, -expected * relative) : 0;
    assertThat(found).as("%s, %s", known.name(), way).isCloseTo(expected, within(tolerance));
  }
}
