package org.lvd.bench.results;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The settings of a kind of experiment that choose its runs, or how long they are timed, but do not
 * change their data. Commands that differ only in these share a folder, which then grows.
 */
record Scope(Set<String> names) {
  private static final String DATASETS = "datasets";
  private static final String SIZES = "sizes";
  private static final String CHECKSUMS = "checksums";
  private static final String TOTAL_SIZE = "size_of_data";

  /** It adds the protein pairs where it was unset, but decides their data once it is set. */
  private static final String PROTEIN_MODEL = "protein_model";

  private static final Set<String> COUNTS = Set.of("replicates", "method_replicates");

  static Scope of(String kind) {
    return new Scope(
        switch (kind) {
          case "heights", "updates" -> Set.of("shapes", "taxa", "replicates");
          case "sweep", "control" ->
              Set.of(
                  "shapes",
                  "taxa",
                  "sites",
                  "heights",
                  "replicates",
                  "methods",
                  "method_replicates");
          case "states" -> Set.of("shapes", "taxa", "sites", "heights", "replicates", "states");
          case "empirical", "heights-trees" ->
              Set.of(DATASETS, SIZES, CHECKSUMS, TOTAL_SIZE, PROTEIN_MODEL, "methods");
          case "balance", "chains" -> Set.of(DATASETS, SIZES, CHECKSUMS, TOTAL_SIZE);
          case "searches" -> Set.of(DATASETS, SIZES, CHECKSUMS, TOTAL_SIZE, "programs", "seeds");
          case "fits" -> Set.of(DATASETS, SIZES, CHECKSUMS, TOTAL_SIZE, "programs", "models");
          case "edits" -> Set.of("shapes", "taxa", "replicates", "seconds");
          case "micro" -> Set.of("benchmarks", "brief");
          default -> Set.of();
        });
  }

  /** Returns the checksum of each real data set, if the release that ran it recorded any. */
  static Map<String, Long> checksums(Settings settings) {
    return settings.counts(DATASETS, CHECKSUMS);
  }

  /** Returns the other settings, which all runs share. */
  Settings outside(Settings settings) {
    return settings.without(names.toArray(String[]::new));
  }

  /** Returns whether the first settings ask for all that the second do. */
  boolean covers(Settings larger, Settings smaller) {
    return names.stream()
        .filter(name -> !name.equals(SIZES) && !name.equals(TOTAL_SIZE))
        .allMatch(
            name ->
                COUNTS.contains(name)
                    ? larger.count(name) >= smaller.count(name)
                    : new HashSet<>(larger.values(name)).containsAll(smaller.values(name)));
  }

  /** Describes why the runs of these two cannot share a table. */
  Optional<String> conflict(Settings held, Settings asked) {
    return outside(held)
        .differenceFrom(outside(asked))
        .or(() -> otherProteinModel(held, asked))
        .or(() -> otherData(held, asked))
        .or(() -> otherData(asked, held));
  }

  private static Optional<String> otherProteinModel(Settings held, Settings asked) {
    String its = held.value(PROTEIN_MODEL);
    String own = asked.value(PROTEIN_MODEL);
    return its.isEmpty() || own.isEmpty() || its.equals(own)
        ? Optional.empty()
        : Optional.of("its setting '%s' is %s, not %s".formatted(PROTEIN_MODEL, its, own));
  }

  /** Compares sizes by name, or in total where a folder has recorded no more than that. */
  private static Optional<String> otherData(Settings one, Settings other) {
    Map<String, Long> these = one.counts(DATASETS, SIZES);
    Map<String, Long> those = other.counts(DATASETS, SIZES);
    List<String> names = one.values(DATASETS);
    Optional<String> changed =
        names.stream()
            .filter(name -> these.containsKey(name) && those.containsKey(name))
            .filter(name -> !these.getOrDefault(name, 0L).equals(those.get(name)))
            .findFirst();
    if (changed.isPresent()) {
      return changed.map(name -> "the files of " + name + " differ in size");
    }
    long total;
    if (those.keySet().containsAll(names)) {
      total = names.stream().mapToLong(name -> those.getOrDefault(name, 0L)).sum();
    } else if (names.equals(other.values(DATASETS))) {
      total = other.count(TOTAL_SIZE);
    } else {
      return Optional.empty();
    }
    return total == one.count(TOTAL_SIZE)
        ? Optional.empty()
        : Optional.of("the files of its data sets differ in size");
  }
}
