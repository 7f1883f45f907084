package org.lvd.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Measures;
import org.lvd.bench.workload.Script;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/** How much work the peers are given. {@link LibrariesTest} shows that it is the right work. */
class PlanTest {
  private static final FitBounds BOUNDS = new FitBounds(1e-6, 1);

  private static List<Phylogeny> trees() {
    List<Phylogeny> trees = new ArrayList<>();
    for (Shape shape : List.of(Shape.YULE, Shape.UNIFORM, Shape.CATERPILLAR)) {
      for (int taxa : new int[] {2, 3, 4, 5, 12, 41}) {
        trees.add(RandomTrees.sample(shape, taxa, 1, BranchLengths.CLOCK, taxa));
      }
    }
    return trees;
  }

  /** The nodes on the way between two edges, by definition. The file's root is no node. */
  private static long nodesBetween(Phylogeny tree, int one, int other) {
    return IntStream.range(tree.tipCount(), tree.root())
        .filter(node -> side(tree, node, one) != side(tree, node, other))
        .count();
  }

  /** Returns the child of the node that leads to the edge, or the node if the way leads up. */
  private static int side(Phylogeny tree, int node, int edge) {
    for (int at = edge; at != tree.root(); at = tree.parent(at)) {
      if (tree.parent(at) == node) {
        return at;
      }
    }
    return node;
  }

  private static long pathsTo(Phylogeny tree, int root) {
    return IntStream.of(new Unrooted(tree).branches())
        .mapToLong(branch -> nodesBetween(tree, branch, root))
        .sum();
  }

  @Test
  void noRootMakesRandomEditsCheaperThanTheCentre() {
    for (Phylogeny tree : trees()) {
      long best =
          IntStream.range(0, tree.edgeCount()).mapToLong(e -> pathsTo(tree, e)).min().orElseThrow();
      assertThat(pathsTo(tree, new Unrooted(tree).centre())).isEqualTo(best);
    }
  }

  @Test
  void everyActionTakesOnlyThePartialsThatItMust() {
    for (Phylogeny tree : trees()) {
      Script script = Script.draw(tree, 64, 1).only(Measures.ALL.upTo(Measure.NEIGHBOUR_EDIT));
      Plan plan = Plan.of(tree, script, BOUNDS);
      int root = plan.first().root();
      for (int step = 0; step < plan.lap().size(); step++) {
        Script.Action action = script.actions().get(step);
        Evaluation evaluation = plan.lap().get(step).get(0);
        if (action.change() instanceof Script.Edit edit) {
          assertThat(evaluation.branches()).hasSize(1);
          assertThat(evaluation.operations()).hasSize((int) nodesBetween(tree, edit.edge(), root));
        } else {
          assertThat(evaluation.operations()).hasSize(tree.tipCount() - 2);
        }
        root = evaluation.root();
        if (action.measure() == Measure.NEIGHBOUR_EDIT) {
          assertThat(evaluation.branches()).containsExactly(root);
          assertThat(!action.timed() || evaluation.operations().size() <= 1).isTrue();
        } else {
          assertThat(root).isEqualTo(new Unrooted(tree).centre());
        }
      }
    }
  }

  /** A move needs the nodes between the centre and its two places, and repeats between those. */
  @Test
  void aMoveTakesOnlyItsPathsAndWritesOnlySpareBuffers() {
    int moves = 0;
    for (Phylogeny tree : trees()) {
      Script script = Script.draw(tree, 64, 1);
      Plan plan = Plan.of(tree, script, BOUNDS);
      int centre = plan.first().root();
      for (int step = 0; step < plan.lap().size(); step++) {
        if (script.actions().get(step).change() instanceof Script.Move move) {
          int[] ends = ends(move);
          long between = nodesBetween(tree, ends[0], ends[1]);
          long paths =
              (between + nodesBetween(tree, ends[0], centre) + nodesBetween(tree, ends[1], centre))
                  / 2;
          Evaluation trial = plan.lap().get(step).get(0);
          assertThat(trial.operations().size()).isBetween(1, (int) paths + 1);
          assertThat(trial.operations().stream().filter(Evaluation.Operation::newRepeats).count())
              .isBetween(1L, between);
          assertThat(trial.operations()).allMatch(one -> one.result().number() >= tree.root());
          assertThat(IntStream.of(trial.branches()).filter(one -> one < tree.root())).isEmpty();
          assertThat(trial.branches())
              .hasSizeLessThanOrEqualTo(move instanceof Script.Swap ? 0 : 3);
          moves++;
        }
      }
    }
    assertThat(moves).isEqualTo(3 * 4 * 64);
  }

  private static int[] ends(Script.Move move) {
    if (move instanceof Script.Swap swap) {
      return new int[] {swap.one(), swap.other()};
    }
    Script.Regraft regraft = (Script.Regraft) move;
    return new int[] {regraft.node(), regraft.target()};
  }

  /** A node's partial faces each of its three branches once, and one of them already. */
  @Test
  void aRoundFitsEveryBranchOnceWithAtMostThreePartialsForEachNode() {
    for (Phylogeny tree : trees()) {
      Script script = Script.draw(tree, 64, 1).only(Measures.of(List.of(Measure.BRANCH_FITS)));
      List<Evaluation> fits =
          Plan.of(tree, script, BOUNDS).lap().stream()
              .flatMap(List::stream)
              .filter(one -> one.fit().isPresent())
              .toList();
      assertThat(fits.stream().mapToInt(Evaluation::root).sorted().toArray())
          .containsExactly(new Unrooted(tree).branches());
      assertThat(fits).noneMatch(one -> one.fit().orElseThrow().valued());
      assertThat(fits.stream().skip(1).mapToInt(one -> one.operations().size()).sum())
          .isLessThanOrEqualTo(3 * (tree.tipCount() - 2));
    }
  }

  /** The root's branch is two targets, which share the partial on the way out. */
  @Test
  void aRegraftTakesFourPartialsBeyondTheWayFromTheCentreAndAllAreSpare() {
    int subtrees = 0;
    for (Phylogeny tree : trees()) {
      Script script = Script.draw(tree, 64, 1).only(Measures.of(List.of(Measure.REGRAFTS)));
      Plan plan = Plan.of(tree, script, BOUNDS);
      for (int step = 0; step < plan.lap().size(); step++) {
        if (script.actions().get(step).change() instanceof Script.Regrafts regrafts) {
          List<Evaluation> fits = plan.lap().get(step);
          long way = nodesBetween(tree, regrafts.node(), plan.first().root());
          assertThat(fits.stream().flatMap(one -> one.operations().stream()))
              .hasSizeBetween(7, 4 * fits.size() / 3 + (int) way)
              .allMatch(one -> one.result().node() >= tree.root());
          subtrees++;
        }
      }
    }
    assertThat(subtrees).isGreaterThan(3 * 3 * 6);
  }

  @Test
  void aWalkGoesRoundTheWholeOfASmallTree() {
    Phylogeny tree = RandomTrees.sample(Shape.UNIFORM, 20, 1, BranchLengths.CLOCK, 1);
    assertThat(
            Script.draw(tree, 64, 1).actions().stream()
                .filter(action -> action.measure() == Measure.NEIGHBOUR_EDIT)
                .limit(3 * 20 - 4)
                .map(action -> ((Script.Edit) action.change()).edge())
                .distinct())
        .hasSize(tree.edgeCount());
  }
}
