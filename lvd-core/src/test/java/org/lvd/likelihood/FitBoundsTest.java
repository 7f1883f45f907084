package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.FreeModel;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/**
 * No bound may cost likelihood, however long the genome. In each case the model can give every
 * column its share of the sites, which no model can better, so the top is known.
 */
class FitBoundsTest {
  private static final Phylogeny PAIR = Trees.parse("(a:1,b:1);");
  private static final Phylogeny TRIPLE = Trees.parse("(a:1,b:1,c:1);");
  private static final double MILLION = 1e6;

  private static Fit fit(Phylogeny tree, List<String> rows, double[] weights, String model) {
    Alignment data = Alignment.of(Alphabet.DNA, tree.taxa(), rows).withWeights(weights);
    Fit fit = Fitter.of(data, FreeModel.parse(model)).fit(tree);
    assertThat(fit.outcome()).isEqualTo(Fit.Outcome.CONVERGED);
    return fit;
  }

  private static double multinomial(double... counts) {
    double total = Arrays.stream(counts).sum();
    return Arrays.stream(counts).map(count -> count * Math.log(count / total)).sum();
  }

  private static void assertTop(Fit fit, double expected) {
    assertThat(fit.score().logLikelihood()).isCloseTo(expected, within(0.1));
  }

  /** The variable sites are at random, so each of the 64 columns comes once. */
  @ParameterizedTest
  @CsvSource({
    "JC+I, 0.998",
    "JC+I, 0.99999",
    "JC+R2, 0.99999",
    "JC+I+G, 0.9999",
    "JC+G32, 0.96875"
  })
  void nearlyAllSitesMayBeInvariant(String model, double share) {
    List<String> rows =
        IntStream.of(0, 2, 4)
            .mapToObj(
                shift ->
                    IntStream.range(0, 64)
                        .mapToObj(
                            column -> Character.toString("ACGT".charAt((column >> shift) & 3)))
                        .collect(Collectors.joining()))
            .toList();
    double[] weights = new double[64];
    Arrays.setAll(weights, column -> column % 21 == 0 ? 1 + 16 * share / (1 - share) : 1);
    assertTop(fit(TRIPLE, rows, weights, model), multinomial(weights));
  }

  @Test
  void aStateMayBeRareOrMissing() {
    double[] weights = {7 * MILLION, 3 * MILLION, 1};
    assertTop(fit(PAIR, List.of("ACG", "ACG"), weights, "F81+FO"), multinomial(weights));
  }

  @Test
  void aKindOfChangeMayBeMissing() {
    double[] weights = {9 * MILLION, MILLION};
    assertTop(
        fit(PAIR, List.of("AA", "AG"), weights, "K80"),
        multinomial(weights) + 10 * MILLION * Math.log(0.25));
  }

  @Test
  void aPartMayHaveNoChanges() {
    Fit fit =
        fit(PAIR, List.of("AAA", "ACA"), new double[] {70, 30, MILLION}, "JC, x = 1-2; JC, y = 3");
    assertTop(fit, multinomial(70, 30) + 30 * Math.log(1 / 3.0) + (100 + MILLION) * Math.log(0.25));
  }

  @Test
  void anyNumberOfBranchesMayHaveNoChanges() {
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.balanced(1024), () -> 0.1);
    assertTop(
        fit(tree, Collections.nCopies(1024, "A"), new double[] {500}, "JC"), 500 * Math.log(0.25));
  }

  /** No site has two changes, so any spread of rates loses. */
  @Test
  void gammaRatesMayAllBeEqual() {
    List<String> rows = List.of("ACAA", "AACA", "AAAC");
    double[] weights = {7 * MILLION / 10, MILLION / 10, MILLION / 10, MILLION / 10};
    assertTop(
        fit(TRIPLE, rows, weights, "JC+G"),
        fit(TRIPLE, rows, weights, "JC").score().logLikelihood());
  }
}
