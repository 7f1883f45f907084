package org.lvd.bench.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;

class MetropolisTest {
  private static final int STEPS = 200_000;

  private static double meanTreeLength(String newick, List<String> names, List<String> rows) {
    TreeLikelihood likelihood =
        TreeLikelihood.of(
            Trees.parse(newick), Alignment.of(Alphabet.DNA, names, rows), Model.parse("JC"));
    Metropolis sampler = new Metropolis(likelihood, 1);
    double sum = 0;
    for (int step = 0; step < STEPS; step++) {
      sampler.step();
      sum += Arrays.stream(likelihood.tree().branchLengths()).sum();
    }
    return sum / STEPS;
  }

  /** The distance is a sum of two exponentials, and JC69 gives its likelihood in closed form. */
  @Test
  void twoTaxaGetThePosteriorMeanOfNumericalIntegration() {
    double mass = 0;
    double moment = 0;
    for (double distance = 0.0005; distance < 5; distance += 0.001) {
      double decay = Math.exp(-4 * distance / 3);
      double prior = distance * Math.exp(-distance / Metropolis.PRIOR_MEAN);
      double density = prior * Math.pow(1 + 3 * decay, 25) * Math.pow(1 - decay, 15);
      mass += density;
      moment += density * distance;
    }
    List<String> rows = List.of("A".repeat(40), "A".repeat(25) + "C".repeat(15));

    assertThat(meanTreeLength("(a:0,b:0.3);", List.of("a", "b"), rows))
        .isCloseTo(moment / mass, withinPercentage(2));
  }

  @Test
  void withoutDataItSamplesThePrior() {
    double mean =
        meanTreeLength(
            "((a:1,b:1):1,c:1,d:1);", List.of("a", "b", "c", "d"), List.of("-", "-", "-", "-"));

    assertThat(mean).isCloseTo(5 * Metropolis.PRIOR_MEAN, withinPercentage(3));
  }
}
