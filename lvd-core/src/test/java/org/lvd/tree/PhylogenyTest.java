package org.lvd.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lvd.InputException;
import org.lvd.io.Trees;

class PhylogenyTest {
  private static final String[] NAMES = {null, "a", "b"};

  @Test
  void numbersTipsLeftToRightAndThenInternalNodesInPostOrder() {
    Phylogeny tree = Trees.parse("((a:1,b:2):3,(c:4,(d:5,e:6):7):8);");

    assertThat(tree.taxa()).containsExactly("a", "b", "c", "d", "e");
    assertThat(tree.branchLengths()).containsExactly(1, 2, 4, 5, 6, 3, 7, 8);
    assertThat(tree.parent(6)).isEqualTo(7);
    assertThat(tree.parent(tree.root())).isEqualTo(Phylogeny.NONE);
  }

  @Test
  void aBinaryTreeKeepsTheTipsAndTheirDistances() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Phylogeny tree =
          SampleTrees.withLengths(
              SampleTrees.irregular(2 + random.nextInt(25), random), random::nextDouble);

      Phylogeny binary = tree.binary();

      assertThat(binary.isBinary()).isTrue();
      assertThat(binary.taxa()).isEqualTo(tree.taxa());
      for (int one = 0; one < tree.tipCount(); one++) {
        for (int other = 0; other < one; other++) {
          assertThat(distance(binary, one, other))
              .isCloseTo(distance(tree, one, other), within(1e-12));
        }
      }
    }
  }

  private static double distance(Phylogeny tree, int one, int other) {
    int lower = Math.min(one, other);
    return one == other
        ? 0
        : tree.branchLength(lower) + distance(tree, tree.parent(lower), Math.max(one, other));
  }

  @Test
  void refusesArraysThatAreNoTree() {
    for (int[] parents : new int[][] {{-1, -1, 0}, {1, 2, 0}, {-1, 2, 1}, {-1, 0, 3}, {-1, 0}}) {
      assertThatThrownBy(() -> Phylogeny.of(parents, new double[3], NAMES))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void refusesAnIllegalLengthAndNamesItsBranch() {
    for (double length : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatThrownBy(
              () -> Phylogeny.of(new int[] {-1, 0, 0}, new double[] {0, 1, length}, NAMES))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("'b'");
    }
  }
}
