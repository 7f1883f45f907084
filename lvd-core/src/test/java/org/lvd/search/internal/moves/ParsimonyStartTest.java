package org.lvd.search.internal.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.Fixtures;
import org.lvd.model.Model;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.score.Tile;
import org.lvd.search.internal.trees.Snapshot;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

final class ParsimonyStartTest {
  private static final Model JC = Model.parse("JC");

  private static Snapshot start(StateSets sets, boolean isLarge) {
    return ParsimonyStart.build(sets, isLarge, new SplittableRandom(1), () -> true);
  }

  private static double length(Snapshot tree, List<String> taxa) {
    return Arrays.stream(tree.phylogeny(taxa).branchLengths()).sum();
  }

  /** A walk towards lower costs goes astray among them. */
  @Test
  void divergentSequencesGetTheWholeStartHoweverMany() {
    Random random = new Random(1);
    Alignment rows = Fixtures.alignment(SampleTrees.random(150, random), JC, 100, 0.05, random);
    StateSets sets = new StateSets(Tile.of(JC.partitions(rows)));
    assertThat(start(sets, true)).hasToString(start(sets, false).toString());
  }

  /** Each inner branch has one site of its own, so no tree is shorter than the true one. */
  @Test
  void closeSequencesWalkToATreeNearlyAsShortAsTheTrueOne() {
    Phylogeny tree = SampleTrees.balanced(3000);
    int tips = tree.tipCount();
    Alignment.Builder builder = new Alignment.Builder(Alphabet.DNA, tree.nodeCount() - tips);
    for (int tip = 0; tip < tips; tip++) {
      byte[] codes = new byte[tree.nodeCount() - tips];
      for (int node = tree.parent(tip); node != tree.root(); node = tree.parent(node)) {
        codes[node - tips] = 1;
      }
      builder.add(tree.taxon(tip), codes);
    }
    StateSets sets = new StateSets(Tile.of(JC.partitions(builder.build())));
    Snapshot truth = ParsimonyStart.withLengths(sets, Snapshot.of(tree, tree.taxa()));
    assertThat(sets.divergence()).isLessThan(0.01);
    assertThat(length(start(sets, true), tree.taxa()))
        .isLessThan(1.02 * length(truth, tree.taxa()));
  }
}
