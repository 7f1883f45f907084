package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knowm.xchart.XYSeries;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.text.Words;

class FiguresTest {
  @Test
  void drawsEveryFigureFromOneRunOfEach(@TempDir Path path) throws IOException {
    new Folder(path)
        .table("heights", Folder.HEIGHTS, "yule,100,2,", "empirical,20,1,flu")
        .table("updates", Folder.UPDATES, "yule,1000,1,30,2")
        .table("sweep", Folder.SWEEP, "yule,100,1000,0.1,1,3,2")
        .table("empirical", Folder.EMPIRICAL, "flu,20,1.2,3,2,JC")
        .table("micro", Folder.MICRO, "tip_update,yule,100,lvd,50,NaN,")
        .table("edits", Folder.EDITS, "yule,100,1,lvd,1e-5,,,")
        .table("peers", Folder.PEERS, "flu,lvd,1,1,1,1");
    List<String> expected =
        Stream.of(
                "height-ratio",
                "height-ratio-empirical",
                "update-counts",
                "update-ratio",
                "speedup-by-height",
                "speedup-by-sites",
                "speedup-empirical",
                "micro",
                "edits",
                "peers")
            .flatMap(stem -> Stream.of(stem + ".png", stem + ".svg", stem + ".pdf"))
            .collect(Collectors.toCollection(ArrayList::new));
    expected.addAll(List.of("claims.csv", "report.html"));
    assertThat(Plots.draw(path))
        .allSatisfy(file -> assertThat(file).isNotEmptyFile())
        .extracting(file -> file.getFileName().toString())
        .isEqualTo(expected);
    assertThat(Jsoup.parse(path.resolve("report.html")).text()).doesNotContain("NaN", "Infinity");
    BufferedImage image = ImageIO.read(path.resolve("figures/speedup-by-height.png").toFile());
    assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .contains(0xFF0072B2, 0xFFD7191C);
  }

  @Test
  void aCellWithMoreReplicatesDoesNotPullTheMedian(@TempDir Path path) throws IOException {
    List<String> rows =
        Stream.of(
                Collections.nCopies(30, "uniform,100,1000,0.1,1,3,2"),
                Collections.nCopies(3, "uniform,1000,1000,0.1,2,3,2"),
                Collections.nCopies(3, "uniform,10000,1000,0.1,6,3,2"))
            .flatMap(List::stream)
            .toList();
    Folder folder = new Folder(path).numbered("sweep", Folder.SWEEP, "replicate", rows);
    assertThat(folder.words("speedup-by-height")).contains("mean 3.00", "median 2.00", "n = 36");
    assertThat(folder.claim("uniform").gaps()).anyMatch(gap -> gap.contains("3 to 30 replicates"));
  }

  @Test
  void aViolinSpansItsRunsOnALogScaleWithItsMeanMedianAndThePapersRange(@TempDir Path path)
      throws IOException {
    List<String> rows =
        Stream.of(1, 2, 10, 20, 100)
            .flatMap(
                speedup ->
                    Collections.nCopies(4, "uniform,100,1000,0.1," + speedup + ",3,2").stream())
            .toList();
    Folder folder = new Folder(path).numbered("sweep", Folder.SWEEP, "replicate", rows);
    Panel panel = folder.figure("speedup-by-height").panels().get(0);
    XYSeries body = Folder.marks(panel, 0xE69F00).get(0);
    assertThat(new double[] {body.getYMin(), body.getYMax()})
        .containsExactly(new double[] {1, 100}, within(1e-9));
    assertThat(Folder.marks(panel, 0))
        .map(one -> Arrays.stream(one.getYData()).map(Words::sixDigits).toArray())
        .as("quartiles, median and mean")
        .containsExactly(new double[] {2, 20}, new double[] {10, 10}, new double[] {26.6});
    assertThat(Folder.marks(panel, 0xDADADA).get(0).getYData()).containsOnly(1.14, 1.92);
    assertThat(folder.words("speedup-by-height")).contains("mean 26.6", "median 10.0", "n = 20");

    // In print, the line at 1 and the ends of the paper's range lie as their logarithms do.
    Plots.draw(path);
    BufferedImage image = ImageIO.read(path.resolve("figures/speedup-by-height.png").toFile());
    IntSummaryStatistics range = rowsWith(image, 0xFFDADADA);
    double one = rowsWith(image, 0xFFD7191C).getAverage();
    assertThat((one - range.getMin()) / (range.getMax() - range.getMin() + 1))
        .isCloseTo(Math.log(1.92) / Math.log(1.92 / 1.14), within(0.04));
  }

  @ParameterizedTest
  @CsvSource({"9,0.01,9", "19,0.01,19", "20,0,1"})
  void aHandfulOfRunsOrEqualOnesArePoints(int runs, double step, int points, @TempDir Path path)
      throws IOException {
    List<String> rows =
        IntStream.range(0, runs)
            .mapToObj(i -> "yule,100,1000,0.1," + (1 + i * step) + ",3,2")
            .toList();
    Sheet figure =
        new Folder(path)
            .numbered("sweep", Folder.SWEEP, "replicate", rows)
            .figure("speedup-by-height");
    assertThat(Folder.marks(figure.panels().get(0), 0x0072B2))
        .singleElement()
        .satisfies(dots -> assertThat(dots.getYData()).hasSize(points));
  }

  @Test
  void eachPanelHasARangeOfItsOwnAndTheCaptionHasThePapersNumbers(@TempDir Path path)
      throws IOException {
    Folder folder =
        new Folder(path)
            .table(
                "sweep",
                Folder.SWEEP,
                "yule,100,1000,0.1,0.9,3,2",
                "caterpillar,100,1000,0.0001,50,3,2");
    List<Panel> panels = folder.figure("speedup-by-height").panels();
    assertThat(panels.get(0).y().max()).isBetween(1.1, 1.2);
    assertThat(panels.get(1).y().max()).isBetween(50.0, 70.0);
    assertThat(Folder.marks(panels.get(1), 0x555555).get(0).getYData()).containsOnly(7.5);
    assertThat(folder.report().select("#figure-speedup-by-height figcaption").text())
        .contains("Yule 0.90 (paper: 1.02 to 1.10); Caterpillar 50.0 (paper: 1.3 to 7.5)");
  }

  @Test
  void proteinPairsAreLabelledAndGetNoRangeOfThePaper(@TempDir Path path) throws IOException {
    Folder folder =
        new Folder(path).table("empirical", Folder.EMPIRICAL, "hogenom,200,0.3,3,2,LG+G4m{1}");
    assertThat(folder.words("speedup-empirical")).contains("HOGENOM, protein");
    assertThat(Folder.marks(folder.figure("speedup-empirical").panels().get(0), 0xDADADA))
        .isEmpty();
    assertThat(folder.report().select("figcaption").text()).contains("Protein pairs ran under LG,");
  }

  @Test
  void namesStayText(@TempDir Path path) throws Exception {
    List<String> names =
        List.of("=SUM(A1)", "<b>", "</svg><script>&amp;", "Грибы", "真核生物", "'quoted");
    new Folder(path)
        .table(
            "empirical",
            Folder.EMPIRICAL,
            names.stream().map(name -> "'" + name + ",200,1.2,3,2,JC").toList())
        .table("skipped", "collection,dataset,reason", "<b>,<b>,\"<b>\n\u0001\"")
        .table("peers", Folder.PEERS, "<b>,lvd,1,1,1,1", "<b>,<b>,1,1,1,1", "\u0001,lvd,1,1,1,1")
        .table("sweep", Folder.SWEEP, "<b>,100,1000,0.1,1,3,2")
        .file("run.json", "{\"format_version\": 1, \"command\": \"lvd <b>\", \"<b>\": \"<b>\"}");
    Plots.draw(path);

    Document page = Jsoup.parse(path.resolve("report.html"));
    assertThat(page.select("b, script")).isEmpty();
    assertThat(page.select("#collections tbody th").eachText()).containsAll(names);
    assertThat(new Folder(path).words("speedup-empirical")).containsAll(names);
    assertThat(path.resolve("figures/peers.svg")).content().doesNotContain("<b>");
  }

  @Test
  void longAndManyNamesFitThePage(@TempDir Path path) throws IOException {
    List<String> names =
        IntStream.range(0, 70).mapToObj(i -> "start" + "x".repeat(500) + i).toList();
    Document page =
        new Folder(path)
            .table(
                "empirical",
                Folder.EMPIRICAL,
                names.stream().map(name -> name + ",200,1.2,3,2,JC").toList())
            .table(
                "peers", Folder.PEERS, names.stream().map(name -> name + ",lvd,1,1,1,1").toList())
            .report();
    assertThat(new Folder(path).figure("speedup-empirical").panels().get(0).y().categories())
        .hasSize(60);
    assertThat(page.select("#figure-speedup-empirical figcaption").text())
        .contains("Only the 60 largest of 70");
    assertThat(
            Folder.marks(new Folder(path).figure("peers").panels().get(0), 0x0072B2)
                .get(0)
                .getYData())
        .hasSize(70);
  }

  @Test
  void theSameRowsInAnyOrderAndLocaleGiveTheSameBytes(@TempDir Path first, @TempDir Path second)
      throws IOException {
    Random random = new Random(7);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      rows.add((i % 2 == 0 ? "treebase" : "flu") + ",200," + (1 + random.nextDouble()) + ",3,2,JC");
    }
    List<Path> expected =
        Plots.draw(new Folder(first).table("empirical", Folder.EMPIRICAL, rows).path());
    Collections.shuffle(rows, random);
    Locale locale = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      Plots.draw(new Folder(second).table("empirical", Folder.EMPIRICAL, rows).path());
    } finally {
      Locale.setDefault(locale);
    }
    assertThat(expected)
        .hasSize(5)
        .allSatisfy(
            file ->
                assertThat(second.resolve(first.relativize(file))).hasSameBinaryContentAs(file));
  }

  /** The rows of pixels that are largely of a colour. */
  private static IntSummaryStatistics rowsWith(BufferedImage image, int color) {
    return IntStream.range(0, image.getHeight())
        .filter(
            y ->
                IntStream.range(0, image.getWidth())
                        .filter(x -> image.getRGB(x, y) == color)
                        .count()
                    > 150)
        .summaryStatistics();
  }
}
