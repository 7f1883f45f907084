package org.lvd.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Fitter;
import org.lvd.likelihood.Fixtures;
import org.lvd.likelihood.LogSpacePruning;
import org.lvd.likelihood.Options;
import org.lvd.model.FreeModel;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

final class TreeSearchTest {
  private static final FreeModel JC = FreeModel.parse("JC");
  private static final FreeModel HKY = FreeModel.parse("HKY+G2");

  /** Too short for its taxa, so that the search has choices to make. */
  private static final Alignment HARD = data(SampleTrees.random(24, new Random(1)), JC, 80, 0.1, 1);

  private static Alignment data(
      Phylogeny tree, FreeModel model, int sites, double change, int seed) {
    return Fixtures.alignment(tree, model.start(), sites, change, new Random(seed));
  }

  /** Names the sequences a, b, c and so on. */
  private static Alignment dna(String... sequences) {
    List<String> names =
        IntStream.range(0, sequences.length)
            .mapToObj(row -> Character.toString('a' + row))
            .toList();
    return Alignment.of(Alphabet.DNA, names, List.of(sequences));
  }

  private static String text(SearchResult result) {
    return Trees.toNewick(result.fit().tree()) + result.fit().model();
  }

  private static double log(SearchResult result) {
    return result.fit().score().logLikelihood();
  }

  /** Every unrooted tree, by adding each taxon on every branch. */
  private static List<Phylogeny> allTrees(List<String> taxa) {
    int tips = taxa.size();
    int[] star = new int[2 * tips - 2];
    Arrays.fill(star, 0, 3, tips);
    star[tips] = Phylogeny.NONE;
    List<int[]> trees = List.of(star);
    for (int tip = 3; tip < tips; tip++) {
      List<int[]> grown = new ArrayList<>();
      int joint = tips + tip - 2;
      for (int[] tree : trees) {
        for (int target = 0; target < joint; target++) {
          if (target < tip || target > tips) {
            int[] next = tree.clone();
            next[joint] = tree[target];
            next[target] = joint;
            next[tip] = joint;
            grown.add(next);
          }
        }
      }
      trees = grown;
    }
    return trees.stream()
        .map(
            tree ->
                Phylogeny.of(tree, new double[star.length], taxa.toArray(new String[star.length])))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JC|4|6|QUICK",
        "JC|6|5|NORMAL",
        "HKY{3}+G2{0.7}|5|5|NORMAL",
        "LG|5|2|NORMAL",
        "HKY{3}+G2{0.7}+ASC|5|3|NORMAL",
        "JC+ASC_FELS{3000000}|5|2|NORMAL",
        "JC+ASC, a = 1-30; F81+ASC_STAM{90/0/700/40}, b = 31-60|5|2|NORMAL",
        "JC+BU{0.5}, a = 1-30; K80{4}+BU{1.5}, b = 31-60|5|3|THOROUGH"
      })
  void smallCasesEqualAnExhaustiveSearch(
      String text, int taxa, int cases, TreeSearch.Effort effort) {
    FreeModel model = FreeModel.parse(text);
    for (int seed = 0; seed < cases; seed++) {
      Alignment alignment = data(SampleTrees.random(taxa, new Random(seed)), model, 60, 0.25, seed);
      Fitter fitter = Fitter.of(alignment, model);
      List<Phylogeny> all = allTrees(alignment.names());
      double best =
          all.stream()
              .mapToDouble(tree -> fitter.fit(tree).score().logLikelihood())
              .max()
              .orElseThrow();

      SearchResult found = TreeSearch.of(alignment, model).withEffort(effort).run();

      assertThat(all).hasSize(List.of(3, 15, 105).get(taxa - 4));
      assertThat(log(found)).as("seed %s", seed).isCloseTo(best, within(0.05));
    }
  }

  @Test
  void fromAPoorStartItEndsNoLowerThanTheTrueTree() {
    Phylogeny truth = SampleTrees.random(60, new Random(2));
    Alignment alignment = data(truth, JC, 200, 0.05, 2);
    Phylogeny poor = Sequences.star(alignment.names());

    SearchResult found =
        TreeSearch.of(alignment, JC)
            .withEffort(TreeSearch.Effort.QUICK)
            .withStarts(List.of(poor))
            .run();

    double ofTruth = Fitter.of(alignment, JC).fit(truth).score().logLikelihood();
    assertThat(found.course().get(0).logLikelihood()).isLessThan(ofTruth - 1000);
    assertThat(log(found)).isGreaterThan(ofTruth - 0.02);
    Fit fit = found.fit();
    assertThat(Arrays.stream(LogSpacePruning.siteLogs(fit.tree(), alignment, fit.model())).sum())
        .isCloseTo(log(found), within(1e-6));
  }

  /** Unlike {@link #data}, it has no noise at the tips. Each has one run of unknown states. */
  private static Alignment clean(Phylogeny tree, int sites, int mostChanges, Random random) {
    char[][] rows = new char[tree.nodeCount()][];
    rows[tree.root()] = "ACGT".repeat(sites / 4).toCharArray();
    for (int node = tree.root() - 1; node >= 0; node--) {
      rows[node] = rows[tree.parent(node)].clone();
      for (int left = random.nextInt(mostChanges + 1); left > 0; left--) {
        rows[node][random.nextInt(sites)] = "ACGT".charAt(random.nextInt(4));
      }
    }
    List<String> sequences = new ArrayList<>();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      int from = random.nextInt(sites - sites / 50);
      Arrays.fill(rows[tip], from, from + sites / 50, 'N');
      sequences.add(new String(rows[tip]));
    }
    return Alignment.of(Alphabet.DNA, tree.taxa(), sequences);
  }

  /** The long sequences are so close that a region sees only a sample of the sites. */
  @ParameterizedTest
  @CsvSource({"100, 12", "8000, 6"})
  void inRegionsItEndsNoLowerThanTheTrueTree(int sites, int mostChanges) {
    Phylogeny truth = SampleTrees.random(70, new Random(2));
    Alignment alignment = clean(truth, sites, mostChanges, new Random(2));

    SearchResult found =
        TreeSearch.of(alignment, JC).withEffort(TreeSearch.Effort.QUICK).withMostTips(60).run();

    assertThat(found.course()).anyMatch(stage -> stage.name().equals("pass 2"));
    assertThat(log(found))
        .isGreaterThan(Fitter.of(alignment, JC).fit(truth).score().logLikelihood() - 0.1);
  }

  /** With 20 as the most tips, the search is in regions. */
  @ParameterizedTest
  @CsvSource({"1000", "20"})
  void theResultFollowsTheSeedButNotTheThreadsOrTheOrder(int mostTips) {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, HARD.rowCount()).boxed().toList());
    Collections.shuffle(rows, new Random(3));
    Alignment shuffled = HARD.selectRows(rows.stream().mapToInt(row -> row).toArray());

    String plain = text(TreeSearch.of(HARD, HKY).withMostTips(mostTips).run());

    assertThat(
            text(
                TreeSearch.of(shuffled, HKY)
                    .withMostTips(mostTips)
                    .withOptions(Options.defaults().withThreads(3))
                    .run()))
        .isEqualTo(plain);
    assertThat(text(TreeSearch.of(HARD, HKY).withMostTips(mostTips).withSeed(2).run()))
        .isNotEqualTo(plain);
  }

  private record Log(Map<String, String> steps) implements Journal {
    @Override
    public Optional<String> recall(String step) {
      return Optional.ofNullable(steps.get(step));
    }

    @Override
    public void record(String step, String result) {
      assertThat(steps.put(step, result)).as("%s ran again", step).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({"1000", "20"})
  void cancelledAnywhereItGivesATreeAndResumesToTheSameEnd(int mostTips) {
    TreeSearch search =
        TreeSearch.of(HARD, HKY).withMostTips(mostTips).withEffort(TreeSearch.Effort.QUICK);
    AtomicInteger calls = new AtomicInteger();
    Log whole = new Log(new LinkedHashMap<>());
    String unbroken = text(search.withJournal(whole).run(best -> calls.incrementAndGet() > 0));

    for (int before : new int[] {calls.get(), calls.get() * 4 / 5, 250, 200, 150, 100, 50, 20, 1}) {
      AtomicInteger left = new AtomicInteger(calls.get() - before);
      Log log = new Log(new LinkedHashMap<>());

      SearchResult cut = search.withJournal(log).run(best -> left.getAndDecrement() > 0);

      assertThat(cut.isComplete()).isFalse();
      assertThat(cut.fit().tree().taxa()).containsExactlyInAnyOrderElementsOf(HARD.names());
      assertThat(log(cut)).isFinite();
      assertThat(text(search.withJournal(log).run())).isEqualTo(unbroken);
      assertThat(log).isEqualTo(whole);
    }
  }

  @Test
  void theParsimonyTreeIsTheFirstStepOfTheSearch() {
    TreeSearch search = TreeSearch.of(HARD, HKY).withEffort(TreeSearch.Effort.QUICK);
    Log log = new Log(new LinkedHashMap<>());
    Log alone = new Log(new LinkedHashMap<>());

    assertThat(search.withJournal(log).parsimonyTree().tipCount()).isEqualTo(24);

    assertThat(log.steps).hasSize(1);
    assertThat(text(search.withJournal(log).run()))
        .isEqualTo(text(search.withJournal(alone).run()));
    assertThat(log).isEqualTo(alone);
  }

  @Test
  void identicalSequencesArePutBackBesideEachOther() {
    String twin = "ACGTACGTACGTAAAACCCC";
    Alignment alignment =
        dna(
            twin,
            "ACGTACGTTTGTAAAACCGG",
            twin,
            "TCGAACGTTTGTAAAACCGG",
            twin,
            twin,
            "ACGTACCCACGTAAATCCCC");

    SearchResult found = TreeSearch.of(alignment, JC).run();

    Phylogeny tree = found.fit().tree();
    assertThat(tree.edgeCount()).isEqualTo(2 * 7 - 3);
    assertThat(Trees.toNewick(tree).replaceAll(":[^,)]*", "")).contains("((a,e),(c,f))");
    assertThat(found.notices()).singleElement().asString().contains("3 sequences repeat");
  }

  @Test
  void sequencesOfGapsAloneAreLeftOutAndNamed() {
    Alignment alignment = dna("ACGT", "--N?", "ACGA", "AGGA", "----", "TGGA");

    SearchResult found =
        TreeSearch.of(alignment, JC).withStarts(List.of(Sequences.star(alignment.names()))).run();

    assertThat(found.fit().tree().taxa()).containsExactlyInAnyOrder("a", "c", "d", "f");
    assertThat(found.notices()).singleElement().asString().contains("leaves out 'b', 'e'");
  }

  @Test
  void fewSequencesHaveTheirOnlyTree() {
    SearchResult two = TreeSearch.of(dna("AAAAAAAAAA", "AAAAAAAACG"), JC).run();
    SearchResult three = TreeSearch.of(dna("AACCGT", "AACCGG", "ATCCGT"), JC).run();
    SearchResult alike = TreeSearch.of(dna("ACGT", "ACGT", "ACGT", "ACGT", "ACGT"), HKY).run();

    // Jukes and Cantor's distance at a fifth of differences.
    assertThat(Arrays.stream(two.fit().tree().branchLengths()).sum())
        .isCloseTo(-0.75 * Math.log(1 - 0.2 / 0.75), within(0.005));
    assertThat(three.fit().tree().edgeCount()).isEqualTo(3);
    assertThat(alike.fit().tree().edgeCount()).isEqualTo(7);
    assertThat(log(alike)).isCloseTo(4 * Math.log(0.25), within(0.01));
  }

  @Test
  void dataWithNoTreeAreRefusedWithTheCause() {
    assertRefused(dna("ACGT"), "one sequence");
    assertRefused(dna("ACGT", "--N?", "----"), "2 of the 3 sequences have gaps");
    assertRefused(dna("AC--", "--GT", "AG--", "--GA"), "both in 'a', 'c' and in 'b', 'd'");
    assertThat(TreeSearch.of(dna("AC--", "--GT", "AG--", "-CGA"), JC).run().isComplete()).isTrue();
    assertThatThrownBy(
            () ->
                TreeSearch.of(dna("A", "C", "G"), JC)
                    .withStarts(List.of(Trees.parse("(a:1,b:1);"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("starting tree 1 lacks 'c'");
  }

  private static void assertRefused(Alignment alignment, String cause) {
    assertThatThrownBy(() -> TreeSearch.of(alignment, JC).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"GTR+FO+G4", "GTR+F+I+G4", "GTR+FO+R3", "HKY+I"})
  void noDataMakeItFail(String model) {
    Random random = new Random(4);
    List<String> letters = List.of("ACGT", "AG", "A-", "AAAAAAAAAAAAAAAC", "ACRYN-");
    for (String from : letters) {
      String[] rows = new String[4 + random.nextInt(5)];
      int sites = 1 + random.nextInt(30);
      Arrays.setAll(
          rows,
          row ->
              random
                  .ints(sites, 0, from.length())
                  .collect(
                      () -> new StringBuilder("A"),
                      (text, at) -> text.append(from.charAt(at)),
                      StringBuilder::append)
                  .toString());
      Alignment heavy =
          dna(rows)
              .withWeights(random.doubles(sites + 1).map(share -> Math.pow(1e6, share)).toArray());
      for (Alignment alignment : List.of(dna(rows), heavy)) {
        SearchResult found =
            TreeSearch.of(alignment, FreeModel.parse(model))
                .withEffort(TreeSearch.Effort.QUICK)
                .run();

        assertThat(found.course())
            .as(from)
            .allMatch(stage -> Double.isFinite(stage.logLikelihood()));
        assertThat(log(found)).isGreaterThan(found.course().get(0).logLikelihood() * 1.0001 - 0.1);
      }
    }
  }
}
