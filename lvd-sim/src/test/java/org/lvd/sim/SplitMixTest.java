package org.lvd.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitMixTest {
  @Test
  void drawsWhatTheJdksImplementationOfTheAlgorithmDraws() {
    SplitMix ours = new SplitMix(1234567);
    SplittableRandom theirs = new SplittableRandom(1234567);
    for (int draw = 0; draw < 100; draw++) {
      assertThat(ours.nextLong()).isEqualTo(theirs.nextLong());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.25, 0.3, 0.95})
  void bitsAreIndependentWithTheGivenProbability(double probability) {
    SplitMix random = new SplitMix(1);
    long[] counts = new long[65];
    for (int draw = 0; draw < 100_000; draw++) {
      counts[Long.bitCount(random.nextBits(probability))]++;
    }
    BinomialDistribution binomial = new BinomialDistribution(64, probability);
    Fit.assertCounts(counts, IntStream.range(0, 65).mapToDouble(binomial::probability).toArray());
  }
}
