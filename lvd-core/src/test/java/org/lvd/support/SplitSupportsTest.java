package org.lvd.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

final class SplitSupportsTest {
  private static Alignment complete(List<String> taxa) {
    return Alignment.of(Alphabet.DNA, taxa, Collections.nCopies(taxa.size(), "ACGTACGTAC"));
  }

  /**
   * Returns the tree with the given names but two exchanged, and a fifth of its branches at the
   * bound.
   */
  private static Phylogeny disturbed(Phylogeny tree, List<String> taxa, Random random) {
    List<String> names = new ArrayList<>(taxa);
    Collections.swap(names, random.nextInt(names.size()), random.nextInt(names.size()));
    return Phylogeny.of(
        IntStream.range(0, tree.nodeCount()).map(tree::parent).toArray(),
        random.doubles(tree.nodeCount()).map(draw -> draw < 0.2 ? 1e-6 : 0.1).toArray(),
        names.toArray(new String[tree.nodeCount()]));
  }

  /** The definition: the fewest taxa to move, to any branch that is a tip's or has a length. */
  private static int transferIndex(Set<String> clade, Phylogeny tree) {
    return IntStream.range(0, tree.edgeCount())
        .filter(edge -> tree.isTip(edge) || tree.branchLength(edge) > 1e-6)
        .mapToObj(edge -> Samples.clade(tree, edge))
        .mapToInt(
            other ->
                (int)
                    tree.taxa().stream()
                        .filter(taxon -> clade.contains(taxon) != other.contains(taxon))
                        .count())
        .map(moved -> Math.min(moved, tree.tipCount() - moved))
        .min()
        .orElseThrow();
  }

  @Test
  void bothSupportsFollowTheirDefinitions() {
    Random random = new Random(1);
    for (int taxa = 4; taxa < 30; taxa++) {
      Phylogeny reference = SampleTrees.withLengths(SampleTrees.random(taxa, random), () -> 0.1);
      Phylogeny rerooted = SampleTrees.rootedOn(reference, 0, 0.5).binary();
      List<Phylogeny> replicates =
          List.of(
              disturbed(reference, reference.taxa(), random),
              disturbed(reference, reference.taxa(), random),
              disturbed(rerooted, rerooted.taxa(), random),
              disturbed(SampleTrees.random(taxa, random), reference.taxa(), random));
      SplitSupports supports = SplitSupports.of(reference, complete(reference.taxa()));
      replicates.forEach(supports::add);

      for (int edge = 0; edge < reference.edgeCount(); edge++) {
        Set<String> clade = Samples.clade(reference, edge);
        int most = Math.min(clade.size(), taxa - clade.size()) - 1;
        int[] indices = replicates.stream().mapToInt(tree -> transferIndex(clade, tree)).toArray();
        assertThat(supports.felsenstein()[edge])
            .isCloseTo(
                most == 0
                    ? Double.NaN
                    : (double) IntStream.of(indices).filter(index -> index == 0).count() / 4,
                within(1e-12));
        assertThat(supports.transfer()[edge])
            .isCloseTo(1 - IntStream.of(indices).average().orElseThrow() / most, within(1e-12));
      }
    }
  }

  @Test
  void aBranchOfNoLengthHasNoSupportThoughEveryReplicateHasIt() {
    Phylogeny tree = Samples.tree(Samples.TREE);
    double[] lengths = tree.branchLengths();
    int edge = Samples.edge(tree, "cde");
    lengths[edge] = 1e-6;
    SplitSupports supports = SplitSupports.of(tree.withBranchLengths(lengths), Samples.EIGHT);
    supports.add(tree);

    assertThat(supports.felsenstein()[edge]).isZero();
    assertThat(supports.transfer()[edge]).isZero();
    assertThat(supports.felsenstein()[Samples.edge(tree, "cd")]).isOne();
  }

  /** Each taxon has one of two sites, or both. The second lies beyond the first 64. */
  @Test
  void aBranchNeedsASiteWithDataInAllFourSubtrees() {
    Phylogeny tree = Samples.tree(Samples.TREE);
    List<List<String>> quartets =
        List.of(
            List.of("ab", "a", "b", "cde", "fgh"),
            List.of("cd", "c", "d", "e", "abfgh"),
            List.of("cde", "cd", "e", "ab", "fgh"),
            List.of("fgh", "fg", "h", "ab", "cde"));
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int[] has = random.ints(8, 1, 4).toArray();
      Alignment alignment =
          Samples.dna(
              IntStream.of(has)
                  .mapToObj(
                      sites ->
                          ((sites & 1) > 0 ? "A" : "-") + "N".repeat(70) + (sites > 1 ? "C" : "?"))
                  .toArray(String[]::new));
      SplitSupports supports = SplitSupports.of(tree, alignment);
      supports.add(tree);

      for (List<String> quartet : quartets) {
        int shared =
            quartet.stream()
                .skip(1)
                .mapToInt(
                    arm ->
                        arm.chars()
                            .map(name -> has[name - 'a'])
                            .reduce(0, (one, other) -> one | other))
                .reduce(3, (one, other) -> one & other);
        assertThat(supports.felsenstein()[Samples.edge(tree, quartet.get(0))])
            .isEqualTo(shared == 0 ? 0 : 1);
      }
    }
  }

  @Test
  void takesACaterpillarOfTwentyThousandTips() {
    Phylogeny tree = SampleTrees.withLengths(SampleTrees.caterpillar(20_000), () -> 0.1);
    SplitSupports supports = SplitSupports.of(tree, complete(tree.taxa()));
    supports.add(tree);

    assertThat(supports.transfer()).containsOnly(1, Double.NaN);
  }

  @Test
  void refusesAReplicateOfOtherTaxa() {
    SplitSupports supports = SplitSupports.of(Samples.tree("((a,b),c,d);"), Samples.EIGHT);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> supports.add(Samples.tree("((a,b),c,e);")));
  }
}
