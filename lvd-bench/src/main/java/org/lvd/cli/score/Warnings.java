package org.lvd.cli.score;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lvd.Notice;
import org.lvd.likelihood.Score;

/** Tells of input that can be scored, but may not be what the user meant. */
public final class Warnings {
  private static final int MOST_LISTED = 10;

  private final PrintWriter err;
  private final Set<Notice> told = new HashSet<>();
  private List<String> earlierUnused = List.of();

  /** Prints to the given writer. */
  public Warnings(PrintWriter err) {
    this.err = err;
  }

  /** Prints those of the notices that were not printed before. */
  public void tell(List<Notice> notices) {
    for (Notice notice : notices) {
      if (told.add(notice)) {
        err.println(
            "lvd: " + notice.level().name().toLowerCase(Locale.ROOT) + ": " + notice.message());
      }
    }
  }

  /** Prints a score's new notices, and warns of sequences left out and of impossible sites. */
  public void about(Score score, long tree) {
    tell(score.notices());
    List<String> unused = score.unusedSequences();
    // The trees of a posterior sample all leave out the same sequences.
    if (!unused.isEmpty() && !unused.equals(earlierUnused)) {
      String count = unused.size() == 1 ? "1 sequence is" : unused.size() + " sequences are";
      Stream<String> names = unused.stream().map(name -> "'" + name + "'");
      warn(tree, count + " not in the tree and left out: " + list(names, unused.size()));
    }
    earlierUnused = unused;
    if (score.logLikelihood() == Double.NEGATIVE_INFINITY) {
      int[] sites = score.impossibleSites();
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

  private void warn(long tree, String warning) {
    err.println("lvd: warning: tree " + tree + ": " + warning);
  }
}
