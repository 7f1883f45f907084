package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.likelihood.Fixtures.GTR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.model.SiteClasses;
import org.lvd.model.SiteClasses.SiteClass;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** The slopes by a model's values against differences of a pruning that is not the engine's. */
class GradientTest {
  private static final double RELATIVE_STEP = 1e-4;
  private static final double STEP_FROM_ZERO = 1e-7;
  private static final int MOST_CHECKED = 6;

  private final Random random = new Random(2);

  /** One part of one problem, in which a value can be changed. */
  private record Problem(Phylogeny tree, Alignment alignment, Model model, int part) {
    SiteModel sites() {
      return model.siteModels(alignment.siteCount()).get(part);
    }

    double log(SiteModel changed) {
      List<SiteModel> parts = new ArrayList<>(model.siteModels(alignment.siteCount()));
      parts.set(part, changed);
      return Arrays.stream(LogSpacePruning.siteLogs(tree, alignment, model.withSiteModels(parts)))
          .sum();
    }

    /** Takes central differences, or at zero those of second order from above. */
    void check(String what, double slope, double value, DoubleFunction<SiteModel> at) {
      double step = value == 0 ? STEP_FROM_ZERO : RELATIVE_STEP * value;
      double above = log(at.apply(value + step));
      double expected =
          value == 0
              ? (4 * above - 3 * log(at.apply(0)) - log(at.apply(2 * step))) / (2 * step)
              : (above - log(at.apply(value - step))) / (2 * step);
      double error = 1e-6 * (1 + Math.abs(expected)) + 2e-14 * Math.abs(above) / step;
      assertThat(slope).as(what + " of " + sites()).isCloseTo(expected, within(error));
    }

    void check(String what, double[] slopes, double[] values, Function<double[], SiteModel> at) {
      assertThat(slopes).hasSameSizeAs(values);
      for (int index = 0; index < values.length; index += 1 + (values.length - 1) / MOST_CHECKED) {
        double[] changed = values.clone();
        int place = index;
        check(
            what + " " + index,
            slopes[index],
            values[index],
            value -> {
              changed[place] = value;
              return at.apply(changed);
            });
      }
    }

    void check(Gradient gradient) {
      SiteModel sites = sites();
      for (int at = 0; at < sites.substitutions().size(); at++) {
        checkMatrix(gradient, sites, at);
      }
      check(
          "invariant proportion",
          gradient.byInvariantProportion(part),
          sites.invariantProportion(),
          sites::withInvariantProportion);
      check("scaler", gradient.byBranchScaler(part), sites.branchScaler(), sites::withBranchScaler);
      sites
          .gammaShape()
          .ifPresent(
              shape -> check("shape", gradient.byGammaShape(part), shape, sites::withGammaShape));
      checkCategories(gradient, sites);
    }

    private void checkMatrix(Gradient gradient, SiteModel sites, int at) {
      SubstitutionModel matrix = sites.substitution(at);
      Function<SubstitutionModel, SiteModel> with =
          changed -> {
            List<SubstitutionModel> all = new ArrayList<>(sites.substitutions());
            all.set(at, changed);
            return sites.withClasses(
                SiteClasses.mixture(
                    all,
                    sites.classList().stream().mapToDouble(SiteClass::weight).toArray(),
                    sites.classList().stream().mapToDouble(SiteClass::rate).toArray()));
          };
      double[] frequencies =
          IntStream.range(0, matrix.stateCount()).mapToDouble(matrix::frequency).toArray();
      check(
          "rate",
          gradient.byExchangeability(part, at),
          matrix.exchangeabilities(),
          rates -> with.apply(SubstitutionModel.gtr(sites.alphabet(), rates, frequencies)));
      check(
          "frequency",
          gradient.byFrequency(part, at),
          frequencies,
          values -> with.apply(matrix.withFrequencies(values)));
    }

    private void checkCategories(Gradient gradient, SiteModel sites) {
      SiteModel plain = sites.withoutClasses().withBranchScaler(1).withInvariantProportion(0);
      int count = plain.categoryCount();
      double[] rates = IntStream.range(0, count).mapToDouble(plain::rate).toArray();
      double[] weights = IntStream.range(0, count).mapToDouble(plain::weight).toArray();
      check(
          "category rate",
          gradient.byCategoryRate(part),
          rates,
          values -> sites.withFreeRates(values, weights));
      check(
          "category weight",
          gradient.byCategoryWeight(part),
          weights,
          values -> sites.withFreeRates(rates, values));
    }
  }

  /**
   * The whole is too large to keep each category's tables, and so skips patterns. Its pieces are
   * not.
   */
  @Test
  void aLargeMixtureHasTheSlopesOfItsPiecesTogether() {
    Random seeded = new Random(3);
    Model model = Model.parse("LG+C10+G4{0.4}");
    Phylogeny tree =
        SampleTrees.withLengths(SampleTrees.random(80, seeded), () -> 0.3 * seeded.nextDouble());
    Alignment alignment = Fixtures.alignment(tree, model, 400, 0.1, seeded);
    double[] whole = slopes(tree, alignment, model, 1);
    double[] sum = new double[whole.length];
    for (int first = 0; first < alignment.siteCount(); first += 50) {
      Alignment piece =
          alignment.selectSites(IntStream.range(first, first + 50).toArray(), alignment.alphabet());
      double[] own = slopes(tree, piece, model, 1);
      Arrays.setAll(sum, at -> sum[at] + own[at]);
    }
    for (int at = 0; at < sum.length; at++) {
      assertThat(whole[at]).isCloseTo(sum[at], within(1e-6 * (1 + Math.abs(sum[at]))));
    }
    assertThat(slopes(tree, alignment, model, 2)).containsExactly(whole);
  }

  private static double[] slopes(Phylogeny tree, Alignment alignment, Model model, int threads) {
    Gradient gradient =
        TreeLikelihood.of(tree, alignment, model, Options.defaults().withThreads(threads))
            .gradient();
    return Stream.of(
            gradient.byBranchLength(),
            gradient.byCategoryRate(0),
            gradient.byCategoryWeight(0),
            gradient.byFrequency(0, 3),
            gradient.byExchangeability(0, 7))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static void assertGradient(Phylogeny tree, Alignment alignment, Model model) {
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    Gradient gradient = likelihood.gradient();
    assertThat(likelihood.logLikelihood()).isFinite();
    assertThat(gradient.byBranchLength()).containsExactly(likelihood.branchGradient());
    for (int part = 0; part < model.siteModels(alignment.siteCount()).size(); part++) {
      new Problem(tree, alignment, model, part).check(gradient);
    }
  }

  private Phylogeny irregular(int nodes, double longest) {
    return SampleTrees.withLengths(
        SampleTrees.irregular(nodes, random), () -> longest * (0.02 + random.nextDouble()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 20, 61})
  void mixturesOfAnyNumberOfStatesHaveTheirSlopes(int states) {
    int categories = states < 20 ? 5 : 2;
    Model model = Fixtures.mixture(Fixtures.alphabet(states), categories, categories, random);
    Phylogeny tree = irregular(states < 20 ? 14 : 6, 0.5);
    assertGradient(tree, Fixtures.alignment(tree, model, states < 20 ? 12 : 3, 0.1, random), model);
  }

  @ParameterizedTest
  @FieldSource("org.lvd.likelihood.Fixtures#MODELS")
  @ValueSource(
      strings = {
        "K80{3}",
        "Poisson+G2{1}",
        GTR + "+G4a{0.7}+I{0.3}+BU{1.7}",
        GTR + "+R3{0/1/3}{0.2/0.5/0.3}",
        GTR + "+R3{0.5/1/3}{0.5/0/0.5}",
        "GTR{0/3/1/1/4/1}+FU{0.1/0.2/0.3/0.4}+G4{0.5}",
        "GTR{1e-7/300/1/1e-3/4/1}+FU{0.1/0.2/0.3/0.4}",
        "GTR{1/3/1/2/4/1}+FU{1e-7/0.2/0.3/0.5}+G4{2}"
      })
  void everyKindOfValueAgrees(String text) {
    Model model = Model.parse(text);
    Phylogeny tree = irregular(12, 0.4);
    assertGradient(tree, Fixtures.alignment(tree, model, 12, 0.15, random), model);
  }

  @Test
  void statesJoinedOnlyThroughOthersAgreeOnShortBranches() {
    Model chain = Model.parse("GTR{1/0/0/2/0/3}+FU{0.1/0.2/0.3/0.4}");
    Alignment alignment = Alignment.of(Alphabet.DNA, List.of("a", "b"), List.of("AAC", "TGC"));
    Phylogeny tree = Trees.parse("(a:1e-9,b:2e-9);");
    Gradient gradient = TreeLikelihood.of(tree, alignment, chain).gradient();
    SiteModel sites = chain.siteModels(3).get(0);
    new Problem(tree, alignment, chain, 0)
        .check(
            "rate",
            gradient.byExchangeability(0)[3],
            2,
            rate ->
                sites.withSubstitution(
                    SubstitutionModel.gtr(
                        Alphabet.DNA,
                        new double[] {1, 0, 0, rate, 0, 3},
                        new double[] {1, 2, 3, 4})));
  }

  @Test
  void aFrequencyOfZeroAgrees() {
    Alignment alignment =
        Alignment.of(
            Alphabet.DNA, List.of("a", "b", "c"), List.of("AACTRT-", "ATCTACN", "CACAAYT"));
    assertGradient(
        Trees.parse("(a:0.1,b:0.3,c:0.2);"),
        alignment,
        Model.parse("GTR{1/3/1/2/4/1}+FU{0.2/0.3/0/0.5}+G4{0.8}+I{0.1}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {GTR + "+G4{0.3}", "GTR{0.01/9/0.02/0.01/7/0.03}+FE", "WAG"})
  void zeroAndSaturatedLengthsAgree(String text) {
    Model model = Model.parse(text);
    Phylogeny tree = Trees.parse("((a:0,b:40):0,(c:1e-8,d:0.2):700,(e:9,f:1e5):0.1);");
    assertGradient(tree, Fixtures.alignment(tree, model, 10, 0.3, random), model);
  }

  @Test
  void partitionsAgree() {
    Model model =
        Model.parse(
            GTR + "+G4{0.5}+BU{0.4}, a = 1-6; JC+I{0.2}, b = 7-12; K80{2}+BU{3}, c = 13-16");
    Phylogeny tree = irregular(14, 0.3);
    assertGradient(tree, Fixtures.alignment(tree, model, 16, 0.15, random), model);
  }

  @Test
  void aTreeThatNeedsRescalingAgrees() {
    Model model = Model.parse(GTR + "+G2{0.6}+I{0.1}");
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.caterpillar(600), () -> 0.01);
    assertGradient(tree, Fixtures.alignment(tree, model, 2, 0.8, random), model);
  }

  @Test
  void threadsGiveTheSameBitsAndMemoryLimitsTheSameValues() {
    Model model = Model.parse(GTR + "+G4{0.5}+I{0.1}");
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.random(120, random), () -> 0.05);
    Alignment alignment = Fixtures.alignment(tree, model, 300, 0.05, random);
    Function<Options, double[]> slopes =
        options -> flat(TreeLikelihood.of(tree, alignment, model, options).gradient());
    double[] plain = slopes.apply(Options.defaults());
    assertThat(slopes.apply(Options.defaults().withThreads(3))).containsExactly(plain);
    assertThat(slopes.apply(Options.defaults().withMemoryLimit(100_000)))
        .containsExactly(plain, within(1e-7));
  }

  @Test
  void anOpenProposalAndItsRejectionAreFollowed() {
    Model first = Model.parse("JC");
    Model second = Model.parse(GTR + "+G4{0.5}");
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.balanced(8), () -> 0.1);
    Alignment alignment = Fixtures.alignment(tree, first, 20, 0.1, random);
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, first);
    double[] before = flat(likelihood.gradient());
    likelihood.setModel(second);
    likelihood.setBranchLength(2, 0.4);
    likelihood.swapSubtrees(0, 5);
    new Problem(likelihood.tree(), alignment, second, 0).check(likelihood.gradient());
    likelihood.reject();
    assertThat(flat(likelihood.gradient())).containsExactly(before, within(1e-10));
  }

  @Test
  void impossibleDataHaveNoSlopes() {
    Alignment alignment = Alignment.of(Alphabet.DNA, List.of("a", "b"), List.of("AA", "AG"));
    Gradient gradient =
        TreeLikelihood.of(Trees.parse("(a:0,b:0);"), alignment, Model.parse("JC+G4{1}")).gradient();
    assertThat(Arrays.stream(flat(gradient))).isNotEmpty().allMatch(slope -> slope.isNaN());
  }

  private static double[] flat(Gradient gradient) {
    return List.of(
            gradient.byExchangeability(0),
            gradient.byFrequency(0),
            gradient.byCategoryRate(0),
            gradient.byCategoryWeight(0),
            new double[] {
              gradient.byGammaShape(0),
              gradient.byInvariantProportion(0),
              gradient.byBranchScaler(0)
            })
        .stream()
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }
}
