package org.lvd.beast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beast.base.evolution.likelihood.TreeLikelihood;
import beast.base.evolution.sitemodel.SiteModel;
import beast.base.evolution.tree.Node;
import beast.base.evolution.tree.Tree;
import beast.base.inference.CompoundDistribution;
import beast.base.inference.MCMC;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** States that BEAST's own operators do not propose. Its Java likelihood gives the values. */
final class OddStatesTest {
  private final List<MCMC> runs = new ArrayList<>();

  @TempDir Path folder;

  @BeforeEach
  void start() throws Exception {
    start("gammaCategoryCount='3' shape='@b' proportionInvariant='@share'");
  }

  private void start(String rates) throws Exception {
    runs.clear();
    Analysis analysis =
        new Analysis().with("rates", rates).with("options", "useAmbiguities='true'");
    for (Path xml : List.of(analysis.own(folder), analysis.lvd(folder))) {
      runs.add(Chain.finished(xml, 200));
    }
  }

  private TreeLikelihood likelihood(int run) {
    CompoundDistribution posterior = (CompoundDistribution) runs.get(run).posteriorInput.get();
    return (TreeLikelihood) posterior.pDistributions.get().get(1);
  }

  /** Changes both trees alike, and returns LvD's notices. */
  private List<String> assertSameAfter(Consumer<Tree> change) throws Exception {
    double before = likelihood(0).getCurrentLogP();
    List<String> notices = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      TreeLikelihood likelihood = likelihood(run);
      MCMC mcmc = runs.get(run);
      change.accept((Tree) likelihood.treeInput.get());
      notices.addAll(Chain.noticesOf(() -> mcmc.robustlyCalcPosterior(likelihood)));
    }
    assertThat(likelihood(0).getCurrentLogP()).isFinite().isNotEqualTo(before);
    assertThat(likelihood(1).getCurrentLogP())
        .isCloseTo(likelihood(0).getCurrentLogP(), within(1e-8));
    return notices;
  }

  private static Consumer<Tree> firstTipsBranch(double length) {
    return tree -> {
      Node tip = tree.getNode(0);
      tip.setHeight(tip.getParent().getHeight() - length);
    };
  }

  @Test
  void servesASampledAncestor() throws Exception {
    assertThat(assertSameAfter(firstTipsBranch(0))).isEmpty();
  }

  @Test
  void followsBeastThroughNegativeLengthsAndBack() throws Exception {
    assertThat(assertSameAfter(firstTipsBranch(-1e-5)))
        .singleElement()
        .asString()
        .contains("negative");
    assertThat(assertSameAfter(firstTipsBranch(-2e-5))).isEmpty();
    assertThat(assertSameAfter(firstTipsBranch(0.1))).isEmpty();
  }

  private void setShare(double share) {
    for (int run = 0; run < 2; run++) {
      ((SiteModel) likelihood(run).siteModelInput.get()).invarParameterInput.get().setValue(share);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "gammaCategoryCount='4' shape='@b' mutationRate='@rate'"})
  void followsAShareOfInvariantSitesToZeroAndBack(String gamma) throws Exception {
    start(gamma + " proportionInvariant='@share'");
    setShare(0);
    assertThat(assertSameAfter(tree -> {})).isEmpty();
    givesThePatternsLikelihoods();
    setShare(0.3);
    assertThat(assertSameAfter(tree -> {})).isEmpty();
  }

  @Test
  void givesThePatternsLikelihoods() {
    assertThat(likelihood(1).getPatternLogLikelihoods())
        .hasSizeGreaterThan(50)
        .containsExactly(freshPatternLogLikelihoods(), within(1e-11));
  }

  private double[] freshPatternLogLikelihoods() {
    runs.get(0).robustlyCalcPosterior(likelihood(0));
    return likelihood(0).getPatternLogLikelihoods();
  }

  @Test
  void refusesToGivePartials() {
    assertThatThrownBy(likelihood(1)::getRootPartials).hasMessageContaining("first");
    assertThatThrownBy(likelihood(1)::getLikelihoodCore).hasMessageContaining("does not keep");
  }
}
