package org.lvd.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.bench.datasets.Pairs;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.workload.Contender;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Measures;
import org.lvd.bench.workload.Script;
import org.lvd.bench.workload.Simulated;
import org.lvd.bench.workload.Variant;
import org.lvd.cli.LvdCommand;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.sim.Shape;

class PeersTest {
  private static final List<String> LATER_COLUMNS =
      List.of(
          "neighbour_edit_seconds",
          "nni_seconds",
          "spr_seconds",
          "gradient_seconds",
          "fit_seconds",
          "fit_lnl",
          "branch_fits_seconds",
          "far_fit_seconds",
          "regrafts_seconds");

  @TempDir Path folder;
  private Path data;
  private Path table;
  private final StringWriter printed = new StringWriter();
  private final PrintWriter out = new PrintWriter(printed);

  @BeforeEach
  void writePair() throws IOException {
    data = Files.createDirectory(folder.resolve("data"));
    table = folder.resolve("out/peers.csv");
    Files.writeString(data.resolve("star.nwk"), "(a:0.1,b:0.1,c:0.1);");
    Files.writeString(data.resolve("star.fasta"), ">a\nAC\n>b\nAC\n>c\nAC\n");
  }

  private int lvdPeers(String... options) {
    List<String> words = new ArrayList<>(List.of("peers", data.toString(), "--seconds", "0.01"));
    words.addAll(List.of("--out", table.getParent().toString()));
    words.addAll(List.of(options));
    return LvdCommand.run(out, out, words.toArray(String[]::new));
  }

  private boolean runAgainst(Peer peer) {
    PeersSettings settings =
        new PeersSettings(
            EnumSet.allOf(EngineName.class),
            List.of(1),
            Optional.empty(),
            Optional.empty(),
            Measures.ALL,
            0.01,
            1);
    List<Entry> entries = List.of(new Entry(EngineName.LVD, 1), new Entry(EngineName.LIBPLL, 1));
    Field field = new Field(entries, Map.of(EngineName.LIBPLL, peer), List.of());
    try (ResultFolder results = ResultFolder.open(table.getParent(), "test")) {
      return new Peers(settings, field).run(Pairs.find(data), results, out, out);
    }
  }

  /** Two constant sites on a star under JC69 have a closed form. */
  @Test
  void everyEngineReportsTheValueAtTheTreesOwnLengths() throws IOException {
    assertThat(lvdPeers("--model", "JC", "--threads", "1,2")).isZero();
    double change = -Math.expm1(-0.4 / 3) / 4;
    double expected = 2 * Math.log((Math.pow(1 - 3 * change, 3) + 3 * Math.pow(change, 3)) / 4);
    List<String> lines = Files.readAllLines(table);
    assertThat(lines.get(0))
        .startsWith("dataset,engine,threads,setup_seconds,full_seconds,edit_seconds,lnl")
        .endsWith(",model," + String.join(",", LATER_COLUMNS));
    assertThat(lines.get(2)).startsWith("star,lvd,2,");
    for (String line : lines.subList(1, lines.size())) {
      assertThat(Double.parseDouble(line.split(",", -1)[6])).isCloseTo(expected, within(1e-12));
    }
    assertThat(printed.toString()).contains("libpll2 is absent", "--libpll2 PREFIX");
  }

  @Test
  void resumesWithoutTimingAgainAndRefusesOtherSettings() throws IOException {
    assertThat(lvdPeers("--engines", "lvd")).isZero();
    String first = Files.readString(table);
    assertThat(lvdPeers("--engines", "lvd")).isZero();
    assertThat(lvdPeers("--engines", "lvd", "--model", "JC")).isEqualTo(2);
    assertThat(table).hasContent(first);
  }

  /** Release 1.0.0 lacks nine columns, and 1.1.0 three. */
  @ParameterizedTest
  @ValueSource(ints = {9, 3})
  void aFolderFromAnEarlierReleaseResumesAndIsSaidToLackLaterMeasures(int lacks)
      throws IOException {
    List<String> lacking =
        LATER_COLUMNS.subList(LATER_COLUMNS.size() - lacks, LATER_COLUMNS.size());
    assertThat(lvdPeers("--engines", "lvd")).isZero();
    List<String> old =
        Files.readAllLines(table).stream()
            .map(line -> line.replaceFirst("(,[^,]*){" + lacks + "}$", ""))
            .toList();
    Files.write(table, old);
    Path runFile = table.resolveSibling("run.json");
    Files.writeString(
        runFile,
        Files.readString(runFile).replaceAll(",\\s*\"(" + String.join("|", lacking) + ")\"", ""));

    assertThat(lvdPeers("--engines", "lvd")).as(printed::toString).isZero();

    assertThat(Files.readAllLines(table).get(1)).startsWith(old.get(1));
    assertThat(printed.toString()).contains("1 row(s) have no " + lacking.get(0));
  }

  @Test
  void timesOnlyTheChosenMeasuresAndLeavesTheOthersEmpty() throws IOException {
    assertThat(lvdPeers("--engines", "lvd", "--measures", "neighbour-edit")).isZero();
    String[] row = Files.readAllLines(table).get(1).split(",", -1);
    assertThat(List.of(row[4], row[5])).containsOnly("");
    assertThat(Double.parseDouble(row[row.length - LATER_COLUMNS.size()])).isPositive();
    assertThat(lvdPeers("--engines", "lvd")).isEqualTo(2);
    assertThat(lvdPeers("--measures", "all")).isEqualTo(2);
    assertThat(printed.toString())
        .contains(
            "'measures'",
            "[full, edit, neighbour-edit, nni, spr, branch-fits, far-fit, regrafts, gradient]");
  }

  private void writeQuintet() throws IOException {
    Files.delete(data.resolve("star.nwk"));
    Files.delete(data.resolve("star.fasta"));
    Simulated five = Simulated.of(Shape.YULE, 5, 300, 0.3, Engine.DNA_MODEL, 1);
    Trees.write(five.tree(), data.resolve("five.nwk"));
    Alignments.writeFasta(five.alignment(), data.resolve("five.fasta"));
  }

  private List<Map<String, String>> rows() throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(Files.readString(table), format)) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  @Test
  void anEngineHasATimeForJustTheMeasuresThatItHas() throws IOException {
    writeQuintet();
    assertThat(lvdPeers()).as(printed::toString).isZero();
    Map<String, String> empty =
        Map.of("lvd", "fit_.*", "libpll", "(fit|gradient)_.*", "beagle", "(?!neighbour).*");
    assertThat(rows())
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(LATER_COLUMNS.stream().filter(column -> "".equals(row.get(column))))
                    .isEqualTo(
                        LATER_COLUMNS.stream()
                            .filter(
                                column -> column.matches(empty.getOrDefault(row.get("engine"), "")))
                            .toList()));
    assertThat(printed.toString()).doesNotContain("have no", "iqtree");
  }

  @Test
  void aPeerThatGoesWrongOnlyAtTheLastEditFailsTheRunAndLeavesNoRow() throws IOException {
    assertThat(runAgainst((problem, scaling) -> withWrongLastEdit(problem))).isFalse();
    assertThat(printed.toString())
        .contains(
            "star: DISAGREEMENT: libpll and lvd", "after step 1040 of the measure neighbour-edit");
    assertThat(Files.readAllLines(table)).hasSize(1);
  }

  private static Contender withWrongLastEdit(Problem problem) {
    List<Script.Action> actions =
        new ArrayList<>(problem.upTo(Measure.NEIGHBOUR_EDIT).script().actions());
    actions.set(
        actions.size() - 1, new Script.Action(Measure.NEIGHBOUR_EDIT, new Script.Edit(0, 5), true));
    Script wrong = new Script(actions);
    return new Engine(
        problem.tree(),
        problem.alignment(),
        problem.model(),
        new Engine.Setting(Variant.LVD, 1),
        wrong);
  }

  @Test
  void goesOnPastAFailingPeerAndAnUnusablePair() throws IOException {
    Files.writeString(data.resolve("broken.nwk"), "(a:0.1,");
    Files.writeString(data.resolve("broken.fasta"), ">a\nAC\n");
    Peer failing =
        (problem, scaling) -> {
          throw new PeerException("out of memory");
        };
    assertThat(runAgainst(failing)).isTrue();
    assertThat(printed.toString()).contains("broken: skipped", "libpll is left out: out of memory");
    assertThat(Files.readAllLines(table)).hasSize(2);
  }

  @Test
  void aPeerIsLeftOutUnderAMixture() {
    Part mixed =
        Problem.of(
                Trees.read(data.resolve("star.nwk")),
                Alignments.read(data.resolve("star.fasta")),
                Model.parse("MIX{JC:1:0.5,K80{4}:1:0.5}"),
                Measures.ALL,
                1)
            .parts()
            .get(0);
    assertThatThrownBy(mixed::checkSuitsPeers).hasMessageContaining("under one matrix");
  }

  @Test
  void refusesBadOptionsBeforeWritingAnything() {
    assertThat(lvdPeers("--threads", "0")).isEqualTo(2);
    assertThat(lvdPeers("--engines", "libpll2")).isEqualTo(2);
    assertThat(lvdPeers("--measures", "fit")).isEqualTo(2);
    assertThat(lvdPeers("--engines", "libpll2", "--libpll2", data.toString())).isEqualTo(2);
    assertThat(printed.toString())
        .contains(
            "--threads", "lvd peers fit", "no engine can run", "holds no include/libpll/pll.h");
    assertThat(table.getParent()).doesNotExist();
  }

  @Test
  void ratiosAreGeometricMeansOverTheSetsThatBothEnginesRan() {
    new Ratios(
            List.of(
                row("x", "lvd", 1),
                row("x", "beagle", 2),
                row("y", "lvd", 10),
                row("y", "beagle", 80),
                row("z", "lvd", 1000)),
            Measures.ALL.upTo(Measure.NEIGHBOUR_EDIT))
        .print(out);
    assertThat(printed.toString())
        .containsPattern("lvd +beagle\\Rsets +3 +2\\R")
        .containsPattern("\\Rfull +1.00 .1.00. +4.00 .2.00.\\R")
        .containsPattern("neighbour-edit +- +-")
        .contains("5 row(s) have no neighbour_edit_seconds");
  }

  private static Map<String, String> row(String dataset, String engine, int seconds) {
    String time = Integer.toString(seconds);
    return Map.of(
        "dataset",
        dataset,
        "engine",
        engine,
        "threads",
        "1",
        "setup_seconds",
        "1",
        "full_seconds",
        time,
        "edit_seconds",
        time,
        "neighbour_edit_seconds",
        "");
  }
}
