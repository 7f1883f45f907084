package org.lvd.bench.score;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells of input that can be scored, but may not be what the user meant. */
final class Warnings {
  private static final int MOST_LISTED = 10;

  private final PrintWriter err;
  private List<String> earlierUnused = List.of();

  Warnings(PrintWriter err) {
    this.err = err;
  }

  /** No refusal, because published analyses have done this and their files must score. */
  void aboutNucleotidesAsProtein(Path alignment) {
    err.println(
        "lvd: warning: "
            + alignment
            + ": the sequences look like DNA, but are scored as protein, as the model asks; if they"
            + " are DNA, give a model such as JC");
  }

  void about(ScoredTree tree) {
    List<String> unused = tree.score().unusedSequences();
    // The trees of a posterior sample all leave out the same sequences.
    if (!unused.isEmpty() && !unused.equals(earlierUnused)) {
      String count = unused.size() == 1 ? "1 sequence is" : unused.size() + " sequences are";
      Stream<String> names = unused.stream().map(name -> "'" + name + "'");
      warn(tree, count + " not in the tree and left out: " + list(names, unused.size()));
    }
    earlierUnused = unused;
    if (tree.score().logLikelihood() == Double.NEGATIVE_INFINITY) {
      int[] sites = tree.score().impossibleSites();
      String numbers =
          list(Arrays.stream(sites).mapToObj(site -> Integer.toString(site + 1)), sites.length);
      warn(
          tree,
          (sites.length == 1 ? "site " + numbers + " is" : "sites " + numbers + " are")
              + " impossible, so lnL is -Infinity; look for different states joined by branches of"
              + " length zero, and for rates or frequencies of zero");
    }
  }

  private static String list(Stream<String> items, int count) {
    return items.limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "");
  }

  private void warn(ScoredTree tree, String warning) {
    err.println("lvd: warning: tree " + tree.number() + ": " + warning);
  }
}
