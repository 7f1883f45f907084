package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Alignments;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.tree.Phylogeny;

/** Reports of real runs give the log-likelihoods that their programs printed. */
class ReportsTest {
  private final Path folder;

  ReportsTest(@TempDir Path folder) {
    this.folder = folder;
  }

  /** The tolerance allows for the digits that each program prints. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          iq-gtr.iqtree, dna, -900.7559, 0.001
          iq-median.iqtree, dna, -903.8461, 0.001
          iq-free.iqtree, dna, -901.4726, 0.001
          iq-jc.iqtree, dna, -935.4608, 0.001
          iq-given.iqtree, dna, -962.8901, 0.001
          iq-code.iqtree, dna, -900.9009, 0.001
          iq-finder.iqtree, dna, -903.8221, 0.001
          iq-lg.iqtree, protein, -858.6175, 0.001
          iq-wagf.iqtree, protein, -816.4709, 0.001
          iq-fq.iqtree, protein, -840.1200, 0.001
          iq-fu.iqtree, protein, -868.1766, 0.001
          iq-gtr20.iqtree, protein, -726.1252, 0.001
          iq-p.iqtree, dna, -901.0433, 0.001
          iq-q.iqtree, dna, -901.0964, 0.001
          iq-pmedian.iqtree, dna, -901.1607, 0.001
          iq-gap.iqtree, dna, -718.6082, 0.001
          iq-link.iqtree, dna, -900.2283, 0.001
          iq-merge.iqtree, dna, -903.8221, 0.001
          iq-pp.iqtree, protein, -812.9610, 0.001
          RAxML_info.e, dna, -900.766048, 0.0001
          RAxML_info.i, dna, -900.772126, 0.0001
          RAxML_info.median, dna, -900.767917, 0.0001
          RAxML_info.a, dna, -900.766048, 0.0001
          RAxML_info.acat, dna, -900.766042, 0.0001
          RAxML_info.eV, dna, -915.984183, 0.0001
          RAxML_info.q, dna, -893.431368, 0.0001
          RAxML_info.pq, protein, -836.133421, 0.0001
          RAxML_info.auto, protein, -803.897621, 0.0001
          RAxML_info.stmt, protein, -877.062087, 0.0003
          RAxML_info.oldi, dna, -900.781249, 0.0001
          phyml-gtr.txt, dna, -900.78185, 0.0003
          phyml-hky.txt, dna, -903.82207, 0.0003
          phyml-k80.txt, dna, -926.57015, 0.0003
          phyml-jc.txt, dna, -919.20152, 0.0003
          phyml-f84.txt, dna, -903.82207, 0.0003
          phyml-tn.txt, dna, -903.20007, 0.0003
          phyml-custom.txt, dna, -903.20003, 0.0003
          phyml-freei.txt, dna, -903.86237, 0.0003
          phyml-median.txt, dna, -903.84614, 0.0003
          phyml-lg.txt, protein, -823.00263, 0.0003
          phyml-mCpREV.txt, protein, -864.1255, 0.0003
          phyml-vt.txt, protein, -842.04816, 0.0003
          """)
  void givesTheProgramsOwnValue(String report, String data, double theirs, double tolerance) {
    assertThat(Runs.logLikelihood(Runs.tree(report), Runs.data(data), Runs.model(report)))
        .isCloseTo(theirs, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"iq-p, -901.0433", "iq-pmedian, -901.1607", "iq-gap, -718.6082"})
  void aBestModelFileTakesOptionsFromItsRun(String run, double theirs) {
    Model model = Runs.model(run + ".best_model.nex");
    assertThat(Runs.logLikelihood(Runs.tree(run + ".iqtree"), Runs.data("dna"), model))
        .isCloseTo(theirs, within(1e-4));
  }

  @Test
  void phymlPutsAFloorUnderCountedFrequencies() throws IOException {
    Path data =
        Files.writeString(folder.resolve("data"), Runs.text("protein.phy").replace('W', 'A'));
    String run = "phyml-nox.txt";
    assertThat(Runs.logLikelihood(Runs.tree(run), Alignments.read(data), Runs.model(run)))
        .isCloseTo(-804.74026, within(3e-4));
  }

  /** No program's value checks these, since RAxML fits once more after printing them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d | GTR{2.865082/6.61578/3.013505/2.545091/4.87573/1}+FU{0.271/0.199/0.207/0.323}+G4m{0.737746}
          dN | /4.171978/1}+FU{0.271/0.199/0.207/0.323}+IU{0.243797}+G4m{2.259177}
          dx | +FU{0.270721/0.191244/0.217544/0.320491}+G4m{0.731298}
          dk | GTR{1/2.299464/1/1/2.299464/1}+FE+G4m{0.751514}
          dlg | LG+G4m{0.246756}
          dauto | PMB+FC+G4m{0.324264}
          dq | +FU{0.288/0.159/0.231/0.322}+G4m{0.728203}, two = 91-180
          """)
  void aRaxmlSearchGivesItsLastValuesWithAWarning(String run, String end) {
    Model model = Runs.model("RAxML_info." + run);
    assertThat(model.toString()).endsWith(end);
    assertNotice(model, Notice.Level.WARNING, "before its last round");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          iq-gtr.iqtree | WARNING | four digits, so the log-likelihood may differ a little from its -900.7559
          iq-q.iqtree | NOTE | --gamma-median
          iq-q.best_model.nex | NOTE | -Q or --gamma-median
          RAxML_info.e | NOTE | six decimals
          phyml-gtr.txt | WARNING | three decimals
          phyml-f84.txt | NOTE | computes HKY when asked for F84
          """)
  void saysWhatIsRoundedOrAssumed(String file, Notice.Level level, String message) {
    assertNotice(Runs.model(file), level, message);
  }

  @Test
  void saysNothingWhereAllIsKnown() {
    assertThat(Runs.model("iq-jc.iqtree").notices()).isEmpty();
    assertThat(Runs.model("iq-p.best_model.nex").notices()).isEmpty();
  }

  private static void assertNotice(Model model, Notice.Level level, String message) {
    assertThat(model.notices())
        .anyMatch(notice -> notice.level() == level && notice.message().contains(message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          iq-unlinked.iqtree | -Q
          iq-unlinked.best_model.nex | -Q
          iq-lie.iqtree | Lie-Markov
          iq-unrest.iqtree | non-reversible
          iq-mix.iqtree | mixture
          iq-h.iqtree | mixture
          iq-p.log | give the .iqtree
          RAxML_info.M | -M
          RAxML_info.cat | CAT
          RAxML_info.ecat | CAT
          RAxML_info.b | no fitted values
          RAxML_info.lg4 | mixture
          """)
  void refusesRunsThatOneModelCannotHold(String file, String cause) {
    assertThatThrownBy(() -> Runs.model(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file, cause);
  }

  @Test
  void refusesFrequenciesThatPhymlFittedAndDidNotPrint() {
    assertThatThrownBy(() -> Runs.model("phyml-fo.txt").boundTo(Runs.data("protein")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("phyml-fo.txt", "omits the frequencies");
  }

  private static double[] frequencies(Model model, Alignment data) {
    SubstitutionModel matrix = model.partitions(data).get(0).siteModel().substitution();
    return IntStream.range(0, matrix.stateCount()).mapToDouble(matrix::frequency).toArray();
  }

  @Test
  void aRecountOnlyAddsDigits() {
    Model model = Runs.model("iq-gtr.iqtree");
    Alignment data = Runs.data("dna");
    // RAxML_info.e has these.
    assertThat(frequencies(model, data))
        .containsExactly(new double[] {0.270833, 0.199287, 0.206765, 0.323115}, within(5e-7));
    double[] printed = {0.2708, 0.1993, 0.2068, 0.3231};
    assertThat(frequencies(model, data.selectRows(new int[] {0, 1, 2})))
        .containsExactly(printed, within(1e-15));
    assertThat(model.siteModels(1).get(0).substitution().frequency(0))
        .isCloseTo(printed[0], within(1e-15));
  }

  @Test
  void aFrequencyPrintedAsZeroIsRecountedOnlyInItsOwnAlignment() {
    String report =
        edited("iq-gtr.iqtree", "(?s)0.2708(.*)0.1993(.*)0.2068(.*)0.3231", "1$10$20$30");
    Model model = Models.parseOrRead(report);
    List<String> names = List.of("one");
    assertThat(
            frequencies(
                model, Alignment.of(Alphabet.DNA, names, List.of("C" + "A".repeat(39_999))))[1])
        .isCloseTo(1 / 40_000.0, within(1e-15));
    assertThatThrownBy(() -> model.partitions(Runs.data("dna")))
        .hasMessageContainingAll("another alignment", "C is 0");
  }

  @Test
  void aRunWithSiteWeightsNeedsThem() {
    Model model = Models.parseOrRead(edited("RAxML_info.e", " -f e", " -a weights.txt -f e"));
    Alignment data = Runs.data("dna");
    assertThatThrownBy(() -> model.boundTo(data)).hasMessageContainingAll("-a", "WTSET");
    double[] twice = new double[data.siteCount()];
    Arrays.fill(twice, 2);
    assertThat(Runs.logLikelihood(Runs.tree("RAxML_info.e"), data.withWeights(twice), model))
        .isCloseTo(2 * -900.766048, within(2e-4));
  }

  @Test
  void aRunWithAddedConstantSitesNeedsThem() {
    Model model = Runs.model("iq-fconst.iqtree");
    Alignment data = Runs.data("dna");
    assertThatThrownBy(() -> model.boundTo(data)).hasMessageContainingAll("-fconst", "510", "180");
    assertNotice(
        Models.parseOrRead(Runs.text("iq-fconst.iqtree")).boundTo(data),
        Notice.Level.WARNING,
        "510 sites");
    String added = "A".repeat(100) + "C".repeat(50) + "G".repeat(60) + "T".repeat(120);
    List<String> rows =
        IntStream.range(0, data.rowCount()).mapToObj(row -> data.sequence(row) + added).toList();
    Phylogeny tree = Trees.parse(model.reportedRun().orElseThrow().tree().orElseThrow());
    assertThat(Runs.logLikelihood(tree, Alignment.of(Alphabet.DNA, data.names(), rows), model))
        .isCloseTo(-1477.9332, within(1e-3));
  }

  /** Two taxa lack the first part of this run. */
  @Test
  void scalersComeFromTheRunAndNotFromAnotherTree() {
    Model model = Runs.model("iq-lack.best_model.nex");
    Model alone = Models.parseOrRead(Runs.text("iq-lack.best_model.nex"));
    Alignment data = Runs.data("lack");
    Phylogeny own = Runs.tree("iq-lack.iqtree");
    Phylogeny bare = own.withBranchLengths(new double[own.edgeCount()]);
    for (Model scaled : List.of(model, model.scaledOn(bare, data), alone.scaledOn(own, data))) {
      assertThat(TreeLikelihood.of(own, data, scaled).logLikelihood())
          .isCloseTo(-783.0403, within(1e-4));
    }
    assertThat(alone.hasScalersOn(bare, data)).isFalse();
    assertThatThrownBy(() -> alone.scaledOn(bare, data))
        .hasMessageContainingAll(".iqtree", ".treefile");
    assertThatThrownBy(() -> alone.boundTo(data)).hasMessageContaining("scaledOn");
  }

  /** Each edit gives the form that the source of another version, or another option, prints. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          iq-median.iqtree | Relative rates are.* | '' | +G4a{0.7371}
          iq-lg.iqtree | Relative rates are.* | '' | +G4m{0.26}
          iq-lg.iqtree | \\z | --alisim simulated_MSA -t t -m "LG+G4{0.260012}" --length 90 | LG+G4m{0.260012}
          iq-free.iqtree | \\z | --alisim s -m "TIM2{2.10531,4.60652,3.25323}+FO{1,2,3,4}+I{0.180512}+I{0.180512}+R2{0.4,0.5,0.3,2}" | TIM2uf{2.10531/4.60652/1/3.25323}+FU{1/2/3/4}+IU{0.180512}+R2{0.5/2}{0.4/0.3}
          iq-free.iqtree | \\+I\\+R2 | +I+I+R2 | +IU{0.1805}+R2{0.4544/2.06}{0.4286/0.3908}
          iq-wagf.iqtree | (?s)0.0558(.*?)0.0192 | 0.0750$10.0000 | WAG+FU{0.075/
          phyml-tn.txt | 3.3.3:3.3.20220408-3 | 20120412 | TN93{1/2.416424/1.694862}
          phyml-tn.txt | 3.3.3:3.3.20220408-3 | v3.0 | TN93{1/2.416424/1.694862}
          phyml-tn.txt | 20220408 | 20190909 | HKY{1/2.055643}
          phyml-gtr.txt | (?s)classes(.*?1.065).*(\\n. Proportion) | categories$1$2 | +IU{0.094}+G4m{1.065}
          phyml-gtr.txt | (?s)Yes.*(\\n. Proportion) | No$1 | 0.32312}+IU{0.094}
          phyml-freei.txt | (?s)FreeRate(.*?)Yes(.*?)freq=(.*?)freq= | Discrete gamma$1No$2prop=$3prop= | +R2{1.99801/0.36125}
          RAxML_info.e | Tree-Length | Branch length scaler | +G4m{0.797715}+BU{1.53
          RAxML_info.dlg | Using fixed base frequencies | Fixed Base Frequencies: | LG+G4m
          RAxML_info.dlg | (?s)Using fixed base frequencies(.*)Base freq | Empirical Base Frequencies:$1 | LG+FC+G4m
          RAxML_info.dlg | Matrix: LG | Matrix: CPREV | cpREV+FU{0.076/0.062/0.041/
          RAxML_info.d | Base frequencies.* | '' | +FC+G4m
          """)
  void readsOtherVersions(String file, String from, String to, String expected) {
    assertThat(Models.parseOrRead(edited(file, from, to)).toString()).contains(expected);
  }

  @Test
  void olderPhymlComputesF84() {
    Model model = Models.parseOrRead(edited("phyml-f84.txt", "3.3.3:3.3.20220408-3", "20120412"));
    String[] ratios = model.toString().split("[/}]", -1);
    double purines = Double.parseDouble(ratios[1]);
    double pyrimidines = Double.parseDouble(ratios[2]);
    assertThat((purines + pyrimidines) / 2).isCloseTo(2.448726, within(1e-12));
    assertThat((purines - 1) * (0.27083 + 0.20676))
        .isCloseTo((pyrimidines - 1) * (0.19929 + 0.32312), within(1e-12));
  }

  @Test
  void newerPhymlPrintsProteinFrequencies() {
    String printed = ". Amino-acid frequencies\n- f(Ala)= 0.24" + " f(Arg)= 0.04".repeat(19) + "\n";
    assertThat(Models.parseOrRead(Runs.text("phyml-lg.txt") + printed))
        .hasToString("LG+FU{0.24" + "/0.04".repeat(19) + "}+G4m{0.23}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          iq-gtr.iqtree | 0.7916 | 0,7916 | '0,7916' is not a number
          iq-gtr.iqtree | (?s)Gamma shape.* | "" | the gamma shape
          iq-gtr.iqtree | C-T.* | "" | 5 substitution rates
          iq-gtr.iqtree | 0.2708 | 0.5708 | do not add up
          iq-gtr.iqtree | \\+G4 | +G4+ASC_INF | ascertainment
          iq-gtr.iqtree | \\+G4 | +G4+E | '+E' is not supported
          iq-gtr.iqtree | nucleotide | codon | codon model
          iq-gtr.iqtree | nucleotide | binary | binary data
          iq-lg.iqtree | \\(model\\) | (site specific frequencies) | mixture
          iq-p.iqtree | Partition file.* | "" | .best_model.nex
          phyml-lg.txt | . Composite.* | "" | write the model as 'LG+G4m{0.23}' after -f m
          phyml-lg.txt | \\bLG\\b | MtArt | write the model as 'mtART+G4m{0.23}'
          RAxML_info.q | 8.2.12 | 8.1.22 | before version 8.1.23
          phyml-gtr.txt | (?s).+ | $0$0 | 2 fits
          phyml-gtr.txt | . Parsimony | . Integrated length (IL) model: yes | --il
          RAxML_info.i | invar: .* | "" | proportion of invariant
          RAxML_info.q | (?s)Model Parameters of Partition 1.* | "" | each of its 2 partitions
          RAxML_info.q | -q d.part | -q absent.part | put 'absent.part' beside it
          RAxML_info.e | DataType: DNA | DataType: BINARY/MORPHOLOGICAL | binary data
          RAxML_info.e | -m GTR | -m ASC_GTR | ascertainment
          """)
  void refusesWhatItCannotReadWhole(String file, String from, String to, String cause) {
    String text = edited(file, from, to);
    assertThatThrownBy(() -> Models.parseOrRead(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static String edited(String file, String from, String to) {
    String text = Runs.text(file).replaceAll(from, to);
    assertThat(text).isNotEqualTo(Runs.text(file));
    return text;
  }

  @Test
  void findsThePartitionFileOfAReportThatMoved() throws IOException {
    String newerTable =
        "ID\tType\tSeq\tSite\tUnique\tName\n 1\tDNA\t6\t90\t60\tgene one\n 2\tDNA\t6\t90\t59\ttwo\n\n";
    String text = edited("iq-p.iqtree", "(?s)ID  Name.*?\n\n", newerTable);
    Path report =
        Files.writeString(folder.resolve("moved.txt"), text.replace("d.nex", "/gone/genes.txt"));
    assertThatThrownBy(() -> Models.read(report)).hasMessageContaining("genes.txt' beside it");
    Files.writeString(folder.resolve("genes.txt"), "DNA, two = 91-180\nDNA, gene one = 1-90");
    assertThat(Models.read(report).toString())
        .isEqualTo(Runs.model("iq-p.iqtree").toString().replace(" one", " gene one"));
    Files.writeString(folder.resolve("genes.txt"), "DNA, two = 81-180\nDNA, gene one = 1-80");
    assertThatThrownBy(() -> Models.read(report))
        .hasMessageContaining("no partition 'gene one' of 90 sites");
  }

  /** A report may end early, but what is left must then give the whole model or none. */
  @ParameterizedTest
  @ValueSource(strings = {"iq-gtr.iqtree", "iq-free.iqtree", "RAxML_info.i", "phyml-gtr.txt"})
  void aReportCutAtAnyLineIsNeverMisread(String file) {
    String text = Runs.text(file);
    String whole = Models.parseOrRead(text).toString();
    List<String> readings = new ArrayList<>();
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      try {
        readings.add(Models.parseOrRead(text.substring(0, end)).toString());
      } catch (InputException refusal) {
        readings.add("refused");
      }
    }
    assertThat(readings).containsOnly("refused", whole);
  }
}
