package org.lvd.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViolinLegendTest {
  @ParameterizedTest
  @CsvSource({
    "speedup-by-height, Median, false",
    "speedup-by-height, Quartiles, true",
    "speedup-by-height, No gain, false",
    "speedup-empirical, Median, true",
    "speedup-empirical, Quartiles, false",
    "speedup-empirical, No gain, true"
  })
  void aKeyRunsAsItsMarkDoes(String stem, String name, boolean upright, @TempDir Path path)
      throws IOException {
    Elements figure =
        new Folder(path)
            .numbered("sweep", Folder.SWEEP, "replicate", rows("yule,100,1000,0.1,%s,3,2"))
            .numbered("empirical", Folder.EMPIRICAL, "dataset", rows("flu,200,%s,3,2,JC"))
            .figure(stem);
    Element key = figure.select("text:matchesOwn(^" + name + "$)").first().previousElementSibling();
    Element mark =
        figure
            .select(
                "path[stroke=%s][stroke-width=%s]"
                    .formatted(key.attr("stroke"), key.attr("stroke-width")))
            .last();
    assertThat(mark).isNotSameAs(key);
    assertThat(List.of(isUpright(key), isUpright(mark))).containsOnly(upright);
  }

  private static List<String> rows(String template) {
    return IntStream.rangeClosed(1, 20).mapToObj(template::formatted).toList();
  }

  private static boolean isUpright(Element line) {
    String[] coordinates = line.attr("d").substring(1).split("[L ]", -1);
    return coordinates[0].equals(coordinates[2]);
  }
}
