package org.lvd.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteClasses;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.tree.Phylogeny;

class RandomAlignmentsTest {
  private static final Model JC = Model.parse("JC");

  /** The lengths cover skipping from hit to hit, drawing 64 sites at once, and saturation. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.005, 0.02, 0.3, 2, 1e300})
  void jukesCantorDistancesAreAsExpected(double length) {
    Phylogeny tree = Trees.parse("((a:1,(b:0.5):0.5,c:0):2,d:0.25);");
    double[] lengths = tree.branchLengths();
    Phylogeny scaled =
        tree.withBranchLengths(Arrays.stream(lengths).map(unit -> unit * length).toArray());
    int sites = 400_003;
    Alignment alignment = RandomAlignments.evolve(scaled, JC, sites, 1);
    int[][] pairs = {{0, 1}, {1, 2}, {0, 3}};
    double[] paths = {2, 1, 3.25};
    for (int pair = 0; pair < pairs.length; pair++) {
      int[] rows = pairs[pair];
      long differing =
          IntStream.range(0, sites)
              .filter(site -> alignment.code(rows[0], site) != alignment.code(rows[1], site))
              .count();
      double expected = -0.75 * Math.expm1(-4.0 / 3 * paths[pair] * length);
      Fit.assertCounts(
          new long[] {differing, sites - differing}, new double[] {expected, 1 - expected});
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.1})
  void everySiteIsEquallyLikelyToChange(double length) {
    int sites = 131;
    Phylogeny tree = Trees.parse("(a:0,b:" + length + ");");
    long[] changes = new long[sites];
    for (int seed = 0; seed < 10_000; seed++) {
      Alignment alignment = RandomAlignments.evolve(tree, JC, sites, seed);
      for (int site = 0; site < sites; site++) {
        changes[site] += alignment.code(0, site) == alignment.code(1, site) ? 0 : 1;
      }
    }
    Fit.assertCounts(changes, IntStream.range(0, sites).mapToDouble(site -> 1.0 / sites).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GTR{1/4/0.5/2/8/1}+FU{0.1/0.2/0.3/0.4}",
        "HKY{4}+FU{0.4/0.1/0.2/0.3}+I{0.3}+G4{0.4}",
        "GTR{1/0/0/2/0/1}+FU{0.5/0.2/0.3/0}+R2{0/3}{0.4/0.6}",
        "LG+G4{0.7}",
        "LG+C10+G2{0.7}",
        "BIN+FU{0.2/0.8}+G2{0.7}",
        "MULTI2_MK, two = 1-100000; MULTI5_ORDERED, five = 100001-300000",
        "GY{3}+F1X4{0.1/0.2/0.3/0.4}+M2a{0.6/0.3/0.1/4}",
        "JC, one = 1-5000 299991-300000; MG{0.3}+FQ+CODE{2}+I{0.2}, two = 5001-299990",
        "K80{5}+BU{3}, one = 1-300000\\3; F81+FU{0.7/0.1/0.1/0.1}+I{0.5}, two = 2-300000\\3;"
            + " WAG, three = 3-300000\\3"
      })
  void patternsOfThreeTaxaFollowTheTransitionMatrices(String text) {
    assertPatterns(Model.parse(text));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 20, 61})
  void soDoThoseOfAMixtureOnAnyNumberOfStates(int states) {
    Random random = new Random(states);
    String letters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    Alphabet alphabet = Alphabet.of(letters.substring(0, states));
    List<SubstitutionModel> matrices = new ArrayList<>();
    for (int category = 0; category < 2; category++) {
      matrices.add(
          SubstitutionModel.gtr(
              alphabet,
              random.doubles(states * (states - 1) / 2, 0.1, 3).toArray(),
              random.doubles(states, 0.05, 1).toArray()));
    }
    assertPatterns(
        Model.of(
            SiteModel.of(
                    SiteClasses.mixture(matrices, new double[] {0.3, 0.7}, new double[] {0.5, 2}))
                .withGamma(0.8, 2)
                .withInvariantProportion(0.2)));
  }

  @Test
  void partitionsWhoseLettersOneAlignmentCannotHoldAreRefused() {
    SiteModel binary =
        SiteModel.of(
            SubstitutionModel.gtr(Alphabet.of("01"), new double[] {1}, new double[] {0.5, 0.5}));
    Model model =
        Model.parse("JC, one = 1-10; JC, two = 11-20")
            .withSiteModels(List.of(JC.siteModels(1).get(0), binary));
    assertThatThrownBy(() -> RandomAlignments.evolve(Trees.parse("(a:1,b:1);"), model, 20, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'0'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"MG{1}+FQ | multiple of 3", "MG{1}+FQ, a = 1-2 4; JC, b = 3 5-10 | is split"})
  void codonsMustBeWhole(String model, String cause) {
    assertThatThrownBy(
            () -> RandomAlignments.evolve(Trees.parse("(a:1,b:1);"), Model.parse(model), 10, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static void assertPatterns(Model model) {
    Phylogeny tree = Trees.parse("((a:0.004,b:0.3):0.1,c:0.6);");
    for (Partition part : model.partitions(RandomAlignments.evolve(tree, model, 300_000, 2))) {
      Alignment sites = part.alignment();
      int states = sites.alphabet().stateCount();
      long[] counts = new long[states * states * states];
      for (int site = 0; site < sites.siteCount(); site++) {
        counts[
            (sites.code(0, site) * states + sites.code(1, site)) * states + sites.code(2, site)]++;
      }
      SiteModel siteModel = part.siteModel();
      double[] expected = new double[counts.length];
      for (int state = 0; state < states; state++) {
        expected[(state * states + state) * states + state] =
            siteModel.invariantProportion() * siteModel.frequency(state);
      }
      for (int category = 0; category < siteModel.categoryCount(); category++) {
        addPatterns(
            expected,
            siteModel.substitution(category),
            siteModel.rate(category),
            siteModel.weight(category));
      }
      Fit.assertCounts(counts, expected);
    }
  }

  /** The model is reversible, so the tree is a star around the parent of a and b. */
  private static void addPatterns(
      double[] sums, SubstitutionModel model, double rate, double weight) {
    int states = model.alphabet().stateCount();
    double[][] matrices = new double[3][states * states];
    double[] lengths = {0.004, 0.3, 0.7};
    for (int tip = 0; tip < 3; tip++) {
      model.transitionMatrix(rate * lengths[tip], matrices[tip]);
    }
    for (int pattern = 0; pattern < sums.length; pattern++) {
      for (int centre = 0; centre < states; centre++) {
        sums[pattern] +=
            weight
                * model.frequency(centre)
                * matrices[0][centre * states + pattern / states / states]
                * matrices[1][centre * states + pattern / states % states]
                * matrices[2][centre * states + pattern % states];
      }
    }
  }

  @Test
  void rowsAreTheTipsOfADeepTree() {
    Phylogeny tree = RandomTrees.sample(Shape.CATERPILLAR, 50_000, 1e-3, BranchLengths.PAPER, 1);
    Alignment alignment = RandomAlignments.evolve(tree, JC, 3, 1);
    assertThat(alignment.names()).isEqualTo(tree.taxa());
    assertThat(alignment.alphabet()).isEqualTo(Alphabet.DNA);
  }

  @Test
  void partitionsMustCoverTheSites() {
    Model model = Model.parse("JC, one = 1-10; JC, two = 11-20");
    assertThatThrownBy(() -> RandomAlignments.evolve(Trees.parse("(a:1,b:1);"), model, 30, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("21");
  }
}
