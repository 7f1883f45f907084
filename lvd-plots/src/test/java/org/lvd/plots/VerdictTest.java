package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.plots.internal.claims.Verdict.DIFFERS;
import static org.lvd.plots.internal.claims.Verdict.NOT_RUN;
import static org.lvd.plots.internal.claims.Verdict.REPRODUCED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Claims;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.data.Results;

/** Verdicts on tables constructed to agree with the paper, to disagree, and to say nothing. */
class VerdictTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path path) {
    folder = new Folder(path);
  }

  @Test
  void nothingIsRunInAnEmptyTable() throws IOException {
    folder.table("sweep", Folder.SWEEP);
    assertThat(Claims.of(Results.read(folder.path())))
        .hasSize(9)
        .allMatch(claim -> claim.verdict() == NOT_RUN);
  }

  @ParameterizedTest
  @CsvSource({
    "yule,1.99,DIFFERS", "yule,2,REPRODUCED", "yule,3.004,REPRODUCED", "yule,3.01,DIFFERS",
    "beta-critical,6.29,DIFFERS", "beta-critical,6.3,REPRODUCED", "beta-critical,7.7,REPRODUCED",
        "beta-critical,7.71,DIFFERS",
    "uniform,30,REPRODUCED", "uniform,34,DIFFERS", "caterpillar,999.8,REPRODUCED",
        "caterpillar,500,DIFFERS"
  })
  void heightsAreHeldToThePapersBands(String shape, double ratio, Verdict expected)
      throws IOException {
    Claim claim =
        folder.table("heights", Folder.HEIGHTS, shape + ",7000," + ratio + ",").claim("heights");
    assertThat(claim.verdict()).isEqualTo(expected);
    assertThat(claim.count(NOT_RUN)).isEqualTo(3);
    assertThat(claim.isPartial()).isTrue();
  }

  @Test
  void smallerTreesSayNothingOfSevenThousandTaxa() throws IOException {
    Claim claim = folder.table("heights", Folder.HEIGHTS, "yule,1000,2.5,").claim("heights");
    assertThat(claim.verdict()).isEqualTo(NOT_RUN);
    assertThat(claim.gaps()).singleElement().asString().contains("does not cover", "1,000 taxa");
  }

  @Test
  void aWideIntervalDoesNotBuyAgreement() throws IOException {
    Check yule =
        folder
            .table("heights", Folder.HEIGHTS, "yule,7000,2,", "yule,7000,6,")
            .claim("heights")
            .checks()
            .get(0);
    assertThat(yule.verdict()).isEqualTo(DIFFERS);
    assertThat(yule.isBorderline()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "yule,1.05,REPRODUCED",
    "yule,1.01,DIFFERS",
    "yule,1.11,DIFFERS",
    "beta-critical,1.5,REPRODUCED",
    "beta-critical,1.24,DIFFERS",
    "uniform,1.14,REPRODUCED",
    "uniform,1.93,DIFFERS"
  })
  void theWholeGridGivesAVerdictThatIsNotPartial(String shape, double speedup, Verdict expected)
      throws IOException {
    Claim claim = folder.table("sweep", Folder.SWEEP, grid(shape, height -> speedup)).claim(shape);
    assertThat(claim.verdict()).isEqualTo(expected);
    assertThat(claim.isPartial()).isFalse();
    assertThat(claim.checks())
        .hasSize(4)
        .noneMatch(Check::isBorderline)
        .allMatch(check -> check.fromMergers() == 1.5);
  }

  @Test
  void oneHeightOutsideTheBandIsEnoughToDiffer() throws IOException {
    Claim claim =
        folder
            .table("sweep", Folder.SWEEP, grid("uniform", height -> height == 0.0001 ? 1.07 : 1.5))
            .claim("uniform");
    assertThat(claim.checks())
        .extracting(Check::verdict)
        .containsExactly(DIFFERS, REPRODUCED, REPRODUCED, REPRODUCED);
    assertThat(claim.verdict()).isEqualTo(DIFFERS);
  }

  @ParameterizedTest
  @CsvSource({
    "7.4,4,2,1.3,REPRODUCED",
    "5,4,2,1.3,DIFFERS",
    "7.4,4,2,1.6,DIFFERS",
    "7.4,2,4,1.3,DIFFERS"
  })
  void caterpillarsMustFallBetweenThePapersEnds(
      double first, double second, double third, double last, Verdict expected) throws IOException {
    double[] speedups = {first, second, third, last};
    folder.table(
        "sweep",
        Folder.SWEEP,
        grid("caterpillar", height -> speedups[4 + (int) Math.round(Math.log10(height))]));
    assertThat(folder.claim("caterpillar").verdict()).isEqualTo(expected);
  }

  @Test
  void cellsWeighEquallyAndRunsOffTheGridDoNotCount() throws IOException {
    Claim claim =
        folder
            .table(
                "sweep",
                Folder.SWEEP,
                "yule,100,1000,0.1,1.0,3,2",
                "yule,100,1000,0.1,1.0,3,2",
                "yule,100,1000,0.1,1.0,3,2",
                "yule,1000,1000,0.1,1.2,3,2",
                "yule,50,1000,0.1,9,3,2")
            .claim("yule");
    assertThat(claim.checks().get(3).ours().orElseThrow().value()).isCloseTo(1.1, within(1e-12));
    assertThat(claim.isPartial()).isTrue();
    assertThat(claim.gaps())
        .singleElement()
        .asString()
        .contains("2 of the paper's 36 cells", "not judged");
  }

  @Test
  void otherConditionsThanThePapersAreStated() throws IOException {
    List<String> rows =
        grid("yule", height -> 1.05).stream().map(row -> row + ",clock,HKY{4}").toList();
    Claim claim = folder.table("sweep", Folder.SWEEP + ",branch_lengths,model", rows).claim("yule");
    assertThat(claim.isPartial()).isTrue();
    assertThat(String.join(" ", claim.gaps())).contains("clock-like", "another model");
  }

  @ParameterizedTest
  @CsvSource({
    "treebase,101,1.25,JC,REPRODUCED",
    "TreeBASEMirror,101,1.31,JC,DIFFERS",
    "hogenom-eukaryota,101,1.19,JC,DIFFERS",
    "Gamma Proteobacteria,101,1.2,JC,REPRODUCED",
    "raxml-ng,101,1.3,JC,REPRODUCED",
    "treebase,100,1.25,JC,NOT_RUN",
    "treebase,101,1.25,LG+G4{1},NOT_RUN",
    "my-data,101,1.25,JC,NOT_RUN",
    "treebase (simulated),101,1.25,JC,NOT_RUN",
    "raxml-grove (simulated),101,1.25,JC,NOT_RUN"
  })
  void onlyThePapersKindOfPairCountsAsRealData(
      String collection, String taxa, String speedup, String model, Verdict expected)
      throws IOException {
    folder.table(
        "empirical", Folder.EMPIRICAL, String.join(",", collection, taxa, speedup, "3,2", model));
    assertThat(folder.claim("real-data").verdict()).isEqualTo(expected);
    assertThat(folder.claim("grove").verdict())
        .isEqualTo(collection.contains("grove") ? REPRODUCED : NOT_RUN);
  }

  @ParameterizedTest
  @CsvSource({"400,REPRODUCED", "410,DIFFERS"})
  void oneSiteFromScratchIsJudgedAtItsWorstSize(int lvdNanoseconds, Verdict expected)
      throws IOException {
    Claim claim =
        folder
            .table(
                "micro",
                Folder.MICRO,
                "baseline,,,,0.4,NaN,",
                "site_from_scratch,yule,100,pruning,100,1,197",
                "site_from_scratch,yule,100,lvd," + lvdNanoseconds + ",1,197",
                "site_from_scratch,yule,1000,pruning,1000,1,1997",
                "site_from_scratch,yule,1000,lvd,1500,1,1997")
            .claim("site-from-scratch");
    assertThat(claim.verdict()).isEqualTo(expected);
    assertThat(claim.checks().get(0).basis()).isEqualTo("100 taxa");
  }

  @Test
  void updatesAreJudgedByTheirSlopes() throws IOException {
    assertThat(updates(Math::log, n -> n).verdict()).isEqualTo(REPRODUCED);
    assertThat(updates(Math::log, Math::sqrt).verdict()).isEqualTo(DIFFERS);
    assertThat(updates(Math::log, n -> n * n).verdict()).isEqualTo(DIFFERS);
    Claim squareRoot = updates(Math::sqrt, n -> n);
    assertThat(squareRoot.verdict()).isEqualTo(DIFFERS);
    assertThat(squareRoot.checks().get(3).ours().orElseThrow().value())
        .isCloseTo(0.5, within(1e-9));
  }

  @Test
  void oneSizeGivesNoSlope() throws IOException {
    Claim claim =
        folder
            .table("micro", Folder.MICRO, "tip_update,caterpillar,100,lvd,50,1,8")
            .claim("tip-update");
    assertThat(claim.verdict()).isEqualTo(NOT_RUN);
    assertThat(claim.gaps()).singleElement().asString().contains("tenfold");
  }

  private Claim updates(DoubleUnaryOperator lvd, DoubleUnaryOperator pruning) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int taxa = 100; taxa <= 10_000; taxa *= 10) {
      rows.add("tip_update,caterpillar," + taxa + ",lvd," + lvd.applyAsDouble(taxa) + ",0.1,");
      rows.add(
          "tip_update,caterpillar," + taxa + ",pruning," + pruning.applyAsDouble(taxa) + ",0.1,");
    }
    return folder.table("micro", Folder.MICRO, rows).claim("tip-update");
  }

  private static List<String> grid(String shape, DoubleUnaryOperator speedupAtHeight) {
    List<String> rows = new ArrayList<>();
    for (int taxa : List.of(100, 1000, 10_000)) {
      for (int sites : List.of(1000, 10_000, 100_000)) {
        for (double height : List.of(0.1, 0.01, 0.001, 0.0001)) {
          rows.add(
              shape
                  + ","
                  + taxa
                  + ","
                  + sites
                  + ","
                  + height
                  + ","
                  + speedupAtHeight.applyAsDouble(height)
                  + ",300,200");
        }
      }
    }
    return rows;
  }
}
