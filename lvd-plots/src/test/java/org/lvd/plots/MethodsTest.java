package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.XYSeries;
import org.lvd.plots.internal.drawing.Panel;

/** Further methods against their baselines, and lvd-planned against its aims. */
class MethodsTest {
  private static final String TIMES = "pruning_seconds,speedup,pruning_height,lvd_height";
  private static final String SWEEP = "shape,taxa,sites,height,replicate," + TIMES;
  private static final String ALONE =
      "shape,taxa,sites,height,replicate,collection,dataset,method,setup_seconds,seconds";
  private static final String PAIRED = ALONE + ",baseline,speedup,speedup_with_setup";
  private static final String PLANNED =
      PAIRED + ",method_height,plan_seconds,method_cost,pruning_cost,lvd_cost";

  @TempDir Path path;

  private Folder sweep() throws IOException {
    return new Folder(path)
        .table(
            "sweep",
            SWEEP,
            "star,10,100,0.1,1,8,2,9,4",
            "star,10,100,0.1,2,80,2,9,4",
            "star,20,100,0.1,1,999,0.5,19,6");
  }

  @Test
  void storedRowsWithoutABaselineAreHeldAgainstPruningAndHaveNoSetUp() throws IOException {
    Document page =
        sweep()
            .table(
                "methods",
                ALONE,
                "star,10,100,0.1,1,,,engine,5,1",
                "star,10,100,0.1,1,,,engine-pruning,1,2",
                "star,10,100,0.1,2,,,engine,50,10",
                "star,10,100,0.1,2,,,engine-pruning,10,20",
                "star,10,100,0.1,2,,,mine,0,160")
            .report();
    assertThat(page.select("#methods tbody tr").eachText())
        .containsExactly(
            "star The paper's LvD Pruning 2 2.00 (2.00 to 2.00) –",
            "star Engine on clades Pruning 2 4.00 (4.00 to 4.00) –",
            "star Engine Pruning 2 8.00 (8.00 to 8.00) –",
            "star mine Pruning 1 0.50 (no interval) –",
            "star Engine Engine on clades 2 2.00 (2.00 to 2.00) –");
  }

  @Test
  void aRowWithABaselineIsHeldAgainstThatAlone() throws IOException {
    Folder folder =
        sweep()
            .table(
                "methods",
                PAIRED,
                "star,10,100,0.1,1,,,engine,1,1,pruning,6,3",
                "star,10,100,0.1,1,,,engine-pruning,1,1,pruning,2,4",
                "star,10,100,0.1,1,,,mine,1,1,engine,0.5,0.25");
    assertThat(folder.report().select("#methods tbody tr").eachText())
        .contains(
            "star Engine Pruning 1 6.00 (no interval) 3.00 (no interval)",
            "star Engine Engine on clades 1 3.00 (no interval) 0.75 (no interval)",
            "star mine Engine 1 0.50 (no interval) 0.25 (no interval)")
        .hasSize(5);
    assertThat(folder.figure("methods").panels()).hasSize(6);
  }

  @Test
  void rowsWhoseRunIsGoneAreLeftOutWithAWarning() throws IOException {
    Document page = sweep().table("methods", ALONE, "yule,10,100,0.1,1,,,mine,,2").report();
    assertThat(page.select("h1 + .caution").text()).contains("methods.csv: left out 1 row");
    assertThat(page.select("#methods")).isEmpty();
  }

  @Test
  void thePlannedDecompositionIsHeldToItsAims() throws IOException {
    Folder folder =
        sweep()
            .table(
                "empirical",
                "collection,dataset,taxa,model," + TIMES,
                "treebase,a,200,JC,1,0.9,40,10",
                "treebase,b,200,JC,1,1.1,40,10",
                "treebase,c,900,JC,1,1.3,40,10",
                "treebase,d,200,LG,1,0.2,40,10")
            .table(
                "methods",
                PLANNED,
                "star,10,100,0.1,1,,,lvd-planned,1,2,pruning,1.8,1,5,4,50,100,60",
                "star,10,100,0.1,2,,,lvd-planned,1,2,pruning,1.8,1,5,4,50,100,60",
                "star,20,100,0.1,1,,,lvd-planned,1,2,pruning,0.98,1,19,4,100,100,200",
                "empirical,200,9,,,treebase,a,lvd-planned,1,2,pruning,0.96,1,12,1,90,100,110",
                "empirical,200,9,,,treebase,b,lvd-planned,1,2,pruning,1.2,1,14,1,80,100,90",
                "empirical,900,9,,,treebase,c,lvd-planned,1,2,pruning,1.4,1,16,1,70,100,80",
                "empirical,200,9,,,treebase,d,lvd-planned,1,2,pruning,0.99,1,40,1,100,100,500");
    Document page = folder.report();
    assertThat(page.select("#planned table").get(0).select("tbody tr").eachText())
        .hasSize(6)
        .contains(
            "TreeBASE: median speed-up 3 pairs 1.10 (no interval) 1.20 (no interval) at least 1.12 yes",
            "TreeBASE, protein: median speed-up 1 pair 0.20 (no interval) 0.99 (no interval) 1, less 3% at most yes")
        .anyMatch(
            row -> row.matches("TreeBASE: pairs under 0.97 3 pairs 33% .* 33% .* under 2% no"))
        .anyMatch(row -> row.endsWith("2 cells 1 1 the lowest at 0.90 all no"));
    assertThat(page.select("#planned tbody tr").eachText())
        .contains(
            "TreeBASE 40 10 14 0.80 1.00 s 0.50",
            "star, 20 taxa, 100 sites, height 0.1 1 0.50 0.98 0.98 yes");
    assertThat(page.select("#opening p").get(4).text())
        .contains("1.20 on TreeBASE", "0.99 on TreeBASE protein", "1 of 2 settings");

    Panel protein = folder.figure("planned-height-cost").panels().get(2);
    assertThat(protein.series())
        .map(one -> List.of(one.getXData()[0], one.getYData()[0]))
        .containsExactly(List.of(40.0, 1.0), List.of(10.0, 5.0), List.of(40.0, 1.0));
    XYSeries curve =
        Folder.marks(folder.figure("planned-by-taxa").panels().get(1), 0x0072B2).get(1);
    assertThat(curve.getXData()).containsExactly(200, 800);
    assertThat(curve.getYData()).containsExactly(1.08, 1.4);
    assertThat(Plots.draw(path)).contains(path.resolve("figures/planned-by-taxa.png"));
  }

  @Test
  void thePapersLvdIsTakenFromItsOwnRowsWhereItWasTimedAgain() throws IOException {
    Document page =
        sweep()
            .table(
                "methods",
                PLANNED,
                "star,10,100,0.1,1,,,lvd-planned,1,2,pruning,1.8,1,5,4,50,100,60",
                "star,10,100,0.1,1,,,lvd,1,2,pruning,1.5,1,4,4,60,100,60")
            .report();
    assertThat(page.select("#planned details tbody tr").text()).endsWith("1 1.50 1.80 1.20 yes");
  }
}
