package org.lvd.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Laps;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Measures;
import org.lvd.bench.workload.Race;
import org.lvd.bench.workload.Simulated;
import org.lvd.bench.workload.Variant;
import org.lvd.io.Trees;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/**
 * The installed libraries against our engine, after every step of a script. The system property
 * {@code lvd.libpll2} adds the libpll-2 under that prefix.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LibrariesTest {
  private Field field;

  @BeforeAll
  void findLibraries() {
    Optional<Path> libpll2 = Optional.ofNullable(System.getProperty("lvd.libpll2")).map(Path::of);
    field =
        Field.find(
            new PeersSettings(
                EnumSet.allOf(EngineName.class),
                List.of(1),
                libpll2,
                Optional.empty(),
                Measures.ALL,
                1,
                1));
    assumeTrue(!field.peers().isEmpty(), field.absences().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JC",
        Engine.DNA_MODEL,
        "HKY{4}+FU{0.1/0.2/0.3/0.4}+I{0.3}+G4{0.5}",
        Engine.PROTEIN_MODEL
      })
  void agreeOnDataWithEveryAmbiguityCode(String model) {
    Simulated data = Simulated.of(Shape.UNIFORM, 12, 40, 0.3, model, 3);
    assertAgreement(data.tree(), withAmbiguities(data.alignment()), data.model());
  }

  /** Small trees put most moves at the root or the centre. Many sites switch repeats on and off. */
  @ParameterizedTest
  @CsvSource({"YULE, 4", "CATERPILLAR, 5", "UNIFORM, 7", "CATERPILLAR, 30", "YULE, 30"})
  void agreeOnMovesAndFitsEverywhere(Shape shape, int taxa) {
    Simulated data = Simulated.of(shape, taxa, 200, 0.2, Engine.DNA_MODEL, 6);
    Measures moves = Measures.of(EnumSet.range(Measure.NNI, Measure.REGRAFTS));
    assertAgreement(data.tree(), data.alignment(), data.model(), moves);
  }

  @Test
  void agreeWhereSiteLikelihoodsUnderflow() {
    Simulated data = Simulated.of(Shape.YULE, 700, 16, 50, "JC", 3);
    assertUnderflows(data);
    assertAgreement(data.tree(), data.alignment(), data.model(), Measures.ALL.upTo(Measure.SPR));
  }

  /** The other data that underflow are saturated, so their branches have no one best length. */
  @Test
  void agreeOnFitsWithScaling() {
    Simulated data = Simulated.of(Shape.YULE, 2000, 40, 3, "JC", 3);
    assertUnderflows(data);
    Measures fits = Measures.of(List.of(Measure.BRANCH_FITS, Measure.REGRAFTS));
    assertAgreement(data.tree(), data.alignment(), data.model(), fits);
  }

  /** A regraft's three lengths are brought within the bounds before the first is fitted. */
  @Test
  void agreeOnFitsFromLengthsBeyondTheBounds() {
    Simulated data = Simulated.of(Shape.YULE, 6, 200, 0.3, "JC", 3);
    String newick = "((%s:0,%s:0.1):0,((%s:3,%s:0):0.1,(%s:0,%s:0.2):1e-9):0.1);";
    Phylogeny tree = Trees.parse(newick.formatted(data.alignment().names().toArray()));
    assertAgreement(
        tree,
        data.alignment(),
        data.model(),
        Measures.of(EnumSet.range(Measure.BRANCH_FITS, Measure.REGRAFTS)));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"BRANCH_FITS", "FAR_FIT", "REGRAFTS"},
      mode = EnumSource.Mode.EXCLUDE)
  void agreeOnOneMeasureAloneWithScaling(Measure measure) {
    Simulated data = Simulated.of(Shape.UNIFORM, 600, 4, 500, "JC", 4);
    assertUnderflows(data);
    assertAgreement(data.tree(), data.alignment(), data.model(), Measures.of(List.of(measure)));
  }

  /** What a machine without a C compiler runs, and the only way on two taxa. */
  @ParameterizedTest
  @CsvSource({"2, false", "3, false", "12, false", "12, true"})
  void beagleAgreesThroughItsJavaWrapperAlone(int taxa, boolean scaled) {
    Peer beagle = field.peers().get(EngineName.BEAGLE);
    assumeTrue(beagle != null, "BEAGLE is not installed");
    Simulated data = Simulated.of(Shape.YULE, taxa, 30, 0.3, Engine.DNA_MODEL, 5);
    Problem problem =
        Problem.of(data.tree(), data.alignment(), data.model(), Measures.ALL, 1)
            .upTo(EngineName.BEAGLE.last());
    try (Beagle peer = new Beagle((BeagleLibrary) beagle, problem, scaled, false)) {
      peer.rehearse();
      Engine ours = data.engine(Variant.LVD, problem.script());
      List<Laps> laps = Race.run(List.of(ours, peer), 0, 0);
      assertThat(laps.get(1).disagreementWith(laps.get(0))).isEmpty();
    }
  }

  private static void assertUnderflows(Simulated data) {
    double[] sites =
        TreeLikelihood.of(data.tree(), data.alignment(), data.model()).siteLogLikelihoods();
    assertThat(Arrays.stream(sites).min().orElseThrow()).isLessThan(Math.log(Double.MIN_VALUE));
  }

  private void assertAgreement(Phylogeny tree, Alignment alignment, Model model) {
    assertAgreement(tree, alignment, model, Measures.ALL);
  }

  private void assertAgreement(
      Phylogeny tree, Alignment alignment, Model model, Measures measures) {
    List<String> warnings = new ArrayList<>();
    try (Heat heat = new Heat(Problem.of(tree, alignment, model, measures, 1), 0)) {
      heat.enter(field, warnings::add);
      List<Heat.Result> results = heat.run(0);
      assertThat(warnings).isEmpty();
      assertThat(results).hasSameSizeAs(field.racers());
      for (Heat.Result result : results.subList(1, results.size())) {
        assertThat(result.disagreementWith(results.get(0))).isEmpty();
      }
    }
  }

  /** The first site becomes all gaps, and every other row gets random codes here and there. */
  private static Alignment withAmbiguities(Alignment plain) {
    Alphabet alphabet = plain.alphabet();
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < plain.rowCount(); row++) {
      char[] letters = plain.sequence(row).toCharArray();
      if (row % 2 == 0) {
        IntStream.range(alphabet.stateCount(), alphabet.codeCount())
            .forEach(code -> letters[random.nextInt(letters.length)] = alphabet.symbol(code));
      }
      letters[0] = '-';
      rows.add(new String(letters));
    }
    return Alignment.of(alphabet, plain.names(), rows);
  }
}
