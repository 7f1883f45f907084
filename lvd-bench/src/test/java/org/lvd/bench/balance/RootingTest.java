package org.lvd.bench.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

class RootingTest {
  @Test
  void keepsEverySplitAndRootsOnTheMostEven() {
    for (int seed = 0; seed < 200; seed++) {
      Shape shape = List.of(Shape.values()).get(seed % Shape.values().length);
      Phylogeny tree = RandomTrees.sample(shape, 3 + seed % 19, 1, BranchLengths.PAPER, seed);
      Phylogeny rooted = Rooting.atCentre(tree);

      assertThat(rooted.isBinary()).isTrue();
      assertThat(sides(rooted)).isEqualTo(sides(tree));
      int half = clades(rooted).get(rooted.child(rooted.root(), 0)).size();
      assertThat(
              sides(tree).stream()
                  .mapToInt(Set::size)
                  .filter(size -> 2 * size <= tree.tipCount())
                  .max())
          .hasValue(Math.min(half, tree.tipCount() - half));
    }
  }

  private static Set<Set<String>> sides(Phylogeny tree) {
    Set<Set<String>> sides = new HashSet<>();
    for (Set<String> clade : clades(tree).subList(0, tree.root())) {
      Set<String> rest = new HashSet<>(tree.taxa());
      rest.removeAll(clade);
      sides.addAll(List.of(clade, rest));
    }
    return sides;
  }

  private static List<Set<String>> clades(Phylogeny tree) {
    List<Set<String>> clades = new ArrayList<>();
    for (int node = 0; node < tree.nodeCount(); node++) {
      clades.add(new HashSet<>(tree.isTip(node) ? Set.of(tree.taxon(node)) : Set.of()));
      for (int child = 0; child < tree.childCount(node); child++) {
        clades.get(node).addAll(clades.get(tree.child(node, child)));
      }
    }
    return clades;
  }
}
