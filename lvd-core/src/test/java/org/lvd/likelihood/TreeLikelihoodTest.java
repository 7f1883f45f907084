package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lvd.likelihood.Fixtures.GTR;
import static org.lvd.likelihood.Fixtures.MODELS;
import static org.lvd.likelihood.Fixtures.assertClose;
import static org.lvd.likelihood.Fixtures.assertSites;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

class TreeLikelihoodTest {
  private static final List<Model> DNA = MODELS.subList(0, 8).stream().map(Model::parse).toList();
  private static final List<Model> PROTEIN =
      MODELS.subList(8, 10).stream().map(Model::parse).toList();
  private static final List<Model> PARTITIONED =
      MODELS.subList(0, 8).stream()
          .map(first -> Model.parse(first + ", a = 1-30\nJC+G4{1}, b = 31-55\nJC, c = 56-60"))
          .toList();

  /** Random edits, with the lengths and the model that they should leave. */
  private static final class Walk {
    final Random random;
    final List<Model> models;
    final TreeLikelihood likelihood;
    final double longest;
    double[] lengths;
    Model model;
    double[] acceptedLengths;
    Model acceptedModel;

    Walk(Phylogeny tree, Alignment alignment, List<Model> models, Options options, long seed) {
      random = new Random(seed);
      this.models = models;
      longest = 10 * tree.branchLength(0);
      lengths = tree.branchLengths();
      model = models.get(models.size() / 2);
      acceptedLengths = lengths.clone();
      acceptedModel = model;
      likelihood = TreeLikelihood.of(tree, alignment, model, options);
    }

    void step() {
      switch (random.nextInt(16)) {
        case 0, 1, 2 -> accept();
        case 3, 4, 5, 6 -> reject();
        case 7 -> setSeveral();
        case 8 -> setMost();
        case 9 -> {
          model = models.get(random.nextInt(models.size()));
          likelihood.setModel(model);
        }
        default -> {
          int edge = random.nextInt(lengths.length);
          lengths[edge] = length();
          likelihood.setBranchLength(edge, lengths[edge]);
        }
      }
    }

    private double length() {
      return random.nextInt(lengths.length * 10) == 0
          ? 1e-150
          : longest * Math.pow(10, -5 * random.nextDouble());
    }

    private void accept() {
      likelihood.accept();
      acceptedLengths = lengths.clone();
      acceptedModel = model;
    }

    private void reject() {
      likelihood.reject();
      lengths = acceptedLengths.clone();
      model = acceptedModel;
    }

    private void setSeveral() {
      int[] edges = random.ints(random.nextInt(lengths.length), 0, lengths.length).toArray();
      double[] values = new double[edges.length];
      for (int at = 0; at < edges.length; at++) {
        values[at] = length();
        lengths[edges[at]] = values[at];
      }
      likelihood.setBranchLengths(edges, values);
    }

    private void setMost() {
      double share = 2 * random.nextDouble();
      for (int edge = 0; edge < lengths.length; edge++) {
        lengths[edge] = random.nextDouble() < share ? length() : lengths[edge];
      }
      likelihood.setBranchLengths(lengths);
    }
  }

  /** With few steps between two readings or many: an edit may never be evaluated. */
  private static void assertFollowsEdits(
      Phylogeny tree, List<Model> models, int sites, Options options, int readings) {
    Alignment alignment = Fixtures.alignment(tree, models.get(0), sites, 0.15, new Random(sites));
    Walk walk = new Walk(tree, alignment, models, options, tree.nodeCount());
    for (int reading = 0; reading < readings; reading++) {
      for (int steps = reading < readings / 2 ? 1 : 1 + reading % 4; steps > 0; steps--) {
        walk.step();
      }
      Score scratch =
          Scorer.of(alignment, walk.model, sites < 100 ? Algorithm.PRUNING : Algorithm.AUTO, 1)
              .score(tree.withBranchLengths(walk.lengths));
      double log = walk.likelihood.logLikelihood();
      assertClose(log, scratch.logLikelihood(), "reading " + reading);
      if (reading % 17 == 0) {
        assertSites(
            log, walk.likelihood.siteLogLikelihoods(), scratch.siteLogLikelihoods(), "sites");
        assertThat(walk.likelihood.tree().branchLengths()).isEqualTo(walk.lengths);
        assertThat(walk.likelihood.model()).isSameAs(walk.model);
      }
    }
  }

  @Test
  void editsEqualEvaluationFromScratch() {
    Random random = new Random(1);
    Options options = Options.defaults();
    assertFollowsEdits(SampleTrees.caterpillar(2), DNA, 10, options, 200);
    assertFollowsEdits(SampleTrees.caterpillar(3), DNA, 10, options, 200);
    assertFollowsEdits(SampleTrees.irregular(50, random), DNA, 20, options, 1500);
    assertFollowsEdits(SampleTrees.caterpillar(250), DNA, 12, options, 400);
    assertFollowsEdits(SampleTrees.random(40, random), PARTITIONED, 60, options, 400);
    assertFollowsEdits(SampleTrees.random(20, random), PROTEIN, 10, options, 300);
    assertFollowsEdits(SampleTrees.random(40, random), DNA, 20, options.withCladesOnly(true), 300);
  }

  /** Here the engine tries sparse edits, and gives them up once a length is extreme. */
  @Test
  void editsAreRightOnManyPatternsAndShortBranches() {
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.random(90, new Random(9)), () -> 1e-4);

    assertFollowsEdits(tree, DNA.subList(3, 6), 2200, Options.defaults(), 120);
    assertSameBits(tree, DNA.subList(3, 6), 2200, 0.01);
  }

  /** The limits leave room for no sub-patterns, for some, for no store, and for few twins. */
  @ParameterizedTest
  @ValueSource(longs = {0, 60_000, 120_000, 200_000, 260_000, 320_000, 400_000})
  void editsAreRightUnderAnyMemoryLimit(long bytes) {
    Phylogeny tree = SampleTrees.random(40, new Random(2));

    assertFollowsEdits(tree, DNA, 70, Options.defaults().withMemoryLimit(bytes), 250);
  }

  @Test
  void theResultHasTheSameBitsOnAnyNumberOfThreads() {
    Random random = new Random(3);
    assertSameBits(SampleTrees.random(150, random), DNA, 1500, 0.3);
    assertSameBits(SampleTrees.caterpillar(3000), DNA, 8, 0.01);
    assertSameBits(SampleTrees.random(400, random), PARTITIONED, 60, 0.1);
    assertSameBits(SampleTrees.random(30, random), PROTEIN, 700, 0.2);
  }

  private static void assertSameBits(Phylogeny tree, List<Model> models, int sites, double change) {
    Alignment alignment = Fixtures.alignment(tree, models.get(0), sites, change, new Random(4));
    IntFunction<List<Double>> logs =
        threads -> {
          Walk walk = new Walk(tree, alignment, models, Options.defaults().withThreads(threads), 5);
          List<Double> all = new ArrayList<>();
          for (int step = 0; step < 40; step++) {
            all.add(walk.likelihood.logLikelihood());
            walk.step();
          }
          return all;
        };
    List<Double> expected = logs.apply(1);
    assertThat(logs.apply(2)).isEqualTo(expected);
    assertThat(logs.apply(5)).isEqualTo(expected);
  }

  @Test
  void anIllegalEditIsRefusedAndChangesNothing() {
    Phylogeny tree = SampleTrees.balanced(4);
    Model model = Model.parse(GTR);
    TreeLikelihood likelihood =
        TreeLikelihood.of(tree, Fixtures.alignment(tree, model, 9, 0.3, new Random(6)), model);
    likelihood.setBranchLength(1, 0.7);
    double[] lengths = likelihood.tree().branchLengths();
    double[] sites = likelihood.siteLogLikelihoods();

    assertRefused(() -> likelihood.setBranchLength(6, 1), "no edge 6; the edges are 0 to 5");
    assertRefused(() -> likelihood.setBranchLength(-1, 1), "no edge -1");
    assertRefused(() -> likelihood.setBranchLength(0, -0.5), "zero or more, not -0.5");
    assertRefused(() -> likelihood.setBranchLength(0, Double.NaN), "not NaN");
    assertRefused(() -> likelihood.setBranchLength(0, Double.POSITIVE_INFINITY), "finite");
    assertRefused(() -> likelihood.setBranchLengths(new int[] {0, 9}, new double[2]), "no edge 9");
    assertRefused(() -> likelihood.setBranchLengths(new int[2], new double[1]), "1 lengths for 2");
    assertRefused(() -> likelihood.setBranchLengths(new double[] {1, 1, 1, 1, 1, -1}), "edge 5");
    assertRefused(() -> likelihood.setModel(Model.parse("LG")), "other partitions or alphabets");

    assertThat(likelihood.tree().branchLengths()).isEqualTo(lengths);
    assertThat(likelihood.model()).isSameAs(model);
    assertThat(likelihood.siteLogLikelihoods()).isEqualTo(sites);
  }

  private static void assertRefused(ThrowingCallable edit, String message) {
    assertThatIllegalArgumentException().isThrownBy(edit).withMessageContaining(message);
  }

  /** Data that differ at every tip make segments as dear as they can be. */
  @ParameterizedTest
  @ValueSource(strings = {"JC", "LG"})
  void theHeightIsLogarithmicWhateverSegmentsCost(String text) {
    Model model = Model.parse(text);
    int states = model.alphabets().iterator().next().stateCount();
    Random random = new Random(7);
    for (int taxa : new int[] {8000, 64_000}) {
      for (Phylogeny tree :
          List.of(SampleTrees.caterpillar(taxa), SampleTrees.random(taxa, random))) {
        Alignment alignment = Fixtures.alignment(tree, model, 8, 1, random);

        Cost cost = TreeLikelihood.of(tree, alignment, model).cost();

        assertThat((double) cost.height()).isLessThan(8 * states * Math.log(taxa));
        assertThat(cost.componentsPerEdit()).isBetween(1.0, (double) cost.height());
      }
    }
  }

  @Test
  void onALadderTheCostAwareDecompositionHasFarLessSpan() {
    Phylogeny tree = SampleTrees.caterpillar(2000);
    Model model = Model.parse("JC");
    Alignment alignment = Fixtures.alignment(tree, model, 100, 0.001, new Random(8));

    Cost ours = TreeLikelihood.of(tree, alignment, model).cost();
    Cost clades =
        TreeLikelihood.of(tree, alignment, model, Options.defaults().withCladesOnly(true)).cost();

    assertThat(clades.height()).isEqualTo(1000);
    assertThat(ours.span()).isLessThan(clades.span() / 10).isLessThan(ours.work());
  }
}
