package org.lvd.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.support.Samples.EIGHT;
import static org.lvd.support.Samples.TREE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.lvd.model.Model;
import org.lvd.support.TopologyTests.Row;

final class TopologyTestsTest {
  private static final Model JC = Model.parse("JC");

  private static double[] sites(String topology) {
    return Samples.fit(topology, EIGHT, "JC").score().siteLogLikelihoods();
  }

  /** From IQ-TREE 2.0.7: {@code -s eight.fasta -m JC -te TREE -z TREES -zb 100000 -au -seed 1}. */
  @Test
  void agreesWithIqTree() {
    List<Row> expected =
        List.of(
            new Row(0, 0.772, 1, 0.903),
            new Row(2.3752, 0.182, 0.71, 0.228),
            new Row(1.2993, 0.228, 0.817, 0.343),
            new Row(3.0524, 0.238, 0.67, 0.27),
            new Row(15.672, 0.0214, 0.131, 0.00885),
            new Row(45.25, 0.00212, 0.00318, 3.64e-05));
    List<double[]> logs =
        Stream.of(
                TREE,
                "((a,b),((c,e),d),((f,g),h));",
                "((a,b),((c,d),e),((f,h),g));",
                "(((a,b),e),(c,d),((f,g),h));",
                "((a,h),((c,d),e),((f,g),b));",
                "((a,f),((c,h),e),((b,g),d));")
            .map(TopologyTestsTest::sites)
            .toList();

    List<Row> rows = TopologyTests.of(logs, EIGHT, JC, 1);

    for (int tree = 0; tree < expected.size(); tree++) {
      Row row = expected.get(tree);
      assertThat(rows.get(tree).difference()).isCloseTo(row.difference(), within(0.01));
      assertClose(rows.get(tree).kh(), row.kh());
      assertClose(rows.get(tree).sh(), row.sh());
      assertClose(rows.get(tree).au(), row.au());
    }
  }

  /** Allows about three standard errors of an AU p-value. */
  private static void assertClose(double found, double expected) {
    assertThat(found)
        .isCloseTo(expected, within(0.002 + 0.05 * Math.sqrt(expected * (1 - expected))));
  }

  @Test
  void twoFitsOfOneTreeRejectNeither() {
    double[] logs = sites(TREE);
    double[] slightlyLower = Arrays.stream(logs).map(log -> log - 1e-5).toArray();

    assertThat(TopologyTests.of(List.of(logs, slightlyLower), EIGHT, JC, 1))
        .allSatisfy(row -> assertThat(new double[] {row.kh(), row.sh(), row.au()}).containsOnly(1));
  }

  @Test
  void theAuFitFindsTheDistanceAndCurvatureBehindExactCounts() {
    NormalDistribution normal = new NormalDistribution();
    for (double[] truth : new double[][] {{1.5, 0.5}, {-2, 0.1}, {0.2, 1}, {3.2, 0.2}}) {
      int[] wins =
          IntStream.range(0, Multiscale.SCALES)
              .mapToDouble(step -> Math.sqrt(Multiscale.scale(step)))
              .map(root -> normal.cumulativeProbability(-truth[0] * root - truth[1] / root))
              .mapToInt(chance -> (int) Math.round(1e8 * chance))
              .toArray();

      assertThat(Multiscale.pValue(wins, 100_000_000))
          .isCloseTo(normal.cumulativeProbability(truth[1] - truth[0]), within(1e-5));
    }
  }

  @Test
  void aTreeThatHardlyEverWinsIsRejected() {
    assertThat(Multiscale.pValue(new int[] {1, 0, 0, 0, 0, 0, 0, 1, 0, 1}, 10_000))
        .isLessThan(0.001);
    assertThat(Multiscale.pValue(new int[] {25, 0, 0, 0, 0, 0, 0, 0, 0, 0}, 10_000))
        .isLessThan(0.001);
  }

  @Test
  void refusesOneTree() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TopologyTests.of(List.of(new double[400]), EIGHT, JC, 1));
  }
}
