package org.lvd.cli.search.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alphabet;
import org.lvd.cli.search.page.Summary.Candidate;
import org.lvd.cli.search.page.Summary.Measure;
import org.lvd.io.Trees;
import org.lvd.tree.Phylogeny;

final class SearchPageTest {
  private static final double NONE = Double.NaN;
  private static final Phylogeny FIVE =
      Trees.parse("(((a:0.1,b:0.2):0.1,c:0.1):0.1,d:0.05,e:0.3);");

  /** The text fills every place that a user can. */
  private static Document page(
      Phylogeny tree, Map<Measure, double[]> supports, String text, boolean isComplete)
      throws IOException {
    List<Candidate> models =
        List.of(
            new Candidate("all", text, -10, 3, 30, 26, 27),
            new Candidate("all", "JC", -15, 2, 37.5, 34, Double.POSITIVE_INFINITY));
    List<Double> course = List.of(Double.NEGATIVE_INFINITY, -20.0, -25.0, -10.0);
    return Jsoup.parse(
        SearchPage.of(
            new Summary(
                text,
                "1.0",
                9,
                Set.of(Alphabet.DNA),
                4,
                tree,
                List.of(text),
                -10,
                text,
                text,
                models,
                "normal",
                1,
                isComplete,
                supports,
                100,
                course,
                List.of(text))));
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.attr(attribute));
  }

  @Test
  void tipsLieAtTheirDepthsByTheScaleBar() throws IOException {
    Document page = page(FIVE, Map.of(), "x", true);
    Map<String, Double> places =
        page.select(".tip").stream()
            .collect(Collectors.toMap(Element::text, tip -> number(tip, "x")));
    String[] bar = page.expectFirst(".scale path").attr("d").split("[M Hm]", -1);

    assertThat(page.select(".tip").eachText()).containsExactly("d", "e", "c", "a", "b");
    assertThat(page.expectFirst(".scale text").text()).isEqualTo("0.1 substitutions per site");
    double tenth = Double.parseDouble(bar[4]) - Double.parseDouble(bar[1]);
    assertThat(places.get("b") - places.get("c")).isCloseTo(2 * tenth, within(0.3));
    assertThat(places.get("e") - places.get("d")).isCloseTo(2.5 * tenth, within(0.3));
  }

  @Test
  void supportsStandAtTheirNodesAndAreNeverRoundedUp() throws IOException {
    Map<Measure, double[]> supports =
        Map.of(
            Measure.ABAYES, new double[] {NONE, NONE, NONE, NONE, NONE, 1, 0.9499},
            Measure.SH_ALRT, new double[] {NONE, NONE, NONE, NONE, NONE, 0.8, 0.57});
    Document page = page(FIVE, supports, "x", true);

    assertThat(page.select(".tip, .weak, .strong").eachText())
        .containsExactly("d", "e", "c", "57/0.94", "a", "80/1.00", "b");
    assertThat(page.select(".strong").eachText()).containsExactly("80/1.00");
    assertThat(page.expectFirst("#tree .caption").text()).contains("SH-aLRT (%) / aBayes");
  }

  @Test
  void onlyABranchWithNeitherLengthNorSupportLacksALabel() throws IOException {
    Phylogeny tree = Trees.parse("((a:1,b:1):1e-6,(c:1,d:1):1e-6,(e:1,f:1):1);");
    double[] values = {NONE, NONE, NONE, NONE, NONE, NONE, 0, 0.6, 0.1};

    assertThat(page(tree, Map.of(Measure.SH_ALRT, values), "x", true).select(".weak").eachText())
        .containsExactly("60", "10");
  }

  @Test
  void theMethodsCiteWhatWasUsedAndListWhatTheyCite() throws IOException {
    Map<Measure, String> authors =
        Map.of(
            Measure.SH_ALRT,
            "Guindon",
            Measure.ABAYES,
            "Anisimova",
            Measure.FELSENSTEIN,
            "1985",
            Measure.TRANSFER,
            "Lemoine");
    for (Measure used : Measure.values()) {
      Document page = page(FIVE, Map.of(used, new double[7]), "x", true);
      String methods = page.expectFirst("#methods p").text();

      assertThat(methods).contains(authors.get(used));
      assertThat(methods.contains("Lemoine")).isEqualTo(used == Measure.TRANSFER);
      assertThat(page.select("#references li").eachText())
          .hasSize(methods.split("(19|20)\\d\\d\\)").length - 1)
          .allSatisfy(entry -> assertThat(methods).contains(entry.split(" ", 2)[0]));
    }
  }

  @Test
  void showsTheModelsAndTheBestSoFar() throws IOException {
    Document page = page(FIVE, Map.of(), "K80", true);

    assertThat(page.select("tbody tr").eachText())
        .containsExactly("K80 −10.00 3 30.00 0.00 26.00 27.00", "JC −15.00 2 37.50 7.50 34.00 –");
    assertThat(page.select("circle").eachAttr("cy")).containsExactly("120.0", "180.0", "0.0");
    assertThat(page.expectFirst(".best").attr("d")).isEqualTo("M160.0 120.0H320.0V120.0H480.0V0.0");
    assertThat(page.select(".unfinished")).isEmpty();
  }

  @Test
  void anUnfinishedRunSaysSoInItsMethodsToo() throws IOException {
    Document page = page(FIVE, Map.of(), "x", false);

    assertThat(page.select(".unfinished")).hasSize(1);
    assertThat(page.expectFirst("#methods p").text()).contains("stopped");
  }

  @Test
  void namesStayTextAndNothingIsFetched() throws IOException {
    String name = "</text></svg></title><script>alert(\"é&amp;\")</script><img src=x>${1+1}";
    Document page = page(Trees.parse("('" + name + "':0,b:0);"), Map.of(), name, true);

    assertThat(page.select(".tip").eachText()).containsExactly(name, "b");
    assertThat(page.title()).endsWith(name);
    assertThat(page.select("script, [src], link, [href]:not([href^=#])")).isEmpty();
    assertThat(page.html()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void drawsACaterpillarOfTwentyThousandTips() throws IOException {
    String ladder =
        IntStream.range(1, 20_000)
            .mapToObj(tip -> ",t" + tip + ":1):1")
            .collect(Collectors.joining());
    Document page =
        page(Trees.parse("(".repeat(19_999) + "t0:1" + ladder + ";"), Map.of(), "x", true);

    assertThat(page.select(".tip")).hasSize(20_000);
    assertThat(page.select("#tree path").eachAttr("d")).allMatch(path -> path.length() < 1000);
  }
}
