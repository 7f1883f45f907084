package org.lvd.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.io.Alignments;
import org.lvd.io.ModelFiles;
import org.lvd.io.ModelReader;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Options;
import org.lvd.likelihood.PosteriorFrequencies;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.SiteClasses.Parameter;
import org.lvd.support.Bootstrap;
import org.lvd.tree.Phylogeny;

class MixturesTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/lvd/model/mixtures");
  private static final Path PROFILES = FOLDER.resolve("protein.sitefreq");
  private static final Phylogeny TREE =
      Trees.parse("(ant:0.13,bee:0.57,((cat:0.47,dog:0.01):0.19,(eel:0.74,fox:0.5):0.61):0.94);");
  private static final Alignment PROTEIN = data("protein");

  @TempDir private Path folder;

  private static Alignment data(String name) {
    return Alignments.read(FOLDER.resolveSibling("reports").resolve(name + ".phy"));
  }

  private static String located(String model) {
    return model.replace("protein.sitefreq", PROFILES.toString());
  }

  static Stream<List<String>> recorded() throws IOException {
    return Files.readAllLines(FOLDER.resolve("iqtree.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split(" \\| ", -1)));
  }

  @ParameterizedTest
  @MethodSource("recorded")
  void heldValuesGiveIqTreesLikelihoods(List<String> row) throws IOException {
    Alignment rows = data(row.get(0));
    Model model =
        ModelReader.plain().withDefinitions(FOLDER.resolve("defs.nex")).model(located(row.get(1)));
    TreeLikelihood likelihood = TreeLikelihood.of(TREE, rows, model);
    assertThat(likelihood.logLikelihood()).isCloseTo(Double.parseDouble(row.get(3)), within(1e-4));
    double[] sites = likelihood.siteLogLikelihoods();
    assertThat(new double[] {sites[0], sites[4], sites[19], sites[89]})
        .containsExactly(
            Arrays.stream(row.get(4).split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
            within(1e-4));
    assertReadsBack(model.boundTo(rows), rows);
  }

  private void assertReadsBack(Model model, Alignment rows) throws IOException {
    ModelFiles files = ModelFiles.of(model, rows);
    double[] own = numbers(model, rows);
    for (Model again :
        List.of(
            Model.parse(model.toString()),
            Models.read(Files.write(folder.resolve("x.model"), files.forRaxmlNg())),
            Models.read(Files.write(folder.resolve("x.nex"), files.forIqTree())))) {
      assertThat(numbers(again, rows)).containsExactly(own, within(1e-12));
      assertThat(again.hasSiteFrequencies()).isEqualTo(model.hasSiteFrequencies());
    }
  }

  /** Returns what decides the likelihood, with one rate of each matrix. */
  private static double[] numbers(Model model, Alignment rows) {
    return model.partitions(rows).stream()
        .map(Partition::siteModel)
        .flatMap(
            sites ->
                IntStream.range(0, sites.categoryCount())
                    .mapToObj(
                        at ->
                            new double[] {
                              sites.rate(at),
                              sites.weight(at),
                              sites.substitution(at).frequency(1),
                              sites.substitution(at).rate(0, 2)
                            }))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** By iqtree2 -te TREE -m MODEL, which counts 19 more values under -fs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          protein | LG+C20+F+G4 | -819.7451 | 49
          protein | LG4M | -883.7732 | 10
          protein | LG4X | -866.5062 | 15
          protein | LG+C20+F+SSF{protein.sitefreq} | -735.2313 | 10
          dna | MIX{HKY,JC}*R2 | -912.5124 | 15
          """)
  void fitsReachIqTrees(String data, String model, double theirs, int parameters)
      throws IOException {
    Alignment rows = data(data);
    Fit fit = Fitter.of(rows, Models.parseOrReadFree(located(model))).fit(TREE);
    assertThat(fit.score().logLikelihood())
        .isBetween(theirs - 0.01, theirs + (data.equals("dna") ? 10 : 0.5));
    assertThat(fit.parameterCount()).isEqualTo(parameters);
    assertThat(fit.model().toShortString()).hasSizeLessThan(1000);
    assertReadsBack(fit.model(), rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C60 | 1
          LG+C60Opt | 60
          LG+C10+G1 | 0
          LG+C10+FO+G4{1} | 29
          MIX{LG:1:0.5,WAG} | 0
          MIX{LG:1,WAG:2} | 1
          MIX{HKY,GTR+FO}+G4 | 14
          GTR+FO*G2 | 17
          MIX{GY,GY}+FQ | 5
          """)
  void whatIsLeftOutIsFree(String model, int parameters) {
    assertThat(FreeModel.parse(model).parameterCount()).isEqualTo(parameters);
  }

  @Test
  void newWeightsKeepTheVeryMatrices() {
    SiteClasses classes =
        FreeModel.parse("LG+C10Opt").start().siteModels(1).get(0).classes().orElseThrow();
    double[] values = classes.parameters().stream().mapToDouble(Parameter::value).toArray();
    values[3] *= 2;
    SiteClasses changed = classes.with(values);
    assertThat(changed.list().get(3).weight()).isGreaterThan(classes.list().get(3).weight());
    for (int at = 0; at < values.length; at++) {
      assertThat(changed.list().get(at).matrix()).isSameAs(classes.list().get(at).matrix());
    }
  }

  @Test
  void aSetOfProfilesWithoutGammaSaysSo() {
    assertThat(Model.parse("C10+G1")).hasToString("Poisson+C10+G1");
  }

  /** The file is from iqtree2 -te TREE -blfix -m 'LG+G4{0.7}+C20' -ft TREE. */
  @Test
  void posteriorMeansAreIqTrees() {
    SiteFrequencies theirs = Models.readSiteFrequencies(PROFILES);
    SiteFrequencies ours =
        PosteriorFrequencies.of(TREE, PROTEIN, Model.parse("LG+C20+G4{0.7}"), Options.defaults());
    for (int site = 0; site < PROTEIN.siteCount(); site++) {
      assertThat(ours.frequencies(site)).containsExactly(theirs.frequencies(site), within(2e-6));
    }
  }

  @Test
  void theBootstrapDrawsAcrossProfiles() {
    Model model = Models.readSiteFrequencies(PROFILES).applyTo(Model.parse("LG"));
    Alignment drawn = Bootstrap.replicate(PROTEIN, model, 1, 0);
    Alignment plain = Bootstrap.replicate(PROTEIN, Model.parse("LG"), 1, 0);
    for (int site = 0; site < PROTEIN.siteCount(); site++) {
      assertThat(drawn.weight(site)).isEqualTo(plain.weight(site));
    }
  }

  @Test
  void poolsGatherSimilarSites() {
    double[] rich = {0.7, 0.1, 0.1, 0.1};
    double[] poor = {0.1, 0.3, 0.3, 0.3};
    double[][] sites = {rich, poor, {0.6, 0.2, 0.1, 0.1}, poor, {0.1, 0.2, 0.4, 0.3}};
    Model pooled = SiteFrequencies.pooled(SiteFrequencies.of(sites).applyTo(Model.parse("JC")), 2);
    int[] parts = pooled.partOfSite(5);
    assertThat(parts).containsExactly(parts[0], 1 - parts[0], parts[0], parts[1], parts[1]);
    assertThat(pooled.siteModels(5).get(parts[0]).frequency(0)).isCloseTo(0.65, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MIX{LG,HKY} | one alphabet
          MIX{LG+G4,WAG} | after the list
          MIX{MIX{LG,JTT},WAG} | after the list
          MIX{LG:1:2:3} | too many colons
          MIX{LG,WAG}*G4 | there are 2 classes
          LG+FMIX{nothing} | --model-definitions
          LG+C10{1/2} | found 2 weights
          LG+C10+C20 | keep one
          LG4X+G4 | one of four rates
          GTR20+C20 | over 1000 values
          MIX{LG,WAG,JTT,VT,PMB}+C60 | 300 classes
          JC+FMIX{empirical,optimize} | takes no profiles
          GTR+SSF{protein.sitefreq} | the model has 4 states
          GTR20+SSF{protein.sitefreq} | held rates
          LG4X+SSF{protein.sitefreq} | one matrix
          LG+SSF{absent} | no file
          """)
  void refuses(String model, String cause) {
    assertThatThrownBy(() -> Models.parseOrReadFree(located(model)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 .4 .2 .2 .2;3 .4 .2 .2 .2 | site 2 has no frequencies
          1-2 .4 .2 .2 .2;2 .4 .2 .2 .2 | line 2: site 2 has frequencies already
          1 .4 .2 .2 .2;2 .4 .6 | line 2: found 2 frequencies
          1 4 2 2 2 | add up to 10
          0.4 .2 .2 .2 | a site's number
          1-999999999 .4 .2 .2 .2 | sites beyond
          1-179 .4 .2 .2 .2 | for 179 sites, but the alignment has 180
          """)
  void refusesSiteFrequencies(String lines, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("x.sitefreq"), lines.replace(';', '\n'));
    assertThatThrownBy(
            () -> Models.readSiteFrequencies(file).applyTo(Model.parse("F81")).boundTo(data("dna")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("x.sitefreq", cause);
  }

  private Model nexus(String definitions) throws IOException {
    String text =
        "#nexus\nbegin models;\n%s\nend;\nbegin sets; charpartition p = m0: 1-90; end;"
            .formatted(definitions);
    return Models.read(Files.writeString(folder.resolve("own.nex"), text));
  }

  @Test
  void aModelFileMayDefineItsNames() throws IOException {
    String matrix = "1 ".repeat(190) + "0.05 ".repeat(20);
    Model defined = nexus("model flat = %s; model m0 = MIX{flat:1:1,LG:2:3};".formatted(matrix));
    assertThat(numbers(defined, PROTEIN))
        .containsExactly(numbers(Model.parse("MIX{Poisson:1:1,LG:2:3}"), PROTEIN), within(1e-12));
  }

  @Test
  void definitionsCannotRunAway() {
    assertThatThrownBy(() -> nexus("model m0 = LG+m1; model m1 = m0;"))
        .hasMessageContaining("defined by itself");
    assertThatThrownBy(() -> nexus("model m0 = MIX{m0:1:1};"))
        .hasMessageContaining("more than a matrix");
    String fan =
        IntStream.range(0, 12)
            .mapToObj(at -> "model m" + at + " = LG" + ("+m" + (at + 1)).repeat(9) + ";")
            .collect(joining("\n", "", "model m12 = F" + " ".repeat(10_000) + "+I;"));
    assertThatThrownBy(() -> nexus(fan)).hasMessageContaining("expand to over");
    assertThatThrownBy(() -> nexus("model m0 = LG; model m0 = WAG;"))
        .hasMessageContaining("line 3: 'm0' is defined already");
  }
}
