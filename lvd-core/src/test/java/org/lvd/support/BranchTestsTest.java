package org.lvd.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.support.Samples.EIGHT;
import static org.lvd.support.Samples.TREE;
import static org.lvd.support.Samples.edge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Options;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

final class BranchTestsTest {
  private static BranchTests test(Fit fit, Alignment alignment) {
    return BranchTests.of(fit, alignment, Options.defaults(), 1);
  }

  /**
   * From IQ-TREE 2.0.7: {@code -s eight.fasta -m JC -te TREE -alrt 100000 -abayes -seed 1}. For cde
   * it gives 0.802 and 0.954, as it fits an NNI's branches only once. The values here follow, by
   * the definitions and 8,000 resamples, from its site lnLs of the three fully fitted trees ({@code
   * -z -wsl}).
   */
  @ParameterizedTest
  @ValueSource(strings = {TREE, "((a,b),(((c,d),e),((f,g),h)));", "(a,(b,(((c,d),e),((f,g),h))));"})
  void agreesWithIqTreeWhereverTheRootIs(String topology) {
    Map<String, double[]> expected =
        Map.of(
            "cd",
            new double[] {0.608, 0.764},
            "cde",
            new double[] {0.76, 0.945},
            "fg",
            new double[] {0.77, 0.648},
            "fgh",
            new double[] {0.952, 1},
            topology.equals(TREE) ? "ab" : "cdefgh",
            new double[] {0.855, 0.95});
    Fit fit = Samples.fit(topology, EIGHT, "JC");
    BranchTests tests = test(fit, EIGHT);

    expected.forEach(
        (clade, values) -> {
          int edge = edge(fit.tree(), clade);
          // Three standard errors of 1,000 resamples.
          double error = 3 * Math.sqrt(values[0] * (1 - values[0]) / BranchTests.RESAMPLES);
          assertThat(tests.shAlrt()[edge]).as(clade).isCloseTo(values[0], within(error));
          assertThat(tests.aBayes()[edge]).as(clade).isCloseTo(values[1], within(0.005));
        });
    assertThat(Arrays.copyOf(tests.shAlrt(), 8)).containsOnly(Double.NaN);
  }

  /** Over 4,194 patterns, the resamples no longer fit side by side. */
  @Test
  void shAlrtFollowsItsDefinitionOnManyPatterns() {
    Random random = new Random(1);
    String[] rows = new String[8];
    Arrays.setAll(
        rows,
        row ->
            random
                .ints(9000, 0, 7)
                .mapToObj(draw -> "AAAACGT".substring(draw, draw + 1))
                .collect(Collectors.joining()));
    // Noise, but for some sites that a and b share.
    rows[1] = rows[0].substring(0, 200) + rows[1].substring(200);
    Alignment alignment = Samples.dna(rows);
    Phylogeny tree = Samples.fit(TREE, alignment, "JC").tree();
    Model model = Model.parse("JC");
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    Rell rell = new Rell(alignment, model, 1);
    double[] found = BranchTests.of(tree, model, alignment, Options.defaults(), 1).shAlrt();
    int edge =
        IntStream.range(8, 13)
            .boxed()
            .max(Comparator.comparingDouble(one -> found[one]))
            .orElseThrow();
    List<double[]> logs = likelihood.scoreInterchangesBySite(edge);
    double[] sums = logs.stream().mapToDouble(sites -> Arrays.stream(sites).sum()).toArray();
    double[] excess = new double[rell.patternCount()];
    double wins = 0;
    for (int number = 0; number < BranchTests.RESAMPLES; number++) {
      rell.excess(number, 1, excess);
      double[] centred = new double[3];
      for (int at = 0; at < 3 * excess.length; at++) {
        centred[at % 3] += excess[at / 3] * rell.ofPattern(logs.get(at % 3), at / 3);
      }
      Arrays.sort(centred);
      wins += sums[0] - Math.max(sums[1], sums[2]) > centred[2] - centred[1] + 0.05 ? 1 : 0;
    }

    assertThat(rell.patternCount()).isGreaterThan(4194);
    assertThat(found[edge])
        .isBetween(0.05, 0.99)
        .isCloseTo(wins / BranchTests.RESAMPLES, within(0.005));
  }

  @Test
  void aWeightCountsAsCopiesOfTheSite() {
    int[] copies = IntStream.range(0, 500).map(site -> site % 400).toArray();
    Alignment copied = EIGHT.selectSites(copies, EIGHT.alphabet());
    Alignment weighted =
        EIGHT.withWeights(
            IntStream.range(0, 400).mapToDouble(site -> site < 100 ? 2 : 1).toArray());
    Fit fit = Samples.fit(TREE, copied, "JC");

    assertThat(
            Arrays.copyOfRange(
                BranchTests.of(fit.tree(), fit.model(), weighted, Options.defaults(), 1).shAlrt(),
                8,
                13))
        .containsExactly(Arrays.copyOfRange(test(fit, copied).shAlrt(), 8, 13), within(0.002));
  }

  @Test
  void onlyTheSeedChangesTheResult() {
    Fit fit = Samples.fit(TREE, EIGHT, "JC, one = 1-150; K80, two = 151-400");
    Alignment reversed = EIGHT.selectRows(IntStream.range(0, 8).map(row -> 7 - row).toArray());
    double[] usual = test(fit, EIGHT).shAlrt();

    assertThat(BranchTests.of(fit, reversed, Options.defaults().withThreads(2), 1).shAlrt())
        .isEqualTo(usual);
    assertThat(BranchTests.of(fit, EIGHT, Options.defaults(), 2).shAlrt()).isNotEqualTo(usual);
  }

  @Test
  void branchesAmongIdenticalSequencesHaveNoSupport() {
    String same = EIGHT.sequence(0);
    Alignment alignment = Samples.dna(same, same, same, EIGHT.sequence(3), EIGHT.sequence(7));
    Fit fit = Samples.fit("(((a,b),c),d,e);", alignment, "JC");
    BranchTests tests = test(fit, alignment);

    assertThat(tests.shAlrt()[edge(fit.tree(), "ab")]).isZero();
    assertThat(tests.aBayes()[edge(fit.tree(), "ab")]).isEqualTo(1.0 / 3);
    assertThat(tests.shAlrt()[edge(fit.tree(), "abc")]).isGreaterThan(0.99);
  }

  @Test
  void aBranchBetweenTaxaThatDoNotOverlapHasNoSupport() {
    String gaps = "-".repeat(200);
    Alignment alignment =
        Samples.dna(
            EIGHT.sequence(2).substring(0, 200) + gaps,
            gaps + EIGHT.sequence(3).substring(200),
            EIGHT.sequence(5),
            EIGHT.sequence(6));
    Fit fit = Samples.fit("((a,b),c,d);", alignment, "JC");
    int edge = edge(fit.tree(), "ab");

    assertThat(fit.tree().branchLength(edge)).isGreaterThan(0.001);
    assertThat(test(fit, alignment).shAlrt()[edge]).isZero();
  }

  @Test
  void aBranchAtAPolytomyIsNotTested() {
    Fit fit = Samples.fit("((a,b),(c,d,e),((f,g),h));", EIGHT, "JC");
    Phylogeny tree = fit.tree();
    double[] supports = test(fit, EIGHT).aBayes();

    assertThat(supports[edge(tree, "cde")]).isNaN();
    assertThat(supports[edge(tree, "fgh")]).isGreaterThan(0.9);
  }
}
