package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    assertThat(Jsoup.parse(path.resolve("report.html")).select(".print text").eachText())
        .contains(
            "(a) Speed-up",
            "(b) Engine on clades: time",
            "Yule, 100 × 1k",
            "TreeBASE",
            "Height 0.1");
  }

  @Test
  void aBarRunsBetweenTheEndsOfItsIntervalAndStopsAtTheEdge(@TempDir Path path) throws IOException {
    Elements figure =
        new Folder(path)
            .table(
                "compare",
                COMPARE,
                "sweep,yule,10,10,0.1,,speedup,3,1,3,3,2,4",
                "sweep,yule,20,10,0.1,,speedup,2,1,1,1,1e-9,1e9")
            .figure("compare");
    double one = across(figure.select("path[stroke=#d7191c]").get(0))[0];
    double[] bars = across(figure.select("path[stroke=#0072b2]").get(0));
    double[] border = across(figure.select("path[stroke=#333333]").get(0));
    assertThat(bars).hasSize(4);
    assertThat(bars[0] - one).isPositive().isCloseTo(bars[1] - bars[0], within(0.03));
    assertThat(new double[] {bars[2], bars[3]})
        .containsExactly(new double[] {border[0], border[1]}, within(0.03));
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
    Element svg = Jsoup.parse(written.get(1));
    assertThat(x(svg, "bbbbbbb")).isLessThan(x(svg, "aaaaaaa-dirty"));
    assertThat(svg.select("path[stroke=#d7191c][stroke-width=1.2]"))
        .as("a ring and its key")
        .hasSize(2);
    assertThat(svg.text())
        .contains("Yule LvD / pruning", "2026-01-01 to 2026-02-01", "1 count that never changed")
        .doesNotContain("LvD height");
  }

  @Test
  void theMergersOfAHistoryStandTogether(@TempDir Path path) throws IOException {
    List<String> rows =
        Stream.of("merger/V", "yule/lvd", "uniform/lvd", "merger/IV")
            .map(
                name ->
                    "2026-01-01T00:00:00Z,c,v1,One,17," + name + "_over_reference,ratio,1,1,,,held")
            .toList();
    assertThat(new Folder(path).table("history", HISTORY, rows).figure("history").text())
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
    assertThat(new Folder(path).table("history", HISTORY, rows).figure("history").text())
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

  private static double x(Element svg, String label) {
    return Double.parseDouble(svg.select("text:containsOwn(" + label + ")").get(0).attr("x"));
  }

  /** The horizontal coordinates of a path of straight lines, in its order. */
  private static double[] across(Element path) {
    return Pattern.compile("[ML]([0-9.]+)")
        .matcher(path.attr("d"))
        .results()
        .mapToDouble(x -> Double.parseDouble(x.group(1)))
        .toArray();
  }
}
