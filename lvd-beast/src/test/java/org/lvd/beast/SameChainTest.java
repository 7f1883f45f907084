package org.lvd.beast;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import beast.base.core.ProgramStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected values are those of BEAST's Java likelihood, at every step of the same chain. */
final class SameChainTest {
  private static final int STEPS = 600;
  private static final String GAMMA = "gammaCategoryCount='4' shape='@b'";
  private static final String INVARIANT = " proportionInvariant='@share'";
  private static final String THREADED = "ThreadedTreeLikelihood";

  @TempDir Path folder;

  @AfterEach
  void resetBeast() {
    ProgramStatus.m_nThreads = 1;
    System.clearProperty("beast.debug");
  }

  private static Analysis rates(String attributes) {
    return new Analysis().with("rates", attributes);
  }

  private static Analysis model(String attributes) {
    return new Analysis()
        .with("substitution", "<substModel " + attributes + ">{frequencies}</substModel>");
  }

  private static Analysis protein(String matrix) {
    return model("spec='" + matrix + "'")
        .with("frequencies", "")
        .withData("aminoacid", "ACDEFGHIKLMNPQRSTVWY", "X-?");
  }

  private static Analysis symmetric(int states) {
    String rates =
        IntStream.range(0, states * states)
            .filter(at -> at / states != at % states)
            .mapToObj(at -> "" + (1 + at / states + at % states))
            .collect(joining(" "));
    return model("spec='GeneralSubstitutionModel' rates='" + rates + "'")
        .with(
            "pi",
            IntStream.rangeClosed(1, states)
                .mapToObj(state -> "" + 2.0 * state / states / (states + 1))
                .collect(joining(" ")));
  }

  /** The letters x and y stand for sets of states. */
  private static Analysis standard(int states) {
    Analysis analysis =
        symmetric(states).withData("standard", "0123456".substring(0, states), "?xy");
    return analysis.with(
        "sequences",
        analysis.part("sequences").replaceAll("(?<!ta)x", "{01}").replace("y", "{12}")
            + "<userDataType spec='beast.base.evolution.datatype.StandardData' ambiguities='01 12' nrOfStates='"
            + states
            + "'/>");
  }

  private static Analysis covarion(String attributes) {
    return model("spec='BinaryCovarion' alpha='@share' vfrequencies='@pi' " + attributes)
        .with("frequencies", "")
        .with("pi", "0.3 0.7")
        .with("options", "useAmbiguities='true'")
        .withData("twoStateCovarion", "01", "?");
  }

  private static Analysis filtered(String attributes) {
    return new Analysis()
        .with("definitions", "<data id='part' data='@all' " + attributes + "/>")
        .with("data", "part");
  }

  private static Analysis relaxed(String attributes) {
    return new Analysis()
        .with("state", "<stateNode id='bins' spec='IntegerParameter' dimension='22' value='1'/>")
        .with("operators", "<operator spec='UniformOperator' parameter='@bins' weight='4'/>")
        .with(
            "clock",
            "<branchRateModel id='clock' spec='UCRelaxedClockModel' clock.rate='@rate' tree='@tree' rateCategories='@bins' "
                + attributes
                + "><distr spec='LogNormalDistributionModel' M='1' S='@b' meanInRealSpace='true'/></branchRateModel>");
  }

  private static Analysis twoPartitions() {
    return filtered("spec='FilteredAlignment' filter='1::3,2::3'")
        .with("rates", GAMMA + INVARIANT)
        .with("class", THREADED)
        .with(
            "partitions",
            "<distribution id='second' spec='{prefix}TreeLikelihood' tree='@tree' branchRateModel='@clock'>"
                + "<data spec='FilteredAlignment' data='@all' filter='3::3'/>"
                + "<siteModel spec='SiteModel' mutationRate='@b'><substModel spec='JukesCantor'/></siteModel></distribution>");
  }

  static Stream<Arguments> served() {
    String weights = IntStream.range(0, 90).mapToObj(site -> "" + site % 4).collect(joining(","));
    return Stream.of(
        argumentSet("no clock", new Analysis().with("clock", "")),
        argumentSet("gamma", rates(GAMMA + " mutationRate='@rate'").with("class", THREADED)),
        argumentSet("invariant", rates(INVARIANT)),
        argumentSet(
            "ambiguities", rates(GAMMA + INVARIANT).with("options", "useAmbiguities='true'")),
        argumentSet("five categories", rates("gammaCategoryCount='5' shape='@b'" + INVARIANT)),
        argumentSet("JC", model("spec='JukesCantor'").with("frequencies", "")),
        argumentSet("TN93", model("spec='TN93' kappa1='@a' kappa2='@b'")),
        argumentSet("GTR", model("spec='GTR' rateAC='@b' rateAG='@a' rateAT='0.3' rateCT='4'")),
        argumentSet("GTR with a zero", model("spec='GTR' rateAC='0' rateAG='@a'")),
        argumentSet(
            "GTR with frequencies off 1",
            model("spec='GTR' rateAG='@a'")
                .with("pi", "0.1 0.2 0.3 0.4000009")
                .with("rates", INVARIANT)),
        argumentSet(
            "symmetric rates",
            model("spec='GeneralSubstitutionModel' rates='1 2 3 1 4 5 2 4 6 3 5 6'")),
        argumentSet(
            "WAG", protein("WAG").with("rates", "gammaCategoryCount='2' shape='@b'" + INVARIANT)),
        argumentSet("JTT", protein("JTT").with("options", "useAmbiguities='true'")),
        argumentSet("a package's matrix", protein(Foreign.RoundedMatrix.class.getName())),
        argumentSet("weights", new Analysis().with("dataOptions", "weights='" + weights + "'")),
        argumentSet("stripped", new Analysis().with("dataOptions", "strip='true'")),
        argumentSet(
            "constant sites",
            filtered("spec='FilteredAlignment' filter='-' constantSiteWeights='50 0 7 900'")),
        argumentSet(
            "ascertained",
            rates(GAMMA + INVARIANT)
                .with("dataOptions", "ascertained='true' excludeto='7'")
                .with("class", THREADED)),
        argumentSet(
            "ascertained part",
            twoPartitions()
                .with(
                    "definitions",
                    "<data id='part' data='@all' spec='FilteredAlignment' filter='1::3,2::3' ascertained='true' excludefrom='1' excludeto='9' excludeevery='2'/>")),
        argumentSet(
            "binary",
            symmetric(2)
                .withData("binary", "01", "?-")
                .with("dataOptions", "ascertained='true' excludeto='1'")),
        argumentSet("standard", standard(3).with("rates", GAMMA)),
        argumentSet(
            "standard with sets",
            standard(7).with("options", "useAmbiguities='true'").with("rates", INVARIANT)),
        argumentSet(
            "covarion",
            covarion("hfrequencies='0.5 0.5' switchRate='@b'")
                .with("dataOptions", "ascertained='true' excludeto='1'")),
        argumentSet(
            "reversible covarion",
            covarion("mode='REVERSIBLE' hfrequencies='0.3 0.7' switchRate='@b'")
                .with("rates", GAMMA)),
        argumentSet("relaxed clock", relaxed("normalize='true'")),
        argumentSet(
            "rate statistic",
            relaxed("")
                .with("logs", "<log spec='RateStatistic' treeLikelihood='@first' tree='@tree'/>")),
        argumentSet(
            "slice sampler",
            new Analysis()
                .with(
                    "operators",
                    "<operator spec='SliceOperator' parameter='@a' windowSize='1' sliceDensity='@posterior' weight='1'/>")),
        argumentSet("partitions", twoPartitions()));
  }

  @ParameterizedTest
  @MethodSource
  void served(Analysis analysis) throws Exception {
    assertServed(sameChain(analysis, false));
  }

  static Stream<Arguments> leftToBeast() {
    return Stream.of(
        argumentSet(
            "root",
            new Analysis().with("inputs", "<rootFrequencies spec='Frequencies' data='@all'/>"),
            "root has frequencies"),
        argumentSet(
            "tips",
            new Analysis().with("options", "useTipLikelihoods='true'"),
            "tips have likelihoods"),
        argumentSet(
            "covarion", covarion("hfrequencies='0.3 0.7' switchRate='@b'"), "not reversible"),
        argumentSet(
            "hidden states",
            covarion("hfrequencies='0.5 0.5' switchRate='@b'").with("options", ""),
            "code is unusual"),
        argumentSet(
            "asymmetric",
            model("spec='GeneralSubstitutionModel' rates='1 2 3 1.1 4 5 2 4 6 3 5 6'"),
            "not symmetric"),
        argumentSet(
            "symmetric at first",
            model("spec='GeneralSubstitutionModel' rates='@twelve'")
                .with(
                    "state",
                    "<stateNode id='twelve' spec='RealParameter' dimension='12' value='1'/>")
                .with(
                    "operators", "<operator spec='ScaleOperator' parameter='@twelve' weight='1'/>"),
            "need not be reversible"),
        argumentSet(
            "substitution subclass",
            model("kappa='@a' spec='" + Foreign.FastTips.class.getName() + "'"),
            "FastTips"),
        argumentSet(
            "site subclass",
            new Analysis().with("siteClass", Foreign.SlowTips.class.getName()),
            "SlowTips"),
        argumentSet(
            "frequencies", new Analysis().with("pi", "0.1 0.2 0.3 0.4000009"), "do not sum to 1"),
        argumentSet("invariant from 0", rates(INVARIANT).with("share", "0"), "starts at 0"),
        argumentSet(
            "partials",
            new Analysis()
                .with(
                    "partitions",
                    "<distribution of='@first' spec='"
                        + Foreign.RootReader.class.getName()
                        + "'/>"),
            "RootReader may read"));
  }

  @ParameterizedTest
  @MethodSource
  void leftToBeast(Analysis analysis, String reason) throws Exception {
    assertThat(sameChain(analysis, false).notices())
        .singleElement()
        .asString()
        .startsWith("LvD leaves first to BEAST: ")
        .contains(reason);
  }

  @Test
  void followsWeightsThatChangeDuringTheChain() throws Exception {
    Analysis analysis =
        filtered("filter='-' by='@a' spec='" + Foreign.Reweighted.class.getName() + "'");
    List<String> notices = sameChain(analysis, false).notices();
    assertThat(notices).hasSize(2);
    assertThat(notices.get(1)).contains("some states of first", "weights change");
  }

  @Test
  void resumes() throws Exception {
    Analysis analysis = relaxed("");
    Chain first = sameChain(analysis, false);
    Chain resumed = sameChain(analysis, true);
    assertServed(resumed);
    assertThat(resumed.steps().get(0)[1]).isGreaterThan(first.steps().get(0)[1] + 10);
  }

  @Test
  void sharesPartitionsAndPatternsAmongThreads() throws Exception {
    Chain own = Chain.of(twoPartitions().own(folder), STEPS, false);
    ProgramStatus.m_nThreads = 3;
    Chain lvd = Chain.of(twoPartitions().lvd(folder), STEPS, false);
    assertServed(lvd);
    assertThat(lvd.differenceFrom(own)).isLessThan(1e-10);
  }

  /** On several threads BEAST copies the clock, and each copy draws its categories afresh. */
  @Test
  void aRelaxedClockOnSeveralThreadsFollowsBeastOnOne() throws Exception {
    Analysis analysis = relaxed("").with("class", THREADED);
    Chain own = Chain.of(analysis.own(folder), STEPS, false);
    Chain lvd = Chain.of(analysis.lvd(folder), STEPS, false);
    ProgramStatus.m_nThreads = 2;
    Chain threaded = Chain.of(analysis.lvd(folder), STEPS, false);
    assertThat(threaded.differenceFrom(lvd)).isZero();
    assertThat(threaded.differenceFrom(own)).isLessThan(1e-10);
    assertThat(Chain.of(analysis.own(folder), 20, false).steps().get(20)[1])
        .isNotCloseTo(own.steps().get(20)[1], within(1e-3));
  }

  /** Where t11 alone has changed, slow categories are negative and fast ones not. */
  @Test
  void startsFromATreeWithANegativeBranch() throws Exception {
    String ladder = "(t11:-0.002,t0:0.3)";
    for (int taxon = 1; taxon < 11; taxon++) {
      ladder = "(%s:0.3,t%s:0.3)".formatted(ladder, taxon);
    }
    Analysis analysis =
        rates(GAMMA)
            .with("trait", "")
            .with(
                "start",
                "<init spec='TreeParser' initial='@tree' taxa='@all' IsLabelledNewick='true' adjustTipHeights='false' newick='"
                    + ladder
                    + "'/>");
    assertThat(sameChain(analysis, false).notices().get(1)).contains("negative");
  }

  @Test
  void passesBeastsOwnCheckAtEveryStep() throws Exception {
    System.setProperty("beast.debug", "true");
    assertServed(sameChain(rates(GAMMA), false));
  }

  private Chain sameChain(Analysis analysis, boolean resume) throws Exception {
    Chain own = Chain.of(analysis.own(folder), STEPS, resume);
    Chain lvd = Chain.of(analysis.lvd(folder), STEPS, resume);
    assertThat(own.notices()).isEmpty();
    assertThat(own.steps().stream().map(step -> step[1]).distinct()).hasSizeGreaterThan(STEPS / 20);
    assertThat(lvd.differenceFrom(own)).isLessThan(1e-10);
    return lvd;
  }

  private static void assertServed(Chain chain) {
    assertThat(chain.notices())
        .hasSize(chain.partitions())
        .allMatch(notice -> notice.matches("LvD computes (first|second): .*"));
  }
}
