package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.GTR;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** Outbreak-like data: thousands of patterns, each with two changes on branches of 1e-5. */
class ShortBranchEditsTest {
  private static final int TAXA = 512;
  private static final int SITES = 7200;
  private static final Phylogeny TREE =
      SampleTrees.withLengths(SampleTrees.balanced(TAXA), () -> 1e-5);
  private static final Alignment ALIGNMENT = outbreak(new Random(1));

  private static Alignment outbreak(Random random) {
    byte[][] codes = new byte[TAXA][SITES];
    for (int change = 0; change < 2 * SITES; change++) {
      int size = 1 << Integer.numberOfTrailingZeros(random.nextInt() | 16);
      int first = size * random.nextInt(TAXA / size);
      byte state = (byte) (1 + random.nextInt(3));
      for (int tip = first; tip < first + size; tip++) {
        codes[tip][change / 2] = state;
      }
    }
    Alignment.Builder builder = new Alignment.Builder(Alphabet.DNA, SITES);
    IntStream.range(0, TAXA).forEach(tip -> builder.add(TREE.taxon(tip), codes[tip]));
    return builder.build();
  }

  private static TreeLikelihood start(int threads) {
    Options options = Options.defaults().withThreads(threads);
    TreeLikelihood likelihood =
        TreeLikelihood.of(TREE, ALIGNMENT, Model.parse(GTR + "+G4{1}"), options);
    likelihood.logLikelihood();
    return likelihood;
  }

  /** Returns how many of some random edits were followed by ratios. */
  private static int edit(TreeLikelihood likelihood, int count) {
    Random random = new Random(count);
    int byRatios = 0;
    for (int step = 0; step < count; step++) {
      likelihood.setBranchLength(random.nextInt(TREE.edgeCount()), 2e-5 * random.nextDouble());
      likelihood.logLikelihood();
      byRatios += likelihood.engine().blocks().get(0).usesRatios() ? 1 : 0;
      if (random.nextBoolean()) {
        likelihood.accept();
      } else {
        likelihood.reject();
      }
    }
    return byRatios;
  }

  @Test
  void ratiosStayInUseAndGiveTheSameBitsOnAnyNumberOfThreads() {
    TreeLikelihood one = start(1);
    TreeLikelihood three = start(3);
    assertThat(edit(one, 600)).isEqualTo(600);
    assertThat(edit(three, 600)).isEqualTo(600);
    assertThat(three.siteLogLikelihoods()).isEqualTo(one.siteLogLikelihoods());
    three.engine().check();
  }

  @Test
  void ratiosThatLostAreTriedAgain() {
    TreeLikelihood likelihood = start(1);
    edit(likelihood, 1);
    for (int tip = 0; likelihood.engine().blocks().get(0).usesRatios(); tip++) {
      likelihood.setBranchLength(tip, 1e-200);
      likelihood.logLikelihood();
      likelihood.reject();
    }
    assertThat(edit(likelihood, 2000)).isZero();
    edit(likelihood, 100);
    assertThat(edit(likelihood, 50)).isEqualTo(50);
    likelihood.engine().check();
  }
}
