package org.lvd.search.internal.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.Fixtures;
import org.lvd.model.Model;
import org.lvd.search.internal.score.Parsimony;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.score.Tile;
import org.lvd.search.internal.trees.FocusedTree;
import org.lvd.search.internal.trees.Snapshot;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

final class ParsimonyStartTest {
  private static final Model JC = Model.parse("JC");

  private static final int PAIRS = 400;
  private static final byte C = 1;
  private static final byte G = 2;
  private static final byte T = 3;

  private static StateSets sets(Alignment rows) {
    return new StateSets(Tile.of(JC.partitions(rows)));
  }

  private static Snapshot start(StateSets sets, boolean isLarge) {
    return ParsimonyStart.build(sets, isLarge, new SplittableRandom(1), () -> true);
  }

  private static long changes(StateSets sets, Snapshot snapshot) {
    FocusedTree tree = new FocusedTree(sets.tipCount());
    tree.load(snapshot);
    return new Parsimony(sets, tree).total();
  }

  /** Pairs of sequences, 2i and 2i + 1, that differ from all A as their pair says. */
  private static StateSets starOfPairs(int sites, ObjIntConsumer<byte[]> mutate) {
    Alignment.Builder builder = new Alignment.Builder(Alphabet.DNA, sites);
    for (int tip = 0; tip < 2 * PAIRS; tip++) {
      byte[] codes = new byte[sites];
      mutate.accept(codes, tip / 2);
      builder.add("t" + tip, codes);
    }
    return sets(builder.build());
  }

  /** A walk towards lower costs goes astray among them. */
  @Test
  void divergentSequencesGetAsShortAStartHoweverMany() {
    Random random = new Random(1);
    StateSets sets =
        sets(Fixtures.alignment(SampleTrees.random(150, random), JC, 100, 0.05, random));
    assertThat((double) changes(sets, start(sets, true)))
        .isLessThan(1.01 * changes(sets, start(sets, false)));
  }

  /** Each inner branch has one site of its own, so no tree is shorter than the true one. */
  @Test
  void closeSequencesWalkToATreeAsShortAsTheTrueOne() {
    Phylogeny tree = SampleTrees.balanced(3000);
    int tips = tree.tipCount();
    Alignment.Builder builder = new Alignment.Builder(Alphabet.DNA, tree.nodeCount() - tips);
    for (int tip = 0; tip < tips; tip++) {
      byte[] codes = new byte[tree.nodeCount() - tips];
      for (int node = tree.parent(tip); node != tree.root(); node = tree.parent(node)) {
        codes[node - tips] = C;
      }
      builder.add(tree.taxon(tip), codes);
    }
    StateSets sets = sets(builder.build());
    assertThat(changes(sets, start(sets, true)))
        .isEqualTo(changes(sets, Snapshot.of(tree, tree.taxa())));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWidePolytomyKeepsItsClades(boolean isLarge) {
    StateSets sets = starOfPairs(PAIRS, (codes, pair) -> codes[pair] = C);
    assertThat(changes(sets, start(sets, isLarge))).isEqualTo(PAIRS);
  }

  /** Side by side, A to C and then C to T is one more way to explain them. */
  @Test
  void cladesWithTwoChangesOfOneSiteMeetAcrossAPolytomy() {
    StateSets sets =
        starOfPairs(PAIRS / 2, (codes, pair) -> codes[pair / 2] = pair % 2 == 0 ? C : T);
    FocusedTree tree = new FocusedTree(sets.tipCount());
    tree.load(start(sets, true));
    for (int first = 0; first < 2 * PAIRS; first += 4) {
      tree.focusOn(tree.parent(first));
      int between = 0;
      for (int node = tree.parent(first + 2); node != tree.focus(); node = tree.parent(node)) {
        between++;
      }
      assertThat(between).as("branches between the pairs of tip %d", first).isLessThanOrEqualTo(2);
    }
  }

  /**
   * Of eight pairs, the first has a transversion, the second a transition, and the third both. The
   * other five show that transitions are commoner.
   */
  @Test
  void ofTwoChangesThatCannotBothBeUniqueTheCommonerKindIsRepeated() {
    ObjIntConsumer<byte[]> transversions =
        (codes, pair) -> codes[pair / 8 * 8] = pair % 8 == 0 || pair % 8 == 2 ? T : 0;
    StateSets sets =
        starOfPairs(
            PAIRS,
            (codes, pair) -> {
              codes[pair % 8 == 2 ? pair - 1 : pair] = G;
              transversions.accept(codes, pair);
            });
    assertThat(changes(starOfPairs(PAIRS, transversions), start(sets, true))).isEqualTo(PAIRS / 8);
  }

  @Test
  void remotenessIsTheShareOfKnownSitesThatDifferFromTheConsensus() {
    List<String> rows = List.of("AAAA", "AAAA", "AAAA", "CCAA", "CCGG", "--GG");
    Alignment alignment = Alignment.of(Alphabet.DNA, List.of("a", "b", "c", "d", "e", "f"), rows);
    assertThat(sets(alignment).remoteness())
        .containsExactly(1.0 / 5, 1.0 / 5, 1.0 / 5, 3.0 / 5, 5.0 / 5, 3.0 / 3);
  }
}
