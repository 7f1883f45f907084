package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.GTR;
import static org.lvd.likelihood.Fixtures.assertClose;

import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.internal.block.Block;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** What proposals cost in memory and in later work, by counts and never by the clock. */
class ProposalCostTest {
  private final Random random = new Random(11);

  /** A sampler's likelihood, whose limit is a multiple of the tables that edits need. */
  private final class Chain {
    final Phylogeny tree;
    final Alignment alignment;
    final long limit;
    final TreeLikelihood likelihood;
    long peak;

    Chain(int taxa, int sites, String text, double room) {
      Model model = Model.parse(text);
      tree = SampleTrees.random(taxa, random);
      alignment = Fixtures.alignment(tree, model, sites, 0.1, random);
      TreeLikelihood unlimited = TreeLikelihood.of(tree, alignment, model);
      unlimited.logLikelihood();
      edit(unlimited);
      limit = (long) (room * (double) unlimited.engine().bytes());
      likelihood =
          TreeLikelihood.of(tree, alignment, model, Options.defaults().withMemoryLimit(limit));
      likelihood.logLikelihood();
    }

    /** Repeats some rejected proposals and then one accepted edit, checking after every step. */
    void assertStaysInsideItsLimit(int rounds, int rejections, IntConsumer proposal) {
      for (int round = 0; round < rounds; round++) {
        for (int step = 0; step < rejections; step++) {
          proposal.accept(round);
          likelihood.logLikelihood();
          assertInside(round);
          likelihood.reject();
        }
        edit(likelihood);
        assertInside(round);
      }
      assertThat(peak).as("tables were kept").isGreaterThan(limit / 5);
      Score fresh =
          Scorer.of(alignment, likelihood.model(), Algorithm.PRUNING, 1).score(likelihood.tree());
      assertClose(likelihood.logLikelihood(), fresh.logLikelihood(), "the chain's end");
    }

    private void assertInside(int round) {
      peak = Math.max(peak, likelihood.engine().bytes());
      assertThat(peak).as("bytes by round %d", round).isLessThanOrEqualTo(limit);
    }
  }

  /** Changes a pendant branch, which every topology has, for good. */
  private void edit(TreeLikelihood likelihood) {
    int tip = random.nextInt(likelihood.tree().tipCount());
    likelihood.setBranchLength(tip, 0.01 + random.nextDouble());
    likelihood.logLikelihood();
    likelihood.accept();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void rejectedModelsStayInsideTheMemoryLimit(double room) {
    Chain chain = new Chain(60, 30, "LG+G4{0.7}", room);
    Model other = Model.parse("LG+G4{0.9}");

    chain.assertStaysInsideItsLimit(60, 5, round -> chain.likelihood.setModel(other));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void rejectedMovesStayInsideTheMemoryLimit(double room) {
    Chain chain = new Chain(150, 200, GTR + "+G4{0.7}", room);
    int tips = chain.tree.tipCount();

    chain.assertStaysInsideItsLimit(
        150,
        10,
        round -> {
          int one = random.nextInt(tips);
          chain.likelihood.swapSubtrees(one, (one + 1 + random.nextInt(tips - 1)) % tips);
        });
  }

  /** Random moves make the sub-patterns several times as many, and nothing is ever accepted. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.5, 3})
  void aLongOpenProposalOfEveryKindStaysInsideTheMemoryLimit(double room) {
    Chain chain = new Chain(150, 200, GTR + "+G4{0.7}", room);
    double before = chain.likelihood.logLikelihood();
    for (int round = 0; round < 400; round++) {
      int one = random.nextInt(150);
      chain.likelihood.swapSubtrees(one, (one + 1 + random.nextInt(149)) % 150);
      chain.assertInside(round);
      if (round % 10 == 0) {
        chain.likelihood.branchGradient();
      } else if (round % 3 == 0 && room > 1) {
        chain.likelihood.fitBranchLength(one);
      }
      chain.likelihood.logLikelihood();
      chain.assertInside(round);
    }
    chain.likelihood.engine().check();
    chain.likelihood.reject();
    chain.likelihood.setBranchLength(0, chain.tree.branchLength(0));
    assertClose(chain.likelihood.logLikelihood(), before, "after the rejection");
    chain.likelihood.engine().check();
  }

  @Test
  void aGradientsMemoryDoesNotGrowWithTheNumberOfParts() {
    Phylogeny tree = SampleTrees.random(100, random);
    Model whole = Model.parse(GTR + "+G4{0.7}");
    Alignment alignment = Fixtures.alignment(tree, whole, 1000, 0.1, random);
    Model parts =
        Model.parse(
            IntStream.range(0, 200)
                .mapToObj(
                    part ->
                        GTR + "+G4{0.7}, p%d = %d-%d".formatted(part, 5 * part + 1, 5 * part + 5))
                .collect(Collectors.joining("\n")));
    long[] bytes =
        Stream.of(whole, parts)
            .mapToLong(
                model -> {
                  TreeLikelihood likelihood =
                      TreeLikelihood.of(
                          tree, alignment, model, Options.defaults().withMemoryLimit(10_000_000));
                  likelihood.gradient();
                  return likelihood.engine().bytes();
                })
            .toArray();
    assertThat(bytes[1]).isLessThan(bytes[0]);
  }

  /** Each round accepts a model, so that the store is rebuilt in tables of other sizes. */
  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void changingNumbersOfCategoriesStayInsideTheMemoryLimit(double room) {
    Chain chain = new Chain(150, 200, GTR + "+G4{0.7}", room);
    List<Model> models = Fixtures.DNA;

    chain.assertStaysInsideItsLimit(
        80,
        3,
        round -> {
          chain.likelihood.setModel(models.get(round % models.size()));
          edit(chain.likelihood);
          chain.likelihood.setModel(models.get(random.nextInt(models.size())));
        });
  }

  @Test
  void aRejectedImpossibleProposalLeavesRescalingOffAndTheTablesKept() {
    Phylogeny tree = SampleTrees.random(60, random);
    Model model = Model.parse(GTR + "+G4{0.7}");
    Alignment alignment = Fixtures.alignment(tree, model, 1500, 0.1, random);
    TreeLikelihood likelihood =
        TreeLikelihood.of(tree, alignment, model, Options.defaults().withThreads(2));
    likelihood.logLikelihood();
    edit(likelihood);
    Block block = likelihood.engine().blocks().get(0);
    double before = likelihood.logLikelihood();

    likelihood.setBranchLengths(new double[tree.edgeCount()]);
    assertThat(likelihood.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(block.model().rescales()).isTrue();
    likelihood.reject();

    assertThat(likelihood.logLikelihood()).isEqualTo(before);
    assertThat(block.model().rescales()).isFalse();
    assertThat(block.kept.serves(block.model())).isTrue();
  }

  @Test
  void aNewModelRecomputesOnlyThePartitionsWhoseValuesDiffer() {
    String text = GTR + "+G4{0.7}, a = 1-30\nHKY{%s}+F+I{0.1}, b = 31-55\nJC+G2{1}, c = 56-60";
    Phylogeny tree = SampleTrees.random(20, random);
    Model model = Model.parse(text.replace("%s", "4"));
    Alignment alignment = Fixtures.alignment(tree, model, 60, 0.2, random);
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    double before = likelihood.logLikelihood();

    likelihood.setModel(Model.parse(text.replace("%s", "4.0")));
    assertThat(likelihood.logLikelihood()).isEqualTo(before);
    assertThat(evaluations(likelihood)).containsExactly(1L, 1L, 1L);

    Model changed = Model.parse(text.replace("%s", "5"));
    likelihood.setModel(changed);
    double expected = TreeLikelihood.of(tree, alignment, changed).logLikelihood();
    assertClose(likelihood.logLikelihood(), expected, "another kappa");
    assertThat(evaluations(likelihood)).containsExactly(1L, 2L, 1L);

    likelihood.reject();
    likelihood.setModel(Model.parse(text.replace("%s", "4")));
    assertThat(likelihood.logLikelihood()).isEqualTo(before);
    assertThat(evaluations(likelihood)).containsExactly(1L, 2L, 1L);
  }

  private static List<Long> evaluations(TreeLikelihood likelihood) {
    return likelihood.engine().blocks().stream().map(Block::evaluations).toList();
  }
}
