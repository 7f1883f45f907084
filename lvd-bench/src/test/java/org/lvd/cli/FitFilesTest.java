package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lvd.cli.Invocation.lvd;

import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.model.internal.PublishedMatrices;
import org.lvd.sim.RandomAlignments;

/** The files that {@code fit} writes give its log-likelihood again, here and in other programs. */
final class FitFilesTest {
  private static final Path RELEASED = Path.of("src/test/resources/fit-1.1.0");
  private static final String TREE =
      "(((a:0.1,b:0.2)90:0.1,c:0.3):0.05,(d:0.15,e:0.1):0.2,f:0.25);\n";
  private static final String OTHER = "(((a,d),c),(b,e),f);\n";
  private static final String DNA = "GTR{2/6/0.7/1.5/8/1}+FU{0.1/0.2/0.3/0.4}+I{0.3}+G4{0.9}";
  private static final String PROTEIN = "LG+I{0.2}+G4{0.9}";

  @TempDir Path folder;

  /**
   * @param truth the model that made the data
   * @param model a string, or the text of a file if it has a line end
   */
  record Case(String truth, String model, String options) {
    @Override
    public String toString() {
      return model + " " + options;
    }
  }

  /** -Dlvd.peer.all=true adds every named matrix. */
  static Stream<Case> cases() {
    boolean all = Boolean.getBoolean("lvd.peer.all");
    String dna =
        "JC HKY+F+I+G GTR+FO+R3 TN93+I+R2 TIM2+FE+GA K80+FU{1/2/3/4}+I+G7a"
            + (all
                ? " F81 K80 TN93ef K81 K81uf TPM2+FE TPM2uf TPM3+FE TPM3uf TIM1+FE TIM1uf TIM2uf TIM3+FE TIM3uf TVMef TVM SYM+IC GTR+G{0.01} GTR+G{5000} JC+F"
                : "");
    Stream<String> protein =
        Stream.concat(
            Stream.of("JTTDCMut+G", "WAG+F+I", "mtMet", "DEN+G"),
            all
                ? Stream.concat(
                    PublishedMatrices.NAMES.stream(), Stream.of("PROTGTR+I+R2", "LG+FE"))
                : Stream.empty());
    String parts = "HKY+G, gene#1 = 1-.\\3, 2-.\\3\nGTR+I+R2, 3rd pos (x|y) = 3-.\\3\n";
    return Stream.of(
            Stream.of(dna.split(" ", -1)).map(model -> new Case(DNA, model, "")),
            protein.map(model -> new Case(PROTEIN, model, "")),
            Stream.of(
                new Case(DNA, parts, ""),
                new Case(DNA, parts, "--branches=hold"),
                new Case(
                    DNA,
                    "#nexus\nbegin sets; charset 'a #1' = 1-100; charset 'A;#1' = 101-.;"
                        + " charpartition m = HKY+G: 'a #1', JC+I: 'A;#1'; end;\n",
                    ""),
                new Case(
                    DNA + ", x = 1-200; " + PROTEIN + ", y = 201-300",
                    "HKY+G, x = 1-200\nLG+G, y = 201-300\n",
                    "")))
        .flatMap(each -> each);
  }

  static Stream<Case> casesOfOneAlphabet() {
    return cases().filter(job -> !job.truth.contains(";"));
  }

  private Path file(String name) {
    return folder.resolve(name);
  }

  private Invocation fit(Case job, String trees) throws IOException {
    Alignments.writeFasta(
        RandomAlignments.evolve(Trees.parse(TREE), Model.parse(job.truth), 300, 1), file("msa"));
    Object model =
        job.model.contains("\n") ? Files.writeString(file("parts"), job.model) : job.model;
    return lvd(
        ("fit --json --force --threads=1 " + job.options).strip(),
        "--tree=" + Files.writeString(file("trees"), trees),
        "--msa=" + file("msa"),
        "--model=" + model,
        "--out=" + file("out"));
  }

  private static double[] logs(Invocation run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out()
        .lines()
        .mapToDouble(
            line -> JsonParser.parseString(line).getAsJsonObject().get("lnL").getAsDouble())
        .toArray();
  }

  private Invocation score(String trees, String model) {
    return lvd(
        "likelihood --json --tree", file(trees), "--msa", file("msa"), "--model", file(model));
  }

  private void assertReadBack(double... logs) {
    for (String model : List.of("out.model", "out.nex")) {
      assertThat(logs(score("out.nwk", model))).as(model).containsExactly(logs, within(1e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void bothModelFilesReadBack(Case job) throws IOException {
    assertReadBack(logs(fit(job, TREE)));
  }

  /** IQ-TREE fits the scalers again, and so gains what our tolerance left. */
  @ParameterizedTest
  @MethodSource("casesOfOneAlphabet")
  void iqTreeFindsTheSameValue(Case job) throws Exception {
    assumeInstalled("iqtree2");
    assertThat(logs(fit(job, TREE))[0])
        .isCloseTo(byIqTree("-p"), within(job.model.contains("\n") ? 0.02 : 2e-3));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void raxmlNgFindsTheSameValue(Case job) throws Exception {
    assumeInstalled("raxml-ng");
    assertThat(logs(fit(job, TREE))[0]).isCloseTo(byRaxmlNg(), within(2e-3));
  }

  @Test
  void scalersReadBackWhereATaxonLacksAPart() throws IOException {
    fit(new Case(DNA, "HKY+G, x = 1-100\nJC, y = 101-300\n", ""), TREE);
    String data = Files.readString(file("msa"));
    Files.writeString(file("msa"), data.replaceFirst("\n[ACGT]{100}", "\n" + "-".repeat(100)));
    assertThat(file("msa")).content().contains("---");
    assertReadBack(
        logs(
            lvd(
                "fit --json --force --tree",
                file("trees"),
                "--msa",
                file("msa"),
                "--model",
                file("parts"),
                "--out",
                file("out"))));
  }

  @Test
  void aScalerOfOnePartIsKept() throws Exception {
    double log = logs(fit(new Case(DNA, "HKY+B", "--branches=hold"), TREE))[0];
    assertReadBack(log);
    assumeInstalled("raxml-ng");
    assertThat(byRaxmlNg()).isCloseTo(log, within(2e-3));
  }

  private double byIqTree(String linking) throws Exception {
    run("iqtree2 -s msa -te out.nwk -blfix -keep-ident -redo -pre iq -T 1 " + linking + " out.nex");
    return number("Log-likelihood of the tree: (\\S+)", Files.readString(file("iq.iqtree")));
  }

  private double byRaxmlNg() throws Exception {
    return number(
        "Final LogLikelihood: (\\S+)",
        run("raxml-ng --loglh --msa msa --tree out.nwk --model out.model --threads 1 --nofiles"));
  }

  @Test
  void eachOfSeveralTreesHasItsOwnModelInAnyOrder() throws IOException {
    Case job = new Case(DNA, "HKY+G, x = 1-300\\2\nJC+I, y = 2-300\\2\n", "");
    double[] logs = logs(fit(job, OTHER + TREE + "((a,b),c,(d,e));\n"));
    assertReadBack(logs);
    // Later releases must find these trees by the same keys.
    assertThat(file("out.model"))
        .content()
        .contains("the model of tree 2.", "# tree 2 40c68f8103035f7a ");
    Files.writeString(file("typed"), Files.readString(file("out.model")).replace(" ", "\u00A0\t"));
    assertThat(logs(score("out.nwk", "typed"))).containsExactly(logs, within(1e-8));

    List<String> fitted = Files.readAllLines(file("out.nwk"));
    String rounded = fitted.get(0).replaceAll("(\\.\\d{7})\\d+", "$1");
    Files.write(file("some"), List.of(fitted.get(2), rounded));
    assertThat(logs(score("some", "out.model")))
        .containsExactly(new double[] {logs[2], logs[0]}, within(1e-6));

    Files.writeString(file("new"), TREE.replace('a', '_').replace('f', 'a').replace('_', 'f'));
    Invocation other = score("new", "out.model");
    assertThat(other.err()).contains("note", "the model of the best");
    Files.writeString(file("best"), Files.readString(file("out.model")).replaceAll(" #.*", ""));
    assertThat(logs(other)).isEqualTo(logs(score("new", "best")));
  }

  @Test
  void treesOfOneTopologyAreToldApartByTheirLengths() throws IOException {
    String longer = TREE.replace("a:0.1", "a:0.3").replace("c:0.3", "c:0.1");
    assertReadBack(logs(fit(new Case(DNA, "HKY+G", "--branches=hold"), TREE + longer)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"iqtree2", "raxml-ng", "fasttree"})
  void othersReadTheFilesOfSeveralUnconvergedFits(String program) throws Exception {
    assumeInstalled(program);
    Invocation run = fit(new Case(DNA, "GTR+G", "--max-evaluations=5"), TREE + TREE);
    assertThat(run.status()).isEqualTo(1);
    double log = logs(score("out.nwk", "out.model"))[0];
    switch (program) {
      case "iqtree2" -> assertThat(byIqTree("-q")).isCloseTo(log, within(2e-3));
      case "raxml-ng" -> assertThat(byRaxmlNg()).isCloseTo(log, within(2e-3));
      default -> assertThat(run("fasttree -nt -nome -mllen -intree out.nwk msa")).contains("(a:");
    }
  }

  @Test
  void supportsComeOutAgainAndTheMarkOfAnEarlierFitDoesNot() throws IOException {
    String given = "(((a:nan,b:1):0.1[88],c)[&prob=0.9,height=3],(d,e)70,f)NOT_CONVERGED;";
    assertReadBack(logs(fit(new Case(DNA, "JC", ""), given)));
    assertThat(Files.readString(file("out.nwk")).replaceAll(":[-\\d.E]+", ":"))
        .isEqualTo("(((a:,b:):[88],c:)[&prob=0.9]:,(d:,e:)70:,f:);\n");
  }

  @Test
  void asManySitesAreNotTheSameSites() throws IOException {
    String sets = "#nexus\nbegin sets; charset x = %s; charpartition m = JC: x; end;\n";
    Path other = Files.writeString(file("other"), sets.formatted("151-300"));
    fit(new Case(DNA, sets.formatted("1-150"), "--model=" + other), TREE)
        .assertRefused("different sites");
    Files.writeString(other, "LG, x = 1-150\nJC, y = 151-300\n");
    fit(new Case(DNA, "JC, x = 1-150\nLG, y = 151-300\n", "--model=" + other), TREE)
        .assertRefused("different sites");
  }

  @Test
  void aTreeInYearsIsRefusedUnlessTheModelScalesIt() throws IOException {
    String years = TREE.replaceAll(":([\\d.]+)", ":$1e3");
    fit(new Case(DNA, "JC", "--branches=hold"), years)
        .assertRefused("--clock-rate", "--lengths substitutions");
    double[] logs =
        logs(fit(new Case(DNA, "JC+BU{0.001}", "--branches=hold --lengths=substitutions"), years));
    assertReadBack(logs);
    lvd("likelihood --tree", file("trees"), "--msa", file("msa"))
        .assertRefused("--clock-rate", "--lengths substitutions");
    assertThat(
            logs(
                lvd(
                    "likelihood --json --clock-rate 0.001 --tree",
                    file("trees"),
                    "--msa",
                    file("msa"))))
        .containsExactly(logs, within(1e-8));
  }

  /** Each line has a prefix, and the values that release 1.1.0 printed as it wrote those files. */
  static List<String> released() throws IOException {
    return Files.readAllLines(RELEASED.resolve("printed.tsv"));
  }

  @ParameterizedTest
  @MethodSource("released")
  void theFilesOfRelease110GiveWhatItPrinted(String line) {
    String[] fields = line.split("\t", -1);
    double[] printed = Stream.of(fields).skip(1).mapToDouble(Double::parseDouble).toArray();
    assertThat(logs(scoreReleased(RELEASED.resolve(fields[0] + ".nwk"), fields[0])))
        .containsExactly(printed, within(1e-8));
  }

  @Test
  void modelsThatGoByPlaceRefuseOtherTrees() throws IOException {
    scoreReleased(RELEASED.resolve("single.nwk"), "several").assertRefused("3 trees", "only 1");
    Files.writeString(file("six"), Files.readString(RELEASED.resolve("several.nwk")).repeat(2));
    scoreReleased(file("six"), "several").assertRefused("3 trees", "has more");
  }

  private static Invocation scoreReleased(Path trees, String prefix) {
    return lvd(
        "likelihood --json",
        "--tree=" + trees,
        "--msa=" + RELEASED.resolve("birds.fasta"),
        "--model=" + RELEASED.resolve(prefix + ".model"));
  }

  private static void assumeInstalled(String program) {
    assumeTrue(
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .anyMatch(place -> new File(place, program).canExecute()),
        program + " is not installed");
  }

  private String run(String command) throws Exception {
    Process process =
        new ProcessBuilder(command.split(" ", -1))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(file("screen").toFile())
            .start();
    int status = process.waitFor();
    String screen = Files.readString(file("screen"));
    assertThat(status).as(screen).isZero();
    return screen;
  }

  private static double number(String pattern, String text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertThat(found.find()).as(text).isTrue();
    return Double.parseDouble(found.group(1));
  }
}
