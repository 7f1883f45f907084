package org.lvd.bench.experiment;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.datasets.Pair;
import org.lvd.bench.datasets.Pairs;
import org.lvd.bench.results.Layout;
import org.lvd.tree.Phylogeny;

/** The real data sets of an experiment, in the order of their names. */
public record RealData(List<Pair> pairs) {
  static final String SETTING = "datasets";

  /** Finds the pairs of a tree and an alignment under the folders. */
  public static RealData pairsIn(List<Path> folders) {
    return find(folders, Pairs::find, "no tree and no alignment");
  }

  /** Finds the tree files, with or without alignments. */
  public static RealData treesIn(List<Path> paths) {
    return find(paths, Pairs::findTrees, "no tree");
  }

  private static RealData find(List<Path> paths, Function<Path, List<Pair>> finder, String none) {
    Map<String, Pair> byName = new TreeMap<>();
    for (Path path : paths) {
      List<Pair> found = finder.apply(path);
      if (found.isEmpty()) {
        throw new InputException(
            "%s holds %s; `lvd datasets list` shows where to get some".formatted(path, none));
      }
      for (Pair pair : found) {
        if (byName.put(name(pair), pair) != null) {
          throw new InputException(
              "%s holds %s, and so does an earlier folder; give each collection once, under its own name"
                  .formatted(path, name(pair)));
        }
      }
    }
    return new RealData(List.copyOf(byName.values()));
  }

  /** Keeps at most so many of each collection: a random sample that depends on names and seed. */
  public RealData sample(int most, long seed) {
    Ranges.checkAtLeast("--max-pairs", most, 1);
    Map<String, Long> lots = new HashMap<>();
    Comparator<Pair> byLot =
        Comparator.comparing(
            pair -> lots.computeIfAbsent(name(pair), name -> Seeds.of(seed, name)));
    return new RealData(
        pairs.stream().collect(groupingBy(Pair::collection, toList())).values().stream()
            .flatMap(collection -> collection.stream().sorted(byLot).limit(most))
            .sorted(Comparator.comparing(RealData::name))
            .toList());
  }

  /** Refuses a lone file of trees that cannot be read, where one of many would be skipped. */
  public void checkIfSingleTreeFile() {
    if (pairs.size() == 1) {
      try (Stream<Phylogeny> trees = pairs.get(0).trees()) {
        trees.forEach(tree -> {});
      }
    }
  }

  /** Returns the names, and a total of file sizes that tells other data under the same names. */
  Map<String, Object> settings() {
    return new HashMap<>(
        Map.of(
            SETTING,
            pairs.stream().map(RealData::name).toList(),
            "size_of_data",
            pairs.stream().mapToLong(Pair::cost).sum()));
  }

  static Layout skipped(String table) {
    return Layout.of(table, "collection,dataset,reason", Naming.DATASET.header());
  }

  static List<Object> key(Pair pair) {
    return List.of(pair.collection(), pair.dataset());
  }

  static String name(Pair pair) {
    return Naming.DATASET.name(key(pair));
  }
}
