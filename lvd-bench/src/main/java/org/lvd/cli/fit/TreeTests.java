package org.lvd.cli.fit;

import static org.lvd.cli.fit.RankingTable.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.support.TopologyTests;

/**
 * Tests the trees of a run against each other. All stand under the model that is best on the first,
 * since a difference between models says nothing of the trees.
 */
public final class TreeTests {
  /** Whether to test. */
  public enum Wish {
    NO,
    /** If the trees allow it, and else with a note that tells why not. */
    IF_POSSIBLE,
    /** Trees that do not allow it are refused. */
    YES
  }

  /** More are a sample, and no set of hypotheses. */
  private static final int MOST_TREES = 1000;

  /** The values are held twice while they are tested, and should leave half of the heap. */
  private static final int HEAP_PER_VALUE = 4 * Double.BYTES;

  private record First(FittedTree tree, Alignment rows) {}

  private final long seed;
  private final List<double[]> logs = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private Wish wish;
  private @Nullable First first;

  /** Starts with no tree. */
  public TreeTests(Wish wish, long seed) {
    this.wish = wish;
    this.seed = seed;
  }

  /** Adds the next tree, given its fits by BIC and the sequences of its taxa. */
  void add(List<FittedTree> ranked, Alignment rows) {
    if (wish == Wish.NO) {
      return;
    }
    First model = first == null ? new First(ranked.get(0), rows) : first;
    first = model;
    FittedTree tree =
        ranked.stream()
            .filter(each -> each.candidate().equals(model.tree.candidate()))
            .findFirst()
            .orElseThrow();
    long most =
        Math.min(MOST_TREES, Runtime.getRuntime().maxMemory() / HEAP_PER_VALUE / rows.siteCount());
    if (!Set.copyOf(rows.names()).equals(Set.copyOf(model.rows.names()))) {
      giveUp("tree " + tree.number() + " has other taxa than tree 1; give trees of the same taxa");
    } else if (!model.tree.converged() || !tree.converged()) {
      // That has a status of its own, and the other fits are still wanted.
      if (tree.number() > 1) {
        stop("a fit did not converge");
      }
    } else if (logs.size() >= Math.max(most, 1)) {
      giveUp(
          "there are over %s, which is the most %s; give fewer, or give --site-lh to CONSEL"
              .formatted(most, most < MOST_TREES ? "that the heap holds" : "that are tested"));
    } else {
      logs.add(tree.fit().score().siteLogLikelihoods());
    }
  }

  /** Says that there is no further tree. */
  void end(long treeCount) {
    if (wish == Wish.YES && treeCount < 2) {
      giveUp("there is only one; give two or more, or leave out --tests");
    }
  }

  private void giveUp(String cause) {
    if (wish == Wish.YES) {
      throw new InputException("the trees cannot be tested: " + cause);
    }
    stop(cause);
  }

  private void stop(String cause) {
    notices.add(Notice.note("the trees are not tested: " + cause));
    wish = Wish.NO;
    logs.clear();
  }

  List<Notice> notices() {
    return notices;
  }

  /** Runs the tests, if there are any, and returns a table or one JSON object. */
  List<String> lines(FitFormat format) {
    if (first == null || logs.size() < 2) {
      return List.of();
    }
    List<TopologyTests.Row> rows =
        TopologyTests.of(logs, first.rows, first.tree.fit().model(), seed);
    return format == FitFormat.JSON
        ? List.of(json(rows, first.tree.candidate()))
        : table(rows, first.tree.candidate());
  }

  private static List<String> table(List<TopologyTests.Row> rows, String model) {
    List<String> lines = new ArrayList<>();
    lines.add("tests of the trees under " + model + "; a small p-value rejects a tree:");
    lines.add(format("%6s %12s %8s %8s %8s", "tree", "delta lnL", "p-KH", "p-SH", "p-AU"));
    int number = 0;
    for (TopologyTests.Row row : rows) {
      lines.add(
          format(
              "%6d %12.4f %8.4f %8.4f %8.4f",
              ++number, row.difference(), row.kh(), row.sh(), row.au()));
    }
    return lines;
  }

  private String json(List<TopologyTests.Row> rows, String model) {
    JsonArray tests = new JsonArray();
    for (TopologyTests.Row row : rows) {
      JsonObject test = new JsonObject();
      test.addProperty("tree", tests.size() + 1);
      test.addProperty("deltaLnL", row.difference());
      test.addProperty("KH", row.kh());
      test.addProperty("SH", row.sh());
      test.addProperty("AU", row.au());
      tests.add(test);
    }
    JsonObject all = new JsonObject();
    all.addProperty("given", model);
    all.addProperty("seed", seed);
    all.add("tests", tests);
    return all.toString();
  }
}
