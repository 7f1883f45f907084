package org.lvd.cli.search.page;

import static org.lvd.cli.drawing.Numbers.pixels;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.cli.drawing.Numbers;
import org.lvd.cli.search.page.Summary.Measure;
import org.lvd.tree.Phylogeny;

/**
 * Lays out a phylogram, a row for each tip and the smaller clades first.
 *
 * <p>An inner node lies on the line between the rows of two of its children. No other node has that
 * line and nothing crosses it further right, so a label there is clear of all else. The drawing is
 * cut into strips, between which a printer can break the page. Lengths are in pixels.
 */
final class TreeDrawing {
  private static final int ROW = 22;
  private static final int STRIP = 10 * ROW;
  private static final int WIDTH = 860;
  private static final int NARROWEST_TREE = 400;
  private static final int LEFT = 4;
  private static final int GAP = 4;

  /** All lies this much lower, so that a strip ends between a name and the next label. */
  private static final int DROP = 4;

  /** Generous widths of a character, in a name and in a support. */
  private static final double LETTER = 7.5;

  private static final double DIGIT = 5.5;

  /** No measure is higher at a branch without evidence. */
  private static final double UNRESOLVED = 1.0 / 3;

  private record Strip(StringBuilder path, List<Map<String, String>> texts) {}

  private final Phylogeny tree;
  private final Map<Measure, double[]> supports;
  private final List<Strip> strips;
  private final double[] depths;
  private final int[] heights;
  private final double deepest;
  private final double scale;
  private double width = WIDTH;

  private TreeDrawing(Phylogeny tree, Map<Measure, double[]> supports) {
    this.tree = tree;
    this.supports = supports;
    strips =
        Stream.generate(() -> new Strip(new StringBuilder(), new ArrayList<>()))
            .limit((tree.tipCount() * ROW + STRIP - 1) / STRIP)
            .toList();
    depths = new double[tree.nodeCount()];
    for (int node = tree.root() - 1; node >= 0; node--) {
      depths[node] = depths[tree.parent(node)] + tree.branchLength(node);
    }
    heights = heights(tree);
    deepest = Math.max(Arrays.stream(depths).max().orElseThrow(), 1e-6);
    double longestText =
        Math.max(
            LETTER * tree.taxa().stream().mapToInt(String::length).max().orElseThrow(),
            DIGIT * 5 * supports.size());
    scale = Math.max(NARROWEST_TREE, WIDTH - LEFT - GAP - longestText) / deepest;
  }

  /** Returns what the template needs to draw a tree. The supports are in the order of a label. */
  static Map<String, Object> of(Phylogeny tree, Map<Measure, double[]> supports) {
    return new TreeDrawing(tree, supports).draw();
  }

  private static int[] heights(Phylogeny tree) {
    int[] sizes = new int[tree.nodeCount()];
    Arrays.fill(sizes, 0, tree.tipCount(), 1);
    for (int node = 0; node < tree.root(); node++) {
      sizes[tree.parent(node)] += sizes[node];
    }
    int[] firstRows = new int[sizes.length];
    int[] heights = new int[sizes.length];
    for (int node = tree.root(); node >= 0; node--) {
      heights[node] = DROP + firstRows[node] * ROW + ROW / 2;
      List<Integer> children =
          children(tree, node)
              .boxed()
              .sorted(Comparator.comparingInt(child -> sizes[child]))
              .toList();
      int row = firstRows[node];
      for (int at = 0; at < children.size(); at++) {
        heights[node] = at == children.size() / 2 ? DROP + row * ROW : heights[node];
        firstRows[children.get(at)] = row;
        row += sizes[children.get(at)];
      }
    }
    return heights;
  }

  private static IntStream children(Phylogeny tree, int node) {
    return IntStream.range(0, tree.childCount(node)).map(at -> tree.child(node, at));
  }

  private Map<String, Object> draw() {
    // From the top down, which is also the order in which a browser finds and copies the names.
    IntStream.range(0, tree.nodeCount())
        .boxed()
        .sorted(Comparator.comparingInt(node -> heights[node]))
        .forEach(this::draw);
    BigDecimal bar = Numbers.roundBelow(deepest / 4);
    return Map.of(
        "width", pixels(width),
        "bar",
            Map.of(
                "from",
                pixels(LEFT),
                "to",
                pixels(LEFT + bar.doubleValue() * scale),
                "text",
                Numbers.text(bar)),
        "strips",
            IntStream.range(0, strips.size())
                .mapToObj(
                    at ->
                        Map.of(
                            "height", pixels(Math.min(STRIP, tree.tipCount() * ROW - at * STRIP)),
                            "path", strips.get(at).path.toString(),
                            "texts", strips.get(at).texts))
                .toList());
  }

  private void draw(int node) {
    if (tree.isTip(node)) {
      write(node, "tip", tree.taxon(node), LETTER);
    } else {
      drawUpright(node);
    }
    if (node != tree.root()) {
      strips
          .get(heights[node] / STRIP)
          .path
          .append(
              "M"
                  + pixels(x(tree.parent(node)))
                  + " "
                  + heights[node] % STRIP
                  + "H"
                  + pixels(x(node)));
      // The unresolved branches among close sequences would bury the names under labels.
      double least = tree.branchLength(node) * scale < 0.5 ? UNRESOLVED : -1;
      if (supports.values().stream().anyMatch(values -> values[node] > least)) {
        writeSupport(node);
      }
    }
  }

  private void drawUpright(int node) {
    int top = children(tree, node).map(child -> heights[child]).reduce(heights[node], Math::min);
    int bottom = children(tree, node).map(child -> heights[child]).reduce(heights[node], Math::max);
    for (int at = top / STRIP; at * STRIP < bottom; at++) {
      strips
          .get(at)
          .path
          .append(
              "M"
                  + pixels(x(node))
                  + " "
                  + Math.max(top - at * STRIP, 0)
                  + "V"
                  + Math.min(bottom - at * STRIP, STRIP));
    }
  }

  private void writeSupport(int node) {
    StringJoiner label = new StringJoiner("/");
    supports.forEach(
        (measure, values) ->
            label.add(Double.isNaN(values[node]) ? "–" : measure.label(values[node])));
    boolean isStrong =
        supports.entrySet().stream().allMatch(one -> one.getValue()[node] >= one.getKey().strong);
    write(node, isStrong ? "strong" : "weak", label.toString(), DIGIT);
  }

  private void write(int node, String kind, String text, double letter) {
    width = Math.max(width, x(node) + GAP + letter * text.length());
    strips
        .get(heights[node] / STRIP)
        .texts
        .add(
            Map.of(
                "kind",
                kind,
                "x",
                pixels(x(node) + GAP),
                "y",
                Integer.toString(heights[node] % STRIP),
                "text",
                text));
  }

  private double x(int node) {
    return LEFT + depths[node] * scale;
  }
}
