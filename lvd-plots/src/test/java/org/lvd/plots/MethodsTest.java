package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Further methods, paired with one another and with the paper's arms. */
class MethodsTest {
  private static final String ARMS = "order_seconds,pruning_seconds,lvd_seconds,speedup";
  private static final String METHODS =
      "shape,taxa,sites,height,replicate,seed,collection,dataset,method,setup_seconds,seconds,lnl";

  @Test
  void eachMethodIsHeldAgainstTheRunsThatItCovers(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table(
                "sweep",
                "shape,taxa,sites,height,replicate,seed," + ARMS,
                "star,10,100,0.0001,1,11,4,8,4,2",
                "star,10,100,0.0001,2,12,40,80,40,2",
                "star,10,100,0.0001,3,13,1,999,1,999")
            .table(
                "methods",
                METHODS,
                "star,10,100,0.0001,1,11,,,engine,5,1,-1",
                "star,10,100,0.0001,1,11,,,engine-pruning,1,2,-1",
                "star,10,100,0.0001,2,12,,,engine,50,10,-1",
                "star,10,100,0.0001,2,12,,,engine-pruning,10,20,-1",
                "star,10,100,0.0001,2,12,,,mine,0,160,-Infinity")
            .report();
    assertThat(page.select("#methods tbody tr").eachText())
        .containsExactly(
            "star The paper's LvD The paper's pruning 2 2.00 (2.00 to 2.00) 1.50 (1.50 to 1.50)",
            "star Engine on clades The paper's pruning 2 4.00 (4.00 to 4.00) 4.00 (4.00 to 4.00)",
            "star Engine The paper's pruning 2 8.00 (8.00 to 8.00) 2.00 (2.00 to 2.00)",
            "star mine The paper's pruning 1 0.50 (no interval) 0.75 (no interval)",
            "star Engine Engine on clades 2 2.00 (2.00 to 2.00) 0.50 (0.50 to 0.50)");
    assertThat(page.select("#worth tbody tr").eachText())
        .containsExactly("star 2.00 (2.00 to 2.00) 0.50 (0.50 to 0.50)");
    assertThat(page.select("#figure-methods .print text:matches(^\\()").eachText())
        .containsExactly(
            "(a) All methods, without set-up",
            "(b) All methods, with set-up",
            "(c) Both sides cache, without set-up",
            "(d) Both sides cache, with set-up");
  }

  @ParameterizedTest
  @ValueSource(strings = {"10,1.000,0.1", "10,1 000,0.1", "10,100,n/a"})
  void aKeyThatCouldNotBePairedIsRefused(String cell, @TempDir Path path) throws IOException {
    new Folder(path).table("methods", METHODS, "yule," + cell + ",1,1,,,engine,1,2,-1");
    assertThatThrownBy(() -> Plots.draw(path))
        .isInstanceOf(PlotException.class)
        .hasMessageContaining("methods.csv, line 2");
  }

  @Test
  void proteinPairsStayApart(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path)
            .table(
                "empirical",
                "collection,dataset,taxa,model," + ARMS,
                "treebase,a,200,JC,1,1,1,1",
                "treebase,b,200,LG,1,1,1,1")
            .table(
                "methods",
                METHODS,
                "empirical,200,9,,,,treebase,a,engine,0,1,-1",
                "empirical,200,9,,,,treebase,a,engine-pruning,0,3,-1",
                "empirical,200,9,,,,treebase,b,engine,0,2,-1",
                "empirical,200,9,,,,treebase,b,engine-pruning,0,1,-1")
            .report();
    assertThat(page.select("#worth tbody tr").eachText())
        .containsExactly(
            "TreeBASE 3.00 (no interval) 3.00 (no interval)",
            "TreeBASE, protein 0.50 (no interval) 0.50 (no interval)");
  }

  @Test
  void withoutThePapersArmsTimesAreDrawn(@TempDir Path path) throws IOException {
    Document page =
        new Folder(path).table("methods", METHODS, "yule,10,100,0.1,1,1,,,mine,,2,-1").report();
    assertThat(page.select("#figure-methods .print text").eachText())
        .contains("Time", "2 s", "mine");
    assertThat(page.select("#worth").text()).contains("not run");
  }
}
