package org.lvd.bench.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.datasets.Pair;
import org.lvd.bench.experiment.Estimate;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.Naming;
import org.lvd.bench.experiment.RealData;
import org.lvd.bench.experiment.Run;
import org.lvd.bench.experiment.Seeds;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.search.Stage;
import org.lvd.search.TreeSearch;
import org.lvd.sim.BranchLengths;
import org.lvd.sim.RandomTrees;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/** The heights and mergers of both decompositions, on the trees met in a search or in a chain. */
public final class Balance {
  /** As many as RAxML-NG 1.2 starts from. */
  private static final int RANDOM_STARTS = 10;

  private static final int FEWEST_OF_CHAIN = 100;
  private static final int MOST_OF_STAGE = 100;
  private static final double SECONDS_PER_CHARACTER = 3e-5;
  private static final long BYTES_PER_CHARACTER = 500;

  private final Pair pair;
  private final Updating tour;
  private final List<List<Object>> rows = new ArrayList<>();

  /** All trees of a data set share one tour, since that depends on the alignment alone. */
  private Balance(Pair pair, List<String> taxa, Alignment all) {
    this.pair = pair;
    Alignment alignment = TaxonMatch.of(taxa, all).alignment();
    tour =
        Updating.prepare(alignment, Model.parse(isProtein(all) ? "LG" : "JC").boundTo(alignment));
  }

  /** Plans one search of each pair's alignment. */
  public static Experiment ofSearches(RealData data, TreeSearch.Effort effort, long seed) {
    Map<String, Object> settings = Map.of("seed", seed, "effort", lowerCase(effort));
    return plan(
        List.of(Schema.BALANCE, Schema.SKIPPED_BALANCE),
        data,
        settings,
        pair -> search(pair, effort, Seeds.of(seed, pair.toString())));
  }

  /** Plans to read each pair's trees as the log of a chain. */
  public static Experiment ofChains(RealData data, long seed) {
    return plan(
        List.of(Schema.CHAINS, Schema.SKIPPED_CHAINS),
        data,
        Map.of("seed", seed),
        pair -> chain(pair, Seeds.of(seed, pair.toString())));
  }

  private static Experiment plan(
      List<Layout> tables, RealData data, Map<String, Object> own, Function<Pair, Balance> work) {
    List<Run> runs = new ArrayList<>();
    for (Pair pair : data.pairs()) {
      long size = pair.cost();
      Estimate rough =
          new Estimate(SECONDS_PER_CHARACTER * (double) size, BYTES_PER_CHARACTER * size);
      runs.add(new Run(RealData.key(pair), rough, () -> work.apply(pair).rows));
    }
    Map<String, Object> settings = data.settings();
    settings.putAll(own);
    return new Experiment(tables.get(0).name(), tables, settings, Naming.DATASET, runs);
  }

  private static Balance search(Pair pair, TreeSearch.Effort effort, long seed) {
    Alignment read = pair.alignmentAsFitted(seed);
    Alignment alignment = TaxonMatch.of(pair.tree().taxa(), read).alignment();
    FreeModel model = FreeModel.parse(isProtein(alignment) ? "LG+G4" : "GTR+FO+G4");
    List<Stage> course =
        TreeSearch.of(alignment, model).withEffort(effort).withSeed(seed).run().course();
    if (course.isEmpty() || course.get(0).tree().tipCount() < 4) {
      throw new InputException(
          "it has fewer than four distinct sequences, and so nothing to search");
    }
    List<String> taxa = course.get(0).tree().taxa().stream().sorted().toList();
    Balance counts = new Balance(pair, taxa, alignment);
    for (int number = 1; number <= RANDOM_STARTS; number++) {
      counts.add("random", number, Rooting.atCentre(random(taxa, Seeds.of(seed, "" + number))));
    }
    Map<Stage.Kind, Integer> numbers = new HashMap<>();
    Set<Set<Long>> met = new HashSet<>(Set.of(splits(course.get(course.size() - 1).tree())));
    for (Stage stage : course) {
      // The final tree, met again and again, would hide a difference.
      if (stage.kind() == Stage.Kind.VISITED && !met.add(splits(stage.tree()))) {
        continue;
      }
      int number = numbers.merge(stage.kind(), 1, Integer::sum);
      counts.add(lowerCase(stage.kind()), number, Rooting.atCentre(stage.tree()));
    }
    return counts;
  }

  /** Tells unrooted topologies apart, by a hash of the taxa on each side of each branch. */
  private static Set<Long> splits(Phylogeny tree) {
    long[] below = new long[tree.nodeCount()];
    for (int node = 0; node < tree.root(); node++) {
      below[node] += tree.isTip(node) ? Seeds.of(0, tree.taxon(node)) : 0;
      below[tree.parent(node)] += below[node];
    }
    return Arrays.stream(below, 0, tree.root())
        .mapToObj(side -> Math.min(side, below[tree.root()] - side))
        .collect(Collectors.toSet());
  }

  /**
   * Adding each taxon on a random branch, as RAxML-NG does, makes all topologies equally likely.
   */
  private static Phylogeny random(List<String> taxa, long seed) {
    Phylogeny tree = RandomTrees.sample(Shape.UNIFORM, taxa.size(), 1, BranchLengths.PAPER, seed);
    String[] names = new String[tree.nodeCount()];
    for (int tip = 0; tip < taxa.size(); tip++) {
      names[tip] = taxa.get(Integer.parseInt(tree.taxon(tip).substring(1)) - 1);
    }
    int[] parents = IntStream.range(0, names.length).map(tree::parent).toArray();
    return Phylogeny.of(parents, new double[names.length], names);
  }

  private static Balance chain(Pair pair, long seed) {
    int count;
    try (Stream<Phylogeny> trees = pair.trees()) {
      count = Math.toIntExact(trees.count());
    }
    if (count < FEWEST_OF_CHAIN) {
      throw new InputException(
          "its log has %s tree(s), and the stages need %s; log more often"
              .formatted(count, FEWEST_OF_CHAIN));
    }
    Balance counts =
        new Balance(
            pair, pair.tree().taxa().stream().sorted().toList(), pair.alignmentAsFitted(seed));
    try (Stream<Phylogeny> trees = pair.trees()) {
      Iterator<Phylogeny> log = trees.iterator();
      counts.addEvenly("early", log, 0, count / 100);
      counts.addEvenly("burn-in", log, count / 100, count / 10);
      counts.addEvenly("later", log, count / 10, count);
    }
    return counts;
  }

  private void addEvenly(String stage, Iterator<Phylogeny> log, int from, int to) {
    int step = (to - from - 1) / MOST_OF_STAGE + 1;
    for (int at = from; at < to; at++) {
      Phylogeny tree = log.next();
      if ((at - from) % step == 0) {
        add(stage, at + 1, tree.binary());
      }
    }
  }

  /** The counts depend on no length, so lengths in any unit are replaced by harmless ones. */
  private void add(String stage, int number, Phylogeny topology) {
    double[] lengths = topology.branchLengths();
    Arrays.fill(lengths, 0.1);
    Phylogeny tree = topology.withBranchLengths(lengths);
    Decomposition pruning = Decomposition.pruning(tree);
    Decomposition lvd = Decomposition.balanced(tree);
    rows.add(
        List.of(
            pair.collection(),
            pair.dataset(),
            stage,
            number,
            tree.tipCount(),
            tour.patternCount(),
            pruning.height(),
            lvd.height(),
            (double) pruning.height() / lvd.height(),
            tour.on(pruning).mergerCount(),
            tour.on(lvd).mergerCount()));
  }

  private static boolean isProtein(Alignment alignment) {
    return alignment.alphabet().equals(Alphabet.PROTEIN);
  }

  private static String lowerCase(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
