package org.lvd.bench.datasets;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** One folder met under the root that the user gave: tells its layout, and names its pairs. */
final class Folder {
  static final String GROVE = "raxml-grove";
  private static final String TREEBASE = "treebase";
  private static final Pattern TREEBASE_ID = Pattern.compile("\\d+_\\d+\\.phy");

  private final Path root;
  private final Path path;
  private final List<Path> entries;

  Folder(Path root, Path path, List<Path> entries) {
    this.root = root;
    this.path = path;
    this.entries = entries;
  }

  /** The path from the root, or the root's own name. */
  static String label(Path root, Path path) {
    return path.equals(root)
        ? name(root)
        : root.relativize(path).toString().replace(File.separatorChar, '/');
  }

  /** The pairs whose files lie directly in this folder. */
  List<Pair> pairs() {
    return isFromMirror() ? List.of(mirrorPair()) : plainPairs();
  }

  private boolean isFromMirror() {
    return !named(Pair.MIRROR_TREE).isEmpty()
        || !named("log_0.txt").isEmpty()
        || !named("model_0.txt").isEmpty()
        || (TREEBASE_ID.matcher(name(path)).matches() && !archive().isEmpty());
  }

  /** Both mirrors keep a log, so a TreeBASE folder that lacks its archive is told by its name. */
  private Pair mirrorPair() {
    List<Path> tree = named(Pair.MIRROR_TREE);
    List<Path> model = named("model_0.txt");
    List<Path> log = named("log_0.txt");
    boolean treebase = TREEBASE_ID.matcher(name(path)).matches() || !archive().isEmpty();
    List<Path> alignment =
        archive().isEmpty() ? PairFiles.of(path, files()).alignments() : archive();
    if (!treebase && alignment.isEmpty() && !log.isEmpty()) {
      return new Pair(
          GROVE + " (simulated)", name(path), new PairFiles(path, tree, log, model), true);
    }
    String collection = treebase ? TREEBASE : parentLabel();
    return new Pair(collection, name(path), new PairFiles(path, tree, alignment, model), false);
  }

  private List<Pair> plainPairs() {
    Map<String, List<Path>> byStem =
        files().stream().collect(groupingBy(Role::stem, TreeMap::new, toList()));
    List<PairFiles> groups =
        byStem.entrySet().stream()
            .map(stem -> PairFiles.of(path.resolve(stem.getKey()), stem.getValue()))
            .filter(group -> !group.isEmpty())
            .toList();
    if (isOnePairWithTwoStems(groups)) {
      return List.of(new Pair(parentLabel(), name(path), PairFiles.of(path, files()), false));
    }
    return groups.stream()
        .map(group -> new Pair(label(root, path), name(group.place()), group, false))
        .toList();
  }

  /** Whether the folder holds just a tree and an alignment, such as tree.nwk and msa.fasta. */
  private static boolean isOnePairWithTwoStems(List<PairFiles> groups) {
    return groups.size() == 2
        && groups.stream().filter(group -> group.alignments().isEmpty()).count() == 1
        && groups.stream().anyMatch(group -> group.trees().isEmpty());
  }

  private String parentLabel() {
    Path parent = path.getParent();
    return path.equals(root) || parent == null ? name(root) : label(root, parent);
  }

  private List<Path> archive() {
    return named(name(path) + ".tar.gz");
  }

  private List<Path> named(String name) {
    return entries.stream().filter(entry -> entry.endsWith(name)).toList();
  }

  private List<Path> files() {
    return entries.stream().filter(Files::isRegularFile).toList();
  }

  private static String name(Path path) {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "root");
  }
}
