package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** Where a likelihood has several maxima, a fit must not stop at a lower one. */
class FitMaximaTest {
  private static final List<String> TRUE_RATES =
      List.of("", "+G4{0.3}", "+I{0.5}", "+I{0.3}+G4{0.6}", "+R2{1/30}{0.95/0.05}");

  /** In each list, a model is nested in the next. */
  private static final List<List<String>> CHAINS =
      List.of(
          List.of("GTR+F", "GTR+F+I", "GTR+F+R2", "GTR+F+I+R2", "GTR+F+R3"),
          List.of("GTR+F", "GTR+F+G2", "GTR+F+I+G2", "GTR+F+I+R2"),
          List.of("GTR+F+G3", "GTR+F+R3"),
          List.of("GTR+F+I", "GTR+F+I+G4"),
          List.of("JC", "HKY", "GTR"),
          List.of("JC", "JC+G4", "K80+G4", "GTR+G4", "GTR+I+G4"));

  private static Fit fit(Phylogeny tree, Alignment data, String model) {
    Phylogeny bare = tree.withBranchLengths(new double[tree.edgeCount()]);
    Fit fit = Fitter.of(data, FreeModel.parse(model)).fit(bare);
    assertThat(fit.outcome()).as(model).isEqualTo(Fit.Outcome.CONVERGED);
    return fit;
  }

  private static double top(Phylogeny tree, Alignment data, String model) {
    return fit(tree, data, model).score().logLikelihood();
  }

  private static Phylogeny tree(int taxa, double mean, Random random) {
    return SampleTrees.withLengths(
        SampleTrees.random(taxa, random), () -> -mean * Math.log(1 - random.nextDouble()));
  }

  /** Returns an outcome by its probability, or the count for what is left over. */
  private static int draw(int count, IntToDoubleFunction probability, Random random) {
    double left = random.nextDouble();
    int drawn = 0;
    while (drawn < count && left >= probability.applyAsDouble(drawn)) {
      left -= probability.applyAsDouble(drawn++);
    }
    return drawn;
  }

  private static Alignment evolved(Phylogeny tree, String truth, int sites, Random random) {
    SiteModel model = Model.parse(truth).siteModels(sites).get(0);
    int categories = model.categoryCount();
    int[] category =
        IntStream.range(0, sites).map(site -> draw(categories, model::weight, random)).toArray();
    byte[][] states = new byte[tree.nodeCount()][sites];
    for (int site = 0; site < sites; site++) {
      states[tree.root()][site] = (byte) draw(3, model.substitution()::frequency, random);
    }
    double[][] matrices = new double[categories + 1][16];
    for (int node = tree.root() - 1; node >= 0; node--) {
      for (int at = 0; at <= categories; at++) {
        double rate = at < categories ? model.rate(at) : 0;
        model.substitution().transitionMatrix(rate * tree.branchLength(node), matrices[at]);
      }
      for (int site = 0; site < sites; site++) {
        double[] matrix = matrices[category[site]];
        int row = 4 * states[tree.parent(node)][site];
        states[node][site] = (byte) draw(3, to -> matrix[row + to], random);
      }
    }
    Alignment.Builder builder = new Alignment.Builder(Alphabet.DNA, sites);
    IntStream.range(0, tree.tipCount()).forEach(tip -> builder.add(tree.taxon(tip), states[tip]));
    return builder.build();
  }

  static IntStream seeds() {
    return IntStream.range(0, TRUE_RATES.size());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noModelEndsBelowOneNestedInIt(int seed) {
    Random random = new Random(seed);
    Phylogeny tree = tree(5 + random.nextInt(7), 0.01 * Math.pow(40, random.nextDouble()), random);
    String truth = Fixtures.GTR + TRUE_RATES.get(seed % TRUE_RATES.size());
    Alignment data = evolved(tree, truth, 60 + random.nextInt(200), random);
    Map<String, Double> tops = new HashMap<>();
    for (List<String> chain : CHAINS) {
      double below = Double.NEGATIVE_INFINITY;
      for (String model : chain) {
        double top = tops.computeIfAbsent(model, unused -> top(tree, data, model));
        assertThat(top).as("%s in %s", model, chain).isGreaterThan(below - 0.02);
        below = top;
      }
    }
  }

  private record Sample(Phylogeny tree, Alignment data) {}

  private static Sample saturated(int seed) {
    Random random = new Random(seed);
    Phylogeny tree = tree(5 + random.nextInt(3), 0.5 + 2 * random.nextDouble(), random);
    return new Sample(tree, evolved(tree, Fixtures.GTR, 20 + random.nextInt(40), random));
  }

  /** Random starts alone leave free frequencies below counted ones at seeds 4, 24 and 31. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 24, 31})
  void nearSaturationALoneFitPassesTheUsualMatrices(int seed) {
    Sample sample = saturated(seed);
    ToDoubleFunction<String> top = model -> top(sample.tree, sample.data, model);
    double hky = top.applyAsDouble("HKY");
    assertThat(hky).isGreaterThan(top.applyAsDouble("JC") - 0.02);
    assertThat(hky).isGreaterThan(top.applyAsDouble("HKY+F") - 0.02);
    assertThat(top.applyAsDouble("GTR"))
        .isGreaterThan(Math.max(hky, top.applyAsDouble("GTR+F")) - 0.02);
  }

  /** The first evaluation from a nested rival already has its height. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JC                                      | GTR+I+G4
          TN93+F                                  | GTR
          HKY+FU{0.4/0.3/0.2/0.1}+G4{0.3}         | TN93+G4
          K80+I{0.2}+G2{0.5}                      | HKY+R3
          JC+I{0.4}                               | JC+I{0.1}+R2
          JC+R2{0/1}{0.3/0.7}                     | JC+I+R2
          JC+BU{3}                                | K80
          HKY                                     | HKY, a = 1-10; GTR, b = 11-20
          JC, a = 1-10; JC, b = 11-20             | K80+BU{2}, a = 1-10; F81, b = 11-20
          JC+BU{1}, a = 1-10; JC+BU{1}, b = 11-20 | JC, b = 11-20; JC, a = 1-10
          """)
  void aNestedRivalIsTakenOverExactly(String narrow, String wide) {
    for (Fitter.Lengths lengths : List.of(Fitter.Lengths.FIT, Fitter.Lengths.SCALE)) {
      Random random = new Random(wide.length());
      Phylogeny tree = tree(5, 0.5, random);
      Alignment data = evolved(tree, Fixtures.GTR, 20, random);
      Function<String, Fitter> fitter =
          model -> Fitter.of(data, FreeModel.parse(model.replace(';', '\n')));
      Fit rival = fitter.apply(narrow).withLengths(lengths).fit(tree, (count, log) -> count < 40);
      double[] tiny = new double[tree.edgeCount()];
      Arrays.fill(tiny, 1e-12);
      Fit poor =
          Fitter.of(data, FreeModel.parse("JC"))
              .withLengths(Fitter.Lengths.HOLD)
              .fit(tree.withBranchLengths(tiny));
      Fit taken =
          fitter
              .apply(wide)
              .withLengths(lengths)
              .improve(tree, poor, List.of(rival), (count, log) -> false);
      assertThat(taken.score().logLikelihood())
          .isCloseTo(rival.score().logLikelihood(), within(2e-3));
      assertThat(taken.outcome()).isEqualTo(Fit.Outcome.CANCELLED);
      assertThat(taken.evaluations()).isEqualTo(poor.evaluations() + 1);
    }
  }

  @Test
  void aWiderRivalCostsOneEvaluationAndOneOfAnotherTreeIsRefused() {
    Random random = new Random(1);
    Phylogeny tree = tree(6, 0.1, random);
    Alignment data = evolved(tree, Fixtures.GTR, 100, random);
    Fitter fitter = Fitter.of(data, FreeModel.parse("JC"));
    Fit own = fitter.fit(tree);
    List<Fit> rivals = List.of(fit(tree, data, "GTR+R2"));
    Fit same = fitter.improve(tree, own, rivals, (count, log) -> true);
    assertThat(same.score()).isSameAs(own.score());
    assertThat(same.outcome()).isEqualTo(Fit.Outcome.CONVERGED);
    assertThat(same.evaluations()).isEqualTo(own.evaluations() + 1);
    assertThatThrownBy(
            () -> fitter.improve(tree(6, 0.1, random), own, rivals, (count, log) -> true))
        .hasMessageContaining("another tree");
  }

  /** On a deep tree each site is sure of its category, and may be so of the wrong one. */
  @ParameterizedTest
  @ValueSource(strings = {"", "+G4{2}", "+G4{0.5}"})
  void aDeepTreeEndsAboveTheTrueModelWithoutRunningOn(String rates) {
    Random random = new Random(1);
    Phylogeny tree = tree(3000, 0.04, random);
    Alignment data = evolved(tree, "JC" + rates, 40, random);
    Fit fit = fit(tree, data, "JC+G4");
    assertThat(fit.score().logLikelihood()).isGreaterThan(top(tree, data, "JC" + rates) - 0.5);
    assertThat(fit.evaluations()).isLessThan(150);
  }

  /** IQ-TREE 2.0.7 reaches -3329.1116. */
  @Test
  void aLevelRidgeIsFollowedToItsEnd() {
    Alignment data =
        Alignments.read(Path.of("src/test/resources/org/lvd/likelihood/level-ridge.fasta"));
    Phylogeny tree =
        Trees.parse(
            "((Parus:0,Sitta:0):0,(Turdus:0,Erithacus:0):0,((Corvus:0,Pica:0):0,(Anas:0,Anser:0):0):0);");
    assertThat(top(tree, data, "GTR+F+I+R2")).isGreaterThan(-3329.1116);
  }

  /** The fastest of its six parts has a second maximum, 44 lower. */
  @Test
  void aPartitionedSetReachesTheValuesOfRaxmlNg() throws IOException {
    Path set = Path.of("../../shared/data/treebase/trees/14868_2.phy");
    assumeTrue(Files.isDirectory(set), "TreeBASE is not at hand");
    String theirs = Files.readString(set.resolve("model_0.txt"));
    Alignment data = Alignments.read(set.resolve("14868_2.phy.tar.gz"));
    Phylogeny tree = Trees.read(set.resolve("tree_best.newick"));
    assertThat(top(tree, data, theirs.replaceAll("(\\+[FB]U)?\\{[^}]*}", "")))
        .isGreaterThan(Scorer.of(data, Model.parse(theirs)).score(tree).logLikelihood() - 2);
  }
}
