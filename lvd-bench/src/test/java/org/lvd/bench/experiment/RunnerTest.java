package org.lvd.bench.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.timing.Disagreement;
import org.lvd.bench.timing.PairedTimer;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;

class RunnerTest {
  @TempDir Path folder;

  /** Runs a, b and c, where b's value comes from the argument. */
  private List<String> complete(DoubleSupplier b) {
    List<Run> runs =
        Stream.of("a", "b", "c")
            .map(
                name ->
                    new Run(
                        List.of("set", name),
                        new Estimate(1, 1),
                        () ->
                            List.of(List.of("set", name, name.equals("b") ? b.getAsDouble() : 1))))
            .toList();
    List<Layout> tables =
        List.of(
            Layout.of("values", "collection,dataset,value", "collection,dataset"), Schema.SKIPPED);
    try (ResultFolder results = ResultFolder.open(folder, "lvd values")) {
      return Runner.complete(
              new Experiment("values", tables, Map.of(), Naming.DATASET, runs),
              results,
              new PrintWriter(new StringWriter()))
          .undone();
    }
  }

  private void assertRows(String... rows) {
    assertThat(folder.resolve("values.csv"))
        .hasContent("collection,dataset,value\n" + String.join("\n", rows));
    assertThat(folder.resolve("skipped.csv")).hasContent("collection,dataset,reason");
  }

  @Test
  void aRunThatOutgrowsTheHeapIsLeftForLater() {
    DoubleSupplier tooLarge =
        () -> {
          throw new OutOfMemoryError();
        };
    assertThat(complete(tooLarge)).singleElement().asString().contains("out of memory", "set/b");
    assertRows("set,a,1", "set,c,1");
    assertThat(complete(() -> 2)).isEmpty();
    assertRows("set,a,1", "set,c,1", "set,b,2");
  }

  @Test
  void aDisagreementStopsEverythingAndNamesTheRun() {
    assertThatThrownBy(
            () -> complete(() -> PairedTimer.create().time(() -> -1, () -> -2, true).ratio()))
        .isInstanceOf(Disagreement.class)
        .hasMessageContaining("stopped at set/b");
    assertRows("set,a,1");
  }
}
