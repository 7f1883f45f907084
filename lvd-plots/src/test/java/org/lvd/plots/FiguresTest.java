package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    assertThat(Files.readString(path.resolve("report.html"))).doesNotContain("NaN", "Infinity");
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
    assertThat(folder.figure("speedup-by-height").select("text").eachText())
        .contains("mean 3.00", "median 2.00", "n = 36");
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
    Elements figure =
        new Folder(path)
            .numbered("sweep", Folder.SWEEP, "replicate", rows)
            .figure("speedup-by-height");
    double[] body = heights(figure.select("path[fill=#e69f00]").get(0));
    double one = heights(last(figure, "path[stroke=#d7191c]"))[0];
    DoubleUnaryOperator place = value -> one + (body[0] - one) * Math.log10(value) / 2;
    assertThat(body[body.length - 1]).isCloseTo(one, within(0.02));
    assertThat(heights(last(figure, "path[stroke=#000000][stroke-width=1]")))
        .containsExactly(places(place, 20, 2), within(0.03));
    assertThat(heights(last(figure, "path[stroke=#000000][stroke-width=1.3]")))
        .containsExactly(places(place, 10, 10), within(0.03));
    assertThat(Arrays.stream(heights(last(figure, "path[fill=#ffffff]"))).distinct().toArray()[1])
        .isCloseTo(place.applyAsDouble(26.6), within(0.03));
    assertThat(Arrays.stream(heights(last(figure, "path[fill=#dadada]"))).distinct().toArray())
        .containsExactly(places(place, 1.92, 1.14), within(0.03));
    assertThat(figure.select("text").eachText()).contains("mean 26.6", "median 10.0", "n = 20");
    Element tick = figure.select("text:matchesOwn(^10$)").get(0);
    assertThat(
            Double.parseDouble(tick.attr("y")) - 0.35 * Double.parseDouble(tick.attr("font-size")))
        .isCloseTo(place.applyAsDouble(10), within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"9,0.01,9", "19,0.01,19", "20,0,1"})
  void aHandfulOfRunsOrEqualOnesArePoints(int runs, double step, int points, @TempDir Path path)
      throws IOException {
    List<String> rows =
        IntStream.range(0, runs)
            .mapToObj(i -> "yule,100,1000,0.1," + (1 + i * step) + ",3,2")
            .toList();
    Elements figure =
        new Folder(path)
            .numbered("sweep", Folder.SWEEP, "replicate", rows)
            .figure("speedup-by-height");
    assertThat(figure.select("path[fill=#0072b2]"))
        .hasSize(points)
        .noneMatch(dot -> dot.hasAttr("fill-opacity"));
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
    Elements figure = folder.figure("speedup-by-height");
    assertThat(figure.select("text[text-anchor=end]").eachText())
        .containsExactly("0.9", "0.95", "1", "1.05", "1.1", "1", "2", "5", "10", "20", "50");
    assertThat(figure.select("path[stroke=#555555]")).as("7.5, and its key").hasSize(2);
    assertThat(folder.report().select("#figure-speedup-by-height figcaption").text())
        .contains("Yule 0.90 (paper: 1.02 to 1.10); Caterpillar 50.0 (paper: 1.3 to 7.5)");
  }

  @Test
  void proteinPairsAreLabelledAndGetNoRangeOfThePaper(@TempDir Path path) throws IOException {
    Folder folder =
        new Folder(path).table("empirical", Folder.EMPIRICAL, "hogenom,200,0.3,3,2,LG+G4m{1}");
    Elements figure = folder.figure("speedup-empirical");
    assertThat(figure.select("text").eachText()).contains("HOGENOM, protein");
    assertThat(figure.select("path[fill=#dadada]")).isEmpty();
    assertThat(folder.report().select("figcaption").text()).contains("Protein pairs ran under LG,");
  }

  @Test
  void theReferencesLabelsAreWordsThatFitThePageAndMissEachOther() throws IOException {
    Elements figures = new Folder(Path.of("../results/reference")).report().select("figure svg");
    assertThat(figures).hasSizeGreaterThanOrEqualTo(20);
    for (Element figure : figures) {
      String[] view = figure.attr("viewBox").split(" ", -1);
      Rectangle2D page =
          new Rectangle2D.Double(0, 0, Double.parseDouble(view[2]), Double.parseDouble(view[3]));
      List<Rectangle2D> taken = new ArrayList<>();
      for (Element text : figure.select("text")) {
        Rectangle2D box = box(text);
        assertThat(page.contains(box)).as("%s is on the page", text).isTrue();
        assertThat(taken).as("%s", text).noneMatch(box::intersects);
        assertThat(Double.parseDouble(text.attr("font-size"))).as("%s", text).isGreaterThan(9);
        assertThat(text.text()).doesNotContainPattern("[a-z]_[a-z]+(_|$)|^(lvd|yule|beagle)");
        taken.add(box);
      }
    }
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
    assertThat(page.select("#figure-speedup-empirical .print text").eachText()).containsAll(names);
    for (String stem : List.of("speedup-empirical", "peers", "speedup-by-height")) {
      var svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(path.resolve("figures/" + stem + ".svg").toFile());
      assertThat(svg.getDocumentElement().getTextContent()).contains("<b>");
    }
    try (PDDocument pdf = Loader.loadPDF(path.resolve("figures/speedup-empirical.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("=SUM(A1)", "<b>", "Грибы");
    }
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
    Elements labels = page.select("#figure-speedup-empirical .print text:contains(start)");
    assertThat(labels.eachText()).hasSize(60).doesNotHaveDuplicates();
    assertThat(labels)
        .allMatch(
            label ->
                Double.parseDouble(label.attr("textLength")) < Double.parseDouble(label.attr("x")));
    assertThat(page.select("#figure-speedup-empirical figcaption").text())
        .contains("Only the 60 largest of 70");
    assertThat(page.select("#figure-peers .print path[fill=#0072b2]")).hasSize(2 * 70 + 1);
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

  private static Element last(Elements figure, String query) {
    Elements found = figure.select(query);
    return found.get(found.size() - 1);
  }

  private static double[] places(DoubleUnaryOperator place, double... values) {
    return Arrays.stream(values).map(place).toArray();
  }

  /** From the baseline to the top of the capitals. */
  private static Rectangle2D box(Element text) {
    double x = Double.parseDouble(text.attr("x"));
    double y = Double.parseDouble(text.attr("y"));
    double width = Double.parseDouble(text.attr("textLength"));
    double height = 0.75 * Double.parseDouble(text.attr("font-size"));
    double before = width * List.of("start", "middle", "end").indexOf(text.attr("text-anchor")) / 2;
    return text.hasAttr("transform")
        ? new Rectangle2D.Double(x - height, y + before - width, height, width)
        : new Rectangle2D.Double(x - before, y - height, width, height);
  }

  /** The vertical coordinates of a path of straight lines, from the top of the page down. */
  private static double[] heights(Element path) {
    return Pattern.compile(" ([0-9.]+)")
        .matcher(path.attr("d"))
        .results()
        .mapToDouble(y -> Double.parseDouble(y.group(1)))
        .sorted()
        .toArray();
  }
}
