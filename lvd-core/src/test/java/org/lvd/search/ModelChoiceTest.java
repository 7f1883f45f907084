package org.lvd.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Fixtures;
import org.lvd.likelihood.Options;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.search.internal.choice.Matrices;
import org.lvd.tree.Phylogeny;

class ModelChoiceTest {
  private static final Phylogeny TREE = Trees.parse("(((a:0,b:0):0,c:0):0,(d:0,e:0):0,f:0);");

  private final Alignment data = slowThenFast();

  /** The slow half has no T, so that the halves need different matrices. */
  private static Alignment slowThenFast() {
    Random random = new Random(1);
    Alignment slow = Fixtures.alignment(TREE, Model.parse("JC"), 150, 0.02, random);
    Alignment fast = Fixtures.alignment(TREE, Model.parse("JC"), 150, 0.15, random);
    List<String> rows =
        TREE.taxa().stream()
            .map(name -> row(slow, name).replace('T', 'C') + row(fast, name))
            .toList();
    return Alignment.of(Alphabet.DNA, TREE.taxa(), rows);
  }

  private static String row(Alignment alignment, String name) {
    return alignment.sequence(alignment.names().indexOf(name));
  }

  @Test
  void noModelFittedAloneBeatsTheChoiceOrFallsBelowItsRow() {
    Ranking ranking = ModelChoice.of(data).rank(TREE);
    assertThat(ranking.isComplete()).isTrue();
    assertThat(ranking.rows().get(0).isWhole()).isTrue();
    assertThat(ranking.rows().get(0).model()).isEqualTo(ranking.best());
    for (String matrix : Matrices.of(Alphabet.DNA)) {
      for (String rates : List.of("+I", "+G4")) {
        Fit alone = Fitter.of(data, FreeModel.parse(matrix + rates)).fit(TREE);
        assertThat(alone.bic()).as(matrix + rates).isGreaterThan(ranking.fit().bic() - 0.2);
        for (Ranking.Row row : ranking.rows()) {
          if (row.model().equals(matrix + rates)) {
            assertThat(row.parameters()).isEqualTo(alone.parameterCount());
            assertThat(row.bic()).as(row.model()).isGreaterThan(alone.bic() - 0.2);
          }
        }
      }
    }
    assertThat(
            ModelChoice.of(data).withOptions(Options.defaults().withThreads(3)).rank(TREE).rows())
        .isEqualTo(ranking.rows());
  }

  @Test
  void eachPartGetsAModelOfItsOwnAndOneWithoutSitesKeepsTheFirst() {
    double[] weights = IntStream.range(0, 300).mapToDouble(site -> site < 297 ? 1 : 0).toArray();
    Alignment weighted = data.withWeights(weights);
    FreeModel parts = FreeModel.parse("JC, slow = 1-150; JC, 'a;b' = 151-297; JC, none = 298-300");
    for (FreeModel each : List.of(parts, parts.withLinkedLengths())) {
      Ranking ranking = ModelChoice.of(weighted).withPartitions(each).rank(TREE);
      assertThat(ranking.best())
          .matches(
              "\\w+\\+FO\\S*, slow = 1-150; JC\\S*, 'a;b' = 151-297; GTR\\+FO\\+G4, none = .*");
      assertThat(ranking.rows()).extracting(Ranking.Row::part).containsOnly("slow", "a;b");
      assertThat(ranking.model().isFree(0, FreeModel.Value.BRANCH_SCALER)).isEqualTo(each == parts);
      assertThat(Fitter.of(weighted, ranking.model()).fit(TREE).bic())
          .isCloseTo(ranking.fit().bic(), within(1.0));
    }
  }

  @Test
  void aCancelledChoiceStopsAtOnceWithTheBestSoFar() {
    for (int most : new int[] {1, 60, 150}) {
      int[] calls = {0};
      Ranking ranking = ModelChoice.of(data).rank(TREE, (count, log) -> ++calls[0] < most);
      assertThat(calls[0]).isEqualTo(most);
      assertThat(ranking.isComplete()).isFalse();
      assertThat(ranking.fit().bic()).isLessThan(ranking.rows().get(0).bic() + 1e-6);
    }
  }

  @Test
  void heldLengthsStay() {
    double[] lengths = new double[TREE.edgeCount()];
    Arrays.fill(lengths, 0.1);
    Ranking ranking =
        ModelChoice.of(data)
            .withFitters(fitter -> fitter.withLengths(Fitter.Lengths.HOLD))
            .rank(TREE.withBranchLengths(lengths));
    assertThat(ranking.fit().tree().branchLengths()).isEqualTo(lengths);
    assertThat(ranking.rows().get(0).parameters()).isEqualTo(ranking.model().parameterCount());
  }
}
