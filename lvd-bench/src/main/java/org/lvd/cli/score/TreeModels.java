package org.lvd.cli.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.io.internal.ModelText;
import org.lvd.model.Model;
import org.lvd.model.internal.Values;
import org.lvd.tree.Phylogeny;

/**
 * The model of each tree, which a fit of several leaves in the comments of its model files.
 *
 * <p>An entry is {@code # tree NUMBER TOPOLOGY LENGTHS: MODEL}, with the numbers of a {@link
 * TreeKey}. Release 1.1.0 wrote {@code # tree NUMBER: MODEL}, a line each.
 */
public final class TreeModels {
  private static final Pattern KEYED =
      Pattern.compile("# tree \\d++ (\\p{XDigit}{16}) (\\d++\\.\\d++(?:E-?\\d++)?): ([^#\\n]++)");
  private static final Pattern NUMBERED = Pattern.compile("(?m)^ ?# tree \\d++: (.++)");
  private static final String AFTER_NUMBERED = "# The model of tree ";

  private record Entry(double lengths, String model) {}

  private final String file;
  private final Map<Long, List<Entry>> byTopology = new HashMap<>();
  private final List<String> byNumber;

  /** Finds the entries in the text of a model file. Most have none. */
  public TreeModels(String file, String saved) {
    this.file = file;
    String text = Values.plain(saved).replaceAll("\\h++", " ");
    for (Matcher entry = KEYED.matcher(text); entry.find(); ) {
      String model = entry.group(3);
      byTopology
          .computeIfAbsent(Long.parseUnsignedLong(entry.group(1), 16), key -> new ArrayList<>())
          .add(new Entry(Double.parseDouble(entry.group(2)), model));
    }
    byNumber =
        text.contains(AFTER_NUMBERED)
            ? NUMBERED.matcher(text).results().map(entry -> entry.group(1)).toList()
            : List.of();
  }

  /** Returns the entry of a tree, given the lines of its model's partition file. */
  public static String entry(long number, Phylogeny tree, List<String> lines) {
    TreeKey key = TreeKey.of(tree);
    String model = String.join("; ", lines);
    return "# tree %s %016x %s: %s".formatted(number, key.topology(), key.lengths(), model);
  }

  /** Tells whether trees have no models of their own. */
  public boolean isEmpty() {
    return byTopology.isEmpty() && byNumber.isEmpty();
  }

  /** Tells whether trees are known by their places alone, so that only their count is a check. */
  boolean goesByNumber() {
    return !byNumber.isEmpty();
  }

  /** Returns the model that was fitted with a tree, if its topology was fitted. */
  Optional<Model> of(Phylogeny tree, long number) {
    if (isEmpty()) {
      return Optional.empty();
    } else if (goesByNumber()) {
      if (number > byNumber.size()) {
        throw otherTrees("more");
      }
      return Optional.of(parse(byNumber.get((int) number - 1)));
    }
    TreeKey key = TreeKey.of(tree);
    return byTopology.getOrDefault(key.topology(), List.of()).stream()
        .min(Comparator.comparingDouble(entry -> Math.abs(entry.lengths - key.lengths())))
        .map(entry -> parse(entry.model));
  }

  private Model parse(String model) {
    return ModelText.parse(model, file);
  }

  /** Refuses a file of trees that ended before the list did. */
  void checkCount(long trees) {
    if (trees < byNumber.size()) {
      throw otherTrees("only " + trees);
    }
  }

  private InputException otherTrees(String count) {
    return new InputException(
        "%s lists the models of %s trees by their places, but the tree file has %s; give the trees that were written with it, or delete its '# tree' lines to score every tree under its last model"
            .formatted(file, byNumber.size(), count));
  }
}
