package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lvd.tree.Phylogeny;

/** Collects the {@link BranchRates} of one tree from comments such as {@code [&rate=0.003]}. */
final class RateComments {
  /** BEAST's rate, which may have its partition's name, and the names usual in RevBayes. */
  private static final Pattern RATE =
      Pattern.compile("(?i)(?:.+\\.|(?:branch|br|clock)_?)?rates?\\d*+");

  /** MrBayes gives lengths: as "B name" in its samples, and by their median in its consensus. */
  private static final Pattern LENGTH = Pattern.compile("B ++\\S++|(?:effective)?brlen.+_median");

  /** A tree with more kinds of annotation than this has the rest passed over. */
  private static final int MOST_KEYS = 256;

  private static final double[] NO_VALUES = {};

  private enum Meaning {
    RATE,
    LENGTH,
    OTHER
  }

  private final Heap heap;
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Map<String, double[]> values = new LinkedHashMap<>();
  private double height = Double.NaN;
  private double age = Double.NaN;
  private long held;

  // The key that was last given a value, and its column.
  private String lastKey = "";
  private double[] lastColumn = NO_VALUES;

  RateComments(Heap heap) {
    this.heap = heap;
  }

  /** Reads the text of a comment on a node. Nodes are numbered as they open, so the root is 0. */
  void read(String comment, int node) {
    if (comment.startsWith("&B") && comment.length() > 2 && !isGraphic(comment.charAt(2))) {
      String entry = NoBreakSpaces.asBlanks(comment).replace('\t', ' ').strip();
      int blank = entry.lastIndexOf(' ');
      note(entry.substring(1, Math.max(blank, 1)).strip(), entry.substring(blank + 1), node);
    } else if (comment.startsWith("&") && !readRepeatedKey(comment, node)) {
      readPairs(comment, node);
    }
  }

  /** Most trees have the same one pair on every node, which needs no search and no look-up. */
  private boolean readRepeatedKey(String comment, int node) {
    int equals = 1 + lastKey.length();
    boolean repeated =
        node > 0
            && node < lastColumn.length
            && comment.startsWith(lastKey, 1)
            && comment.startsWith("=", equals);
    double value = repeated ? Decimals.plain(comment, equals + 1, comment.length()) : Double.NaN;
    if (Double.isNaN(value)) {
      return false;
    }
    lastColumn[node] = value;
    return true;
  }

  private static boolean isGraphic(char symbol) {
    return symbol > ' ' && symbol < 127;
  }

  private void readPairs(String comment, int node) {
    for (String pair : Comments.entries(comment.substring(1), ',')) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        note(pair.substring(0, equals).strip(), pair.substring(equals + 1), node);
      }
    }
  }

  private void note(String key, String value, int node) {
    if (node == 0) {
      height = key.equals("height_median") ? number(value) : height;
      age = key.equals("age_median") ? number(value) : age;
      return;
    }
    Meaning meaning =
        meanings.size() < MOST_KEYS
            ? meanings.computeIfAbsent(key, RateComments::meaning)
            : meanings.getOrDefault(key, Meaning.OTHER);
    if (meaning != Meaning.OTHER) {
      double[] column = values.getOrDefault(key, NO_VALUES);
      if (node >= column.length) {
        column = grown(column, node + node / 2 + 64);
        values.put(key, column);
      }
      column[node] = number(value);
      lastKey = key;
      lastColumn = column;
    }
  }

  private double[] grown(double[] column, int size) {
    long bytes = 2L * Double.BYTES * (size - column.length);
    held += bytes;
    heap.hold(bytes);
    double[] longer = Arrays.copyOf(column, size);
    Arrays.fill(longer, column.length, size, Double.NaN);
    return longer;
  }

  private static Meaning meaning(String key) {
    if (LENGTH.matcher(key).matches()) {
      return Meaning.LENGTH;
    }
    return RATE.matcher(key).matches() ? Meaning.RATE : Meaning.OTHER;
  }

  /** FigTree puts numbers in quotes. */
  private static double number(String value) {
    return Decimals.parse(value.replace("\"", "").strip());
  }

  /** Returns what was found, given each node's number in the tree. */
  BranchRates finish(Phylogeny tree, int[] numbers) {
    heap.release(held);
    List<BranchRates.Column> clocks = new ArrayList<>();
    List<String> incomplete = new ArrayList<>();
    List<double[]> distinct = new ArrayList<>();
    values.forEach(
        (key, column) -> {
          double[] byEdge = new double[tree.edgeCount()];
          boolean complete = true;
          for (int node = 1; node < tree.nodeCount(); node++) {
            double value = node < column.length ? column[node] : Double.NaN;
            boolean usable = value >= 0 && Double.isFinite(value);
            complete &= usable || tree.branchLength(numbers[node]) == 0;
            byEdge[numbers[node]] = usable ? value : 0;
          }
          if (!complete && !isOfTrait(key)) {
            incomplete.add(key);
          }
          if (complete
              && !isOfTrait(key)
              && Arrays.stream(byEdge).anyMatch(value -> value > 0)
              && distinct.stream().noneMatch(other -> Arrays.equals(other, byEdge))) {
            distinct.add(byEdge);
            clocks.add(new BranchRates.Column(key, meanings.get(key) == Meaning.RATE, byEdge));
          }
        });
    return new BranchRates(List.copyOf(clocks), List.copyOf(incomplete), height / age);
  }

  /** BEAST gives a trait such as "location" a "location.rate", which is no rate of substitution. */
  private boolean isOfTrait(String key) {
    int dot = key.lastIndexOf('.');
    return dot > 0
        && (values.containsKey("rate")
            || Stream.of("", "1", ".states")
                .anyMatch(end -> meanings.containsKey(key.substring(0, dot) + end)));
  }
}
