package org.lvd.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

class DecompositionTest {
  private static final List<Phylogeny> TREES = everySmallShapeAndRandomTrees();

  private static List<Phylogeny> everySmallShapeAndRandomTrees() {
    List<Phylogeny> trees = new ArrayList<>();
    IntStream.rangeClosed(2, 9).forEach(taxa -> trees.addAll(SampleTrees.allShapes(taxa)));
    Random random = new Random(1);
    random.ints(60, 10, 120).forEach(taxa -> trees.add(SampleTrees.random(taxa, random)));
    return trees;
  }

  @Test
  void theLinearTimeConstructionEqualsAlgorithmOne() {
    for (Phylogeny tree : TREES) {
      EdgeSets sets = new EdgeSets(tree);
      assertThat(sets.of(Decomposition.balanced(tree))).isEqualTo(sets.algorithmOne());
    }
  }

  @Test
  void everyComponentIsACladeOrSegmentByDefinition() {
    for (Phylogeny tree : TREES) {
      checkComponents(Decomposition.balanced(tree));
      checkComponents(Decomposition.pruning(tree));
    }
  }

  static void checkComponents(Decomposition decomposition) {
    Phylogeny tree = decomposition.tree();
    EdgeSets sets = new EdgeSets(tree);
    List<BitSet> components = sets.of(decomposition);
    assertThat(components).hasSize(4 * tree.tipCount() - 5);
    assertThat(components.get(components.size() - 1).cardinality()).isEqualTo(tree.edgeCount());
    for (int component = 0; component < components.size(); component++) {
      int root = decomposition.root(component);
      assertThat(sets.isConnected(components.get(component))).isTrue();
      assertThat(sets.boundaries(components.get(component)))
          .isEqualTo(
              decomposition.isClade(component)
                  ? new int[] {root}
                  : new int[] {decomposition.bud(component), root});
    }
  }

  @Test
  void lvdUsesAllFiveMergersAndPruningTwo() {
    Phylogeny tree = SampleTrees.random(500, new Random(2));

    assertThat(mergers(Decomposition.balanced(tree))).containsExactly(Merger.values());
    assertThat(mergers(Decomposition.pruning(tree))).containsExactly(Merger.I, Merger.IV);
  }

  private static Set<Merger> mergers(Decomposition decomposition) {
    Set<Merger> mergers = EnumSet.noneOf(Merger.class);
    IntStream.range(decomposition.tree().edgeCount(), decomposition.size())
        .forEach(component -> mergers.add(decomposition.merger(component)));
    return mergers;
  }

  @Test
  void theHeightIsLogarithmic() {
    List<Phylogeny> trees = new ArrayList<>(TREES);
    Random random = new Random(3);
    random.ints(20, 1000, 20_000).forEach(taxa -> trees.add(SampleTrees.random(taxa, random)));
    for (Phylogeny tree : trees) {
      double log = Math.log(tree.edgeCount()) / Math.log(2);
      assertThat((double) Decomposition.balanced(tree).height()).isBetween(log - 1e-9, 2 * log);
    }
  }

  /** The paper gives their ratio as 1,000. */
  @Test
  void aCaterpillarOfSevenThousandTaxaHasTheKnownHeights() {
    Phylogeny tree = SampleTrees.caterpillar(7000);

    assertThat(Decomposition.pruning(tree).height()).isEqualTo(13_997);
    assertThat(Decomposition.balanced(tree).height()).isEqualTo(14);
  }

  @Test
  void aVeryDeepTreeOverflowsNoStack() {
    Phylogeny tree = SampleTrees.caterpillar(300_000);

    assertThat(Decomposition.pruning(tree).height()).isEqualTo(599_997);
    assertThat(Decomposition.balanced(tree).height()).isEqualTo(20);
  }

  @Test
  void countsTheMergersThatHoldAChangedEdge() {
    Random random = new Random(4);
    Phylogeny tree = SampleTrees.random(80, random);
    Decomposition decomposition = Decomposition.balanced(tree);
    List<BitSet> components = new EdgeSets(tree).of(decomposition);
    for (int count = 0; count < 30; count++) {
      int[] edges = random.ints(count, 0, tree.edgeCount()).toArray();
      long holding =
          components.stream()
              .filter(set -> set.cardinality() > 1 && IntStream.of(edges).anyMatch(set::get))
              .count();
      assertThat(decomposition.mergersAbove(edges)).isEqualTo(holding);
    }
  }
}
