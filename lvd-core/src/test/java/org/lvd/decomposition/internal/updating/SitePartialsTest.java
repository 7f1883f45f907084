package org.lvd.decomposition.internal.updating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alphabet;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.internal.numerics.WideSum;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** The updating on arbitrary stochastic matrices, which are neither symmetric nor reversible. */
class SitePartialsTest {
  private final Random random = new Random(1);

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Site(Phylogeny tree, Alphabet alphabet, List<double[]> matrices, double[] prior) {
    SitePartials partials(Decomposition decomposition) {
      return new SitePartials(
          new Program(decomposition, alphabet.stateCount()),
          alphabet,
          prior,
          IntStream.range(0, tree.tipCount()).toArray(),
          (edge, out) -> System.arraycopy(matrices.get(edge), 0, out, 0, out.length));
    }

    /** Sums over every assignment of states to the internal nodes. */
    double bruteForce(int[] codes) {
      int states = alphabet.stateCount();
      int[] stateOf = new int[tree.nodeCount()];
      double sum = 0;
      for (int number = 0; number < Math.pow(states, tree.tipCount() - 1); number++) {
        for (int node = tree.tipCount(), rest = number; node <= tree.root(); node++) {
          stateOf[node] = rest % states;
          rest /= states;
        }
        double product = prior[stateOf[tree.root()]];
        for (int edge = 0; edge < tree.edgeCount(); edge++) {
          int set = tree.isTip(edge) ? alphabet.stateSet(codes[edge]) : 1 << stateOf[edge];
          double allowed = 0;
          for (int to = 0; to < states; to++) {
            allowed +=
                (set >>> to & 1) * matrices.get(edge)[stateOf[tree.parent(edge)] * states + to];
          }
          product *= allowed;
        }
        sum += product;
      }
      return Math.log(sum);
    }
  }

  private Site site(Phylogeny tree, Alphabet alphabet) {
    int states = alphabet.stateCount();
    List<double[]> matrices =
        IntStream.range(0, tree.edgeCount())
            .mapToObj(edge -> distributions(states, states))
            .toList();
    return new Site(tree, alphabet, matrices, distributions(1, states));
  }

  private double[] distributions(int rows, int states) {
    double[] values = random.doubles((long) rows * states).toArray();
    for (int row = 0; row < rows; row++) {
      double sum = DoubleStream.of(values).skip((long) row * states).limit(states).sum();
      for (int at = row * states; at < (row + 1) * states; at++) {
        values[at] /= sum;
      }
    }
    return values;
  }

  private static double update(SitePartials partials, int[] codes, int[] tips) {
    int[] changes = IntStream.of(tips).map(tip -> tip << Tour.CODE_BITS | codes[tip]).toArray();
    partials.setTips(changes, changes.length);
    WideSum likelihood = new WideSum();
    partials.update(likelihood);
    return likelihood.log();
  }

  private static double fromScratch(SitePartials partials, int[] codes) {
    partials.restart();
    return update(partials, codes, IntStream.range(0, codes.length).toArray());
  }

  @Test
  void bothDecompositionsEqualASumOverAncestralStates() {
    for (Alphabet alphabet : List.of(Alphabet.DNA, Alphabet.PROTEIN)) {
      for (int taxa = 2; taxa <= (alphabet.equals(Alphabet.DNA) ? 7 : 4); taxa++) {
        for (Phylogeny tree : SampleTrees.allShapes(taxa)) {
          Site site = site(tree, alphabet);
          int[] codes = random.ints(taxa, 0, alphabet.codeCount()).toArray();
          double expected = site.bruteForce(codes);

          assertClose(
              fromScratch(site.partials(Decomposition.balanced(tree)), codes), expected, "lvd");
          assertClose(
              fromScratch(site.partials(Decomposition.pruning(tree)), codes), expected, "pruning");
        }
      }
    }
  }

  /** The sizes span one group of marks, several, and sites that need rescaling. */
  @Test
  void updatingEqualsEvaluationFromScratchInAnyOrder() {
    for (int taxa : new int[] {2, 9, 33, 257, 258, 700, 3000}) {
      Phylogeny tree = SampleTrees.random(taxa, random);
      Site site = site(tree, taxa == 33 ? Alphabet.PROTEIN : Alphabet.DNA);
      assertUpdates(site, Decomposition.balanced(tree));
      assertUpdates(site, Decomposition.pruning(tree));
    }
  }

  private void assertUpdates(Site site, Decomposition decomposition) {
    SitePartials updated = site.partials(decomposition);
    SitePartials fresh = site.partials(Decomposition.pruning(site.tree()));
    int[] codes = new int[site.tree().tipCount()];
    Arrays.fill(codes, site.alphabet().unknown());
    fromScratch(updated, codes);
    for (int step = 0; step < 150; step++) {
      int count = (int) Math.pow(codes.length, random.nextDouble());
      int[] tips = random.ints(count, 0, codes.length).distinct().toArray();
      IntStream.of(tips).forEach(tip -> codes[tip] = random.nextInt(site.alphabet().codeCount()));
      long before = updated.mergerCount();

      assertClose(update(updated, codes, tips), fromScratch(fresh, codes), "step " + step);
      assertThat(updated.mergerCount() - before).isEqualTo(decomposition.mergersAbove(tips));
    }
  }
}
