package org.lvd.bench.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lvd.InputException;

/**
 * The files that may make up one pair. A usable pair has exactly one tree and one alignment.
 *
 * @param place the folder, or folder and stem, that messages name
 * @param alignments for a pair whose alignment is simulated, the log that describes it
 */
record PairFiles(Path place, List<Path> trees, List<Path> alignments, List<Path> models) {

  /** Sorts files into their roles, leaving out those that have none. */
  static PairFiles of(Path place, List<Path> files) {
    List<Path> trees = withRole(files, Role.TREE);
    List<Path> alignments = withRole(files, Role.ALIGNMENT);
    if (trees.isEmpty()) {
      trees = alignments.stream().filter(Role::isNexus).toList();
    }
    List<Path> models = files.stream().filter(file -> isNamed(file, Role.MODEL)).toList();
    return new PairFiles(place, trees, alignments, models);
  }

  boolean isEmpty() {
    return trees.isEmpty() && alignments.isEmpty();
  }

  Path tree() {
    return only(trees, "tree");
  }

  Path alignment() {
    return only(alignments, "alignment");
  }

  Optional<Path> model() {
    return models.isEmpty() ? Optional.empty() : Optional.of(only(models, "model"));
  }

  private Path only(List<Path> files, String role) {
    if (files.isEmpty()) {
      throw new InputException(
          "%s: there is no %s file. Add one; a pair's files have the same stem, or a folder of their own."
              .formatted(place, role));
    }
    if (files.size() > 1) {
      String names =
          files.stream().map(f -> f.getFileName().toString()).collect(Collectors.joining(", "));
      throw new InputException(
          "%s: more than one %s file (%s). Keep one of them.".formatted(place, role, names));
    }
    return files.get(0);
  }

  /** Names come first, so that RAxML-NG's bestTree wins over its startTree and mlTrees. */
  private static List<Path> withRole(List<Path> files, Role role) {
    List<Path> named = files.stream().filter(file -> isNamed(file, role)).toList();
    if (!named.isEmpty()) {
      return named;
    }
    return files.stream()
        .filter(file -> Role.byName(file).isEmpty())
        .filter(file -> Role.byContent(file).equals(Optional.of(role)))
        .toList();
  }

  private static boolean isNamed(Path file, Role role) {
    return Role.byName(file).equals(Optional.of(role));
  }
}
