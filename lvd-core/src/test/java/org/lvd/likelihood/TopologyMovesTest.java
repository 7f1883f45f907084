package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lvd.likelihood.Fixtures.DNA;
import static org.lvd.likelihood.Fixtures.GTR;
import static org.lvd.likelihood.Fixtures.PARTITIONED;
import static org.lvd.likelihood.Fixtures.PROTEIN;
import static org.lvd.likelihood.Fixtures.assertClose;
import static org.lvd.likelihood.RandomHistory.assertFollows;
import static org.lvd.tree.Phylogeny.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

class TopologyMovesTest {
  private final Random random = new Random(1);

  private TreeLikelihood on(Phylogeny tree, int sites, double change) {
    Model model = Model.parse(GTR);
    return TreeLikelihood.of(tree, Fixtures.alignment(tree, model, sites, change, random), model);
  }

  @Test
  void historiesEqualEvaluationFromScratch() {
    Options options = Options.defaults();
    for (int taxa = 2; taxa <= 6; taxa++) {
      assertFollows(SampleTrees.random(taxa, random), DNA, 10, options, true, 200);
    }
    assertFollows(SampleTrees.star(12), DNA, 10, options, true, 200);
    assertFollows(SampleTrees.irregular(40, random), DNA, 20, options, true, 400);
    assertFollows(SampleTrees.random(60, random), DNA, 20, options, true, 600);
    assertFollows(SampleTrees.caterpillar(200), DNA, 12, options, true, 250);
    assertFollows(SampleTrees.random(30, random), PARTITIONED, 60, options, true, 200);
    assertFollows(SampleTrees.random(16, random), PROTEIN, 10, options, true, 150);
    assertFollows(SampleTrees.random(40, random), DNA, 20, options.withCladesOnly(true), true, 200);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 100_000, 200_000, 300_000, 500_000})
  void historiesAreRightUnderAnyMemoryLimit(long bytes) {
    Options options = Options.defaults().withMemoryLimit(bytes);
    assertFollows(SampleTrees.random(40, random), DNA, 70, options, true, 120);
  }

  @Test
  void historiesHaveTheSameBitsOnAnyNumberOfThreads() {
    Phylogeny tree = SampleTrees.random(100, random);
    Alignment alignment = Fixtures.alignment(tree, DNA.get(0), 1000, 0.3, random);
    assertThat(RandomHistory.readings(tree, DNA, alignment, 3, true))
        .isEqualTo(RandomHistory.readings(tree, DNA, alignment, 1, true));
  }

  /** Tips a to e are 0 to 4; (a,b) is 5, its parent 6, (d,e) 7 and the root 8. */
  private TreeLikelihood fiveTaxa() {
    return on(Trees.parse("(((a:1,b:2):3,c:4):5,(d:6,e:7):8);"), 9, 0.3);
  }

  private static void assertIs(TreeLikelihood likelihood, int[] parents, double... lengths) {
    for (int node = 0; node < parents.length; node++) {
      assertThat(likelihood.parent(node)).isEqualTo(parents[node]);
      assertThat(parents[node] == NONE ? 0 : likelihood.branchLength(node))
          .isEqualTo(lengths[node]);
    }
  }

  @Test
  void aRegraftJoinsTwoBranchesAndHalvesOne() {
    TreeLikelihood likelihood = fiveTaxa();
    likelihood.moveSubtree(0, 4);
    assertIs(likelihood, new int[] {5, 6, 6, 7, 5, 7, 8, 8, NONE}, 1, 5, 4, 6, 3.5, 3.5, 5, 8, 0);
  }

  @Test
  void liftingTheRootOutMakesTheSiblingTheRoot() {
    TreeLikelihood likelihood = fiveTaxa();
    likelihood.moveSubtree(7, 2);
    assertIs(likelihood, new int[] {5, 5, 8, 7, 7, 6, NONE, 8, 6}, 1, 2, 2, 6, 7, 3, 0, 8, 2);
    assertThat(likelihood.root()).isEqualTo(6);
    assertThat(likelihood.branchGradient()).hasSize(9);
    assertRefused(() -> likelihood.setBranchLength(6, 1), "that node is the root");
    assertRefused(() -> likelihood.setBranchLengths(new double[8]), "8 lengths for 9");
    likelihood.reject();
    assertThat(likelihood.tree().branchLengths()).containsExactly(1, 2, 4, 6, 7, 3, 5, 8);
  }

  @Test
  void anIllegalMoveIsRefusedAndChangesNothing() {
    TreeLikelihood likelihood = fiveTaxa();
    double before = likelihood.logLikelihood();
    assertRefused(() -> likelihood.swapSubtrees(0, 6), "overlap");
    assertRefused(() -> likelihood.swapSubtrees(8, 3), "overlap");
    assertRefused(() -> likelihood.swapSubtrees(2, 2), "overlap");
    assertRefused(() -> likelihood.swapSubtrees(2, 9), "no node 9; the nodes are 0 to 8");
    assertRefused(() -> likelihood.moveSubtree(6, 1), "cannot move into itself");
    assertRefused(() -> likelihood.moveSubtree(8, 1), "cannot move into itself");
    assertRefused(() -> likelihood.moveSubtree(0, 5), "lifted out");
    assertRefused(() -> likelihood.moveSubtree(0, 8), "is the root");
    assertRefused(() -> likelihood.moveSubtree(7, 6), "would be the root");
    assertRefused(() -> likelihood.setParents(new int[] {0}, new int[] {1}), "is a tip");
    assertRefused(() -> likelihood.setParents(new int[] {6}, new int[] {5}), "its own ancestor");
    assertRefused(() -> likelihood.setParents(new int[] {6}, new int[] {6}), "its own ancestor");
    assertRefused(() -> likelihood.setParents(new int[] {6}, new int[] {NONE}), "one root");
    assertRefused(() -> likelihood.setParents(new int[] {8}, new int[] {5}), "one root");
    assertRefused(() -> likelihood.setParents(new int[] {0, 1}, new int[] {7, 7}), "no children");
    assertRefused(() -> likelihood.setParents(new int[] {0, 0}, new int[] {7, 6}), "twice");
    assertRefused(() -> likelihood.setParents(new int[2], new int[1]), "1 parents for 2");
    assertRefused(
        () -> on(Trees.parse("((a:1,b:1,c:1):1,d:1);"), 5, 0.3).moveSubtree(0, 3), "3 children");
    assertIs(likelihood, new int[] {5, 5, 6, 7, 7, 6, 8, 8, NONE}, 1, 2, 4, 6, 7, 3, 5, 8, 0);
    likelihood.engine().check();
    assertThat(likelihood.logLikelihood()).isEqualTo(before);
  }

  private static void assertRefused(ThrowingCallable move, String message) {
    assertThatIllegalArgumentException().isThrownBy(move).withMessageContaining(message);
  }

  /**
   * Each tip in turn goes to the ladder's foot, to its top or to its middle, with no fresh plan.
   */
  @ParameterizedTest
  @CsvSource({"foot,false", "top,false", "middle,false", "foot,true", "top,true", "middle,true"})
  void aBalancedTreeTurnedIntoALadderStaysLow(String place, boolean accepts) {
    int taxa = 1024;
    Phylogeny tree = SampleTrees.balanced(taxa);
    Model model = Model.parse(GTR);
    Alignment alignment = Fixtures.alignment(tree, model, 40, 0.02, random);
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    List<Integer> rungs = new ArrayList<>(List.of(likelihood.parent(0)));
    for (int tip = 2; tip < taxa - 1; tip++) {
      int target =
          switch (place) {
            case "foot" -> 0;
            case "top" -> rungs.get(rungs.size() - 1);
            default -> rungs.get(0);
          };
      if (target != likelihood.root() && likelihood.parent(tip) != likelihood.root()) {
        likelihood.moveSubtree(
            tip, place.equals("middle") && tip % 2 == 0 ? rungs.get(rungs.size() / 2) : target);
        rungs.add(likelihood.parent(tip));
      }
      if (accepts) {
        likelihood.accept();
      }
    }
    likelihood.engine().check();
    Phylogeny ladder = likelihood.tree();
    TreeLikelihood fresh = TreeLikelihood.of(ladder, alignment, model);
    Options clades = Options.defaults().withCladesOnly(true);
    assertThat(TreeLikelihood.of(ladder, alignment, model, clades).cost().height())
        .isGreaterThan(500);
    assertThat(likelihood.cost().height()).isLessThan(5 * fresh.cost().height() / 2);
    assertClose(likelihood.logLikelihood(), fresh.logLikelihood(), place);
  }

  @Test
  void aLongChainOfMovesNeitherGrowsNorSlows() {
    Phylogeny tree = SampleTrees.random(150, random);
    Model model = Model.parse(GTR + "+G4{1}");
    Alignment alignment = Fixtures.alignment(tree, model, 100, 0.05, random);
    TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model);
    long[] peaks = new long[2];
    for (int move = 0; move < 9000; move++) {
      try {
        likelihood.moveSubtree(random.nextInt(tree.nodeCount()), random.nextInt(tree.nodeCount()));
      } catch (IllegalArgumentException illegal) {
        continue;
      }
      double log = likelihood.logLikelihood();
      likelihood.accept();
      assertThat(likelihood.logLikelihood()).isEqualTo(log);
      peaks[move / 4500] = Math.max(peaks[move / 4500], likelihood.engine().bytes());
    }
    likelihood.engine().check();
    assertThat(peaks[1]).isLessThan(peaks[0] * 5 / 4);
    Cost fresh = TreeLikelihood.of(likelihood.tree(), alignment, model).cost();
    assertThat(likelihood.cost().componentsPerEdit()).isLessThan(1.3 * fresh.componentsPerEdit());
  }
}
