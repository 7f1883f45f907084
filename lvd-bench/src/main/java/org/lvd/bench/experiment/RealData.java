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

  /**
   * Draws from each collection until so many pairs have trees of at least so many taxa. The draws
   * depend on names and seed alone, so a larger sample holds a smaller one. The pairs that were
   * drawn in vain are kept, to be listed as skipped.
   */
  public RealData sample(int most, int minTaxa, long seed) {
    Ranges.checkAtLeast("--max-pairs", most, 1);
    Map<String, Long> lots = new HashMap<>();
    Comparator<Pair> byLot =
        Comparator.comparing(
            pair -> lots.computeIfAbsent(name(pair), name -> Seeds.of(seed, name)));
    return new RealData(
        pairs.stream()
            .sorted(byLot)
            .collect(groupingBy(Pair::collection, toList()))
            .values()
            .stream()
            .flatMap(collection -> draw(collection, most, minTaxa).stream())
            .sorted(Comparator.comparing(RealData::name))
            .toList());
  }

  private static List<Pair> draw(List<Pair> shuffled, int most, int minTaxa) {
    if (shuffled.size() <= most) {
      return shuffled;
    }
    int drawn = 0;
    for (int fit = 0; fit < most && drawn < shuffled.size(); drawn++) {
      fit += minTaxa == 0 || hasTaxa(shuffled.get(drawn), minTaxa) ? 1 : 0;
    }
    return shuffled.subList(0, drawn);
  }

  private static boolean hasTaxa(Pair pair, int least) {
    try {
      return pair.tree().tipCount() >= least;
    } catch (InputException unreadable) {
      // Its run meets the same refusal, and records it.
      return false;
    }
  }

  /** Draws likewise, and leaves out the pairs that were drawn in vain. */
  public RealData sampleOfUsable(int most, int minTaxa, long seed) {
    Ranges.checkAtLeast("--min-taxa", minTaxa, 0);
    List<Pair> large =
        sample(most, minTaxa, seed).pairs.stream()
            .filter(pair -> minTaxa == 0 || hasTaxa(pair, minTaxa))
            .toList();
    if (large.isEmpty()) {
      throw new InputException("no tree has " + minTaxa + " taxa or more; lower --min-taxa");
    }
    return new RealData(large);
  }

  /** Refuses a lone file of trees that cannot be read, where one of many would be skipped. */
  public void checkIfSingleTreeFile() {
    if (pairs.size() == 1) {
      try (Stream<Phylogeny> trees = pairs.get(0).trees()) {
        trees.forEach(tree -> {});
      }
    }
  }

  /** Returns the names, and the sizes and checksums that tell other data under the same names. */
  public Map<String, Object> settings() {
    List<Long> sizes = pairs.stream().map(Pair::cost).toList();
    return new HashMap<>(
        Map.of(
            SETTING,
            pairs.stream().map(RealData::name).toList(),
            "sizes",
            sizes,
            "checksums",
            pairs.stream().map(Pair::checksum).toList(),
            "size_of_data",
            sizes.stream().mapToLong(Long::longValue).sum()));
  }

  /** Returns the values that name a pair in a table. */
  public static List<Object> key(Pair pair) {
    return List.of(pair.collection(), pair.dataset());
  }

  static String name(Pair pair) {
    return Naming.DATASET.name(key(pair));
  }
}
