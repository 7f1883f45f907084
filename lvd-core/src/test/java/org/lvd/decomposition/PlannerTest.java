package org.lvd.decomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.Fixtures;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

class PlannerTest {
  private static final Model JC = Model.parse("JC");

  /** Each site changes one random tip of a constant column. */
  private static Alignment sparse(Phylogeny tree, int sites, Random random) {
    byte[][] rows = new byte[tree.tipCount()][sites];
    for (int site = 0; site < sites; site++) {
      rows[random.nextInt(rows.length)][site] = (byte) (1 + random.nextInt(3));
    }
    Alignment.Builder builder = new Alignment.Builder(Alphabet.DNA, sites);
    IntStream.range(0, rows.length).forEach(tip -> builder.add(tree.taxon(tip), rows[tip]));
    return builder.build();
  }

  /** The figures are those of docs/planning.md. */
  @Test
  void findsTheBestOfAllDecompositionsOfSmallTrees() {
    Random random = new Random(1);
    List<Phylogeny> trees = new ArrayList<>();
    IntStream.rangeClosed(2, 7).forEach(taxa -> trees.addAll(SampleTrees.allShapes(taxa)));
    random.ints(40, 8, 21).forEach(taxa -> trees.add(SampleTrees.random(taxa, random)));
    IntStream.rangeClosed(8, 20).forEach(taxa -> trees.add(SampleTrees.caterpillar(taxa)));
    int gaining = 0;
    for (Phylogeny tree : trees) {
      Alignment alignment =
          random.nextBoolean()
              ? sparse(tree, 100, random)
              : Fixtures.alignment(tree, JC, 100, 0.02, random);
      Exhaustive all = new Exhaustive(tree, alignment, JC);
      long cost = all.cost(Decomposition.planned(tree, alignment, JC));
      long least = all.leastCost();
      assertThat(cost).isEqualTo(least);
      long rival =
          Math.min(all.cost(Decomposition.pruning(tree)), all.cost(Decomposition.balanced(tree)));
      gaining += least < rival ? 1 : 0;
    }
    assertThat(trees).hasSize(249);
    assertThat(gaining).as("trees on which both rivals can be beaten").isGreaterThan(200);
  }

  @Test
  void isValidCostsWhatItSaysAndNeverLoses() {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      int size = 3 + random.nextInt(100);
      Phylogeny tree =
          switch (trial % 3) {
            case 0 -> SampleTrees.random(size, random);
            case 1 -> SampleTrees.caterpillar(size);
            default -> SampleTrees.irregular(size, random);
          };
      Model model = Model.parse(Fixtures.MODELS.get(trial % Fixtures.MODELS.size()));
      Alignment alignment =
          trial % 10 < 5
              ? sparse(tree, 1 + random.nextInt(300), random)
              : Fixtures.alignment(tree, model, 1 + random.nextInt(300), 0.01, random);
      Workload workload = Workload.of(tree, alignment, model);
      Exhaustive definition = new Exhaustive(tree.binary(), alignment, model);
      Decomposition plan = workload.plan();
      DecompositionTest.checkComponents(plan);
      for (Decomposition any :
          List.of(plan, Decomposition.pruning(tree), Decomposition.balanced(tree))) {
        assertThat(workload.cost(any))
            .isEqualTo(definition.cost(any))
            .isGreaterThanOrEqualTo(workload.cost(plan));
      }
    }
  }

  @Test
  void partitionsAddUpAtTheirOwnPrices() {
    Random random = new Random(3);
    Phylogeny tree = SampleTrees.random(40, random);
    Alignment alignment = Fixtures.alignment(tree, JC, 300, 0.02, random);
    Model model = Model.parse("JC+G4{1}, a = 1-100\nJC, b = 101-200\nJC+G4{2}, c = 201-300");
    Workload workload = Workload.of(tree, alignment, model);
    Decomposition plan = workload.plan();

    assertThat(workload.cost(plan))
        .isEqualTo(
            model.partitions(alignment).stream()
                .mapToLong(
                    part ->
                        new Exhaustive(tree, part.alignment(), Model.of(part.siteModel()))
                            .cost(plan))
                .sum());
  }

  @Test
  void aLongLadderBecomesLowWhereFewTipsChange() {
    Phylogeny tree = SampleTrees.caterpillar(30_000);
    Workload workload = Workload.of(tree, sparse(tree, 1000, new Random(4)), JC);
    Decomposition plan = workload.plan();

    assertThat(workload.cost(plan)).isLessThan(workload.cost(Decomposition.balanced(tree)));
    assertThat(plan.height()).isLessThan(50);
  }

  @Test
  void tipsThatNeverChangeAreBalancedWhereThatIsNearlyFree() {
    Phylogeny tree = SampleTrees.caterpillar(400);
    Random random = new Random(8);
    Alignment.Builder builder = new Alignment.Builder(Alphabet.DNA, 20_000);
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      boolean isNearTheRoot = tree.parent(tip) > tree.root() - 20;
      byte[] row = new byte[20_000];
      for (int site = 0; site < row.length && isNearTheRoot; site++) {
        row[site] = (byte) (random.nextInt(4) == 0 ? 1 : 0);
      }
      builder.add(tree.taxon(tip), row);
    }
    Workload workload = Workload.of(tree, builder.build(), JC);
    Decomposition cheapest = Planner.withToll(workload, 0);
    Decomposition plan = workload.plan();

    assertThat(cheapest.height()).isGreaterThan(700);
    assertThat(plan.height()).isLessThan(40);
    assertThat(100 * workload.cost(plan)).isLessThanOrEqualTo(101 * workload.cost(cheapest));
  }

  @Test
  void oneSiteIsPrunedHoweverDeepTheTree() {
    Phylogeny tree = SampleTrees.caterpillar(30_000);

    assertThat(Decomposition.planned(tree, sparse(tree, 1, new Random(5)), JC).height())
        .isEqualTo(Decomposition.pruning(tree).height());
  }

  @Test
  void theSpansOfAChainAreFewWhateverItsWeights() {
    Random random = new Random(6);
    for (int bits : new int[] {0, 5, 40}) {
      long[] weights = random.longs(5000, 0, bits + 1).map(bit -> 1L << bit).toArray();
      assertThat(new Spans(weights).ends.length).isLessThan(2 * (Spans.REACH + 1) * 5000);
    }
  }

  @Test
  void refusesToPriceAnotherTree() {
    Phylogeny tree = SampleTrees.caterpillar(5);
    Workload workload = Workload.of(tree, sparse(tree, 9, new Random(7)), JC);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> workload.cost(Decomposition.pruning(SampleTrees.caterpillar(6))));
  }
}
