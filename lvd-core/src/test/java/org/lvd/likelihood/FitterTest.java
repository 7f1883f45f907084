package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fitter.Lengths;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

class FitterTest {
  private static final Phylogeny PAIR = Trees.parse("(a:1,b:3);");
  private static final Phylogeny QUARTET = Trees.parse("((a:0,b:0):0,c:0,d:0);");

  private final Random random = new Random(3);
  private final Phylogeny tree =
      SampleTrees.withLengths(SampleTrees.random(12, random), () -> 0.02 + random.nextDouble() / 5);
  private final Alignment data = Fixtures.alignment(tree, Model.parse("JC"), 150, 0.08, random);

  private static Alignment dna(String... rows) {
    return Alignment.of(
        Alphabet.DNA, List.of("a", "b", "c", "d").subList(0, rows.length), List.of(rows));
  }

  private static Fitter fitter(Alignment alignment, String model) {
    return Fitter.of(alignment, FreeModel.parse(model));
  }

  /** Fits, and checks that the written model and tree have the reported likelihood. */
  private static Fit converged(Fitter fitter, Phylogeny start, Alignment alignment) {
    Fit fit = fitter.fit(start);
    assertThat(fit.outcome()).isEqualTo(Fit.Outcome.CONVERGED);
    Model written = Model.parse(fit.model().toString());
    Fixtures.assertSites(
        log(fit),
        fit.score().siteLogLikelihoods(),
        LogSpacePruning.siteLogs(fit.tree(), alignment, written),
        written.toString());
    return fit;
  }

  private static Fit converged(Phylogeny start, Alignment alignment, String model) {
    return converged(fitter(alignment, model), start, alignment);
  }

  private static double log(Fit fit) {
    return fit.score().logLikelihood();
  }

  private static double length(Phylogeny of) {
    return Arrays.stream(of.branchLengths()).sum();
  }

  private static SiteModel sites(Fit fit, int part) {
    return fit.model().siteModels(fit.score().siteCount()).get(part);
  }

  private Phylogeny changed(DoubleUnaryOperator change) {
    return tree.withBranchLengths(Arrays.stream(tree.branchLengths()).map(change).toArray());
  }

  @Test
  void twoTaxaHaveTheDistanceOfJukesAndCantor() {
    Alignment pair = dna("A".repeat(100), "A".repeat(80) + "C".repeat(20));
    Fit fit = converged(fitter(pair, "JC").withTolerance(1e-9), PAIR, pair);
    double distance = -0.75 * Math.log(1 - 0.2 * 4 / 3);
    assertThat(fit.tree().branchLengths())
        .containsExactly(new double[] {distance / 4, 3 * distance / 4}, within(1e-6));
    double expected = 80 * Math.log(0.8 / 4) + 20 * Math.log(0.2 / 12);
    assertThat(log(fit)).isCloseTo(expected, within(1e-8));
    assertThat(fit.aic()).isCloseTo(2 - 2 * expected, within(1e-7));
    assertThat(fit.bic()).isCloseTo(Math.log(100) - 2 * expected, within(1e-7));
  }

  @Test
  void twoTaxaHaveTheDistanceAndRatioOfKimura() {
    Alignment pair = dna("A".repeat(100), "A".repeat(72) + "G".repeat(20) + "C".repeat(8));
    Fit fit = converged(fitter(pair, "K80").withTolerance(1e-9), PAIR, pair);
    double transversions = -Math.log(1 - 2 * 0.08) / 2;
    double transitions = -Math.log(1 - 2 * 0.2 - 0.08) / 2 - transversions / 2;
    assertThat(length(fit.tree())).isCloseTo(transitions + transversions, within(1e-5));
    assertThat(sites(fit, 0).substitution().exchangeabilities()[1])
        .isCloseTo(2 * transitions / transversions, within(1e-3));
    assertThat(fit.model().toString()).matches("K80\\{1/[\\d.]+}");
  }

  @Test
  void aSiteCountsByItsWeight() {
    Fit weighted = fitter(dna("AAC", "ACT").withWeights(new double[] {7, 2, 0}), "JC").fit(PAIR);
    Fit repeated = fitter(dna("AAAAAAAAA", "AAAAAAACC"), "JC").fit(PAIR);
    assertThat(weighted.bic()).isCloseTo(repeated.bic(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1, 30, 1e4, 1e300})
  void everyScaleOfStartFindsTheSameTop(double factor) {
    double top = log(converged(tree, data, "HKY+G"));
    assertThat(log(converged(changed(length -> length * factor), data, "HKY+G")))
        .isCloseTo(top, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 100})
  void oneBadLengthAmongGoodOnesIsMended(double bad) {
    Fit good = converged(tree, data, "JC");
    double[] lengths = good.tree().branchLengths();
    lengths[0] = bad;
    assertThat(log(converged(tree.withBranchLengths(lengths), data, "JC")))
        .isCloseTo(log(good), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"JC", "GTR+FO+I+G4", "HKY+F+R3", "GTR+FO+R2+I"})
  void degenerateAlignmentsReachTheirKnownTops(String model) {
    Fit identical = converged(QUARTET, dna("ACGT", "ACGT", "ACGT", "ACGT"), model);
    assertThat(log(identical)).isCloseTo(4 * Math.log(0.25), within(0.01));
    assertThat(identical.valuesAtBounds())
        .contains("5 branch lengths are at the lower bound, 1.0E-6");
    Fit constant = converged(QUARTET, dna("AAA", "AAA", "AAA", "AAA"), model);
    assertThat(log(constant)).isCloseTo(model.equals("JC") ? 3 * Math.log(0.25) : 0, within(0.01));
    assertThat(log(converged(QUARTET, dna("--", "--", "--", "--"), model)))
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void aSequenceOfGapsChangesNothing() {
    String[] rows = {"AAAAAACCGT", "AAAAATCCGA", "AAAACTCCGT", "----------"};
    Fit with = converged(QUARTET, dna(rows), "JC");
    Fit without = converged(Trees.parse("(a:0,b:0,c:0);"), dna(Arrays.copyOf(rows, 3)), "JC");
    assertThat(log(with)).isCloseTo(log(without), within(0.01));
    assertThat(with.tree().branchLength(3)).isEqualTo(1e-6);
  }

  @Test
  void unrelatedSequencesEndAsIndependentOnes() {
    Fit fit = converged(PAIR, dna("ACGTACGT", "CGTACGTA"), "JC");
    assertThat(log(fit)).isCloseTo(16 * Math.log(0.25), within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "JC, K80",
    "K80, HKY",
    "HKY+F, HKY+FO",
    "HKY, GTR",
    "HKY+G4{0.5}, HKY+G4",
    "HKY+G, HKY+I+G",
    "HKY+G2, HKY+R2",
    "HKY+IC, HKY+I"
  })
  void freeingAValueNeverLoses(String narrow, String wide) {
    assertThat(log(converged(tree, data, wide)))
        .isGreaterThan(log(converged(tree, data, narrow)) - 0.02);
  }

  @Test
  void aProteinModelEndsWithoutSlopes() {
    Phylogeny small = SampleTrees.withLengths(SampleTrees.balanced(4), () -> 0.3);
    Alignment protein = Fixtures.alignment(small, Model.parse("LG"), 150, 0.2, random);
    Fit fit = converged(fitter(protein, "LG+FO").withTolerance(1e-6), small, protein);
    Gradient gradient = TreeLikelihood.of(fit.tree(), protein, fit.model()).gradient();
    assertThat(gradient.byFrequency(0)).containsExactly(new double[20], within(0.2));
    assertThat(gradient.byBranchLength()).containsExactly(new double[6], within(0.05));
    assertThat(fit.parameterCount()).isEqualTo(5 + 19);
  }

  @Test
  void heldValuesStay() {
    Fitter fitter = fitter(data, "HKY{1/4}+FU{1/2/3/4}+G4{0.5}+I").withLengths(Lengths.HOLD);
    Fit fit = converged(fitter, tree, data);
    assertThat(fit.tree().branchLengths()).containsExactly(tree.branchLengths());
    assertThat(fit.model().toString()).contains("HKY{1/4}+FU{1/2/3/4}", "+G4m{0.5}");
    assertThat(fit.parameterCount()).isEqualTo(1);
    assertThat(converged(fitter(data, "JC").withLengths(Lengths.HOLD), tree, data).evaluations())
        .isEqualTo(1);
  }

  @Test
  void oneScaleTurnsYearsIntoSubstitutions() {
    Fitter fitter = fitter(data, "JC").withLengths(Lengths.SCALE).withTolerance(1e-6);
    Fit plain = converged(fitter, tree, data);
    Fit years = converged(fitter, changed(length -> 5000 * length), data);
    assertThat(5000 * years.scale()).isCloseTo(plain.scale(), withinPercentage(0.1));
    assertThat(plain.tree().branchLengths())
        .containsExactly(changed(length -> length * plain.scale()).branchLengths(), within(1e-12));
    for (double off : new double[] {0.99, 1.01}) {
      Phylogeny near = changed(length -> length * plain.scale() * off);
      assertThat(Scorer.of(data, plain.model()).score(near).logLikelihood()).isLessThan(log(plain));
    }
  }

  @Test
  void scalersGiveEachPartOfAPairItsOwnDistance() {
    Alignment pair = dna("A".repeat(40), "C".repeat(3) + "A".repeat(33) + "C".repeat(4));
    FreeModel model = FreeModel.parse("JC, slow = 1-30; JC, fast = 31-40");
    Fit fit = converged(Fitter.of(pair, model).withTolerance(1e-9), PAIR, pair);
    double slow = -0.75 * Math.log(1 - 0.1 * 4 / 3);
    double fast = -0.75 * Math.log(1 - 0.4 * 4 / 3);
    double mean = 0.75 * slow + 0.25 * fast;
    assertThat(length(fit.tree())).isCloseTo(mean, within(1e-5));
    assertThat(sites(fit, 1).branchScaler()).isCloseTo(fast / mean, within(1e-4));
    assertThat(fit.parameterCount()).isEqualTo(2);
    Fit linked = converged(Fitter.of(pair, model.withLinkedLengths()), PAIR, pair);
    assertThat(linked.model().toString()).doesNotContain("+B");
    assertThat(linked.parameterCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "((a:1,b:1):1,(c:1,d:1):1); | 5",
        "(a:1,b:1,c:1,d:1); | 4",
        "((((a:1):1,b:1):1,(c:1,d:1):1):1); | 5"
      })
  void branchesThatMergeCountOnce(String newick, int count) {
    Alignment rows = dna("AACGT", "AACGA", "ATCGT", "ATCCT");
    assertThat(converged(Trees.parse(newick), rows, "JC").parameterCount()).isEqualTo(count);
  }

  @Test
  void valuesOnBoundsAreNamed() {
    Alignment rows = dna("AAAACCCCGGTT", "GAAATCCCGGTT", "AGAACTCCAGTT", "AAGACCTCGACT");
    assertThat(converged(QUARTET, rows, "HKY+G").valuesAtBounds())
        .contains(
            "the rate A-C = A-T = C-G = G-T is at the lower bound",
            "the gamma shape is at the upper bound");
  }

  @Test
  void aCancelledFitKeepsTheBestSoFarAtEveryStage() {
    Fitter fitter = fitter(data, "GTR+G");
    for (int limit : IntStream.rangeClosed(1, 9).toArray()) {
      List<Double> told = new ArrayList<>();
      Fit fit = fitter.fit(tree, (evaluations, best) -> told.add(best) && evaluations < limit);
      assertThat(fit.outcome()).isEqualTo(Fit.Outcome.CANCELLED);
      assertThat(told).hasSize(limit).isSorted();
      assertThat(log(fit)).isCloseTo(told.get(limit - 1), within(1e-8));
    }
  }

  @Test
  void aHardModelThatIsCancelledInANestedOneHasItsOwnFormAndTheBestSoFar() {
    Fitter fitter = fitter(data, "HKY+I+R2, a = 1-100; JC+I+G, b = 101-150");
    int all = fitter.fit(tree).evaluations();
    for (int limit : IntStream.range(0, 12).map(step -> 1 + step * (all - 2) / 11).toArray()) {
      List<Double> told = new ArrayList<>();
      Fit fit = fitter.fit(tree, (evaluations, best) -> told.add(best) && evaluations < limit);
      assertThat(fit.outcome()).isEqualTo(Fit.Outcome.CANCELLED);
      assertThat(told).hasSize(limit).isSorted();
      assertThat(log(fit)).isCloseTo(told.get(limit - 1), within(0.005));
      assertThat(fit.model().toString()).contains("+R2{", "+G4m{");
    }
  }

  @Test
  void scalersAreFittedWhereTreeLengthsCannotTellThem() {
    Alignment rows = dna("AACGTACGTT", "AACGAACCTA", "ATCGTTCGAT", "ATCCT-----");
    String sets =
        "#nexus\nbegin sets; charset x = 1-5; charset y = 6-10; charpartition p = %s; end;";
    FreeModel lengths = Models.parseOrReadFree(sets.formatted("JC: x{0.9}, JC: y{2.5}"));
    Fit told = Fitter.of(rows, lengths).fit(QUARTET);
    Fit free = fitter(rows, "JC, x = 1-5; JC, y = 6-10").fit(QUARTET);
    assertThat(told.bic()).isCloseTo(free.bic(), within(1e-6));
  }

  @Test
  void threadsDoNotChangeABit() {
    Phylogeny large = SampleTrees.withLengths(SampleTrees.random(100, random), () -> 0.1);
    Fitter fitter = fitter(Fixtures.alignment(large, Model.parse("JC"), 200, 0.1, random), "HKY+G");
    Fitter.Monitor brief = (evaluations, best) -> evaluations < 8;
    assertThat(fitter.withOptions(Options.defaults().withThreads(3)).fit(large, brief).model())
        .hasToString(fitter.fit(large, brief).model().toString());
  }

  @Test
  void whatCannotBeFittedIsRefused() {
    Alignment rows = dna("AC", "AG", "AT", "AA");
    assertThatThrownBy(() -> fitter(rows, "HKY").withLengths(Lengths.HOLD).fit(QUARTET))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("impossible");
    assertThatThrownBy(() -> fitter(rows, "HKY+FU{1/1/1/0}").fit(QUARTET))
        .hasMessageContaining("impossible");
    assertThatThrownBy(() -> fitter(rows, "JC").withLengths(Lengths.SCALE).fit(QUARTET))
        .hasMessageContaining("every branch has length 0");
    assertThatThrownBy(() -> fitter(rows.withWeights(new double[2]), "JC").fit(QUARTET))
        .isInstanceOf(InputException.class);
  }

  @Test
  void refitClimbsOnAnotherTopologyInFewerEvaluations() {
    Fitter fitter = fitter(data, "HKY+FO+G4");
    Fit first = fitter.fit(tree);
    double[] lengths = first.tree().branchLengths();
    lengths[0] = 0;
    Fit again = fitter.refit(tree.withBranchLengths(lengths), first.model(), (n, log) -> true);
    assertThat(log(again)).isCloseTo(log(first), within(0.05));
    assertThat(again.evaluations()).isLessThan(first.evaluations());

    String ladder =
        tree.taxa().stream().reduce((left, tip) -> "(" + left + ":0.1," + tip + ":0.1)").get();
    Phylogeny other = Trees.parse(ladder + ";");
    Fit moved = fitter.refit(other, first.model(), (n, log) -> true);
    assertThat(moved.outcome()).isEqualTo(Fit.Outcome.CONVERGED);
    assertThat(log(moved)).isCloseTo(log(fitter.fit(other)), within(0.5));
  }

  @Test
  void aiccIsInfiniteWithoutSitesToSpare() {
    Fit fit = fitter(data, "JC").fit(tree);
    assertThat(fit.aicc() - fit.aic()).isCloseTo(2.0 * 21 * 22 / (150 - 22), within(1e-9));
    assertThat(fitter(dna("AC", "AG"), "JC").fit(PAIR).aicc()).isInfinite();
  }
}
