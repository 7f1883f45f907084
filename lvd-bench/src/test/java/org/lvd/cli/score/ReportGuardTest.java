package org.lvd.cli.score;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Alignments;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.io.internal.ModelText;
import org.lvd.io.internal.TextFile;
import org.lvd.likelihood.Scorer;
import org.lvd.model.Model;

/** The guard on the recorded runs of IQ-TREE, RAxML and PhyML. */
class ReportGuardTest {
  private static final Path RUNS = Path.of("../lvd-core/src/test/resources/org/lvd/model/reports");

  private final StringWriter err = new StringWriter();

  private record Run(String report, String tree) {
    String text() {
      return TextFile.readAll(RUNS.resolve(report));
    }

    /** Reads a report as if the run's tree lay where its program writes it. */
    Model model(String text) {
      String source = report.startsWith("phyml") ? "data_phyml_stats.txt" : report;
      String whole = report.startsWith("iq") ? text + "\nTree in newick format:\n" + tree : text;
      return Model.of(
          ModelText.read(
              whole,
              source,
              name ->
                  name.matches("RAxML_(result|bestTree).*|data_phyml_tree.txt")
                      ? Optional.of(tree)
                      : Optional.of(RUNS.resolve(name))
                          .filter(Files::exists)
                          .map(TextFile::readAll)));
    }

    Alignment data() {
      boolean dna = model(text()).alphabets().contains(Alphabet.DNA);
      String file = report.contains("lack") ? "lack.phy" : dna ? "dna.phy" : "protein.phy";
      return Alignments.read(RUNS.resolve(file));
    }

    @Override
    public String toString() {
      return report;
    }
  }

  static Stream<Run> runs() throws IOException {
    return Files.readAllLines(RUNS.resolve("trees.txt"), ISO_8859_1).stream()
        .map(line -> line.split(" ", 2))
        .map(words -> new Run(words[0], words[1]))
        // This one ran on edited data.
        .filter(run -> !run.report().equals("phyml-nox.txt"));
  }

  private static Run run(String report) throws IOException {
    return runs().filter(run -> run.report().equals(report)).findFirst().orElseThrow();
  }

  private void check(Model model, String tree, Alignment data) {
    new ReportGuard(model, new Warnings(new PrintWriter(err, true))).check(Trees.parse(tree), data);
  }

  private static Alignment withASiteTwice(Alignment data) {
    double[] weights =
        IntStream.range(0, data.siteCount()).mapToDouble(at -> at == 0 ? 2 : 1).toArray();
    return data.withWeights(weights);
  }

  @ParameterizedTest
  @MethodSource("runs")
  void passesAnHonestRunAndCatchesOneSiteMore(Run run) {
    Model model = run.model(run.text());
    check(model, run.tree(), run.data());
    assertThat(err.toString()).isEmpty();
    assertThatThrownBy(() -> check(model, run.tree(), withASiteTwice(run.data())))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*(the run's own tree|its composite log-likelihood).*");
  }

  @Test
  void givesBothValuesForConstantSitesThatNoLogTellsOf() {
    Model model = Models.parseOrRead(TextFile.readAll(RUNS.resolve("iq-fconst.iqtree")));
    String tree = model.reportedRun().orElseThrow().tree().orElseThrow();
    assertThatThrownBy(() -> check(model, tree, Alignments.read(RUNS.resolve("dna.phy"))))
        .hasMessageMatching(".*lnL -1477\\.9332, but its model gives -9\\d\\d\\.\\d{4} .*");
  }

  @Test
  void allowsForAllThatTheLastFitOfASearchGains() throws IOException {
    Run run = run("RAxML_info.d");
    Model early = run.model(run.text().replaceFirst("alpha\\[0]: \\S+", "alpha[0]: 20"));
    double ours = Scorer.of(run.data(), early).score(Trees.parse(run.tree())).logLikelihood();
    assertThat(early.reportedRun().orElseThrow().logLikelihood().orElseThrow() - ours)
        .isGreaterThan(3);
    check(early, run.tree(), run.data());
    assertThatThrownBy(() -> check(early, run.tree(), withASiteTwice(run.data())))
        .isInstanceOf(InputException.class);
  }

  /** Only the log shows --gamma-median. */
  @Test
  void holdsABestModelFileToTheReportBesideItUnlessItWasEdited() throws IOException {
    Run run = run("iq-pmedian.iqtree");
    String name = "iq-pmedian.best_model.nex";
    String text = TextFile.readAll(RUNS.resolve(name));
    Map<String, String> files = new HashMap<>();
    files.put(run.report(), run.text() + "\nTree in newick format:\n" + run.tree());
    Function<String, Model> read =
        nex -> Model.of(ModelText.read(nex, name, file -> Optional.ofNullable(files.get(file))));
    assertThatThrownBy(() -> check(read.apply(text), run.tree(), run.data()))
        .hasMessageContaining("-901.1607");
    check(read.apply(text.replace("+G4{", "+G8{")), run.tree(), run.data());
    files.put("iq-pmedian.log", TextFile.readAll(RUNS.resolve("iq-pmedian.log")));
    check(read.apply(text), run.tree(), run.data());
  }

  @Test
  void knowsTheTreeUnderAnotherRootAndNoTreeWithOtherSplitsOrLengths() throws IOException {
    Run run = new Run("iq-gtr.iqtree", "(ant:1,bee:2,((cat:3,dog:4):5,(eel:6,fox:7):8):9);");
    Model model = run.model(run.text());
    Alignment data = run("iq-gtr.iqtree").data();
    String rerooted = "((fox:7,eel:6):2,((dog:4,cat:3):5,(bee:2,ant:1):9):6);";
    assertThatThrownBy(() -> check(model, rerooted, data)).isInstanceOf(InputException.class);
    for (String other :
        List.of(
            "(ant:1,cat:3,((bee:2,dog:4):5,(eel:6,fox:7):8):9);",
            "(ant:2,bee:1,((cat:3,dog:4):5,(eel:6,fox:7):8):9);",
            "(ant:1,bee:2,((cat:3,dog:4):5,eel:21):9);")) {
      check(model, other, data);
    }
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void onlyWarnsWhereTheTreeIsKnownByItsLengthAlone() throws IOException {
    Run run = run("RAxML_info.e");
    Model model = Models.parseOrRead(run.text());
    check(model, run.tree(), run.data());
    assertThat(err.toString()).isEmpty();
    check(model, run.tree(), withASiteTwice(run.data()));
    assertThat(err.toString()).contains("warning", "-900.7660", "another tree");
  }

  /** Rounding a value that was held, and not fitted, has an effect of the first order. */
  @Test
  void allowsWhatRoundingDoesOnALongAlignment() throws IOException {
    Run run = run("iq-given.iqtree");
    double[] weights = IntStream.range(0, 180).mapToDouble(site -> 1000).toArray();
    Alignment data = run.data().withWeights(weights);
    Model printed = run.model(run.text());
    Model exact = printed.reportedRun().orElseThrow().roundings().skip(2).findFirst().orElseThrow();
    double ours = Scorer.of(data, printed).score(Trees.parse(run.tree())).logLikelihood();
    double theirs = Scorer.of(data, exact).score(Trees.parse(run.tree())).logLikelihood();
    assertThat(Math.abs(ours - theirs)).isGreaterThan(3);
    check(run.model(run.text().replace("-962.8901", "" + theirs)), run.tree(), data);
    Model wrong = run.model(run.text().replace("-962.8901", "" + (theirs + 1000)));
    assertThatThrownBy(() -> check(wrong, run.tree(), data)).isInstanceOf(InputException.class);
  }
}
