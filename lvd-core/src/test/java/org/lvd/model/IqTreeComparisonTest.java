package org.lvd.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.likelihood.Algorithm;
import org.lvd.likelihood.Score;
import org.lvd.likelihood.Scorer;
import org.lvd.model.internal.Values;
import org.lvd.tree.Phylogeny;

/**
 * Scores random data here and with IQ-TREE. {@code -Dlvd.peer.rounds=7} meets every matrix with
 * every kind of rate variation, and prints the largest differences.
 */
@Tag("peer")
class IqTreeComparisonTest {
  private static final int ROUNDS = Integer.getInteger("lvd.peer.rounds", 1);
  private static final int KINDS_OF_RATES = 7;

  /** IQ-TREE's names, each with the number of its rates. */
  private static final String DNA_MODELS =
      "JC:0 F81:0 K2P:1 HKY:1 TNe:2 TN:2 K3P:2 K3Pu:2 TPM2:2 TPM2u:2 TPM3:2 TPM3u:2 TIMe:3 TIM:3"
          + " TIM2e:3 TIM2:3 TIM3e:3 TIM3:3 TVMe:4 TVM:4 SYM:5 GTR:5";

  private static final String PROTEIN_MODELS = "LG:0 WAG:0 JTT:0 Poisson:0 file:0";

  private final Path folder;
  private final Random random = new Random(1);
  private int runs;
  private int sites;
  private double totalDifference;
  private double siteDifference;

  IqTreeComparisonTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @BeforeEach
  void needsIqTree() {
    assumeTrue(IqTree.isInstalled(), "iqtree2 is not on the PATH");
  }

  @Test
  void dnaModelsAgree() throws Exception {
    compareModels(Alphabet.DNA, DNA_MODELS);
    assertAgreement("DNA", 0.51, 0.51);
  }

  @Test
  void proteinModelsAgree() throws Exception {
    compareModels(Alphabet.PROTEIN, PROTEIN_MODELS);
    // IQ-TREE holds the frequencies of LG, WAG and JTT rounded to eight decimals.
    assertAgreement("protein", 0.7, 0.51);
  }

  private void compareModels(Alphabet alphabet, String models) throws Exception {
    List<String> matrices = List.of(models.split(" ", -1));
    for (int round = 0; round < ROUNDS; round++) {
      for (int at = 0; at < matrices.size(); at++) {
        String matrix = matrix(matrices.get(at));
        String frequencies = frequencies(matrix, alphabet);
        String model = matrix + frequencies + rates((round + at) % KINDS_OF_RATES);
        // The two programs count alike only where every symbol is a state.
        boolean counted = Models.parseOrRead(model).toString().contains("+FC");
        RandomData data = RandomData.sample(random, alphabet, counted ? 0 : 0.1);
        String options = (model.contains("+G4a") ? "--gamma-median " : "") + "-blfix -m ";
        IqTree theirs =
            IqTree.run(
                folder, data.tree(), data.alignment(), options + model.replace("+G4a", "+G4"));
        compare(theirs, data.tree(), data.alignment(), Models.parseOrRead(model));
      }
    }
  }

  private String matrix(String nameAndCount) throws IOException {
    String[] fields = nameAndCount.split(":", -1);
    if (fields[0].equals("file")) {
      String numbers = join(random.doubles(190, 0.05, 5).toArray()) + "\n" + join(shares(20));
      return Files.writeString(folder.resolve("matrix"), numbers.replace(',', ' ')).toString();
    }
    double[] rates = random.doubles(Integer.parseInt(fields[1]), 0.1, 8).toArray();
    return fields[0] + (rates.length > 0 ? "{" + join(rates) + "}" : "");
  }

  private String frequencies(String matrix, Alphabet alphabet) {
    // IQ-TREE 2.0.7 ignores +F after a name that means equal frequencies.
    if (matrix.matches("(JC|K2P|K3P|SYM|Poisson|\\w+e)(\\{.*)?")) {
      return "";
    }
    // Against its manual, it counts frequencies for these two unless told otherwise.
    boolean needsTerm = matrix.matches("TPM[23]\\{.*");
    return switch (random.nextInt(needsTerm ? 3 : 5)) {
      case 0 -> "+F{" + join(shares(alphabet.stateCount())) + "}";
      case 1 -> "+F";
      case 2 -> "+FQ";
      default -> "";
    };
  }

  private String rates(int kind) {
    double invariant = random.nextDouble(0.02, 0.3);
    String shape = "{" + Math.pow(10, random.nextDouble(-1.3, 1.5)) + "}";
    return switch (kind) {
      case 0 -> "";
      case 1 -> "+G4" + shape;
      case 2 -> "+I{" + invariant + "}";
      case 3 -> "+I{" + invariant + "}+G4" + shape;
      case 4 -> "+G7" + shape;
      case 5 -> "+G4a" + shape;
      default -> freeRates();
    };
  }

  private String freeRates() {
    double[] weights = shares(3);
    double[] pairs = random.doubles(6, 0.05, 4).toArray();
    Arrays.setAll(pairs, at -> at % 2 == 0 ? weights[at / 2] : pairs[at]);
    return "+R3{" + join(pairs) + "}";
  }

  private double[] shares(int count) {
    return Values.normalised(random.doubles(count, 0.3, 1).toArray());
  }

  private static String join(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(joining(","));
  }

  /**
   * IQ-TREE fits these. We read the tree and the model that it writes. Those values are rounded to
   * six digits, hence the wider limits.
   */
  @ParameterizedTest
  @CsvSource({
    "-p, DNA, 150, TIM2+F+G4, TPM3u+FO+I, K2P+I+R2",
    "-q, DNA, 150, GTR+F+G4, JC, TVMe",
    "-p, DNA, 90, HKY+F+G4, JC, TN+F",
    "-p, PROTEIN, 150, LG+F+G4, WAG+I, Poisson",
    "-q, PROTEIN, 90, WAG, LG+G4, LG+F"
  })
  void fittedPartitionsAgree(String option, String kind, int gapsFrom, String a, String b, String c)
      throws Exception {
    Alphabet alphabet = kind.equals("DNA") ? Alphabet.DNA : Alphabet.PROTEIN;
    Path sets =
        Files.writeString(
            folder.resolve("sets.nex"),
            """
            #nexus
            begin sets;
              charset a = 1-90\\2; charset b = 2-90\\2; charset c = 91-120 121-150;
              charpartition mine = %s: a, %s: b, %s: c;
            end;
            """
                .formatted(a, b, c));
    for (int round = 0; round < ROUNDS; round++) {
      RandomData data = RandomData.sample(random, alphabet, 0.1).withGapsFrom(gapsFrom);
      IqTree theirs = IqTree.run(folder, data.tree(), data.alignment(), option + " " + sets);
      Model model = Models.read(theirs.file("best_model.nex"));
      Phylogeny tree = Trees.read(theirs.file("treefile"));
      compare(theirs, tree, data.alignment(), model.scaledOn(tree, data.alignment()));
    }
    assertAgreement(option + " " + alphabet + " " + gapsFrom, 1, 3);
  }

  private void compare(IqTree theirs, Phylogeny tree, Alignment alignment, Model model)
      throws IOException {
    double[] printed = theirs.siteLogLikelihoods();
    int[] order =
        model.partitions(alignment).stream()
            .flatMapToInt(part -> IntStream.of(part.sites()))
            .toArray();
    assertThat(printed).hasSameSizeAs(order);
    for (Algorithm algorithm : Algorithm.values()) {
      Score ours = Scorer.of(alignment, model, algorithm, 1).score(tree);
      double[] values = ours.siteLogLikelihoods();
      double total = Math.abs(ours.logLikelihood() - theirs.logLikelihood()) / 1e-4;
      double site = 0;
      for (int at = 0; at < order.length; at++) {
        site =
            Math.max(
                site, Math.abs(values[order[at]] - printed[at]) / IqTree.lastDigit(printed[at]));
      }
      totalDifference = Math.max(totalDifference, total);
      siteDifference = Math.max(siteDifference, site);
    }
    runs++;
    sites += order.length;
  }

  /** The limits are in units of the last printed digit, in which rounding alone gives 0.5. */
  private void assertAgreement(String what, double totalLimit, double siteLimit) {
    String summary =
        String.format(
            Locale.ROOT,
            "%s: %d runs, %d sites; largest difference in last digits: total %.2f, site %.2f",
            what,
            runs,
            sites,
            totalDifference,
            siteDifference);
    if (ROUNDS > 1) {
      System.out.println(summary);
    }
    assertThat(runs).as(summary).isPositive();
    assertThat(totalDifference).as(summary).isLessThan(totalLimit);
    assertThat(siteDifference).as(summary).isLessThan(siteLimit);
  }
}
