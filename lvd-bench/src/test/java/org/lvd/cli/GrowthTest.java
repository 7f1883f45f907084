package org.lvd.cli;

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
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A finished folder takes more runs, does only those, and ends as one undisturbed run would. */
class GrowthTest {
  private static final String SWEEP = "sweep --shapes yule --sites 40 --heights 0.1";
  private static final Path FIXTURE = Path.of("src/test/resources/result-format-1");

  @TempDir Path temp;
  @TempDir Path grown;
  @TempDir Path whole;

  private static String some(Random random, String... values) {
    List<String> chosen = new ArrayList<>(List.of(values));
    Collections.shuffle(chosen, random);
    return String.join(",", chosen.subList(0, 1 + random.nextInt(values.length - 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"heights", "updates"})
  void anyRequestsGiveTheirUnionAndThenTheBytesOfOneRun(String command) throws IOException {
    Random random = new Random(9);
    Set<Map<String, String>> union = new HashSet<>();
    for (int step = 0; step < 6; step++) {
      String request =
          "%s --shapes %s --taxa %s --replicates %s --out"
              .formatted(
                  command,
                  some(random, "yule", "uniform", "caterpillar"),
                  some(random, "5", "8", "13"),
                  1 + random.nextInt(3));
      succeed(request, temp.resolve("alone" + step));
      succeed(request, grown);
      union.addAll(rows(temp.resolve("alone" + step), command));
      assertThat(rows(grown, command)).containsExactlyInAnyOrderElementsOf(union);
      assertThat(succeed("merge", grown, "--out", temp.resolve("merged")).out())
          .contains(command + ": complete");
    }
    String all = command + " --shapes yule,uniform,caterpillar --taxa 5,8,13 --replicates 4 --out";
    succeed(all, grown);
    succeed(all, whole);
    assertThat(grown.resolve(command + ".csv"))
        .hasSameBinaryContentAs(whole.resolve(command + ".csv"));
    assertThat(Files.readString(grown.resolve("run.json")))
        .contains("\"replicates\": 4")
        .doesNotContain("earlier");
  }

  @Test
  void aSweepGainsCellsReplicatesAndMethodsAndKeepsItsTimes() {
    succeed(SWEEP + " --taxa 9 --replicates 1 --out", grown);
    List<Map<String, String>> arms = rows(grown, "sweep");
    String more =
        SWEEP + " --taxa 6,9 --replicates 2 --methods engine-pruning --method-replicates 1 --out";
    assertThat(succeed(more, grown).err()).contains("after 1 of 4 runs, of which 1 lack a method");
    succeed(more, whole);
    assertThat(rows(grown, "sweep")).containsAll(arms);
    assertThat(rows(grown, "methods")).map(row -> row.get("replicate")).containsExactly("1", "1");
    for (String table : List.of("sweep", "methods", "machines")) {
      assertThat(data(grown, table)).isEqualTo(data(whole, table));
    }
    assertThat(succeed(SWEEP + " --taxa 6 --replicates 1 --out", grown).err()).contains("complete");
    lvd(more, grown, "--model", "K2P{2}").assertRefused("'model' is JC");
    lvd(more, grown, "--branch-lengths", "clock").assertRefused("'branch_lengths' is paper");
  }

  @Test
  void laterShardsLeaveOutWhatWasMerged() {
    String sweep = SWEEP + " --taxa 9 --replicates ";
    succeed(sweep + "2 --out", grown);
    for (int shard = 1; shard <= 2; shard++) {
      succeed(
          sweep + "4 --shard " + shard + "/2 --except", grown, "--out", temp.resolve("s" + shard));
    }
    assertThat(fallShort("merge", temp.resolve("s1"), "--out", grown).err())
        .contains("lacks 1 run", "replicate=4");
    assertThat(succeed("merge", temp.resolve("s2"), "--out", grown).out())
        .contains("sweep.csv: 4 rows, 0 duplicates", "sweep: complete");
    lvd(sweep + "4 --seed 2 --except", grown, "--out", whole).assertRefused("'seed' is 1, not 2");
  }

  @Test
  void eachRowKeepsTheMachineThatTimedIt() throws IOException {
    Path first = temp.resolve("first");
    succeed(SWEEP + " --taxa 9 --replicates 3 --out", first);
    Path second = copy(first, temp.resolve("second"));
    String here = rows(first, "machines").get(0).get("host");
    Path machines = second.resolve("machines.csv");
    Files.writeString(
        machines, Files.readString(machines).replace(",,," + here + ",", ",,,there,"));
    // The first folder has lost its last row, and does not know the machine of the one before.
    keepLines(first.resolve("sweep.csv"), 0, 1, 2);
    keepLines(first.resolve("machines.csv"), 0, 1, 3);

    succeed("merge", first, second, "--out", grown);
    assertThat(rows(grown, "machines"))
        .map(row -> row.get("replicate") + " " + row.get("host"))
        .containsExactly("1 " + here, "3 there");

    keepLines(second.resolve("sweep.csv"), 0, 1, 3);
    succeed(SWEEP + " --taxa 9 --replicates 3 --out", second);
    assertThat(rows(second, "machines"))
        .map(row -> row.get("host"))
        .containsExactly("there", here, "there");
  }

  @Test
  void theFirstReleasesFolderGainsPairsButNotChangedOnes() throws IOException {
    copy(FIXTURE.resolve("results"), grown);
    Path pairs = copy(FIXTURE.resolve("pairs"), temp.resolve("pairs"));
    Files.copy(pairs.resolve("five.nwk"), pairs.resolve("again.nwk"));
    Files.copy(pairs.resolve("five.fasta"), pairs.resolve("again.fasta"));
    String five = Files.readString(pairs.resolve("five.fasta"));

    Files.writeString(pairs.resolve("five.fasta"), five + "\n");
    lvd("empirical", pairs, "--out", grown).assertRefused("differ in size");
    Files.writeString(pairs.resolve("five.fasta"), five);
    fallShort("empirical", pairs, "--out", grown);
    succeed("heights --trees", pairs, "--out", grown);

    assertThat(rows(grown, "empirical"))
        .hasSize(2)
        .endsWith(rows(FIXTURE.resolve("results"), "empirical").get(0));
    assertThat(rows(grown, "heights"))
        .containsSubsequence(rows(FIXTURE.resolve("results"), "heights"))
        .anyMatch(row -> "again".equals(row.get("dataset")));
  }

  private static Path copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(file.getFileName()));
      }
    }
    return to;
  }

  private static void keepLines(Path file, Integer... kept) throws IOException {
    List<String> lines = Files.readAllLines(file);
    Files.write(file, Stream.of(kept).map(lines::get).toList());
  }
}
