package org.lvd.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lvd.alignment.internal.Patterns;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * Holds the tour against the paper's, a pre-order walk of a minimum spanning tree. With {@code
 * -Dtour.size=TAXAxSITES} it runs larger cells and prints the ratios.
 */
class TourQualityTest {
  private static final String SIZE = "tour.size";

  @ParameterizedTest
  @EnumSource(Shape.class)
  void theTourIsWithinFivePercentOfASpanningTreeWalk(Shape shape) {
    String size = System.getProperty(SIZE, "1000x2000");
    int[] counts = Stream.of(size.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    for (double height : new double[] {0.1, 0.01, 0.001, 0.0001}) {
      Phylogeny tree = RandomTrees.sample(shape, counts[0], height, BranchLengths.PAPER, 1);
      Patterns patterns =
          Patterns.of(RandomAlignments.evolve(tree, Model.parse("JC"), counts[1], 1));
      double ratio = Tour.of(patterns).meanStep() / meanStepOfWalk(bitPlanes(patterns));
      String cell = shape.label() + " " + size + " at height " + height;
      if (System.getProperty(SIZE) != null) {
        System.out.printf(Locale.ROOT, "%s: %d patterns, %.3f%n", cell, patterns.count(), ratio);
      }
      assertThat(ratio).as(cell).isLessThan(1.05);
    }
  }

  /** Gives each 64 rows two words: the low bits of their nucleotides, and the high bits. */
  private static long[][] bitPlanes(Patterns patterns) {
    int rows = patterns.alignment().rowCount();
    long[][] columns = new long[patterns.count()][2 * (rows / 64 + 1)];
    for (int row = 0; row < rows; row++) {
      for (int pattern = 0; pattern < columns.length; pattern++) {
        long code = patterns.code(row, pattern);
        columns[pattern][2 * (row / 64)] |= (code & 1) << row;
        columns[pattern][2 * (row / 64) + 1] |= (code >> 1) << row;
      }
    }
    return columns;
  }

  private static int distance(long[] one, long[] other) {
    int distance = 0;
    for (int at = 0; at < one.length; at += 2) {
      distance += Long.bitCount((one[at] ^ other[at]) | (one[at + 1] ^ other[at + 1]));
    }
    return distance;
  }

  private static double meanStepOfWalk(long[][] columns) {
    List<List<Integer>> children = spanningTree(columns);
    Deque<Integer> stack = new ArrayDeque<>(List.of(0));
    long total = 0;
    for (int previous = 0; !stack.isEmpty(); ) {
      int next = stack.pop();
      total += distance(columns[previous], columns[next]);
      children.get(next).forEach(stack::push);
      previous = next;
    }
    return (double) total / (columns.length - 1);
  }

  /** Prim's algorithm, from the first pattern. Returns each pattern's children. */
  private static List<List<Integer>> spanningTree(long[][] columns) {
    int size = columns.length;
    List<List<Integer>> children =
        Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    int[] parents = new int[size];
    int[] nearest = new int[size];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    int[] outside = IntStream.range(1, size).toArray();
    for (int left = size - 1, added = 0; left > 0; left--) {
      int best = 0;
      for (int at = 0; at < left; at++) {
        int pattern = outside[at];
        int distance = distance(columns[added], columns[pattern]);
        if (distance < nearest[pattern]) {
          nearest[pattern] = distance;
          parents[pattern] = added;
        }
        best = nearest[pattern] < nearest[outside[best]] ? at : best;
      }
      added = outside[best];
      System.arraycopy(outside, best + 1, outside, best, left - best - 1);
      children.get(parents[added]).add(added);
    }
    return children;
  }
}
