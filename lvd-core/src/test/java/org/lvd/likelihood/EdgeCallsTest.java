package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.likelihood.Fixtures.GTR;
import static org.lvd.likelihood.Fixtures.assertClose;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/**
 * The calls that work at one place of the tree. {@link RandomHistory} has them amid other changes.
 */
class EdgeCallsTest {
  private final Random random = new Random(3);

  private LocalChecks on(Phylogeny tree, String text, int sites, double change) {
    Model model = Model.parse(text);
    Alignment alignment = Fixtures.alignment(tree, model, sites, change, random);
    return new LocalChecks(TreeLikelihood.of(tree, alignment, model), alignment, model);
  }

  private static void assertAllAt(LocalChecks checks, int edge) {
    checks.slope(edge);
    checks.regrafts(edge, 3);
    checks.interchanges(edge);
    checks.states(edge, 1);
    checks.states(checks.likelihood().parent(edge), 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a:1,b:2);",
        "(a:0.1,b:0.2,c:0.3);",
        "((a:0.1,b:0.2):0.1,((c:0.3,d:0.1):0.2,e:0.1):0.3);",
        "((a:0.1,b:0.2):0.1,((c:0.3,d:0.1):0.2,e:0.1):0.3,(f:0.2,g:0.1):0.1);",
        "(((a:0.1,b:0.2):0.1):0.1,((c:0.3,d:0.1):0.2,e:0.1,f:0.1,h:0.2):0.3);",
        "(((a:0.1,b:0.2):0.1,(c:0.3,d:0.1):0.2):0.1);"
      })
  void everyEdgeOfEveryKindOfRoot(String newick) {
    LocalChecks checks = on(Trees.parse(newick), GTR + "+G4{0.5}+I{0.1}", 30, 0.2);
    for (int edge = 0; edge < checks.numbered().edgeCount(); edge++) {
      assertAllAt(checks, edge);
      checks.fit(edge);
    }
    checks.rates();
  }

  /** Zero rates, zero frequencies and a category that never changes have no usable spectrum. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "GTR{1/0/0/1/0/1}+FU{0.1/0.2/0.3/0.4}+G4{0.5}",
        "JC+R2{0/2}{0.5/0.5}",
        GTR + "+G4{0.002}",
        GTR,
        "LG+G2{1}"
      })
  void aLadderOfSegmentsUnderAwkwardModels(String text) {
    LocalChecks checks =
        on(
            SampleTrees.withLengths(
                SampleTrees.caterpillar(240), () -> 0.01 + 0.1 * random.nextDouble()),
            text,
            4,
            0.02);
    for (int edge : new int[] {30, 300, 301, 450}) {
      assertAllAt(checks, edge);
      checks.fit(edge);
    }
  }

  @Test
  void dataThatNeedRescaling() {
    LocalChecks checks =
        on(
            SampleTrees.withLengths(SampleTrees.caterpillar(1200), () -> 0.05),
            GTR + "+G4{0.5}+I{0.1}",
            4,
            0.5);
    assertAllAt(checks, 1500);
    checks.rates();
    assertThat(checks.likelihood().engine().blocks().get(0).model().rescales()).isTrue();
  }

  /**
   * Two sequences that differ at a share p of their sites lie -3/4 log(1 - 4p/3) apart under JC69.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1e-3, 0.3, 5, 1e6})
  void theFittedLengthIsTheJukesCantorDistanceFromAnyStart(double start) {
    for (int differences : new int[] {1, 30, 600}) {
      Alignment alignment =
          Alignment.of(
              Alphabet.DNA,
              List.of("a", "b"),
              List.of("A".repeat(1000), "C".repeat(differences) + "A".repeat(1000 - differences)));
      TreeLikelihood likelihood =
          TreeLikelihood.of(Trees.parse("(a:1,b:0);"), alignment, Model.parse("JC"));
      likelihood.setBranchLength(0, start);
      double expected = -0.75 * Math.log1p(-differences / 750.0);
      assertThat(likelihood.fitBranchLength(0)).isCloseTo(expected, within(1e-3 * expected));
    }
  }

  @Test
  void roundsOfSingleFitsReachTheFittersMaximum() {
    LocalChecks checks =
        on(
            SampleTrees.withLengths(SampleTrees.random(30, random), () -> 0.1),
            GTR + "+G4{2}",
            400,
            0.05);
    for (int step = 0; step < 12 * checks.numbered().edgeCount(); step++) {
      checks.likelihood().fitBranchLength(step % checks.numbered().edgeCount());
    }
    Fit fit = Fitter.of(checks.alignment(), FreeModel.of(checks.model())).fit(checks.numbered());
    assertThat(checks.likelihood().logLikelihood())
        .isCloseTo(fit.score().logLikelihood(), within(0.05));
  }

  @Test
  void tipsComeAndGoWithinProposals() {
    Model model = Model.parse("HKY{3}+F+G4{0.5}+I{0.2}");
    Phylogeny all = Trees.parse("(((a:1,b:2):3,c:4):5,(d:6,e:7):8);");
    Alignment alignment = Fixtures.alignment(all, model, 40, 0.2, random);
    TreeLikelihood likelihood =
        TreeLikelihood.of(Trees.parse("((a:0.1,b:0.2):0.3,c:0.4,d:0.5);"), alignment, model);
    double before = likelihood.logLikelihood();
    Function<String, Double> score =
        newick -> Scorer.of(alignment, model).score(Trees.parse(newick)).logLikelihood();
    int tip = likelihood.addTip("e", 4, 0.7);
    assertThat(likelihood.branchLength(tip)).isEqualTo(0.7);
    assertClose(
        likelihood.logLikelihood(),
        score.apply("(((a:0.1,b:0.2):0.15,e:0.7):0.15,c:0.4,d:0.5);"),
        "added");
    new LocalChecks(likelihood, alignment, model).regrafts(tip, 5);
    likelihood.reject();
    assertThat(likelihood.logLikelihood()).isEqualTo(before);
    likelihood.removeTip(0);
    likelihood.accept();
    likelihood.reject();
    assertClose(likelihood.logLikelihood(), score.apply("(b:0.5,c:0.4,d:0.5);"), "removed");
    likelihood.removeTip(2);
    assertClose(likelihood.logLikelihood(), score.apply("(b:0.5,c:0.4);"), "two are left");
    assertThatThrownBy(() -> likelihood.removeTip(0)).hasMessageContaining("at least two");
    assertThatThrownBy(() -> likelihood.removeTip(2)).hasMessageContaining("no tip");
    assertThatThrownBy(() -> likelihood.addTip("b", 0, 1))
        .hasMessageContaining("two tips are named");
    assertThatThrownBy(() -> likelihood.addTip("z", 0, 1)).isInstanceOf(InputException.class);
    likelihood.engine().check();
  }

  @Test
  void aLimitWithNoRoomForThePartialsIsNamed() {
    LocalChecks checks = on(SampleTrees.random(30, random), GTR, 50, 0.1);
    TreeLikelihood likelihood =
        TreeLikelihood.of(
            checks.numbered(),
            checks.alignment(),
            checks.model(),
            Options.defaults().withMemoryLimit(1000));
    assertThatIllegalStateException()
        .isThrownBy(() -> likelihood.fitBranchLength(0))
        .withMessageContaining("memory limit of 1000 bytes");
    assertClose(likelihood.logLikelihood(), checks.likelihood().logLikelihood(), "afterwards");
  }
}
