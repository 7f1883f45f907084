package org.lvd.bench.datasets;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lvd.InputException;

/** Finds the real data under a folder. The layouts are described in docs/datasets.md. */
public final class Pairs {
  private Pairs() {}

  /**
   * Lists the pairs at any depth under a folder, by collection and name, without reading them.
   * Incomplete pairs are listed too, and say what they lack when they are read.
   */
  public static List<Pair> find(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          "%s: %s. Give a folder of trees and alignments; `lvd datasets list` shows public ones."
              .formatted(folder, Files.exists(folder) ? "not a folder" : "no such folder"));
    }
    return withUniqueNames(folder, walk(folder)).stream()
        .sorted(Comparator.comparing(Pair::collection).thenComparing(Pair::dataset))
        .toList();
  }

  /** Lists one tree file, or the tree files under a folder, with or without alignments. */
  public static List<Pair> findTrees(Path path) {
    if (Files.isRegularFile(path)) {
      PairFiles files = new PairFiles(path, List.of(path), List.of(), List.of());
      return List.of(new Pair(Role.stem(path), Role.stem(path), files, false));
    }
    if (!Files.exists(path)) {
      throw new InputException(
          path + ": no such file or folder. Give a tree file or a folder of them.");
    }
    // Only Grove's alignments are simulated: its trees are real.
    return find(path).stream()
        .filter(pair -> !pair.files().trees().isEmpty())
        .map(pair -> pair.simulated() ? pair.named(Folder.GROVE, pair.dataset()) : pair)
        .toList();
  }

  private static List<Pair> walk(Path root) {
    List<Pair> pairs = new ArrayList<>();
    Set<Path> visited = new HashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Path folder = waiting.remove();
      try {
        if (visited.add(folder.toRealPath())) {
          List<Path> entries = visibleEntries(folder);
          entries.stream().filter(Files::isDirectory).forEach(waiting::add);
          pairs.addAll(new Folder(root, folder, entries).pairs());
        }
      } catch (IOException | UncheckedIOException failure) {
        throw new InputException(
            folder + ": the folder cannot be listed. Check its permissions.", failure);
      }
    }
    return pairs;
  }

  private static List<Path> visibleEntries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(e -> !e.getFileName().toString().startsWith(".")).sorted().toList();
    }
  }

  /** Two copies of a mirror give one name twice. Such pairs are named by their paths. */
  private static List<Pair> withUniqueNames(Path root, List<Pair> pairs) {
    Map<String, Long> uses = pairs.stream().collect(groupingBy(Pair::toString, counting()));
    return pairs.stream()
        .map(
            pair ->
                uses.getOrDefault(pair.toString(), 0L) > 1
                    ? pair.named(pair.collection(), Folder.label(root, pair.files().place()))
                    : pair)
        .toList();
  }
}
