package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.plots.internal.claims.Verdict.DIFFERS;
import static org.lvd.plots.internal.claims.Verdict.INCONCLUSIVE;
import static org.lvd.plots.internal.claims.Verdict.NOT_RUN;
import static org.lvd.plots.internal.claims.Verdict.REPRODUCED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Claims;
import org.lvd.plots.internal.claims.Doubt;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.tables.Fields;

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
        .hasSize(11)
        .allMatch(claim -> claim.verdict() == NOT_RUN);
  }

  /** Half of the trees lie the spread above the mean, and half as far below. */
  @ParameterizedTest
  @CsvSource({
    "yule,2.5,0.1,10,REPRODUCED", "yule,2.5,0.1,8,INCONCLUSIVE", "yule,2.5,0,1,INCONCLUSIVE",
    "yule,9,0.1,8,INCONCLUSIVE", "yule,2.95,0.1,10,INCONCLUSIVE", "yule,3.05,0.1,10,INCONCLUSIVE",
    "yule,3.1,0.1,10,DIFFERS", "yule,2.5,1,10,INCONCLUSIVE", "yule,2,0,10,REPRODUCED",
    "yule,1.999,0,10,DIFFERS", "beta-critical,6.29,0,10,DIFFERS",
        "beta-critical,6.3,0,10,REPRODUCED",
    "beta-critical,7.7,0,10,REPRODUCED", "beta-critical,7.71,0,10,DIFFERS",
        "uniform,30,1,10,REPRODUCED",
    "uniform,34,1,10,DIFFERS", "caterpillar,999.8,0,10,REPRODUCED", "caterpillar,500,0,10,DIFFERS"
  })
  void theWholeIntervalOfEnoughTreesDecides(
      String shape, double mean, double spread, int trees, Verdict expected) throws IOException {
    List<String> rows =
        IntStream.range(0, trees)
            .mapToObj(i -> shape + ",7000," + (mean + (i % 2 == 0 ? spread : -spread)) + ",")
            .toList();
    Claim claim = folder.numbered("heights", Folder.HEIGHTS, "replicate", rows).claim("heights");
    assertThat(claim.checks(expected)).extracting(Check::id).containsExactly(shape);
    assertThat(claim.checks(NOT_RUN)).hasSize(3);
    assertThat(claim.verdict()).isEqualTo(expected == DIFFERS ? DIFFERS : INCONCLUSIVE);
  }

  @Test
  void smallerTreesSayNothingOfSevenThousandTaxa() throws IOException {
    Claim claim = folder.table("heights", Folder.HEIGHTS, "yule,1000,2.5,").claim("heights");
    assertThat(claim.verdict()).isEqualTo(NOT_RUN);
    assertThat(claim.gaps()).singleElement().asString().contains("does not cover", "1,000 taxa");
  }

  @ParameterizedTest
  @CsvSource({
    "yule,1.05,REPRODUCED",
    "yule,1.01,DIFFERS",
    "yule,1.11,DIFFERS",
    "yule,1.1,INCONCLUSIVE",
    "beta-critical,1.49,REPRODUCED",
    "beta-critical,1.24,DIFFERS",
    "uniform,1.15,REPRODUCED",
    "uniform,1.93,DIFFERS"
  })
  void theWholeGridGivesAVerdict(String shape, double speedup, Verdict expected)
      throws IOException {
    Claim claim = sweep(grid(shape, 3, height -> speedup)).claim(shape);
    assertThat(claim.verdict()).isEqualTo(expected);
    assertThat(claim.gaps()).isEmpty();
    assertThat(claim.checks()).hasSize(4).allMatch(check -> check.evidence().fromMergers() == 1.5);
  }

  @Test
  void oneThinOrMissingCellMakesItsHeightInconclusive() throws IOException {
    List<String> rows = grid("yule", 3, height -> 1.05);
    Claim thin = sweep(rows.subList(1, rows.size())).claim("yule");
    assertThat(thin.checks())
        .extracting(Check::verdict)
        .containsExactly(REPRODUCED, REPRODUCED, REPRODUCED, INCONCLUSIVE);
    assertThat(thin.checks().get(3).doubt()).contains(Doubt.TOO_FEW_REPLICATES);
    assertThat(thin.verdict()).isEqualTo(INCONCLUSIVE);
    Claim missing = sweep(rows.subList(3, rows.size())).claim("yule");
    assertThat(missing.checks().get(3).doubt()).contains(Doubt.MISSING_CELLS);
  }

  @Test
  void oneHeightOutsideTheBandIsEnoughToDiffer() throws IOException {
    Claim claim =
        sweep(grid("uniform", 3, height -> height == 0.0001 ? 1.07 : 1.5)).claim("uniform");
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
    "7.4,2,4,1.3,DIFFERS",
    "7.4,3,3,1.3,INCONCLUSIVE"
  })
  void caterpillarsMustFallBetweenThePapersEnds(
      double first, double second, double third, double last, Verdict expected) throws IOException {
    double[] speedups = {first, second, third, last};
    sweep(grid("caterpillar", 3, height -> speedups[4 + (int) Math.round(Math.log10(height))]));
    assertThat(folder.claim("caterpillar").verdict()).isEqualTo(expected);
  }

  @Test
  void cellsWeighEquallyAndRunsOffTheGridDoNotCount() throws IOException {
    List<String> rows = new ArrayList<>(Collections.nCopies(3, "yule,100,1000,0.1,1.0,3,2"));
    rows.addAll(List.of("yule,1000,1000,0.1,1.2,3,2", "yule,50,1000,0.1,9,3,2"));
    Claim claim = sweep(rows).claim("yule");
    assertThat(claim.checks().get(3).ours().value()).isEqualTo(1.1);
    assertThat(String.join(" ", claim.gaps())).contains("2 of the paper's 36 cells", "not judged");
    assertThat(folder.words("speedup-by-sites")).contains("mean 3.73");
  }

  @ParameterizedTest
  @CsvSource({"JC,REPRODUCED", "HKY{4},INCONCLUSIVE", "LG,NOT_RUN"})
  void onlyThePapersModelGetsAVerdict(String model, Verdict expected) throws IOException {
    List<String> rows =
        grid("yule", 3, height -> 1.05).stream().map(row -> row + ",clock," + model).toList();
    Claim claim =
        folder
            .numbered("sweep", Folder.SWEEP + ",branch_lengths,model", "replicate", rows)
            .claim("yule");
    assertThat(claim.verdict()).isEqualTo(expected);
    assertThat(claim.gaps())
        .last()
        .asString()
        .contains(expected == NOT_RUN ? "protein" : "clock-like");
  }

  @ParameterizedTest
  @CsvSource({
    "treebase,101,1.25,JC,REPRODUCED",
    "TreeBASEMirror,101,1.31,JC,DIFFERS",
    "hogenom-eukaryota,101,1.19,JC,REPRODUCED",
    "hogenom,101,1.19,JC,DIFFERS",
    "Gamma Proteobacteria,101,1.2,JC,REPRODUCED",
    "raxml-ng,101,1.3,JC,REPRODUCED",
    "treebase,101,1.25,GTR{1/2/3/4/5/1},INCONCLUSIVE",
    "treebase,100,1.25,JC,NOT_RUN",
    "treebase,101,1.25,LG+G4{1},NOT_RUN",
    "hogenom,101,1.25,Q.pfam,NOT_RUN",
    "my-data,101,1.25,JC,NOT_RUN",
    "treebase (simulated),101,1.25,JC,NOT_RUN",
    "raxml-grove (simulated),101,1.25,JC,NOT_RUN"
  })
  void onlyThePapersKindOfPairCountsAsRealData(
      String collection, String taxa, String speedup, String model, Verdict expected)
      throws IOException {
    pairs(Collections.nCopies(10, String.join(",", collection, taxa, speedup, "3,2", model)));
    assertThat(folder.claim("real-data").checks(expected)).hasSize(expected == NOT_RUN ? 3 : 1);
    assertThat(folder.claim("grove").verdict())
        .isEqualTo(collection.contains("grove") ? REPRODUCED : NOT_RUN);
  }

  @ParameterizedTest
  @CsvSource({"22,159,DIFFERS", "8,159,INCONCLUSIVE", "1,159,REPRODUCED", "0,20,INCONCLUSIVE"})
  void lossesAreNegligibleIfTheirShareIsSurelySmall(int slower, int all, Verdict expected)
      throws IOException {
    List<String> rows = new ArrayList<>(Collections.nCopies(slower, "treebase,200,0.99,3,2,JC"));
    rows.addAll(Collections.nCopies(all - slower, "treebase,200,1,3,2,JC"));
    rows.addAll(Collections.nCopies(50, "treebase,200,0.3,3,2,LG"));
    Check treebase = pairs(rows).claim("rarely-slower").checks().get(0);
    assertThat(treebase.verdict()).isEqualTo(expected);
    assertThat(treebase.evidence().basis()).isEqualTo(slower + " of " + all + " pairs");
  }

  @ParameterizedTest
  @CsvSource({"390,3,REPRODUCED", "400,3,INCONCLUSIVE", "410,3,DIFFERS", "200,2,INCONCLUSIVE"})
  void oneSiteFromScratchIsJudgedAtItsWorstSize(int worst, int sizes, Verdict expected)
      throws IOException {
    List<String> rows = new ArrayList<>(List.of("baseline,,,,0.4,NaN,"));
    for (int taxa : List.of(100, 1000, 10_000).subList(0, sizes)) {
      rows.add("site_from_scratch,yule," + taxa + ",pruning,100,1,197");
      rows.add(
          "site_from_scratch,yule," + taxa + ",lvd," + (taxa == 1000 ? worst : 150) + ",1,197");
    }
    Check yule =
        folder.table("micro", Folder.MICRO, rows).claim("site-from-scratch").checks().get(0);
    assertThat(yule.verdict()).isEqualTo(expected);
    assertThat(yule.ours().value()).isEqualTo(worst / 100.0);
  }

  @Test
  void updatesAreJudgedByTheirSlopes() throws IOException {
    assertThat(updates(Math::log, n -> n).verdict()).isEqualTo(REPRODUCED);
    assertThat(updates(Math::log, Math::sqrt).verdict()).isEqualTo(DIFFERS);
    assertThat(updates(Math::log, n -> n * n).verdict()).isEqualTo(DIFFERS);
    Claim cubeRoot = updates(Math::cbrt, n -> n);
    assertThat(cubeRoot.verdict()).isEqualTo(DIFFERS);
    assertThat(cubeRoot.checks().get(3).ours().value()).isCloseTo(1 / 3.0, within(1e-6));
  }

  @Test
  void oneSizeGivesNoSlope() throws IOException {
    folder.table("micro", Folder.MICRO, "tip_update,caterpillar,100,lvd,50,1,8");
    Check ladder = folder.claim("tip-update").checks().get(3);
    assertThat(ladder.ours().value()).isNaN();
    assertThat(ladder.doubt()).contains(Doubt.TOO_FEW_SIZES);
  }

  @Test
  void claimsCsvHasARowForEachNumber() throws IOException {
    List<String> trees =
        IntStream.rangeClosed(1, 10).mapToObj(i -> "yule,7000," + i + ",").toList();
    Plots.draw(folder.numbered("heights", Folder.HEIGHTS, "replicate", trees).path());
    assertThat(Files.readAllLines(folder.path().resolve("claims.csv")))
        .hasSize(1 + 38)
        .startsWith(
            "claim,paper,value,low,high,n,verdict",
            "heights/yule,2 to 3,5.5,3.33415,7.66585,10,differs",
            "heights/beta-critical,7 (6.3 to 7.7),,,,0,not run");
  }

  private Folder sweep(List<String> rows) throws IOException {
    return folder.numbered("sweep", Folder.SWEEP, "replicate", rows);
  }

  private Folder pairs(List<String> rows) throws IOException {
    return folder.numbered("empirical", Folder.EMPIRICAL, "dataset", rows);
  }

  private Claim updates(DoubleUnaryOperator lvd, DoubleUnaryOperator pruning) throws IOException {
    List<String> rows = new ArrayList<>();
    for (String shape : Rows.SHAPES) {
      for (int taxa = 100; taxa <= 10_000; taxa *= 10) {
        String start = "tip_update," + shape + "," + taxa;
        rows.add(start + ",lvd," + lvd.applyAsDouble(taxa) + ",0.1,");
        rows.add(start + ",pruning," + pruning.applyAsDouble(taxa) + ",0.1,");
      }
    }
    return folder.table("micro", Folder.MICRO, rows).claim("tip-update");
  }

  /** The replicates of a cell lie a hundredth apart, round the speed-up. */
  private static List<String> grid(
      String shape, int replicates, DoubleUnaryOperator speedupAtHeight) {
    List<String> rows = new ArrayList<>();
    for (int taxa : List.of(100, 1000, 10_000)) {
      for (int sites : List.of(1000, 10_000, 100_000)) {
        for (double height : List.of(0.1, 0.01, 0.001, 0.0001)) {
          for (int i = 0; i < replicates; i++) {
            double speedup =
                speedupAtHeight.applyAsDouble(height) + 0.01 * (i - (replicates - 1) / 2.0);
            rows.add(
                "%s,%s,%s,%s,%s,300,200"
                    .formatted(shape, taxa, sites, Fields.number(height), speedup));
          }
        }
      }
    }
    return rows;
  }
}
