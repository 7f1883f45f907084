package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.XYSeries;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.figures.HistoryFigure;

/** The two figures of a change: one folder against another, and the gate's history. */
class ChangeFiguresTest {
  private static final String COMPARE =
      "experiment,shape,taxa,sites,height,collection,measure,n,a,b,ratio,low,high";
  private static final String HISTORY =
      "time,commit,against,cpu,java,name,kind,value,ratio,low,high,verdict";

  @Test
  void aComparisonAloneGetsItsFigureAndNoVerdicts(@TempDir Path path) throws IOException {
    new Folder(path)
        .table(
            "compare",
            COMPARE,
            "sweep,yule,100,1000,0.1,,speedup,1,1,2,2,,",
            "empirical,,,,,treebase,engine-pruning_seconds,9,1,1,1,0.9,1.1");
    assertThat(Plots.draw(path))
        .extracting(file -> file.getFileName().toString())
        .containsExactly("compare.png", "compare.svg", "compare.pdf", "report.html");
    assertThat(new Folder(path).words("compare"))
        .contains("Speed-up", "Engine on clades: time", "Yule, 100 × 1k", "TreeBASE", "Height 0.1");
  }

  @Test
  void aBarRunsBetweenTheEndsOfItsIntervalAndStopsAtTheEdge(@TempDir Path path) throws IOException {
    Panel panel =
        new Folder(path)
            .table(
                "compare",
                COMPARE,
                "sweep,yule,10,10,0.1,,speedup,3,1,3,3,2,4",
                "sweep,yule,20,10,0.1,,speedup,2,1,1,1,1e-9,1e9")
            .figure("compare")
            .panels()
            .get(0);
    assertThat(Folder.marks(panel, 0x0072B2))
        .map(XYSeries::getXData)
        .containsExactly(
            new double[] {2, 4},
            new double[] {3},
            new double[] {panel.x().min(), panel.x().max()},
            new double[] {1});
  }

  @Test
  void aHistoryOfAnyNameIsDrawnBesideItInOrderOfTime(@TempDir Path path) throws IOException {
    new Folder(path)
        .table(
            "gate.main",
            HISTORY,
            "2026-02-01T10:00:00Z,aaaaaaaaaaaa-dirty,v1,One,17,yule/lvd_over_pruning,ratio,1.3,1.3,1.2,1.4,worse",
            "2026-02-01T10:00:00Z,aaaaaaaaaaaa-dirty,v1,One,17,yule/lvd_height,count,14,1,,,held",
            "2026-01-01T10:00:00.5Z,bbbbbbbbbbbb,,One,17,yule/lvd_over_pruning,ratio,1,,,,not held",
            "2026-01-01T10:00:00.5Z,bbbbbbbbbbbb,,One,17,yule/lvd_height,count,14,1,,,held");
    List<Path> written = Plots.draw(path.resolve("gate.main.csv"));
    assertThat(written).hasSize(3).contains(path.resolve("figures/gate.main.svg"));
    Sheet sheet =
        HistoryFigure.of(Results.history(path.resolve("gate.main.csv"), warning -> {}))
            .orElseThrow()
            .sheet();
    Panel changes = sheet.panels().get(0);
    assertThat(changes.x().categories())
        .map(Axis.Category::name)
        .containsExactly("bbbbbbb", "aaaaaaa-dirty");
    assertThat(changes.x().title()).contains("2026-01-01 to 2026-02-01");
    assertThat(Folder.marks(changes, 0xD7191C).get(1).getYData())
        .as("the ring")
        .containsExactly(1.3);
    assertThat(sheet.panels()).map(Panel::title).containsOnly("Yule LvD / pruning");
    assertThat(sheet.footnote()).contains("1 count that never changed");
  }

  @Test
  void theMergersOfAHistoryStandTogether(@TempDir Path path) throws IOException {
    List<String> rows =
        Stream.of("merger/V", "yule/lvd", "uniform/lvd", "merger/IV")
            .map(
                name ->
                    "2026-01-01T00:00:00Z,c,v1,One,17," + name + "_over_reference,ratio,1,1,,,held")
            .toList();
    assertThat(String.join(" ", new Folder(path).table("history", HISTORY, rows).words("history")))
        .containsPattern("(?s)LvD / reference.*Merger IV.*Merger V ");
  }

  @Test
  void aLongHistoryInAFolderShowsItsLatestChecks(@TempDir Path path) throws IOException {
    List<String> rows =
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    (2000 + i)
                        + "-01-01T00:00:00Z,c"
                        + i
                        + ",v1,One,17,work,count,"
                        + i
                        + ",,,,held")
            .toList();
    assertThat(String.join(" ", new Folder(path).table("history", HISTORY, rows).words("history")))
        .contains("The latest 100 of 119 checks", "2020-01-01 to 2119-01-01", "c119");
  }

  @Test
  void aFileThatIsNoHistoryIsRefused(@TempDir Path path) throws IOException {
    new Folder(path)
        .table("sweep", Folder.SWEEP, "yule,100,1000,0.1,1,3,2")
        .table("gate", HISTORY, "1/2/2026 10:00,a,b,One,17,yule/lvd_height,count,14,1,,,held");
    assertThatThrownBy(() -> Plots.draw(path.resolve("sweep.csv")))
        .isInstanceOf(PlotException.class)
        .hasMessageContainingAll("sweep.csv", "give the folder");
    assertThatThrownBy(() -> Plots.draw(path.resolve("gate.csv")))
        .isInstanceOf(PlotException.class)
        .hasMessageContainingAll("gate.csv, line 2", "2026-01-31T12:00:00Z");
  }
}
