package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.likelihood.Fixtures.GTR;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.Ascertainment;
import org.lvd.model.ConstantSites;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

class AscertainmentTest {
  private static final Phylogeny FOUR = Trees.parse("((a:0.1,b:0.15):0.08,c:0.2,d:0.3);");
  private static final String SIX =
      "((a:0.1,b:0.15):0.08,c:0.2,(d:0.12,(e:0.05,f:0.3):0.07):0.25);";
  private static final String RAXML = "+FU{0.271271/0.239437/0.249855/0.239437}";
  private static final List<String> SNPS =
      List.of(
          "ACGTACGTAAGGCTTACGATCNAG",
          "ACGTACGCAGGGCTCATGACC-GG",
          "GCGCATGCAGAGTTCATGGCTAAR",
          "GTACATACGGATTCCGTAGCTCAA",
          "GTACGTATGAATTCTGCAGTTCGA",
          "ATATGCATGACTCATGCCATACTC");

  private static Alignment named(Alphabet alphabet, List<String> rows) {
    return Alignment.of(
        alphabet,
        IntStream.range(0, rows.size()).mapToObj(row -> Character.toString('a' + row)).toList(),
        rows);
  }

  private static double log(Phylogeny tree, Alignment alignment, Model model) {
    return Scorer.of(alignment, model).score(tree).logLikelihood();
  }

  /** Each correction in 2 to 20 states, with mixtures, invariant sites and counts of zero. */
  static Stream<SiteModel> corrected() {
    Random random = new Random(1);
    return Stream.concat(
            Stream.of("JC", GTR + "+G4{0.5}", "WAG+G2{0.6}").map(Model::parse),
            Stream.of(2, 3, 5)
                .map(states -> Fixtures.mixture(Fixtures.alphabet(states), 3, 3, random)))
        .map(model -> model.siteModels(1).get(0))
        .flatMap(
            plain ->
                Stream.of(
                        Ascertainment.lewis(),
                        Ascertainment.felsenstein(300),
                        Ascertainment.stamatakis(
                            IntStream.range(0, plain.alphabet().stateCount())
                                .mapToDouble(state -> 17 * ((state + 2) % 3))
                                .toArray()))
                    .map(plain::withAscertainment));
  }

  @ParameterizedTest
  @MethodSource("corrected")
  void everyAlgorithmFollowsTheDefinition(SiteModel model) {
    Alignment alignment = Fixtures.alignment(FOUR, Model.of(model), 12, 0.3, new Random(2));
    Alphabet alphabet = model.alphabet();
    StringBuilder states = new StringBuilder();
    IntStream.range(0, alphabet.stateCount())
        .forEach(state -> states.append(alphabet.symbol(state)));
    double[] constant =
        BruteForce.siteLogs(
            FOUR, named(alphabet, Collections.nCopies(4, states.toString())), model);
    double any = Arrays.stream(constant).map(Math::exp).sum();
    Ascertainment correction = model.ascertainment().orElseThrow();
    double added =
        switch (correction.kind()) {
          case LEWIS -> -12 * Math.log(1 - any);
          case FELSENSTEIN -> 300 * Math.log(any);
          case STAMATAKIS ->
              IntStream.range(0, constant.length)
                  .mapToDouble(state -> correction.counts().get(state) * constant[state])
                  .sum();
        };
    double[] expected =
        Arrays.stream(BruteForce.siteLogs(FOUR, alignment, model))
            .map(log -> log + added / 12)
            .toArray();

    for (Algorithm algorithm : Algorithm.values()) {
      Score score = Scorer.of(alignment, Model.of(model), algorithm, 1).score(FOUR);
      Fixtures.assertSites(
          score.logLikelihood(), score.siteLogLikelihoods(), expected, algorithm.name());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-3, 1e-6})
  void theVariablePatternsHaveTheProbabilityOne(double scaler) {
    List<String> rows =
        IntStream.range(0, 4)
            .mapToObj(
                row ->
                    IntStream.range(0, 256)
                        .map(site -> "ACGT".charAt((site >> (2 * row)) & 3))
                        .collect(
                            StringBuilder::new,
                            StringBuilder::appendCodePoint,
                            StringBuilder::append)
                        .toString())
            .toList();
    Model model = Model.parse(GTR + "+G4{0.5}+ASC+BU{" + scaler + "}");
    Alignment variable = ConstantSites.leftOut(named(Alphabet.DNA, rows), model);

    double[] logs = Scorer.of(variable, model).score(FOUR).siteLogLikelihoods();

    assertThat(Arrays.stream(logs).filter(log -> log != 0).map(Math::exp).summaryStatistics())
        .satisfies(all -> assertThat(all.getCount()).isEqualTo(252))
        .satisfies(all -> assertThat(all.getSum()).isCloseTo(1, within(1e-14 / scaler)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-30})
  void aTreeOfNoLengthIsImpossible(double scaler) {
    Model model = Model.parse("JC+ASC+BU{" + scaler + "}");
    for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.LVD)) {
      Score score =
          Scorer.of(named(Alphabet.DNA, SNPS), model, algorithm, 1).score(Trees.parse(SIX));

      assertThat(score.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
      assertThat(score.impossibleSites()).hasSize(24);
    }
  }

  /**
   * From {@code iqtree2 -te TREE -blfix -m MODEL} (2.0.7), and from {@code raxmlHPC -f e -m
   * ASC_GTRGAMMA --HKY85 --asc-corr=...} (8.2.12) with the values that it printed.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HKY{3}+F{0.1,0.2,0.3,0.4}+G4{0.7}+ASC|-160.6316|" + SIX,
        "LG+G4{0.7}+ASC|-290.9041|" + SIX,
        "HKY{45.535756}+G4{1000}+ASC_LEWIS"
            + RAXML
            + "|-128.102429|(b:1e-6,(c:1e-6,(d:1e-6,(e:1e-6,f:7.165613143):0.361901315):0.725665801):0.495578176,a:0.306919569);",
        "HKY{8.534344}+G4{0.02}+ASC_FELS{1000}"
            + RAXML
            + "|-274.897696|(b:0.000928479,(c:1e-6,(d:1e-6,(e:1e-6,f:0.011935713):0.007350760):0.010179278):0.008010442,a:0.005382179);",
        "HKY{8.491910}+G4{0.02}+ASC_STAM{100/200/300/50}"
            + RAXML
            + "|-1161.976810|(b:0.001333466,(c:1e-6,(d:1e-6,(e:1e-6,f:0.018987540):0.011471698):0.016009823):0.012685499,a:0.008522962);"
      })
  void equalsOtherPrograms(String text, double expected, String tree) {
    Model model = Model.parse(text);
    Alignment alignment = named(model.alphabets().iterator().next(), SNPS);

    assertThat(log(Trees.parse(tree), alignment, model)).isCloseTo(expected, within(5e-4));
    assertThat(log(Trees.parse(tree), alignment, Model.parse(model.toString())))
        .isEqualTo(log(Trees.parse(tree), alignment, model));
  }

  /** From IQ-TREE 2.0.7 with {@code -te -blfix}, and {@code -st BIN} or {@code -st MORPH}. */
  @ParameterizedTest
  @CsvSource({
    "JC2+ASC, 01001101 0110?100 11100010 10110010 10010111, -27.3289",
    "MK+ASC, 01201102 0112?100 21100010 20110220 10020121, -46.1628"
  })
  void charactersEqualIqTree(String model, String rows, double expected) {
    Phylogeny tree = Trees.parse("((a:0.1,b:0.15):0.08,c:0.2,(d:0.12,e:0.3):0.25);");

    assertThat(
            log(tree, named(Alphabet.CHARACTERS, List.of(rows.split(" ", -1))), Model.parse(model)))
        .isCloseTo(expected, within(1e-4));
  }

  /** From IQ-TREE 2.0.7 with {@code -fconst 100,200,300,50}. */
  @Test
  void addedSitesCountInFrequenciesInvariantSitesAndTheSample() {
    Alignment plain = named(Alphabet.DNA, SNPS.stream().map(row -> row.substring(0, 21)).toList());
    Alignment longer = ConstantSites.added(plain, 100, 200, 300, 50);
    Fit fit =
        Fitter.of(longer, FreeModel.parse("HKY{3}+F+I{0.2}+G4{0.7}"))
            .withLengths(Fitter.Lengths.HOLD)
            .fit(Trees.parse(SIX));

    assertThat(longer.siteCount()).isEqualTo(25);
    assertThat(fit.score().logLikelihood()).isCloseTo(-1330.5735, within(1e-3));
    assertThat(fit.bic()).isCloseTo(2680.6734, within(2e-3));
  }

  /** IQ-TREE 2.0.7 finds the same three, and keeps the first and the last. */
  @Test
  void constantSitesAreRefusedUntilTheyAreLeftOut() {
    Alignment alignment = named(Alphabet.DNA, List.of("ACR-A", "CCA-R", "C-A-G", "GCA-G"));
    Model model = Model.parse("JC+ASC");
    Alignment inOnePart =
        ConstantSites.leftOut(alignment, Model.parse("JC, a = 1-2; JC+ASC, b = 3-5"));

    assertThatThrownBy(() -> log(FOUR, alignment, model))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("3 of the 5 sites", "--variable-sites");
    assertThat(log(FOUR, ConstantSites.leftOut(alignment, model), model))
        .isEqualTo(log(FOUR, alignment.selectSites(new int[] {0, 4}, Alphabet.DNA), model));
    assertThat(IntStream.range(0, 5).mapToDouble(inOnePart::weight))
        .containsExactly(1., 1., 0., 0., 1.);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JC+ASC+I{0.1}|leave out +I",
        "JC+IC+ASC_FELS{5}|leave out +I",
        "JC+ASC_FELS|wrong number of counts",
        "JC+ASC{3}|wrong number of counts",
        "JC+ASC_STAM{1/2/3}|each of the 4 states",
        "JC+ASC_FELS{-1}|from 0 to 1e9",
        "JC+ASC+ASC_FELS{4}|keep one"
      })
  void refusesAStringWithItsRemedy(String text, String remedy) {
    assertThatThrownBy(() -> Model.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }

  @Test
  void readsTheWordsOfRaxml8() {
    assertThat(FreeModel.parse("ASC_DNA, a = 1-9; ASC_WAG, b = 10-20").start().toString())
        .matches("GTR.*\\+G4.*\\+ASC_LEWIS, a = 1-9; WAG\\+G4.*\\+ASC_LEWIS, b = 10-20");
  }

  private static void assertSlope(double found, DoubleFunction<Double> log, double at) {
    double slope = (log.apply(at * (1 + 1e-5)) - log.apply(at * (1 - 1e-5))) / (2e-5 * at);
    assertThat(found).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
  }

  /** On the ladder, the constant patterns underflow too. */
  @ParameterizedTest
  @CsvSource({
    "+ASC,7",
    "+ASC_FELS{200},7",
    "+ASC_STAM{30/0/50/9},7",
    "+ASC,900",
    "+ASC_FELS{2},900"
  })
  void slopesEqualDifferences(String term, int taxa) {
    Phylogeny tree =
        SampleTrees.withLengths(SampleTrees.caterpillar(taxa), () -> taxa > 7 ? 1.5 : 0.1);
    String form = "GTR{1.2/%s/0.8/1.4/4.6/1}+FU{%s/0.2/0.3/0.4}+G2{%s}" + term;
    Model model = Model.parse(form.formatted(3, 0.1, 9));
    Alignment alignment = Fixtures.alignment(tree, model, taxa > 7 ? 2 : 30, 0.2, new Random(3));
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    Gradient gradient = likelihood.gradient();

    assertThat(likelihood.logLikelihood())
        .isCloseTo(
            Scorer.of(alignment, model, Algorithm.LVD, 1).score(tree).logLikelihood(),
            within(1e-7));
    assertSlope(
        gradient.byExchangeability(0)[1],
        x -> log(tree, alignment, Model.parse(form.formatted(x, 0.1, 9))),
        3);
    assertSlope(
        gradient.byFrequency(0)[0],
        x -> log(tree, alignment, Model.parse(form.formatted(3, x, 9))),
        0.1);
    assertSlope(
        gradient.byGammaShape(0),
        x -> log(tree, alignment, Model.parse(form.formatted(3, 0.1, x))),
        9);
    new LocalChecks(likelihood, alignment, model).slope(4);
    assertSlope(
        gradient.byBranchLength()[4],
        x -> {
          likelihood.setBranchLength(4, x);
          return likelihood.logLikelihood();
        },
        tree.branchLength(4));
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 30, 20_000})
  void followsRandomHistoriesThatAlsoChangeTheCorrection(long bytes) {
    List<Model> models =
        Stream.of("+ASC", "+G4{0.5}+ASC", "+G4{0.5}+ASC_FELS{90}", "+G5{1}+ASC_STAM{3/0/50/7}", "")
            .map(terms -> Model.parse(GTR + terms + ", a = 1-25; JC+G2{1}+ASC, b = 26-40"))
            .toList();
    RandomHistory.assertFollows(
        SampleTrees.withLengths(SampleTrees.random(14, new Random(4)), () -> 0.2),
        models,
        40,
        Options.defaults().withMemoryLimit(bytes),
        true,
        66);
  }

  /** Without repeated changes the supremum is multinomial, and lies at a tree of no length. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 100, 10_000})
  void aFitOfSitesWithoutHomoplasyEndsNearItsSupremum(double copies) {
    double[] weights = {3 * copies, 5 * copies, 2 * copies, 7 * copies, 4 * copies};
    Alignment alignment =
        named(Alphabet.DNA, List.of("CGAAT", "AGAAT", "ACGAT", "ACAAG", "ACACG", "ACACG"))
            .withWeights(weights);
    double supremum =
        Arrays.stream(weights).map(count -> count * Math.log(count / (21 * copies) / 12)).sum();

    Fit fit = Fitter.of(alignment, FreeModel.parse("JC+ASC")).fit(Trees.parse(SIX));

    assertThat(fit.outcome()).isEqualTo(Fit.Outcome.CONVERGED);
    assertThat(fit.score().logLikelihood()).isBetween(supremum - 0.3, supremum + 0.01);
    assertThat(fit.valuesAtBounds()).anyMatch(clause -> clause.contains("repeated changes"));
  }

  @Test
  void countsInTheModelFitAsCountsInTheAlignmentDo() {
    Alignment snps = named(Alphabet.DNA, SNPS);
    Phylogeny tree = Trees.parse(SIX);

    Fit corrected = Fitter.of(snps, FreeModel.parse("HKY+FO+ASC_STAM{1e6/2e6/3e6/5e5}")).fit(tree);
    Fit added =
        Fitter.of(ConstantSites.added(snps, 1e6, 2e6, 3e6, 5e5), FreeModel.parse("HKY+FO"))
            .fit(tree);

    assertThat(corrected.outcome()).isEqualTo(Fit.Outcome.CONVERGED);
    assertThat(corrected.score().logLikelihood())
        .isCloseTo(added.score().logLikelihood(), within(0.02));
  }
}
