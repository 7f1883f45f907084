package org.lvd.search.internal.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.alignment.Alignment;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Fixtures;
import org.lvd.likelihood.LogSpacePruning;
import org.lvd.likelihood.Scorer;
import org.lvd.model.ConstantSites;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
import org.lvd.search.internal.moves.Regrafts.Graft;
import org.lvd.search.internal.score.Frozen;
import org.lvd.search.internal.score.Parsimony;
import org.lvd.search.internal.score.Partials;
import org.lvd.search.internal.score.Pruning;
import org.lvd.search.internal.score.RegionTiles;
import org.lvd.search.internal.score.StateSets;
import org.lvd.search.internal.score.Tile;
import org.lvd.search.internal.trees.FocusedTree;
import org.lvd.search.internal.trees.Regions;
import org.lvd.search.internal.trees.Snapshot;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** The search's two quick scores, against pruning in logarithms and Sankoff's parsimony. */
final class ScoresTest {
  /** A fit adds the gain that it expects of its last step, which is at most half its tolerance. */
  private static final double LAST_STEP = 0.03;

  private record Case(Alignment alignment, Model model, Snapshot tree) {
    static Case of(Phylogeny tree, Model model, int sites, double change, Random random) {
      Alignment alignment = Fixtures.alignment(tree, model, sites, change, random);
      return new Case(alignment, model, Snapshot.of(tree, alignment.names()));
    }

    List<Partition> parts() {
      return model.partitions(alignment);
    }

    List<SiteModel> models() {
      return model.partitions(alignment).stream().map(Partition::siteModel).toList();
    }

    Chain chain(long bytes) {
      return new Chain(
          new StateSets(Tile.of(parts())), Tile.of(parts()), models(), bytes, log -> true);
    }

    double exact(Snapshot other) {
      Phylogeny phylogeny = other.phylogeny(alignment.names());
      return Arrays.stream(LogSpacePruning.siteLogs(phylogeny, alignment, model)).sum();
    }
  }

  static Stream<Model> models() {
    Random random = new Random(1);
    return Stream.concat(
        Stream.concat(
                Fixtures.MODELS.stream(),
                Stream.of(
                    "JC+BU{3}, a = 1-20; " + Fixtures.GTR + "+G4{0.5}+BU{0.2}, b = 21-60",
                    "GTR{1/1/0/1/1/1}+FU{0.3/0.3/0.2/0.2}"))
            .map(Model::parse),
        Stream.of(2, 3, 5)
            .map(states -> Fixtures.mixture(Fixtures.alphabet(states), 3, 3, random)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aRegraftHasTheLikelihoodOfTheTreeThatItMakes(Model model) {
    Random random = new Random(2);
    Case data = Case.of(SampleTrees.random(9, random), model, 60, 0.1, random);
    FocusedTree tree = new FocusedTree(9);
    tree.load(ParsimonyStart.withLengths(new StateSets(Tile.of(data.parts())), data.tree));
    Parsimony parsimony = new Parsimony(new StateSets(Tile.of(data.parts())), tree);
    Pruning pruning = new Pruning(Tile.of(data.parts()), data.models());
    Regrafts regrafts = new Regrafts(tree, pruning, new Partials(pruning, tree, Long.MAX_VALUE));

    for (int moves = 0; moves < 6; ) {
      tree.focusOn(9 + random.nextInt(7));
      int clade = tree.neighbour(tree.focus(), random.nextInt(3));
      List<Integer> targets = new ArrayList<>();
      parsimony.regrafts(clade, 12, (target, extra, distance, span) -> targets.add(target));
      if (!targets.isEmpty()) {
        regrafts.lift(clade);
        List<Graft> grafts =
            targets.stream()
                .map(target -> regrafts.score(target, 0.4, 0.1, Double.NEGATIVE_INFINITY))
                .toList();
        Graft graft = grafts.get(random.nextInt(grafts.size()));
        regrafts.apply(graft);
        moves++;

        assertThat(graft.logLikelihood())
            .isCloseTo(data.exact(tree.snapshot(0)), within(LAST_STEP));
      }
    }
  }

  @Test
  void singlePrecisionHoldsOnADeepTreeOfSaturatedSitesAndInSeveralTiles() {
    Random random = new Random(3);
    Model model = Model.parse(Fixtures.GTR + "+G4{0.3}+I{0.1}");
    for (Case data :
        List.of(
            Case.of(SampleTrees.caterpillar(1000), model, 20, 0.5, random),
            Case.of(SampleTrees.balanced(1024), model, 20, 0.002, random),
            Case.of(SampleTrees.random(12, random), model, 2500, 0.3, random))) {
      Snapshot fitted = data.chain(Long.MAX_VALUE).fit(data.tree);

      assertThat(fitted.logLikelihood).isCloseTo(data.exact(fitted), within(LAST_STEP));
    }
  }

  /** In single precision, the millions of constant sites would put it off by about 1. */
  @ParameterizedTest
  @ValueSource(strings = {"+ASC", "+ASC+BU{1e-5}", "+ASC_FELS{5e7}", "+ASC_STAM{1e7/0/3e7/9}", ""})
  void constantSitesKeepTheirPrecision(String term) {
    Random random = new Random(6);
    Model model = Model.parse(Fixtures.GTR + "+G3{0.5}" + term);
    Case data = Case.of(SampleTrees.random(12, random), model, 80, 0.05, random);
    Alignment rows =
        term.isEmpty() ? ConstantSites.added(data.alignment, 1e7, 2e7, 0, 5e6) : data.alignment;

    Snapshot found =
        new Case(rows, model, data.tree)
            .chain(Long.MAX_VALUE)
            .anneal(data.tree, 2, 1, 1, new SplittableRandom(1));

    assertThat(found.logLikelihood)
        .isCloseTo(
            Scorer.of(rows, model).score(found.phylogeny(rows.names())).logLikelihood(),
            within(LAST_STEP));
  }

  @Test
  void theLeastMemoryGivesTheSameBits() {
    Random random = new Random(4);
    for (Phylogeny tree : List.of(SampleTrees.caterpillar(120), SampleTrees.random(120, random))) {
      Case data = Case.of(tree, Model.parse("JC+G2{1}"), 100, 0.02, random);

      Snapshot cramped = data.chain(0).anneal(data.tree, 2, 1, 1, new SplittableRandom(1));
      Snapshot roomy = data.chain(1L << 40).anneal(data.tree, 2, 1, 1, new SplittableRandom(1));

      assertThat(cramped).hasToString(roomy.toString());
      assertThat(cramped.logLikelihood).isCloseTo(data.exact(cramped), within(LAST_STEP));
    }
  }

  @Test
  void lengthsThatParsimonyUnderratesAreFittedToTheMaximum() {
    Random random = new Random(7);
    FreeModel model = FreeModel.parse("JC+G4{1}");
    Case data = Case.of(SampleTrees.random(30, random), model.start(), 20000, 0.2, random);
    Snapshot start = ParsimonyStart.withLengths(new StateSets(Tile.of(data.parts())), data.tree);
    Fit exact = Fitter.of(data.alignment, model).fit(start.phylogeny(data.alignment.names()));

    Snapshot fitted = data.chain(1L << 40).fit(start);

    assertThat(data.exact(fitted)).isCloseTo(exact.score().logLikelihood(), within(30.0));
  }

  @Test
  void fusionTakesTheBetterFormOfEachRegion() {
    Random random = new Random(5);
    Case data = Case.of(SampleTrees.balanced(32), Model.parse("JC"), 600, 0.08, random);
    Chain chain = data.chain(Long.MAX_VALUE);
    Snapshot truth = chain.fit(chain.fit(data.tree));
    List<Snapshot> spoilt = new ArrayList<>();
    for (int tip : new int[] {0, 31}) {
      List<String> names = new ArrayList<>(data.alignment.names());
      List<String> inOrder = SampleTrees.balanced(32).taxa();
      Collections.swap(names, names.indexOf(inOrder.get(tip)), names.indexOf(inOrder.get(tip ^ 4)));
      spoilt.add(chain.fit(chain.fit(Snapshot.of(truth.phylogeny(names), data.alignment.names()))));
    }
    FocusedTree tree = new FocusedTree(32);
    Pruning pruning = new Pruning(Tile.of(data.parts()), data.models());
    Lengths lengths = new Lengths(tree, pruning, new Partials(pruning, tree, Long.MAX_VALUE));
    tree.load(spoilt.get(0));

    new Fusion(tree, lengths).take(spoilt.get(1), 0.1);

    assertThat(spoilt).allMatch(each -> each.logLikelihood < truth.logLikelihood - 50);
    assertThat(data.exact(tree.snapshot(0))).isCloseTo(truth.logLikelihood, within(1.0));
  }

  @Test
  void aRegraftCostsWhatItAddsToSankoffsScore() {
    Random random = new Random(6);
    for (String model : List.of("JC", "LG")) {
      Case data =
          informative(
              Case.of(SampleTrees.random(12, random), Model.parse(model), 200, 0.15, random));
      FocusedTree tree = new FocusedTree(12);
      tree.load(data.tree);
      Parsimony parsimony = new Parsimony(new StateSets(Tile.of(data.parts())), tree);
      for (int moves = 0; moves < 15; ) {
        tree.focusOn(12 + random.nextInt(10));
        int clade = tree.neighbour(tree.focus(), random.nextInt(3));
        List<int[]> offers = new ArrayList<>();
        parsimony.regrafts(
            clade, 12, (target, extra, distance, span) -> offers.add(new int[] {target, extra}));
        if (!offers.isEmpty()) {
          int[] offer = offers.get(random.nextInt(offers.size()));
          int before = sankoff(tree, data.alignment);
          tree.regraft(clade, offer[0]);
          moves++;

          assertThat(offer[1]).isEqualTo(sankoff(tree, data.alignment) - before);
          assertThat(parsimony.total()).isEqualTo(before + offer[1]);
        }
      }
    }
  }

  /** Keeps the sites at which two states occur twice each. */
  private static Case informative(Case data) {
    Alignment all = data.alignment;
    int[] sites =
        IntStream.range(0, all.siteCount()).filter(site -> repeatedStates(all, site) > 1).toArray();
    return new Case(all.selectSites(sites, all.alphabet()), data.model, data.tree);
  }

  private static long repeatedStates(Alignment all, int site) {
    return IntStream.range(0, all.alphabet().stateCount())
        .filter(
            state ->
                IntStream.range(0, all.rowCount())
                        .filter(row -> all.alphabet().stateMask(all.code(row, site)) == 1L << state)
                        .count()
                    > 1)
        .count();
  }

  private static int sankoff(FocusedTree focused, Alignment alignment) {
    Phylogeny tree = focused.snapshot(0).phylogeny(alignment.names());
    int total = 0;
    for (int site = 0; site < alignment.siteCount(); site++) {
      int[][] costs = new int[tree.nodeCount()][alignment.alphabet().stateCount()];
      for (int node = 0; node < tree.root(); node++) {
        if (tree.isTip(node)) {
          int row = alignment.names().indexOf(tree.taxon(node));
          long mask = alignment.alphabet().stateMask(alignment.code(row, site));
          Arrays.setAll(costs[node], state -> (mask >> state & 1) == 1 ? 0 : 1000);
        }
        int least = Arrays.stream(costs[node]).min().orElseThrow();
        for (int state = 0; state < costs[node].length; state++) {
          costs[tree.parent(node)][state] += Math.min(costs[node][state], least + 1);
        }
      }
      total += Arrays.stream(costs[tree.root()]).min().orElseThrow();
    }
    return total;
  }

  @ParameterizedTest
  @MethodSource("models")
  void whatARegionGainsTheWholeTreeGains(Model model) {
    Random random = new Random(7);
    Case data = Case.of(SampleTrees.random(14, random), model, 60, 0.2, random);
    Snapshot start = data.chain(0).fit(data.tree);
    Regions regions = new Regions(start, 4);
    List<Frozen> frozen =
        Tile.of(data.parts()).stream()
            .map(tile -> new Frozen(tile, data.models().get(tile.part), start, regions.cuts()))
            .toList();
    List<Snapshot> forms = IntStream.range(0, regions.count()).mapToObj(regions::tree).toList();

    assertThat(forms).hasSizeGreaterThan(2);
    assertThat(data.exact(regions.joined(forms))).isCloseTo(data.exact(start), within(1e-9));
    for (int region = 0; region < forms.size(); region++) {
      List<Tile> tiles = RegionTiles.of(frozen, regions.ends(region));
      StateSets sets = new StateSets(tiles);
      Chain chain = new Chain(sets, tiles, data.models(), 0, log -> true);
      Phylogeny shape = SampleTrees.random(sets.tipCount(), random);
      Snapshot any = Snapshot.of(shape, shape.taxa());
      List<Double> offsets = new ArrayList<>();
      for (Snapshot form : List.of(chain.fit(forms.get(region)), chain.fit(any))) {
        List<Snapshot> changed = new ArrayList<>(forms);
        changed.set(region, form);
        offsets.add(data.exact(regions.joined(changed)) - form.logLikelihood);
      }
      assertThat(offsets.get(1)).isCloseTo(offsets.get(0), within(LAST_STEP));
    }
  }
}
