package org.lvd.bench.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.Model;

/** The logs are made up, in the layouts that the database's own logs have. */
final class GroveLogTest {
  private static final String TREE = "(a:0.5,b:0.5,c:1);";
  private static final String GTR = "GTR{1.5/4/0.5/0.75/8/1}+FU{0.1/0.2/0.3/0.4}";
  private static final String RATES_8 =
      """
      rate A <-> C: 1.500000
      rate A <-> G: 4.000000
      rate A <-> T: 0.500000
      rate C <-> G: 0.750000
      rate C <-> T: 8.000000
      rate G <-> T: 1.000000
      freq pi(A): 0.100000
      freq pi(C): 0.200000
      freq pi(G): 0.300000
      freq pi(T): 0.400000
      """;
  private static final String PARTITIONED_8 =
      """
      Alignment sites: 3 90
      sites partition_0 = 1-60\\3, 61-90
      sites partition_1 = 2-60\\3,3-60\\3
      Partition: 0
      Substitution Matrix: GTR
      Partition: 1
      Substitution Matrix: GTR
      alpha: 0.250000
      Tree-Length: 1.000000
      %salpha: 2.000000
      Tree-Length: 3.000000
      %s"""
          .formatted(RATES_8, RATES_8.replace("8.0", "9.0"));
  private static final String RATES_NG =
      """
      Base frequencies (ML): 0.100000 0.200000 0.300000 0.400000
      Substitution rates (ML): 1.500000 4.000000 0.500000 0.750000 8.000000 1.000000
      """;
  private static final String TWO_PARTS_NG =
      """
      Partition 0: partition_0
      Model: GTR+FO+I+G4m+B
      Alignment sites / patterns: 20 / 11
      Invariant sites: 50.00 %
      Partition 1: partition_1
      Model: GTR+FO+R2+B
      Alignment sites / patterns: 10 / 7
      """;
  private static final String FITTED_NG =
      TWO_PARTS_NG
          + """
          Optimized model parameters:
          Partition 0: partition_0
          Speed (ML): 0.500000
          Rate heterogeneity: GAMMA (4 cats, mean),  alpha: 0.700000 (ML),  weights&rates: (0.25,0.1)
          P-inv (ML): 0.200000
          %sPartition 1: partition_1
          Speed (ML): 2.000000
          Rate heterogeneity: FREE (2 cats, mean),  weights&rates: (0.750000,0.500000) (0.250000,2.500000)
          %s"""
              .formatted(RATES_NG, RATES_NG);

  @TempDir Path folder;

  @Test
  void readsRaxml8AlsoWhenTheRunIsRepeated() throws IOException {
    String log =
        "raxml -m GTRGAMMAI -f a\nAlignment sites: 679\nAlignment has 590 distinct patterns\n"
            + "Partition: 0\ninvar: 0.125\nDataType: DNA\nalpha: 0.5\nTree-Length: 7.0\n"
            + RATES_8;

    assertReads(log, 679, GTR + "+G4{0.5}+I{0.125}, partition_0 = 1-679");
    assertReads(
        log.replace("alpha: 0.5", "alpha: 3") + log,
        679,
        GTR + "+G4{0.5}+I{0.125}, partition_0 = 1-679");
  }

  @Test
  void readsRaxml8PartitionsWithTheirOwnTreeLengths() throws IOException {
    assertReads(
        PARTITIONED_8,
        90,
        GTR
            + "+G4{0.25}+BU{0.5}, partition_0 = 1-60\\3, 61-90\n"
            + GTR.replace("/8/", "/9/")
            + "+G4{2}+BU{1.5}, partition_1 = 2-60\\3, 3-60\\3");
  }

  @Test
  void readsRaxml8AfterAPlainSearch() throws IOException {
    String start = "Alignment sites: 3 50\nPartition: 0\nSubstitution Matrix: ";
    assertReads(
        start
            + "GTR\nBase frequencies: 0.1 0.2 0.3 0.4\n"
            + "alpha[0]: 0.5 invar[0]: 0.1 rates[0] ac ag at cg ct gt: 1.5 4 0.5 0.75 8 1 \n",
        50,
        GTR + "+G4{0.5}+I{0.1}, partition_0 = 1-50");
    assertReads(start + "WAG\nalpha[0]: 0.5\n", 50, "WAG+G4{0.5}, partition_0 = 1-50");
  }

  @Test
  void readsAProteinMatrixInTheOrderOfItsLabels() throws IOException {
    String states = "ARNDCQEGHILKMFPSTWYV";
    StringBuilder log = new StringBuilder("Alignment sites: 40\nSubstitution Matrix: AUTO\n");
    for (int i = 0; i < 20; i++) {
      for (int j = i + 1; j < 20; j++) {
        String pair = states.charAt(i) + " <-> " + states.charAt(j);
        log.append("rate " + pair + (pair.equals("A <-> D") ? ": 7.0\n" : ": 1.0\n"));
      }
    }
    states.chars().forEach(state -> log.append("freq pi(" + (char) state + "): 0.05\n"));

    GroveLog read = read(log.toString(), Optional.empty());

    double[] matrix = new double[400];
    read.model().siteModels(40).get(0).substitution().transitionMatrix(1e-9, matrix);
    assertThat(matrix[states.indexOf('D')] / matrix[states.indexOf('N')])
        .isCloseTo(7, within(1e-6));
    assertThat(read.simulate(1).alphabet()).isEqualTo(Alphabet.PROTEIN);
  }

  @Test
  void readsRaxmlNgPartitions() throws IOException {
    assertReads(
        FITTED_NG,
        30,
        GTR
            + "+G4{0.7}+I{0.2}+BU{0.5}, partition_0 = 1-20\n"
            + GTR
            + "+R2{0.5/2.5}{0.75/0.25}+BU{2}, partition_1 = 21-30");
  }

  @Test
  void takesValuesThatARaxmlNgLogLacksFromTheModelFile() throws IOException {
    String model = "JC+BU{0.5}, partition_0 = 2-33\\3,3-33\\3\nK80{3}, partition_1 = 1-33\\3\n";
    Path file = Files.writeString(folder.resolve("model_0.txt"), model);

    GroveLog read = read(TWO_PARTS_NG, Optional.of(file));

    assertThat(read.model())
        .hasToString(
            Model.parse("JC+BU{0.5}, partition_0 = 1-20\nK80{3}, partition_1 = 21-30").toString());
    assertThat(read.simulate(1).siteCount()).isEqualTo(30);
    assertThatThrownBy(() -> read(TWO_PARTS_NG, Optional.empty()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("log_0.txt");
  }

  @Test
  void simulatesTheLengthAndFrequenciesOfTheLog() throws IOException {
    Files.writeString(folder.resolve("tree_best.newick"), TREE);
    Files.writeString(folder.resolve("log_0.txt"), "Alignment sites: 3 20000\n" + RATES_8);
    Pair pair = Pairs.find(folder).get(0);

    Alignment alignment = pair.alignment(5);

    assertThat(alignment.siteCount()).isEqualTo(20_000);
    // Five standard deviations of a binomial count with p = 0.4.
    assertThat(alignment.sequence(0).chars().filter(c -> c == 'T').count())
        .isCloseTo(8000, within(350L));
    assertThat(pair.alignment(5).sequence(0)).isEqualTo(alignment.sequence(0));
    assertThat(pair.alignment(6).sequence(0)).isNotEqualTo(alignment.sequence(0));
  }

  @Test
  void guessesNothingThatALogLeavesOut() {
    assertThatThrownBy(() -> read(RATES_8, Optional.empty()))
        .hasMessageContaining("no number of sites");
    assertThatThrownBy(
            () -> read(PARTITIONED_8.replace("2-60\\3,3-60\\3", "None"), Optional.empty()))
        .hasMessageContaining("no range of sites");
    assertThatThrownBy(() -> read(PARTITIONED_8.replace("alpha: 2.0", ""), Optional.empty()))
        .hasMessageContaining("the gamma shape");
  }

  @Test
  void aDamagedLogIsReadOrRefused() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      StringBuilder log = new StringBuilder(round % 2 == 0 ? PARTITIONED_8 : FITTED_NG);
      int at = random.nextInt(log.length());
      log.replace(at, at + random.nextInt(30), "0-9:(\n ,x".substring(random.nextInt(9)));
      try {
        assertThat(read(log.toString(), Optional.empty()).simulate(1).rowCount()).isEqualTo(3);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("log_0.txt");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 599);
  }

  private void assertReads(String log, int sites, String model) throws IOException {
    GroveLog read = read(log, Optional.empty());
    assertThat(read.model()).hasToString(Model.parse(model).toString());
    assertThat(read.simulate(1).siteCount()).isEqualTo(sites);
  }

  private GroveLog read(String log, Optional<Path> modelFile) throws IOException {
    Path file = Files.writeString(folder.resolve("log_0.txt"), log);
    return GroveLog.read(file, modelFile, Trees.parse(TREE));
  }
}
